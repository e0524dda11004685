use hexwell::math::Conic;

use super::{
    lines::{selected_direction, simple_directions},
    plane::Plane,
};
use crate::{
    drawing::{Gesture, Handle},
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
