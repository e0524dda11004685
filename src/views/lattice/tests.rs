//! The modes and layers together, and what is left of the figure when parts are hidden.

use hexwell::math::Eisenstein;
use kurbo::Point;

use super::{
    mode::{Arrows, Mode},
    options::{Layer, Options, Tip},
    screen::Shown,
    words,
};
use crate::{
    drawing::{Figure, Gesture, Handle, Keystroke, Mark, Paint, Theme},
    state::{Named, Session, State, ViewOptions, link},
    views::{self, Pane, Words, common::Context, tests::Stage},
};

pub fn texts(figure: &Figure) -> Vec<String> {
    let text = |mark: &Mark| if let Mark::Text(text) = mark { Some(text.words()) } else { None };
    figure.marks.iter().filter_map(text).collect()
}

/// A stage with colours that can be told apart, and room for the whole legend.
fn stage(link: &str) -> Stage {
    let mut stage = Stage::new(link);
    stage.theme = Theme { omissions: stage.theme.omissions, ..Theme::paper(1.0) };
    stage.size = (1000.0, 800.0).into();
    stage
}

fn figure(stage: &Stage) -> Figure {
    stage.scene(Pane::Lattice).figure()
}

fn in_context<T>(stage: &Stage, write: impl Fn(&Context) -> T) -> T {
    let session = Session::new(&views::opening_state(), "");
    write(&Context { session: &session, state: &stage.state, work: &stage.work, top_row: 0 })
}

fn words_of(stage: &Stage) -> Words {
    in_context(stage, words::words)
}

fn tool(stage: &Stage, name: &str) -> String {
    let tool = words_of(stage).tools.iter().find(|tool| tool.name == name).unwrap();
    in_context(stage, tool.markup).into_string()
}

fn place_of(stage: &Stage, x: i64, y: i64) -> Point {
    Shown::new(&stage.scene(Pane::Lattice)).viewport.screen(Eisenstein::new(x, y).to_plane())
}

fn tips(state: &State) -> [(i64, i64); 2] {
    Arrows::of(state).tips.map(|tip| (tip.x, tip.y))
}

/// A command that enters a mode or switches on a layer.
struct Switch {
    key: &'static str,
    value: &'static str,
    is_on: fn(&State) -> bool,
    /// Words that are in sight while it acts.
    sign: &'static str,
}

fn switches() -> [Switch; 12] {
    fn has(state: &State, layer: Layer) -> bool {
        Options::of(state).has(layer)
    }
    let switch = |key, value, sign, is_on: fn(&State) -> bool| Switch { key, value, is_on, sign };
    [
        switch("hold", "2", "makes it well-rounded", |state| {
            matches!(Mode::of(state), Mode::Holding(_))
        }),
        switch("keep", "1", "can land here", |state| state.kept_class().is_some()),
        switch("gauss", "scramble", ">Step 0", |state| Options::of(state).steps_done().is_some()),
        switch("layer", "moire", "φ = 21.79°", |state| has(state, Layer::Moire)),
        switch("layer", "packing", "packing, density", |state| has(state, Layer::Packing)),
        switch("layer", "voronoi", "Voronoi cells", |state| has(state, Layer::Voronoi)),
        switch("layer", "cosets", "channel 1 of 24", |state| has(state, Layer::Cosets)),
        switch("layer", "interference", "area:", |state| has(state, Layer::Interference)),
        switch("layer", "walk", " step", |state| has(state, Layer::Walk)),
        switch("members", "1", "all 3 of this shape", |state| Options::of(state).shows_members),
        switch("pin", "2,0,0,3", "pinned, index 6", |state| Options::of(state).pinned.is_some()),
        switch("turn", "1", "Γ(3, 2)", |state| Options::of(state).is_turned),
    ]
}

fn assert_what_acts_is_in_sight(stage: &Stage, case: &str) {
    let state = &stage.state;
    let texts = texts(&figure(stage));
    let keeps_class = state.kept_class().is_some();
    for Switch { key, is_on, sign, .. } in switches() {
        let is_seen = match key {
            "gauss" => tool(stage, "reduce").contains(sign),
            _ => texts.iter().any(|text| text.contains(sign)),
        };
        // Γ is also drawn while the shape is kept.
        let is_due =
            is_on(state) || key == "turn" && keeps_class && Options::of(state).pinned.is_none();
        assert_eq!(is_seen, is_due, "{case}: {sign}");
    }
    if Options::of(state).has(Layer::Cosets) {
        let are_numbered = (1..=24).all(|number| texts.contains(&number.to_string()));
        // The long arrows of a reduction take the camera too far away, and the legend says so.
        let is_far = matches!(Mode::of(state), Mode::Reducing(_))
            && texts.iter().any(|text| text.ends_with("zoom in for numbers"));
        assert!(are_numbered || is_far, "{case}");
    }
    let row = words_of(stage).controls.into_string();
    assert_eq!(row.contains(r#"data-key="keep" checked"#), keeps_class, "{case}");
    assert_eq!(row.contains("turn=0"), Options::of(state).is_turned, "{case}");
    for name in ["u", "v"] {
        let count = texts.iter().filter(|text| text.split(" = ").next() == Some(name)).count();
        assert!(count == 1 || count == 0 && Mode::of(state).is_twisting(), "{case}: {name}");
    }
}

#[test]
fn after_any_two_switches_what_is_on_is_in_sight_and_nothing_else() {
    let switches = switches();
    for &(_, name) in Layer::ALL {
        assert!(switches.iter().any(|switch| switch.value == name), "{name} has no switch here");
    }
    for first in &switches {
        for second in switches.iter().filter(|second| second.sign != first.sign) {
            let case =
                format!("{}={}, then {}={}", first.key, first.value, second.key, second.value);
            let mut stage = stage("m=3&n=2&J=24");
            stage.state.run(first.key, first.value).unwrap();
            stage.state.run(second.key, second.value).unwrap();
            let holds_a_kept_tip = first.key == "keep" && second.key == "hold";
            assert!((second.is_on)(&stage.state) || holds_a_kept_tip, "{case}");
            assert_what_acts_is_in_sight(&stage, &case);
            assert_eq!(Stage::new(&link::write(&stage.state)).state, stage.state, "{case}");
        }
    }
}

#[test]
fn a_link_with_several_tools_has_the_mode_that_it_was_released_with() {
    let mode = |link| Mode::of(&Stage::new(link).state);
    assert!(mode("keep=1&layers=moire").is_twisting());
    assert!(mode("layers=moire,cosets").is_twisting());
    assert_eq!(mode("layers=moire&hold=1"), Mode::Holding(Tip::U));
    assert_eq!(mode("basis=7,5,10,6&layers=moire&keep=1&reduce=1"), Mode::Reducing(1));
    assert_eq!(mode("basis=7,5,10,6&reduce=1&hold=2"), Mode::Holding(Tip::V));
    assert!(matches!(mode("keep=1&hold=2"), Mode::Keeping { held: Some(Tip::V), .. }));
}

#[test]
fn a_tap_moves_the_held_tip_which_stays_held_until_the_lattice_is_well_rounded() {
    let mut stage = stage("basis=3,1,0,2&hold=2&camera=0,0,6");
    stage.perform(Pane::Lattice, Gesture::Tap(place_of(&stage, 0, 3)));
    assert_eq!(tips(&stage.state), [(3, 1), (0, 3)]);
    assert_eq!(Mode::of(&stage.state), Mode::Holding(Tip::V));
    assert_eq!(figure(&stage).hint, Some(place_of(&stage, 0, 3)));

    let between_dots = place_of(&stage, -2, 0).midpoint(place_of(&stage, -3, 0));
    stage.perform(Pane::Lattice, Gesture::Tap(between_dots));
    assert_eq!(tips(&stage.state), [(3, 1), (0, 3)]);
    assert_eq!(Mode::of(&stage.state), Mode::Holding(Tip::V));

    stage.perform(Pane::Lattice, Gesture::Tap(place_of(&stage, 1, 3)));
    assert_eq!(tips(&stage.state), [(3, 1), (1, 3)]);
    assert_eq!(Mode::of(&stage.state), Mode::Free);
}

#[test]
fn both_arrows_are_named_among_the_hints_on_a_projector_and_on_a_phone() {
    for height in (300..700).step_by(20) {
        for (width, scale) in [(950.0, 1.4), (390.0, 1.0)] {
            let mut stage = stage("basis=3,1,0,2&hold=2&camera=0,0,6");
            stage.size = (width, f64::from(height)).into();
            stage.theme.scale = scale;
            let texts = texts(&figure(&stage));
            assert!(texts.contains(&"u".into()) && texts.contains(&"v".into()), "{width}×{height}");
        }
    }
}

#[test]
fn a_dragged_tip_keeps_its_name_and_the_other_its_place() {
    let mut stage = stage("camera=0,0,8");
    for (x, y) in [(0, 1), (-4, 1), (5, 6), (1, -1), (-1, -3)] {
        stage.perform(Pane::Lattice, Gesture::Drag(Handle::Point(1), place_of(&stage, x, y)));
        stage.perform(Pane::Lattice, Gesture::Drop(Handle::Point(1)));
        stage.perform(Pane::Lattice, Gesture::Key(Keystroke::Escape));
        let texts = texts(&figure(&stage));
        assert!(texts.contains(&"u = 3 + ω".into()), "{texts:?}");
        assert!(texts.contains(&format!("v = {}", Eisenstein::new(x, y))), "{texts:?}");
    }
}

#[test]
fn each_step_of_a_reduction_moves_only_the_arrow_that_its_words_name() {
    let mut stage = stage("basis=7,5,17,11&reduce=0");
    let mut moved = [0, 0];
    while !tool(&stage, "reduce").contains("The basis is minimal") {
        let before = tips(&stage.state);
        stage.state.run("gauss", "next").unwrap();
        let words = tool(&stage, "reduce");
        for tip in Tip::BOTH {
            let is_said = [" becomes", " is reversed"]
                .iter()
                .any(|verb| words.contains(&format!("<var>{}</var></span>{verb}", tip.name())));
            assert_eq!(tips(&stage.state)[tip.index()] != before[tip.index()], is_said, "{words}");
            moved[tip.index()] += usize::from(is_said);
        }
    }
    assert!(Arrows::of(&stage.state).are_minimal() && moved[0] > 0 && moved[1] > 0);
}

#[test]
fn the_tools_call_a_basis_minimal_just_when_the_arrows_are() {
    for (link, is_minimal) in [
        ("m=4&n=3", true),
        ("m=4&n=3&J=105&members=1&member=5", true),
        ("basis=7,5,10,6&keep=1", true),
        ("basis=2,3,2,0", true),
        ("basis=4,1,1,4", false),
        ("m=5&n=1", false),
    ] {
        let stage = stage(link);
        assert_eq!(Arrows::of(&stage.state).are_minimal(), is_minimal, "{link}");
        assert_eq!(tool(&stage, "reduce").contains("minimal already"), is_minimal, "{link}");
    }
}

#[test]
fn a_mistyped_button_of_the_reduction_is_refused() {
    let mut state = Stage::new("").state;
    assert!(state.run("gauss", "nxet").unwrap_err().contains("is not one of"));
    assert_eq!(state, Stage::new("").state);
}

#[test]
fn the_turn_stays_while_there_is_something_to_turn() {
    let mut stage = stage("J=24&pin=3,1,1,3&turn=1");
    stage.state.run("j", "56").unwrap();
    assert!(Options::of(&stage.state).is_turned);
    stage.state.run("j", "15").unwrap();
    assert!(!Options::of(&stage.state).is_turned && tool(&stage, "turn").is_empty());
    assert!(stage.state.run("turn", "1").is_err());
}

#[test]
fn a_mirror_image_is_another_member_of_the_class() {
    let mut stage = stage("m=3&n=2");
    let original = stage.state.selection;
    stage.state.run("mirror", "1").unwrap();
    assert_eq!(tips(&stage.state), [(2, -1), (-2, -3)]);
    assert_eq!(stage.state.selection.class(), original.class());
    assert_eq!(Options::of(&stage.state).pinned, Some(original.lattice));
    assert!(tool(&Stage::new("m=1&n=1"), "mirror").is_empty());
}

#[test]
fn a_thin_rhombus_is_in_sight_whole_with_a_shorter_vector_on_the_circle() {
    for link in ["m=5&n=1", "m=7&n=1", "m=2&n=9", "basis=4,1,4,3"] {
        for size in [(1000.0, 600.0), (358.0, 400.0)] {
            let mut stage = stage(link);
            stage.size = size.into();
            let shown = Shown::new(&stage.scene(Pane::Lattice));
            let [u, v] = shown.tips().map(|tip| tip.distance(shown.origin()));
            assert!((u - v).abs() < 1e-9 && (14.0..u).contains(&shown.spacing()), "{link}");
            let inner = shown.viewport.frame.inset(-20.0);
            assert!(shown.cell().iter().all(|&corner| inner.contains(corner)), "{link}");
        }
    }
}

#[test]
fn the_walk_counts_the_coordinates_of_u() {
    for size in [(1000.0, 400.0), (390.0, 420.0)] {
        let mut stage = stage("m=5&n=3&layers=walk");
        stage.size = size.into();
        let texts = texts(&figure(&stage));
        for words in ["5 steps right", "2 steps up-left", "u = 5 + 2ω"] {
            assert!(texts.contains(&words.into()), "{size:?}: {texts:?}");
        }
    }
}

#[test]
fn the_camera_stays_under_a_hand_that_makes_the_lattice_tiny() {
    let mut stage = stage("basis=1,0,0,900&camera=0,0,1000");
    let camera = |stage: &Stage| Shown::new(&stage.scene(Pane::Lattice)).viewport.camera;
    let before = camera(&stage);
    stage.perform(Pane::Lattice, Gesture::Drag(Handle::Point(1), place_of(&stage, 0, 1)));
    assert_eq!((stage.state.index(), camera(&stage)), (1, before));
}

#[test]
fn a_drag_that_starts_in_a_glide_stops_the_picture_and_ends_on_the_dot_under_the_hand() {
    let mut stage = stage("m=1&n=1");
    let draw = |stage: &mut Stage, now: f64| {
        let mut motion = std::mem::take(&mut stage.motion);
        let scene = stage.scene(Pane::Lattice);
        motion.frame(now, false, |motion| views::common::Scene { motion, ..scene }.figure());
        stage.motion = motion;
    };
    draw(&mut stage, 0.0);
    stage.state = Stage::new("basis=3,1,0,2&hold=2&camera=0,0,6").state;
    draw(&mut stage, 1000.0);
    draw(&mut stage, 1150.0);
    assert!(stage.motion.is_gliding());
    let aim = place_of(&stage, 1, 3);
    for (now, share) in [(1200.0, 0.5), (1300.0, 1.0), (2000.0, 1.0)] {
        let hand = place_of(&stage, 0, 2).lerp(aim, share);
        stage.perform(Pane::Lattice, Gesture::Drag(Handle::Point(1), hand));
        stage.motion.jump();
        draw(&mut stage, now);
        assert!(place_of(&stage, 1, 3).distance(aim) < 1e-6);
    }
    assert_eq!(tips(&stage.state), [(3, 1), (1, 3)]);
}

const RICH_LINKS: [&str; 7] = [
    "m=3&n=2&J=56&member=2",
    "m=3&n=2&J=56&members=1&keep=1",
    "m=3&n=2&J=56&layers=packing,voronoi,interference&pin=3,1,1,3",
    "m=3&n=2&J=56&turn=1",
    "m=3&n=2&J=56&layers=moire",
    "m=3&n=2&J=56&hold=2",
    "m=3&n=2&J=56&point=1,1",
];

#[test]
fn without_answers_no_result_is_written_and_no_cell_has_a_colour_of_its_class() {
    let results = ["(3, 2)", "°", "%", "well-rounded", "index", "4 shortest", "all 6"];
    let index_and_minimum = ["56", "49"];
    let told = |link: &str| {
        let stage = stage(link);
        let figure = figure(&stage);
        let words = texts(&figure).join("|");
        let mut told: Vec<_> = results
            .into_iter()
            .chain(index_and_minimum)
            .filter(|result| words.contains(result))
            .collect();
        let class_color = stage.theme.angle_color(stage.state.selection.lattice.form().degrees());
        let marks = format!("{:?}{:?}", figure.marks, figure.ground);
        if marks.contains(format!("{class_color:?}").trim_end_matches("255])")) {
            told.push("colour");
        }
        told
    };
    let with_answers = RICH_LINKS.map(told).concat();
    for result in results.into_iter().chain(["colour"]) {
        assert!(with_answers.contains(&result), "no link shows {result}");
    }
    for link in RICH_LINKS {
        assert_eq!(told(&format!("{link}&hide=answers")), [""; 0], "{link}");
    }
}

#[test]
fn without_labels_there_is_no_text() {
    for link in RICH_LINKS.into_iter().chain(["layers=cosets,walk"]) {
        assert_eq!(texts(&figure(&stage(&format!("{link}&hide=labels")))), [""; 0], "{link}");
    }
}

#[test]
fn the_diamonds_go_with_the_answers_and_with_the_aids_and_the_ring_only_with_the_aids() {
    let counts = |hidden: &str, omits_aids: bool| {
        let mut stage = stage(&format!("basis=3,1,0,2&hold=2&hide=labels{hidden}"));
        stage.theme.omissions.aids = omits_aids;
        let warm = stage.theme.warm;
        let marks = figure(&stage).marks;
        let has_diamonds = marks
            .iter()
            .any(|mark| matches!(mark, Mark::Path(_, Paint::Fill(color)) if *color == warm));
        let has_ring = marks.iter().any(
            |mark| matches!(mark, Mark::Circle(_, _, Paint::Stroke(pen)) if pen.color == warm),
        );
        (has_diamonds, has_ring)
    };
    assert_eq!(counts("", false), (true, true));
    assert_eq!(counts(",answers", false), (false, true));
    assert_eq!(counts("", true), (false, false));
}
