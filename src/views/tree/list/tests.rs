use crate::{
    drawing::Gesture,
    views::{Pane, tests::Stage},
};

#[test]
fn a_tapped_node_stays_under_the_pointer() {
    let mut stage = Stage::new("m=18&n=11&layout=list");
    for (words, pair) in
        [("⟨11, 35, 31⟩", (6, 5)), ("⟨72, 275, 247⟩", (18, 11)), ("⟨7, 15, 13⟩", (4, 3))]
    {
        let at = stage.place_of(&format!("${words}$"));
        stage.perform(Pane::Companion, Gesture::Tap(at));
        assert_eq!(stage.state.selection.pair(), Some(pair));
        assert!(stage.place_of(&format!("${words}$")).distance(at) < 1e-6);
    }
}
