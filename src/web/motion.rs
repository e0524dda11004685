//! The two things that move by themselves. Any action stops them.

use super::{
    app::{App, Pace},
    dom, schedule,
};
use crate::{
    figure::Pane,
    state::{Action, Stepper},
};

const MORPH_TIME: f64 = 1800.0;
/// How long the end of the morph stays, before the pinned lattice is back in its place.
const MORPH_REST: f64 = 1200.0;
const STEP_TIME: f64 = 1100.0;

/// With the time at which it, or its last step, began.
#[derive(Clone, Copy, Debug)]
pub enum Motion {
    Morph(f64),
    Reduction(f64),
}

impl App {
    pub fn start_morph(&mut self) {
        // With reduced motion it goes straight to its end.
        let skipped =
            if dom::matches_media("(prefers-reduced-motion: reduce)") { MORPH_TIME } else { 0.0 };
        self.motion = Some(Motion::Morph(schedule::now() - skipped));
        self.redraw(Pane::Lattice);
    }

    /// How far the morph is, eased at both ends.
    pub fn morph(&self) -> Option<f64> {
        let Some(Motion::Morph(start)) = self.motion else { return None };
        let share = ((schedule::now() - start) / MORPH_TIME).min(1.0);
        Some(share * share * (3.0 - 2.0 * share))
    }

    /// Plays or pauses. It shows one still picture after another, so it suits reduced motion too.
    pub fn play_reduction(&mut self) {
        if !matches!(self.motion.take(), Some(Motion::Reduction(_))) {
            let steps = self.state.selection.lattice.reduction().len();
            let from = self.state.reduction.filter(|&done| done < steps).unwrap_or(0);
            self.act(
                vec![if steps == 0 { Action::Scramble } else { Action::Reduction(Some(from)) }],
                Pace::Step,
                None,
            );
            self.keep_playing();
            self.request_frame();
        }
        self.update_page();
    }

    fn keep_playing(&mut self) {
        let steps = self.state.selection.lattice.reduction().len();
        self.motion = self
            .state
            .reduction
            .filter(|&done| done < steps)
            .map(|_| Motion::Reduction(schedule::now()));
    }

    /// Called once a frame.
    pub fn move_on(&mut self) {
        match self.motion {
            None => return,
            Some(Motion::Morph(start)) => {
                self.motion.take_if(|_| schedule::now() - start > MORPH_TIME + MORPH_REST);
                self.redraw(Pane::Lattice);
            }
            Some(Motion::Reduction(start)) if schedule::now() - start >= STEP_TIME => {
                self.act(vec![Action::Step(Stepper::Reduction, true)], Pace::Slide, None);
                self.keep_playing();
            }
            Some(Motion::Reduction(_)) => {}
        }
        self.request_frame();
    }
}
