//! What a hand or a key does to a figure.

use kurbo::{Point, Vec2};

/// How near, in pixels, a mouse must come to a handle or a small mark to be on it.
pub const MOUSE_REACH: f64 = 16.0;
/// The same for a finger, which covers what it aims at.
pub const FINGER_REACH: f64 = 26.0;
/// How many pixels an arrow key pans by.
const NUDGE: f64 = 48.0;

/// Something in a figure that can be dragged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handle {
    /// A small one, which a finger that only means to scroll is unlikely to land on. The number
    /// tells it from the figure's others.
    Point(usize),
    /// A line or a region.
    Area(usize),
}

/// A key whose meaning depends on the figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keystroke {
    /// An arrow key, as a step right and a step up.
    Arrow(i64, i64),
    /// Page Down as 1, and Page Up as −1.
    Page(i64),
    End,
    Enter,
    Escape,
    Char(char),
}

/// What a mouse, a finger or a key does to a figure. Points are in the figure's pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    Tap(Point),
    Drag(Handle, Point),
    /// The end of a drag.
    Drop(Handle),
    /// Moves by a vector the part of the figure that is at a point, or all parts.
    Pan(Option<Point>, Vec2),
    /// Magnifies by a factor about a point, or about whatever is of most interest.
    Zoom(Option<Point>, f64),
    Fit,
    Key(Keystroke),
}

impl Gesture {
    /// Whether it is one move of a drag, a pinch or the wheel, which must show at once.
    pub fn follows_hand(self) -> bool {
        matches!(self, Self::Drag(..) | Self::Pan(Some(_), _) | Self::Zoom(Some(_), _))
    }

    /// Whether it is aimed at a place on screen.
    pub fn is_pointed(self) -> bool {
        self.follows_hand() || matches!(self, Self::Tap(_))
    }

    /// The pan that an arrow key makes.
    pub fn nudge(right: i64, up: i64) -> Self {
        Self::Pan(None, Vec2::new(-right as f64, up as f64) * NUDGE)
    }
}
