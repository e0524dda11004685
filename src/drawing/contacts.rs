//! Pointers going down, moving and going up, turned into gestures.

use kurbo::Point;

use super::{Gesture, Handle};

/// A press that strays by no more pixels than this is a tap.
const TAP_TOLERANCE: f64 = 5.0;

/// What a pointer did.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PointerReport {
    /// It went down, on a handle or not.
    Down(Point, Option<Handle>),
    Move(Point),
    Up,
    Cancel,
}

/// The pointers that are down on one figure. A third one is ignored from start to end.
#[derive(Debug, Default)]
pub struct Contacts {
    pointers: Vec<(i32, Point)>,
    start: Point,
    handle: Option<Handle>,
    has_moved: bool,
}

impl Contacts {
    pub fn count(&self) -> usize {
        self.pointers.len()
    }

    pub fn handle(&self) -> Option<Handle> {
        self.handle
    }

    pub fn report(&mut self, id: i32, report: PointerReport) -> Vec<Gesture> {
        let known = self.pointers.iter().position(|&(other, _)| other == id);
        match (report, known) {
            // A pointer that goes down twice has lost its release, so start afresh.
            (PointerReport::Down(at, handle), _) if known.is_some() || self.pointers.is_empty() => {
                *self = Self { pointers: vec![(id, at)], start: at, handle, has_moved: false };
            }
            (PointerReport::Down(at, _), _) if self.pointers.len() == 1 => {
                self.pointers.push((id, at));
                // A second finger ends a drag, and starts a pinch.
                let drop = self.end_drag();
                self.has_moved = true;
                return Vec::from_iter(drop);
            }
            (PointerReport::Move(to), Some(which)) => return self.moved_to(which, to),
            (PointerReport::Up | PointerReport::Cancel, Some(which)) => {
                self.pointers.remove(which);
                if let Some(drop) = self.end_drag() {
                    return vec![drop];
                }
                if report == PointerReport::Up && !self.has_moved {
                    return vec![Gesture::Tap(self.start)];
                }
            }
            _ => {}
        }
        Vec::new()
    }

    /// Lets go of the handle. That is a drop if it has been dragged.
    fn end_drag(&mut self) -> Option<Gesture> {
        let handle = self.handle.take()?;
        self.has_moved.then_some(Gesture::Drop(handle))
    }

    fn moved_to(&mut self, which: usize, to: Point) -> Vec<Gesture> {
        self.has_moved |= to.distance(self.start) > TAP_TOLERANCE;
        if !self.has_moved {
            return Vec::new();
        }
        let from = std::mem::replace(&mut self.pointers[which].1, to);
        match (self.pointers.get(1 - which), self.handle) {
            (Some(&(_, other)), _) => {
                let factor =
                    to.distance(other).max(TAP_TOLERANCE) / from.distance(other).max(TAP_TOLERANCE);
                vec![
                    Gesture::Pan(Some(self.start), (to - from) / 2.0),
                    Gesture::Zoom(Some(to.midpoint(other)), factor),
                ]
            }
            (None, Some(handle)) => vec![Gesture::Drag(handle, to)],
            (None, None) => vec![Gesture::Pan(Some(self.start), to - from)],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(x: f64) -> Point {
        Point::new(x, 0.0)
    }

    #[test]
    fn a_small_wobble_is_a_tap_and_a_cancelled_press_is_nothing() {
        let mut contacts = Contacts::default();
        contacts.report(1, PointerReport::Down(at(10.0), Some(Handle::Area(0))));
        assert_eq!(contacts.report(1, PointerReport::Move(at(13.0))), []);
        assert_eq!(contacts.report(1, PointerReport::Up), [Gesture::Tap(at(10.0))]);
        contacts.report(2, PointerReport::Down(at(10.0), None));
        assert_eq!(contacts.report(2, PointerReport::Cancel), []);
        assert_eq!(contacts.count(), 0);
    }

    #[test]
    fn two_fingers_pinch_and_a_third_is_ignored() {
        let mut contacts = Contacts::default();
        for id in 1..=3 {
            contacts
                .report(id, PointerReport::Down(at(100.0 * f64::from(id)), Some(Handle::Area(0))));
        }
        assert_eq!(contacts.report(3, PointerReport::Move(at(900.0))), []);
        assert_eq!(
            contacts.report(2, PointerReport::Move(at(300.0)))[1],
            Gesture::Zoom(Some(at(200.0)), 2.0)
        );
        assert!((1..=3).all(|id| contacts.report(id, PointerReport::Up).is_empty()));
        assert_eq!((contacts.count(), contacts.handle()), (0, None));
    }
}
