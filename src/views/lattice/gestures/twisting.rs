//! Turning the top sheet of the moiré.

use hexwell::math::SimilarityClass;

use crate::{
    drawing::{Gesture, Handle, Keystroke},
    state::{Action, Direction, ViewOptions},
    views::lattice::{
        mode::twisting::{GREATEST_TWIST, nearby, next},
        options::Options,
        screen::Shown,
    },
};

/// The handles 0 and 1 are the tips.
pub const HANDLE: Handle = Handle::Point(2);

pub fn respond(shown: &Shown, class: SimilarityClass, gesture: Gesture) -> Option<Vec<Action>> {
    let step = |direction| Some(vec![Action::Class(next(class, direction)?)]);
    match gesture {
        // The selection keeps up with the hand, so the drop changes nothing that undo would record.
        Gesture::Drag(HANDLE, place) => {
            let clockwise = (place - shown.origin()).atan2().to_degrees();
            let degrees = (-clockwise).clamp(0.0, GREATEST_TWIST);
            let camera = shown.viewport.camera;
            let follow_hand = Options::look(move |options| {
                options.free_twist = Some(degrees);
                options.camera = Some(camera);
            });
            Some(vec![Action::Class(nearby(degrees)), follow_hand])
        }
        Gesture::Drop(HANDLE) => Some(vec![Options::look(|options| {
            options.free_twist = None;
            options.camera = None;
        })]),
        Gesture::Key(Keystroke::Char('.' | '>')) => step(Direction::Forward),
        Gesture::Key(Keystroke::Char(',' | '<')) => step(Direction::Backward),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use kurbo::Vec2;

    use super::*;
    use crate::{
        drawing::Motion,
        state::link,
        views::{Pane, common::Scene, lattice::screen::Sheet, tests::Stage},
    };

    #[test]
    fn a_free_angle_reaches_neither_a_link_nor_an_export() {
        let mut stage = Stage::new("layers=moire&camera=0,0,9");
        let arm = Vec2::from_angle(-12.8_f64.to_radians()) * 200.0;
        stage.perform(Pane::Lattice, Gesture::Drag(HANDLE, stage.size.to_rect().center() + arm));
        let settled = Stage::new("m=5&n=3&layers=moire&camera=0,0,9");
        assert_eq!(link::write(&stage.state), link::write(&settled.state));
        assert!(stage.scene(Pane::Lattice).figure() == settled.scene(Pane::Lattice).figure());
        let class = settled.state.selection.class().unwrap();
        let (sheet, _) = Motion::default().frame(0.0, false, |motion| {
            Sheet::now(&Shown::new(&Scene { motion, ..stage.scene(Pane::Lattice) }), class)
        });
        assert!((sheet.degrees - 12.8).abs() < 1e-9);
    }
}
