use kurbo::Point;

use super::{card_grid::CardGrid, entry::Entries};
use crate::{
    drawing::{Gesture, Handle, Keystroke, Mark, Paint},
    views::{Pane, tests::Stage},
};

const MOST_CLASSES: u64 = 897_612_484_786_617_600;

fn open(index: u64) -> Stage {
    Stage::new(&format!("J={index}&view=index"))
}

fn shown(stage: &Stage) -> (Entries, CardGrid) {
    let scene = stage.scene(Pane::Companion);
    let entries = Entries::of(&scene);
    let grid = CardGrid::new(&scene, &entries);
    (entries, grid)
}

/// The filled four-cornered shapes of the cards.
fn cells(stage: &Stage) -> Vec<[Point; 4]> {
    let marks = stage.scene(Pane::Companion).figure().marks;
    let cell = |mark: &Mark| match mark {
        Mark::Path(corners, Paint::Fill(_)) => corners[..].try_into().ok(),
        _ => None,
    };
    let cards = shown(stage).1;
    let cells = marks.iter().filter_map(cell);
    cells.filter(|corners: &[Point; 4]| cards.entry_at(corners[0]).is_some()).collect()
}

#[test]
fn a_cell_has_the_shape_that_a_click_on_it_selects_and_the_best_comes_first() {
    for index in [1, 2, 8, 18, 72, 840, 1925, 1_000_002, MOST_CLASSES] {
        let mut stage = open(index);
        let (cells, mut minima) = (cells(&stage), Vec::new());
        assert_eq!(cells.len(), shown(&stage).1.page.len());
        for [top, right, bottom, left] in cells {
            stage.perform(Pane::Companion, Gesture::Tap(top.midpoint(bottom)));
            let (lattice, a, b) = (stage.state.selection.lattice, left - top, right - top);
            let form = lattice.form();
            assert_eq!(lattice.index(), index);
            assert!((2.0 * a.dot(b) / a.hypot2() - form.b as f64 / form.a as f64).abs() < 1e-9);
            assert!((b.hypot2() / a.hypot2() - form.c as f64 / form.a as f64).abs() < 1e-9);
            minima.push(lattice.minimum());
        }
        assert!(minima.is_sorted_by(|a, b| a >= b), "{index}");
        assert_eq!(minima[0], hexwell::math::Census::new(index).unwrap().best().minimum());
    }
}

#[test]
fn cards_fill_the_pane_and_hold_their_words() {
    for index in [2, 8, 1925, 840, 87_360, 1_000_002, 69_669_021_240, MOST_CLASSES] {
        for (size, scale) in [
            ((720.0, 675.0), 1.0),
            ((512.0, 460.0), 1.4),
            ((360.0, 385.0), 1.0),
            ((400.0, 270.0), 1.0),
            ((1440.0, 675.0), 1.0),
        ] {
            let mut stage = open(index);
            stage.size = size.into();
            stage.theme.scale = scale;
            let grid = shown(&stage).1;
            let cards: Vec<_> = grid.page.clone().map(|at| grid.card(at)).collect();
            let area: f64 = cards.iter().map(|card| card.area()).sum();
            assert!(area > 0.65 * stage.size.area(), "{index} {size:?}");
            for mark in stage.scene(Pane::Companion).figure().marks {
                let Mark::Text(text) = mark else { continue };
                let mut places = cards.iter().chain(&grid.rail);
                assert!(
                    places.any(|card| card.inflate(1.0, 1.0).contains_rect(text.bounds())),
                    "{size:?}: {text:?}"
                );
            }
        }
    }
}

#[test]
fn keys_swipes_and_the_rail_reach_every_page() {
    let mut stage = open(MOST_CLASSES);
    let (entries, grid) = shown(&stage);
    let (page, rail, last) = (grid.page_length(), grid.rail.unwrap(), entries.count() - 1);
    let swipe = Gesture::Pan(Some(rail.origin()), (-200.0, 0.0).into());
    for (gesture, at) in [
        (Gesture::Key(Keystroke::Arrow(1, 0)), 2),
        (Gesture::Key(Keystroke::Arrow(0, -1)), 2 + grid.columns),
        (Gesture::Key(Keystroke::Page(1)), 2 + grid.columns + page),
        (swipe, 2 * page),
        (Gesture::Tap(Point::new(rail.x0 + 9.0, rail.center().y)), page),
        (Gesture::Key(Keystroke::End), last),
        (swipe, last),
        (Gesture::Drag(Handle::Area(0), rail.center()), last / 2),
        (Gesture::Fit, 0),
    ] {
        stage.perform(Pane::Companion, gesture);
        let (entries, grid) = shown(&stage);
        assert!(entries.selected == Some(at) && grid.page.contains(&at), "{gesture:?}");
    }
}

fn texts(stage: &Stage) -> Vec<String> {
    let words = |mark: &Mark| if let Mark::Text(text) = mark { Some(text.words()) } else { None };
    stage.scene(Pane::Companion).figure().marks.iter().filter_map(words).collect()
}

#[test]
fn without_answers_the_cards_have_only_names_and_their_order_is_not_the_ranking() {
    for presentation in ["tiles", "chart"] {
        let link = format!("m=9&n=7&J=1925&view=index&classes={presentation}&hide=answers");
        let mut stage = Stage::new(&link);
        assert_eq!(texts(&stage), ["(9, 7)", "(18, 11)"]);
        stage.perform(Pane::Companion, Gesture::Key(Keystroke::Arrow(1, 0)));
        assert_eq!(stage.state.selection.pair(), Some((18, 11)));
        stage.perform(Pane::Companion, Gesture::Tap(shown(&stage).1.card(0).center()));
        assert_eq!(stage.state.selection.pair(), Some((9, 7)));
    }
    assert!(texts(&Stage::new("J=10&view=index&hide=answers")).is_empty());
    let crowded = Stage::new(&format!("J={MOST_CLASSES}&view=index&hide=answers"));
    let names = texts(&crowded);
    assert!(!names.is_empty() && names.iter().all(|text| text.starts_with('(')));
}

#[test]
fn without_labels_the_cells_take_the_room_of_the_captions() {
    let height_of_cell = |link: &str| {
        let mut stage = Stage::new(link);
        stage.size = (700.0, 250.0).into();
        let [top, _, bottom, _] = cells(&stage)[0];
        bottom.y - top.y
    };
    assert!(height_of_cell("view=index&hide=labels") > 1.2 * height_of_cell("view=index"));
}

#[test]
fn the_pinned_class_is_marked_where_the_index_has_it() {
    let is_marked = |link: &str| texts(&Stage::new(link)).iter().any(|text| text == "pinned");
    // The pin is Γ(3, 2), which has members of index 168 and none of index 21.
    assert!(is_marked("m=5&n=3&J=168&pin=3,1,1,3&view=index"));
    assert!(is_marked("m=5&n=3&J=168&pin=3,1,1,3&view=index&classes=chart"));
    assert!(!is_marked("m=5&n=3&J=21&pin=3,1,1,3&view=index"));
}
