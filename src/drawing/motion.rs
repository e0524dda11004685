//! The clock of one figure's movements. Times are in milliseconds.
//!
//! A figure is drawn from where things should end up, and passes each such value through
//! [`Motion::glide`], which gives where it is now. So a view never starts or stops a movement.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    hash::{DefaultHasher, Hash, Hasher},
};

use super::Blend;

const GLIDE: f64 = 420.0;
/// A glide starts this much in the past, so that its first frame has already moved.
const HEAD_START: f64 = 16.0;

/// How a frame shows what has changed since the last one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Manner {
    #[default]
    Glide,
    /// At once, as in a drag.
    Jump,
    /// At once, as the user has asked for reduced motion.
    Reduced,
}

/// The default has no movement, as an export needs.
#[derive(Default)]
pub struct Motion {
    /// The time of the frame that is being drawn. Between frames there is none.
    now: Option<f64>,
    manner: Manner,
    /// Whether a drag that has changed this figure is still going on.
    is_held: bool,
    tracks: RefCell<Vec<Track>>,
    /// What the figure is a picture of, and when that last changed.
    subject: (u64, Option<f64>),
    next_subject: RefCell<DefaultHasher>,
    is_gliding: Cell<bool>,
}

struct Track {
    name: &'static str,
    glide: Box<dyn Any>,
    is_in_use: bool,
}

struct Glide<T> {
    from: T,
    to: T,
    shown: T,
    start: f64,
}

impl Motion {
    /// Has the next frame show its changes at once.
    pub fn jump(&mut self) {
        (self.manner, self.is_held) = (Manner::Jump, true);
    }

    pub fn let_go(&mut self) {
        self.is_held = false;
    }

    pub fn is_held(&self) -> bool {
        self.is_held
    }

    /// Runs the drawing of one frame. If the figure has a new subject, it also gives `true`.
    pub fn frame<T>(
        &mut self,
        now: f64,
        is_reduced: bool,
        draw: impl FnOnce(&Self) -> T,
    ) -> (T, bool) {
        self.manner = if is_reduced { Manner::Reduced } else { self.manner };
        self.now = Some(now);
        self.is_gliding.set(false);
        let drawn = draw(self);
        self.tracks.get_mut().retain_mut(|track| std::mem::take(&mut track.is_in_use));
        let (subject, glides) = (self.next_subject.take().finish(), self.manner == Manner::Glide);
        let is_new = glides && ![0, subject].contains(&self.subject.0);
        let changed = if is_new { Some(now - HEAD_START) } else { self.subject.1 };
        self.subject = (subject, changed.filter(|start| glides && now < start + GLIDE));
        (self.now, self.manner) = (None, Manner::Glide);
        (drawn, is_new)
    }

    /// Where a value is on its way to `target`. A new target takes over from wherever the last
    /// has got to. Between frames it is the value last drawn, so that a click hits what one sees.
    pub fn glide<T: Blend>(&self, name: &'static str, target: T) -> T {
        self.glide_for(GLIDE, name, target)
    }

    /// Like [`Self::glide`], for a movement that is there to be watched, and so takes longer.
    pub fn glide_for<T: Blend>(&self, duration: f64, name: &'static str, target: T) -> T {
        self.travel(name, target, self.manner == Manner::Glide, duration)
    }

    /// Like [`Self::glide`], for a value that no hand is on, and which so glides even in a drag.
    pub fn drift<T: Blend>(&self, name: &'static str, target: T) -> T {
        self.travel(name, target, self.manner != Manner::Reduced, GLIDE)
    }

    fn travel<T: Blend>(&self, name: &'static str, target: T, glides: bool, duration: f64) -> T {
        let mut tracks = self.tracks.borrow_mut();
        let track =
            tracks.iter_mut().find(|track| track.name == name && track.glide.is::<Glide<T>>());
        let Some(now) = self.now else {
            let glide = track.and_then(|track| track.glide.downcast_ref::<Glide<T>>());
            let shown =
                glide.filter(|glide| self.manner == Manner::Glide && glide.shown != glide.to);
            return shown.map_or(target, |glide| glide.shown.clone());
        };
        let Some(track) = track else {
            let [from, to, shown] = [(); 3].map(|()| target.clone());
            let glide = Box::new(Glide { from, to, shown, start: f64::MIN });
            tracks.push(Track { name, glide, is_in_use: true });
            return target;
        };
        track.is_in_use = true;
        let Some(glide) = track.glide.downcast_mut::<Glide<T>>() else { return target };
        if glide.to != target {
            let start = if glides { now - HEAD_START } else { f64::MIN };
            (glide.from, glide.to, glide.start) = (glide.shown.clone(), target, start);
        }
        let share = (now - glide.start) / duration;
        self.is_gliding.set(self.is_gliding.get() || share < 1.0);
        glide.shown =
            if share < 1.0 { glide.from.blend(&glide.to, ease(share)) } else { glide.to.clone() };
        glide.shown.clone()
    }

    /// Names something about the figure that cannot glide, such as which chart it is. When that
    /// changes, the last picture dissolves into the new one.
    pub fn subject(&self, subject: impl Hash) {
        if self.now.is_some() {
            subject.hash(&mut *self.next_subject.borrow_mut());
        }
    }

    /// The opacity with which the last subject's picture still lies over the figure.
    pub fn afterimage(&self, now: f64) -> Option<f64> {
        self.subject.1.map(|start| (1.0 - ease((now - start) / GLIDE)).powi(2))
    }

    /// Whether a frame is being drawn for the screen, and not a figure for an export.
    pub fn is_on_screen(&self) -> bool {
        self.now.is_some()
    }

    /// Whether the last frame was not the final picture, and so needs another after it.
    pub fn is_gliding(&self) -> bool {
        self.is_gliding.get() || self.subject.1.is_some()
    }
}

/// Gentle at the start, but not from rest, so that a movement that takes over does not stall; and
/// coming to rest at the end.
fn ease(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    1.0 - (1.0 - share).powi(2) * (1.0 + 1.5 * share)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(motion: &mut Motion, now: f64, target: f64) -> f64 {
        motion.frame(now, false, |motion| motion.glide("value", target)).0
    }

    #[test]
    fn a_new_target_takes_over_from_where_the_last_has_got_to() {
        let mut motion = Motion::default();
        assert_eq!(at(&mut motion, 0.0, 0.0), 0.0);
        assert!((0.1..5.0).contains(&at(&mut motion, 1000.0, 100.0)));
        let halfway = at(&mut motion, 1200.0, 100.0);
        assert_eq!(motion.glide("value", 100.0), halfway);
        let turned = at(&mut motion, 1216.0, -100.0);
        assert!(turned < halfway && halfway - turned < 5.0 && motion.is_gliding());
        assert!(at(&mut motion, 1516.0, -100.0) > -100.0);
        assert!(at(&mut motion, 1716.0, -100.0) == -100.0 && !motion.is_gliding());
    }

    #[test]
    fn a_drag_and_reduced_motion_do_not_glide_or_dissolve() {
        let mut motion = Motion::default();
        let show = |value: u8| {
            move |motion: &Motion| {
                motion.subject(value);
                motion.glide("value", f64::from(value))
            }
        };
        motion.frame(0.0, false, show(0));
        motion.jump();
        assert_eq!(motion.frame(16.0, false, show(1)), (1.0, false));
        assert_eq!(motion.frame(32.0, true, show(2)), (2.0, false));
        assert!(!motion.is_gliding());
        assert!(motion.frame(48.0, false, show(3)).1 && motion.afterimage(48.0).is_some());
    }
}
