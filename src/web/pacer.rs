//! What a drag gives up on a machine that is too slow for everything. Times are in milliseconds.
//!
//! The pane that moves is drawn in every frame. Its followers, the words and the other pane, keep
//! up only while there is time to spare. Once frames come late the drag is hurried, and its pane is
//! drawn with less detail. All is made good when the drag rests.

use crate::figure::Pane;

/// What the page may spend on a frame. The browser needs the other half.
const BUDGET: f64 = 8.0;
/// A drag that has sent nothing for this long is resting.
const REST: f64 = 90.0;
/// The longest that followers lag behind a drag that is not hurried.
const LONGEST_LAG: f64 = 1000.0;
/// A frame that comes this long after the last has missed a beat at 60 Hz.
const LATE: f64 = 24.0;

/// A drag, a pinch or a turn of the wheel that has not come to rest.
#[derive(Clone, Copy)]
pub struct Drag {
    pub pane: Pane,
    /// Whether it has changed more than its own pane since the followers last followed.
    pub has_followers: bool,
    /// The times of its last change, of its last frame, and of the followers' last turn.
    moved: f64,
    framed: f64,
    followed: f64,
    /// Rises by 1 with each late frame, and fades.
    lateness: f64,
    hurried: bool,
}

impl Drag {
    pub fn is_resting(self, now: f64) -> bool {
        now - self.moved >= REST
    }
}

#[derive(Default)]
pub struct Pacer {
    pub drag: Option<Drag>,
    /// What the followers' last turn has cost.
    followers_cost: f64,
    was_hurried: bool,
}

impl Pacer {
    pub fn is_hurried(&self, pane: Pane) -> bool {
        self.drag.is_some_and(|drag| drag.hurried && drag.pane == pane)
    }

    /// Notes one change, which starts a drag if there is none.
    pub fn note_move(&mut self, pane: Pane, has_followers: bool, now: f64) {
        let drag = self.drag.get_or_insert(Drag {
            pane,
            has_followers,
            moved: now,
            framed: f64::MAX,
            followed: now,
            // After a drag that was hurried, one late frame is evidence enough.
            lateness: self.was_hurried.into(),
            hurried: false,
        });
        (drag.moved, drag.has_followers) = (now, drag.has_followers || has_followers);
    }

    pub fn note_frame(&mut self, now: f64) {
        let Some(drag) = &mut self.drag else { return };
        drag.lateness = 0.95 * drag.lateness + f64::from(now - drag.framed > LATE);
        (drag.hurried, drag.framed) = (drag.hurried || drag.lateness > 1.1, now);
        self.was_hurried = drag.hurried;
    }

    /// Whether the followers get a turn, now that this frame's pane is drawn.
    pub fn gives_turn(&mut self, now: f64) -> bool {
        let Some(drag) = self.drag.as_mut().filter(|drag| drag.has_followers) else { return false };
        let fits = now - drag.framed + self.followers_cost < BUDGET;
        let due = !drag.hurried && (fits || now - drag.followed > LONGEST_LAG);
        if due {
            (drag.has_followers, drag.followed, self.followers_cost) = (false, now, 0.0);
        }
        due
    }

    /// Adds to the cost of the followers' turn.
    pub fn charge(&mut self, milliseconds: f64) {
        if self.drag.is_some() {
            self.followers_cost += milliseconds;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Slides for 120 frames, and counts the followers' turns.
    fn slide(pacer: &mut Pacer, gap: fn(u32) -> f64, followers_cost: f64) -> usize {
        let (mut now, mut turns) = (0.0, 0);
        pacer.drag = None;
        for frame in 0..120 {
            pacer.note_move(Pane::Lattice, true, now);
            now += gap(frame);
            pacer.note_frame(now);
            if pacer.gives_turn(now + 2.0) {
                pacer.charge(followers_cost);
                turns += 1;
            }
        }
        turns
    }

    #[test]
    fn cheap_followers_keep_up_and_dear_ones_follow_once_a_second() {
        assert_eq!(slide(&mut Pacer::default(), |_| 16.7, 3.0), 120);
        assert_eq!(slide(&mut Pacer::default(), |_| 16.7, 12.0), 2);
    }

    #[test]
    fn one_late_frame_does_not_hurry_a_drag_but_two_do() {
        let mut pacer = Pacer::default();
        slide(&mut pacer, |frame| if frame == 9 { 33.4 } else { 16.7 }, 3.0);
        assert!(!pacer.is_hurried(Pane::Lattice));
        assert_eq!(slide(&mut pacer, |frame| if frame >= 9 { 33.4 } else { 16.7 }, 3.0), 10);
        assert!(pacer.is_hurried(Pane::Lattice) && !pacer.is_hurried(Pane::Companion));
        assert_eq!(slide(&mut pacer, |_| 16.7, 3.0), 120);
    }
}
