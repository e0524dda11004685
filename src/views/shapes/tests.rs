use hexwell::math::{Census, Index, Shape};
use kurbo::Point;

use super::{
    figure::charts,
    work::{shape_grid, wanted_job},
};
use crate::{
    drawing::{Gesture, Keystroke, Mark},
    state::tests::open,
    views::{
        Pane,
        common::{Scene, Status, Work},
        tests::Stage,
    },
};

#[test]
fn the_grid_finds_the_nearest_shape_in_a_small_census_and_in_a_dense_one() {
    let mut rng = fastrand::Rng::with_seed(14);
    for index in [1, 8, 840, 110_880] {
        let stage = Stage::new(&format!("J={index}&view=shapes"));
        let (domain, grid) = (
            charts(&stage.scene(Pane::Companion)).0,
            shape_grid(&stage.state, &stage.work).unwrap(),
        );
        let shapes: Vec<_> = Census::new(index).unwrap().shapes().collect();
        assert_eq!(grid.places(&domain, 1).len(), shapes.len());
        assert_eq!(grid.stride(&domain) > 1, index > 840);
        for _ in 0..20 {
            let to = Point::new(570.0 * rng.f64(), 420.0 * rng.f64());
            let distance = |shape: &Shape| domain.screen(shape.tau(index)).distance(to);
            let best = shapes.iter().map(distance).fold(f64::MAX, f64::min);
            assert_eq!(distance(&grid.nearest(&domain, to).unwrap()), best);
        }
    }
}

#[test]
fn the_arrows_visit_every_shape() {
    let mut stage = Stage::new("J=60&view=shapes");
    let all: std::collections::HashSet<_> = Census::new(60).unwrap().shapes().collect();
    (0..all.len())
        .for_each(|_| stage.perform(Pane::Companion, Gesture::Key(Keystroke::Arrow(0, -1))));
    let mut seen = Vec::new();
    for _ in 0..=all.len() {
        seen.push(stage.state.selection.lattice.tau());
        stage.perform(Pane::Companion, Gesture::Key(Keystroke::Arrow(0, 1)));
    }
    seen.dedup();
    assert_eq!(seen.len(), all.len());
}

#[test]
fn past_the_limit_the_classes_and_the_best_of_all_can_be_picked() {
    let index = 1_000_008;
    let mut stage = Stage::new(&format!("J={index}&view=shapes"));
    let classes = Index::new(index).unwrap().classes();
    let members = classes.iter().filter_map(|family| family.member(0));
    for lattice in members.chain([Census::new(index).unwrap().best()]) {
        let at = charts(&stage.scene(Pane::Companion)).0.screen(lattice.tau());
        let lit = Scene { pointer: Some(at), ..stage.scene(Pane::Companion) }.highlight().unwrap();
        assert_eq!(lit.preview.unwrap().form(), lattice.form());
        stage.perform(Pane::Companion, Gesture::Tap(at));
        assert_eq!(stage.state.selection.lattice.form(), lattice.form());
    }
}

#[test]
fn a_new_selection_at_one_index_keeps_the_backdrop() {
    let mut stage = Stage::new("J=840&view=shapes");
    let before = stage.scene(Pane::Companion).figure();
    stage.perform(Pane::Companion, Gesture::Tap(Point::new(200.0, 200.0)));
    let after = stage.scene(Pane::Companion).figure();
    assert!(before != after && after.ground.is_empty());
    assert!(std::rc::Rc::ptr_eq(&before.backdrop.unwrap(), &after.backdrop.unwrap()));
}

#[test]
fn a_slow_answer_is_dropped_when_the_selection_moves_on() {
    let (slow, quick) = (open("J=720720&view=shapes"), open("J=7&view=shapes"));
    let mut work = Work::default();
    assert!(work.advance(wanted_job(&slow, &work)));
    assert!(matches!(work.status(wanted_job(&slow, &work)), Status::Running(share) if share > 0.0));
    while work.advance(wanted_job(&quick, &work)) {}
    assert_eq!(shape_grid(&quick, &work).unwrap().shapes.len(), 4);
    assert!(shape_grid(&slow, &work).is_none());
}

fn texts(link: &str) -> Vec<String> {
    let figure = Stage::new(link).scene(Pane::Companion).figure().merged();
    let words = |mark: &Mark| if let Mark::Text(text) = mark { Some(text.words()) } else { None };
    figure.marks.iter().filter_map(words).collect()
}

#[test]
fn the_count_the_best_and_the_losses_are_answers() {
    let shown = texts("J=840&view=shapes&shade=1").join("|");
    let hidden = texts("J=840&view=shapes&shade=1&hide=answers").join("|");
    for result in ["2880", "best", "dB", "SNR", "well-rounded"] {
        assert!(shown.contains(result) && !hidden.contains(result), "{result}");
    }
    let has_remark = |link: &str| texts(link).iter().any(|text| text == "90° is never reached");
    assert!(has_remark("view=shapes") && !has_remark("view=shapes&hide=answers"));
}

#[test]
fn the_pinned_class_is_marked_in_both_charts() {
    let texts = texts("m=5&n=3&view=shapes&pin=3,1,1,3");
    assert_eq!(texts.iter().filter(|text| *text == "pinned").count(), 2);
}
