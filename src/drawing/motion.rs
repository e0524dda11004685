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

/// How long a glide or a dissolve takes.
const GLIDE: f64 = 420.0;
/// A glide starts this much in the past, so that its first frame has already moved.
const HEAD_START: f64 = 16.0;
/// The start of a glide that is over at any time.
const LONG_AGO: f64 = f64::MIN;

/// How a frame shows what has changed since the last one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Manner {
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
    /// The hash of what the last frame was a picture of.
    subject: Option<u64>,
    /// When the picture of the subject before it began to dissolve, until it is gone.
    dissolve_start: Option<f64>,
    next_subject: RefCell<DefaultHasher>,
    is_gliding: Cell<bool>,
}

/// One value that glides. It is forgotten after a frame that does not ask for it.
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

impl Track {
    /// Its glide, if it has this name and type. It then counts as in use.
    fn take_up<T: Blend>(&mut self, name: &str) -> Option<&mut Glide<T>> {
        if self.name != name {
            return None;
        }
        let glide = self.glide.downcast_mut()?;
        self.is_in_use = true;
        Some(glide)
    }
}

impl<T: Blend> Glide<T> {
    fn at_rest(value: T) -> Self {
        Self { from: value.clone(), to: value.clone(), shown: value, start: LONG_AGO }
    }
}

impl Motion {
    /// Has the next frame show its changes at once.
    pub fn jump(&mut self) {
        self.manner = Manner::Jump;
        self.is_held = true;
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
        if is_reduced {
            self.manner = Manner::Reduced;
        }
        self.now = Some(now);
        self.is_gliding.set(false);
        let drawn = draw(self);
        self.forget_unused_tracks();
        let is_new = self.take_next_subject(now);
        self.now = None;
        self.manner = Manner::Glide;
        (drawn, is_new)
    }

    fn forget_unused_tracks(&mut self) {
        let tracks = self.tracks.get_mut();
        tracks.retain(|track| track.is_in_use);
        for track in tracks {
            track.is_in_use = false;
        }
    }

    /// Says whether the subject of the frame just drawn starts a dissolve.
    fn take_next_subject(&mut self, now: f64) -> bool {
        let subject = self.next_subject.take().finish();
        let has_changed = self.subject.is_some_and(|last| last != subject);
        self.subject = Some(subject);
        let glides = self.manner == Manner::Glide;
        if glides && has_changed {
            self.dissolve_start = Some(now - HEAD_START);
        } else if !glides || self.dissolve_start.is_some_and(|start| now >= start + GLIDE) {
            self.dissolve_start = None;
        }
        glides && has_changed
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
        let Some(now) = self.now else { return self.shown_on_its_way(name).unwrap_or(target) };
        let mut tracks = self.tracks.borrow_mut();
        let found = tracks.iter_mut().find_map(|track| track.take_up::<T>(name));
        let Some(glide) = found else {
            let glide = Box::new(Glide::at_rest(target.clone()));
            tracks.push(Track { name, glide, is_in_use: true });
            return target;
        };
        if glide.to != target {
            glide.from = glide.shown.clone();
            glide.to = target;
            glide.start = if glides { now - HEAD_START } else { LONG_AGO };
        }
        let share = (now - glide.start) / duration;
        if share < 1.0 {
            self.is_gliding.set(true);
            glide.shown = glide.from.blend(&glide.to, ease(share));
        } else {
            glide.shown = glide.to.clone();
        }
        glide.shown.clone()
    }

    /// The value of this name in the last frame, unless it had arrived or is about to jump.
    fn shown_on_its_way<T: Blend>(&self, name: &str) -> Option<T> {
        let tracks = self.tracks.borrow();
        let mut named = tracks.iter().filter(|track| track.name == name);
        let glide = named.find_map(|track| track.glide.downcast_ref::<Glide<T>>())?;
        (self.manner == Manner::Glide && glide.shown != glide.to).then(|| glide.shown.clone())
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
        self.dissolve_start.map(|start| (1.0 - ease((now - start) / GLIDE)).powi(2))
    }

    /// Whether a frame is being drawn for the screen, and not a figure for an export.
    pub fn is_on_screen(&self) -> bool {
        self.now.is_some()
    }

    /// Whether the last frame was not the final picture, and so needs another after it.
    pub fn is_gliding(&self) -> bool {
        self.is_gliding.get() || self.dissolve_start.is_some()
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
