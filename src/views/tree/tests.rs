use hexwell::math::{Generator, SimilarityClass, TreePath};
use kurbo::Point;

use super::{
    descent::Descent,
    options::{Options, TreeLayout},
};
use crate::{
    drawing::{Color, Figure, Gesture, Keystroke, Mark, Paint, Text, clip},
    state::{
        ViewOptions, link,
        tests::{after, open},
    },
    views::{Pane, tests::Stage},
};

/// The root, a hub, a short run, a long one, and the ends of the longest paths without a run.
pub const PAIRS: [(u64, u64); 7] = [
    (1, 1),
    (5, 3),
    (18, 11),
    (63, 32),
    (7555, 5664),
    (1_000_000_000, 999_999_997),
    (618_033_989, 400_000_001),
];

/// The panes of a desktop, a projector, a phone, an embed, a whole stage, a drawer and a tablet;
/// and beside a lesson's panel, those of a laptop and a phone.
const PANES: [(f64, f64, f64); 9] = [
    (720.0, 675.0, 1.0),
    (512.0, 500.0, 1.4),
    (390.0, 385.0, 1.0),
    (400.0, 270.0, 1.0),
    (1440.0, 675.0, 1.0),
    (720.0, 290.0, 1.0),
    (400.0, 800.0, 1.0),
    (1000.0, 520.0, 1.0),
    (360.0, 330.0, 1.0),
];

pub fn class((m, n): (u64, u64)) -> SimilarityClass {
    SimilarityClass::new(m, n).unwrap()
}

/// A link's state in panes of every shape.
pub fn stages(link: &str) -> impl Iterator<Item = Stage> {
    PANES.into_iter().map(move |(width, height, scale)| {
        let mut stage = Stage::new(link);
        stage.size = (width, height).into();
        stage.theme.scale = scale;
        stage.theme.background = Color::rgb(0xffffff);
        stage
    })
}

pub fn texts(figure: &Figure) -> impl Iterator<Item = &Text> {
    figure
        .marks
        .iter()
        .filter_map(|mark| if let Mark::Text(text) = mark { Some(text) } else { None })
}

#[test]
fn a_descent_passes_a_long_run_in_one_move_and_ends_at_the_root() {
    let mut state = after("m=1000000000&n=999999997", "descent", "start");
    let mut depths = Vec::new();
    for _ in 0..5 {
        state.run("descent", "next").unwrap();
        depths.push(TreePath::to(state.selection.class().unwrap()).depth());
    }
    assert_eq!(depths, [3, 2, 1, 0, 0]);
    assert_eq!(
        Descent::of(class((18, 11))).unwrap().to.child(Generator::M1),
        Some(class((18, 11)))
    );
}

#[test]
fn a_mistyped_descent_is_refused() {
    let mut state = open("m=5&n=3");
    assert_eq!(state.run("descent", "nxet"), Err("“nxet” is not one of start, next.".into()));
    assert_eq!(state, open("m=5&n=3"));
}

#[test]
fn the_keys_of_the_list_choose_it_unless_a_layout_is_named() {
    for (keys, layout, written) in [
        ("", TreeLayout::Fan, ""),
        ("layout=fan", TreeLayout::Fan, ""),
        ("layout=list", TreeLayout::List, "&layout=list"),
        ("open=5,3", TreeLayout::List, "&open=5,3"),
        ("closed=4,3&layout=list", TreeLayout::List, "&closed=4,3"),
        ("tree=3,2@0,0,200", TreeLayout::List, "&tree=3,2@0,0,200"),
        ("layout=fan&open=5,3", TreeLayout::Fan, "&open=5,3&layout=fan"),
        ("near=5,3@0,1,2&layout=tiles", TreeLayout::Tiles, "&layout=tiles&near=5,3@0,1,2"),
    ] {
        let state = open(keys);
        assert_eq!(Options::of(&state).layout, layout, "{keys}");
        assert_eq!(link::write(&state), link::write(&open("")) + written);
    }
}

#[test]
fn a_new_selection_reopens_the_way_to_it() {
    let state = after("m=1&n=1&closed=3,2/4,3/18,11", "class", "18,11");
    assert_eq!(Options::of(&state).closed, [class((4, 3)), class((18, 11))]);
}

#[test]
fn the_product_under_the_figure_multiplies_out() {
    for (m, n) in PAIRS {
        let stage = stages(&format!("m={m}&n={n}")).next().unwrap();
        let figure = stage.scene(Pane::Companion).figure();
        let entries = texts(&figure).filter_map(|text| text.words().replace('−', "-").parse().ok());
        let entries: Vec<i128> = entries.collect();
        let image = [0, 1, 2]
            .map(|row| (0..3).map(|at| entries[3 * at + row] * entries[9 + at]).sum::<i128>());
        assert_eq!(image, entries[12..]);
        assert_eq!(image, class((m, n)).triple().upper().sides().map(i128::from));
    }
}

#[test]
fn no_line_runs_through_a_label() {
    for (layout, (m, n)) in
        ["fan", "tiles"].into_iter().flat_map(|layout| PAIRS.map(|pair| (layout, pair)))
    {
        for stage in stages(&format!("m={m}&n={n}&layout={layout}")) {
            let figure = stage.scene(Pane::Companion).figure();
            let below = figure.backdrop.iter().flat_map(|backdrop| &backdrop.ground);
            let twigs = below.flat_map(|part| match part {
                crate::drawing::GroundPart::Marks(marks) => &marks[..],
                _ => &[],
            });
            let segments: Vec<&[Point]> = (figure.marks.iter().chain(twigs))
                .filter(|mark| matches!(mark, Mark::Path(_, Paint::Stroke(_))))
                .flat_map(|mark| mark.points().unwrap().windows(2))
                .collect();
            for text in texts(&figure) {
                let ink = text.bounds().inflate(0.0, -0.15 * text.size);
                let is_clear =
                    segments.iter().all(|ends| clip::segment(ends[0], ends[1], ink).is_none());
                assert!(is_clear, "{layout} ({m}, {n}) {:?}: {}", stage.size, text.text);
            }
        }
    }
}

/// A link's state in the pane that a lesson leaves on a phone.
pub fn phone(link: &str) -> Stage {
    stages(link).last().unwrap()
}

fn in_every_layout(keys: &str) -> impl Iterator<Item = Stage> {
    let links = ["fan", "tiles", "list"].map(|layout| format!("{keys}&layout={layout}"));
    links.into_iter().flat_map(|link| Vec::from_iter(stages(&link)))
}

fn strokes_in(figure: &Figure, color: Color) -> impl Iterator<Item = &Mark> {
    figure.marks.iter().filter(move |mark| {
        matches!(mark, Mark::Path(_, Paint::Stroke(pen)) | Mark::Circle(_, _, Paint::Stroke(pen)) if pen.color == color)
    })
}

#[test]
fn without_answers_no_triple_pair_index_or_depth_is_written() {
    for (m, n) in PAIRS {
        for stage in in_every_layout(&format!("m={m}&n={n}&hide=answers")) {
            let figure = stage.scene(Pane::Companion).figure();
            for words in texts(&figure).map(Text::words).chain([figure.description.clone()]) {
                let tells = ["⟨", "(", "=", "undo", "occurs", " steps", "near", "M₄,"];
                let is_number = words.replace('−', "-").parse::<i128>().is_ok();
                assert!(!is_number && !tells.iter().any(|tell| words.contains(tell)), "{words}");
            }
        }
    }
}

#[test]
fn without_answers_the_selection_is_marked_and_its_path_is_not() {
    let accent = Color::rgb(0x0000ff);
    let lit_marks = |mut stage: Stage| {
        stage.theme.accent = accent;
        let figure = stage.scene(Pane::Companion).figure();
        // The tiles' upright line comes in pieces.
        let is_upright = |mark: &&Mark| {
            mark.points().is_some_and(|ends| ends.len() == 2 && ends[0].x == ends[1].x)
        };
        let (upright, others): (Vec<_>, Vec<_>) = strokes_in(&figure, accent).partition(is_upright);
        upright.len().min(1) + others.len()
    };
    for layout in ["fan", "tiles", "list"] {
        let desktop = |keys| stages(&format!("m=5&n=3&layout={layout}{keys}")).next().unwrap();
        assert!(lit_marks(desktop("")) >= 3, "{layout}");
        assert_eq!(lit_marks(desktop("&hide=answers")), 1, "{layout}");
    }
}

#[test]
fn without_labels_nothing_is_written_and_the_drawing_takes_the_footers_room() {
    for (m, n) in PAIRS {
        for stage in in_every_layout(&format!("m={m}&n={n}&hide=labels")) {
            let scene = stage.scene(Pane::Companion);
            assert_eq!(texts(&scene.figure()).count(), 0);
            assert_eq!(super::footer::above(&scene), stage.size.to_rect());
        }
    }
}

#[test]
fn a_small_fan_shows_the_root_unless_it_is_there_to_be_tapped() {
    let mut stage = Stage::new("m=6&n=5&view=tree");
    stage.size = (320.0, 320.0).into();
    let has_signpost = |stage: &Stage| {
        let figure = stage.scene(Pane::Companion).figure();
        texts(&figure).any(|text| text.text.contains("to the root"))
    };
    assert!(has_signpost(&stage));
    stage.theme.omissions.aids = true;
    assert!(!has_signpost(&stage));
}

#[test]
fn a_pinned_class_has_its_ring_where_a_click_selects_it() {
    let cool = Color::rgb(0x00ffff);
    for layout in ["fan", "tiles", "list"] {
        let mut stage = stages(&format!("m=4&n=3&pin=3,1,1,3&layout={layout}")).next().unwrap();
        stage.theme.cool = cool;
        let figure = stage.scene(Pane::Companion).figure();
        let rings = Vec::from_iter(strokes_in(&figure, cool));
        // The fan has a second in its legend.
        assert_eq!(rings.len(), if layout == "fan" { 2 } else { 1 }, "{layout}");
        let &Mark::Circle(at, ..) = rings[0] else { panic!("{layout} has no ring") };
        // Among the tiles, a class is the end of a tile in each row; that of M₄ lies to its left.
        let row =
            if layout == "tiles" { Point::new(at.x - 2.0, stage.place_of("$M₄$").y) } else { at };
        stage.perform(Pane::Companion, Gesture::Tap(row));
        assert_eq!(stage.state.selection.pair(), Some((3, 2)), "{layout}");
    }
}

#[test]
fn the_lessons_addresses_are_reached_by_the_names_on_a_phone_and_by_keys() {
    let mut fan = phone("m=1&n=1&hide=answers");
    fan.perform(Pane::Companion, Gesture::Tap(fan.place_of("$M₂$")));
    assert_eq!(fan.state.selection.pair(), Some((4, 3)));

    let at_the_root = || phone("m=1&n=1&layout=tiles&hide=answers");
    let figure = at_the_root().scene(Pane::Companion).figure();
    let large = texts(&figure).find(|text| text.words() == "M₁").unwrap();
    let within =
        texts(&figure).find(|text| text.at.y > large.at.y + 20.0 && text.words().ends_with("M₄"));
    for miss in [-10.0, 10.0] {
        let mut tiles = at_the_root();
        tiles.perform(Pane::Companion, Gesture::Tap(within.unwrap().at + (miss, miss)));
        assert_eq!(tiles.state.selection.pair(), Some((5, 3)));
    }

    for mut stage in in_every_layout("m=1&n=1&hide=answers") {
        for digit in ['2', '4', '1'] {
            stage.perform(Pane::Companion, Gesture::Key(Keystroke::Char(digit)));
        }
        assert_eq!(stage.state.index(), 119);
    }
}
