use hexwell::math::Conic;

use super::{
    lines::{selected_direction, simple_directions},
    plane::Plane,
};
use crate::{
    drawing::{Gesture, Handle, Keystroke, Mark, Paint},
    views::{Pane, tests::Stage},
};

#[test]
fn the_drawn_line_ends_at_the_exact_solution() {
    for conic in ["1,-1,1,1&m=18&n=11", "1,0,3,1", "1,0,3,7&line=2,-1", "1,0,-1,6", "0,5,-3,7"] {
        let stage = Stage::new(&format!("view=conic&conic={conic}"));
        let plane = Plane::new(&stage.scene(Pane::Companion));
        let exact = plane.second_point(selected_direction(&stage.state).unwrap()).unwrap();
        assert!(plane.line.unwrap().second.unwrap().distance(exact) < 1e-6, "{conic}");
    }
}

#[test]
fn a_click_on_a_simple_class_selects_it_on_both_conics() {
    for conic in ["1,-1,1,1", "1,0,3,1"] {
        let mut stage = Stage::new(&format!("view=conic&conic={conic}"));
        let marked = Plane::new(&stage.scene(Pane::Companion)).marked_points();
        assert!(marked.len() >= simple_directions(Conic::NORM_FORM).len());
        for marked in &marked[..4] {
            stage.perform(Pane::Companion, Gesture::Tap(marked.at));
            assert_eq!(stage.state.selection.class(), marked.class, "{conic}");
        }
    }
}

#[test]
fn a_drag_of_the_handle_rests_on_b_21_for_several_pixels() {
    let mut stage = Stage::new("view=conic");
    let handle = Plane::new(&stage.scene(Pane::Companion)).line.unwrap().handle.unwrap();
    let hits = (0..100).filter(|&down| {
        let to = handle + kurbo::Vec2::new(0.0, down.into());
        stage.perform(Pane::Companion, Gesture::Drag(Handle::Point(0), to));
        stage.state.index() == 21
    });
    assert!(hits.count() >= 7);
}

/// The figure of a link in the pane that a lesson leaves on a phone.
fn phone(link: &str) -> Stage {
    let mut stage = Stage::new(&format!("view=conic&{link}"));
    stage.size = (360.0, 330.0).into();
    stage
}

fn words(stage: &Stage) -> Vec<String> {
    let figure = stage.scene(Pane::Companion).figure();
    let texts = figure.marks.iter().filter_map(|mark| match mark {
        Mark::Text(text) => Some(text.words()),
        _ => None,
    });
    texts.chain([figure.description.clone()]).collect()
}

#[test]
fn close_up_on_a_phone_a_thumb_and_the_arrows_find_b_21() {
    let link = "plane=0.7,0.5,0.65&hide=answers";
    let mut stage = phone(link);
    let handle = Plane::new(&stage.scene(Pane::Companion)).line.unwrap().handle.unwrap();
    let mut hits = 0;
    for down in 0..60 {
        let to = handle + kurbo::Vec2::new(0.0, down.into());
        stage.perform(Pane::Companion, Gesture::Drag(Handle::Point(0), to));
        if stage.state.index() == 21 {
            hits += 1;
            assert!(words(&stage).contains(&"slope 3/5".into()), "{:?}", words(&stage));
        }
    }
    assert!(hits >= 18, "{hits}");

    let mut stage = phone(link);
    let indices = (0..3).map(|_| {
        stage.perform(Pane::Companion, Gesture::Key(Keystroke::Arrow(0, -1)));
        stage.state.index()
    });
    assert!(Vec::from_iter(indices).contains(&21));
}

#[test]
fn without_answers_the_second_point_and_the_sides_have_no_numbers() {
    let all_words = |link| words(&Stage::new(link)).join(" | ");
    let shown = all_words("view=conic&m=5&n=3");
    let hidden = all_words("view=conic&m=5&n=3&hide=answers");
    for answer in ["(21/19, 5/19)", "b = 21", "c = 19"] {
        assert!(shown.contains(answer), "{answer}");
    }
    assert!(!hidden.contains("21") && !hidden.contains("19"), "{hidden}");
    for given in ["slope 3/5", "| b − a |", "(−1, −1)"] {
        assert!(hidden.contains(given), "{given}");
    }
}

#[test]
fn without_answers_a_conic_does_not_show_whether_it_has_a_point() {
    let [solvable, unsolvable] = [7, 5].map(|delta| {
        let stage = Stage::new(&format!("view=conic&conic=1,0,3,{delta}&hide=answers"));
        let marks = stage.scene(Pane::Companion).figure().marks.len();
        (marks, words(&stage).join(" ").replace(&format!("{delta}z²"), "δz²"))
    });
    assert_eq!(solvable, unsolvable);
}

#[test]
fn without_labels_there_is_no_text_and_no_empty_card() {
    let cards = |link: &str| {
        let stage = Stage::new(link);
        let inset = Plane::new(&stage.scene(Pane::Companion)).inset.unwrap().inflate(1.0, 1.0);
        let marks = stage.scene(Pane::Companion).figure().marks;
        assert_eq!(
            marks.iter().any(|mark| matches!(mark, Mark::Text(_))),
            !link.contains("labels")
        );
        let is_card = |points: &&[kurbo::Point]| points.iter().all(|&at| inset.contains(at));
        marks.iter().filter_map(Mark::points).filter(is_card).count()
    };
    assert!(cards("view=conic&J=10") > 0);
    assert_eq!(cards("view=conic&J=10&hide=labels"), 0);
    assert!(cards("view=conic&J=8&hide=labels") > 0);
}

#[test]
fn a_pinned_class_is_ringed_on_both_of_the_papers_conics() {
    for conic in ["1,-1,1,1", "1,0,3,1"] {
        let mut stage = Stage::new(&format!("view=conic&conic={conic}&m=5&n=3&pin=3,1,1,3"));
        let marks = stage.scene(Pane::Companion).figure().marks;
        let ring = marks.iter().find_map(|mark| match mark {
            Mark::Circle(at, _, Paint::Stroke(pen)) if pen.dashed => Some(*at),
            _ => None,
        });
        stage.perform(Pane::Companion, Gesture::Tap(ring.unwrap()));
        assert_eq!(stage.state.selection.pair(), Some((3, 2)), "{conic}");
    }
}
