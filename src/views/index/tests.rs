use kurbo::Point;

use super::{entry::Entries, layout::Layout};
use crate::{
    drawing::{Gesture, Handle, Keystroke, Mark, Paint},
    views::{Pane, tests::Stage},
};

const MOST_CLASSES: u64 = 897_612_484_786_617_600;

fn open(index: u64) -> Stage {
    Stage::new(&format!("J={index}&view=index"))
}

fn shown(stage: &Stage) -> (Entries, Layout) {
    let scene = stage.scene(Pane::Companion);
    let entries = Entries::of(&scene);
    let layout = Layout::new(&scene, &entries);
    (entries, layout)
}

/// The filled four-cornered shapes of the cards.
fn tiles(stage: &Stage) -> Vec<[Point; 4]> {
    let marks = stage.scene(Pane::Companion).figure().marks;
    let tile = |mark: &Mark| match mark {
        Mark::Path(corners, Paint::Fill(_)) => corners[..].try_into().ok(),
        _ => None,
    };
    let cards = shown(stage).1;
    let tiles = marks.iter().filter_map(tile);
    tiles.filter(|corners: &[Point; 4]| cards.entry_at(corners[0]).is_some()).collect()
}

#[test]
fn a_tile_has_the_shape_that_a_click_on_it_selects_and_the_best_comes_first() {
    for index in [1, 2, 8, 18, 72, 840, 1925, 1_000_002, MOST_CLASSES] {
        let mut stage = open(index);
        let (tiles, mut minima) = (tiles(&stage), Vec::new());
        assert_eq!(tiles.len(), shown(&stage).1.page.len());
        for [top, right, bottom, left] in tiles {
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
            (stage.size, stage.theme.scale) = (size.into(), scale);
            let layout = shown(&stage).1;
            let cards: Vec<_> = layout.page.clone().map(|at| layout.card(at)).collect();
            let area: f64 = cards.iter().map(|card| card.area()).sum();
            assert!(area > 0.65 * stage.size.area(), "{index} {size:?}");
            for mark in stage.scene(Pane::Companion).figure().marks {
                let Mark::Text(text) = mark else { continue };
                let mut places = cards.iter().chain(&layout.rail);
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
    let (entries, layout) = shown(&stage);
    let (page, rail, last) = (layout.page_length(), layout.rail.unwrap(), entries.count() - 1);
    let swipe = Gesture::Pan(Some(rail.origin()), (-200.0, 0.0).into());
    for (gesture, at) in [
        (Gesture::Key(Keystroke::Arrow(1, 0)), 2),
        (Gesture::Key(Keystroke::Arrow(0, -1)), 2 + layout.columns),
        (Gesture::Key(Keystroke::Page(1)), 2 + layout.columns + page),
        (swipe, 2 * page),
        (Gesture::Tap(Point::new(rail.x0 + 9.0, rail.center().y)), page),
        (Gesture::Key(Keystroke::End), last),
        (swipe, last),
        (Gesture::Drag(Handle::Area(0), rail.center()), last / 2),
        (Gesture::Fit, 0),
    ] {
        stage.perform(Pane::Companion, gesture);
        let (entries, layout) = shown(&stage);
        assert!(entries.selected == Some(at) && layout.page.contains(&at), "{gesture:?}");
    }
}
