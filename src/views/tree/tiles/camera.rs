//! The tiles' camera: a range of angles, measured from a class in or near it, and a first row.

use hexwell::math::SimilarityClass;

use super::span::Span;
use crate::{
    drawing::{Blend, Camera},
    views::{
        common::least,
        tree::{address::Address, options::Anchored},
    },
};

pub const WHOLE: Anchored = (SimilarityClass::HEXAGONAL, Camera { x: 15.0, y: 0.0, radius: 15.0 });

/// A tile narrower than this many degrees is hard to see among all the angles.
const SLIVER: f64 = 0.2;
/// No tile lies deeper.
const DEEPEST: f64 = 1e12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shot {
    pub anchor: SimilarityClass,
    /// In degrees past the anchor's angle.
    pub centre: f64,
    /// Half the range, in degrees.
    pub radius: f64,
    /// The depth of the first row.
    pub top: f64,
}

impl Shot {
    /// A link's unit is a degree over the anchor's index, which is about the size of its tile.
    pub fn read((anchor, camera): Anchored) -> Self {
        let unit = (anchor.index() as f64).recip();
        Self { anchor, centre: camera.x * unit, radius: camera.radius * unit, top: camera.y }
            .bounded()
    }

    pub fn written(self) -> Anchored {
        let index = self.anchor.index() as f64;
        (
            self.anchor,
            Camera { x: self.centre * index, y: self.top, radius: (self.radius * index).max(1e-9) },
        )
    }

    /// A view of this many rows that shows the class's own tile.
    pub fn of(class: SimilarityClass, rows: u64) -> Self {
        let (depth, tile) = (Address::of(class).depth(), class.tile());
        let width = tile.ends_from(tile)[1].abs();
        if depth < rows && width > SLIVER {
            return Self::read(WHOLE);
        }
        let top = (depth + 2).saturating_sub(rows) as f64;
        Self { anchor: class, centre: 0.0, radius: 9.0 * width, top }.bounded()
    }

    /// The nearest radius that floats and links can hold.
    fn allowed(self, radius: f64) -> f64 {
        radius
            .max(1e-9 / self.anchor.index() as f64)
            .max(self.centre.abs().min(30.0) * 1e-10)
            .min(15.0)
    }

    fn bounded(self) -> Self {
        let (whole, radius) = (Span::whole(self.anchor.tile()), self.allowed(self.radius));
        // The open end is known less well than the closed one.
        let centre = self.centre.min(whole.open + 1e-14 - radius).max(whole.closed + radius);
        Self { centre, radius, top: self.top.clamp(0.0, DEEPEST), ..self }
    }

    /// The fractional depth at which the tiles over an angle get narrower than the view, and the
    /// last class that is met on the way there.
    pub fn sound(self, angle: f64) -> (f64, SimilarityClass) {
        let (mut span, mut class) = (Span::whole(self.anchor.tile()), SimilarityClass::HEXAGONAL);
        let width = 2.0 * self.radius;
        loop {
            span = span.narrowest(|part| part.miss(angle) == 0.0 && part.width() >= width);
            let Some((_, part)) = least(span.parts(), |(_, part)| part.miss(angle)) else {
                return (span.depth as f64, class);
            };
            class = part.tile.class().unwrap_or(class);
            if part.width() < width {
                let share = (span.width() / width).ln() / (span.width() / part.width()).ln();
                return (span.depth as f64 + share.clamp(0.0, 1.0), class);
            }
            span = part;
        }
    }

    fn measured_from(self, anchor: SimilarityClass) -> Self {
        let shift = anchor.tile().ends_from(self.anchor.tile())[0];
        Self { anchor, centre: self.centre - shift, ..self }
    }

    /// The same view, measured from a class near its middle.
    fn settled(self) -> Self {
        let shot = self.bounded();
        shot.measured_from(shot.sound(shot.centre).1)
    }

    /// Moves by some radii and some rows.
    pub fn panned(self, radii: f64, rows: f64) -> Self {
        let moved = Self { centre: self.centre + radii * self.radius, ..self }.settled();
        // The rows with anything to see stay within reach.
        let level = moved.sound(moved.centre).0;
        let (low, high) = ((level - 4.0).min(self.top), (level + 4.0).max(self.top));
        Self { top: (self.top + rows).clamp(low, high).max(0.0), ..moved }
    }

    /// Magnifies about an angle, given in radii from the centre. The rows keep pace.
    pub fn zoomed(self, about: f64, factor: f64) -> Self {
        let (angle, radius) =
            (self.centre + about * self.radius, self.allowed(self.radius / factor));
        let next = Self { centre: angle - about * radius, radius, ..self };
        // Zooming out ends on the first row.
        let lift = (self.top - self.sound(angle).0).clamp(-2.0, 2.0) * factor.min(1.0);
        let top = if radius < 15.0 { next.sound(angle).0 + lift } else { 0.0 };
        Self { top, ..next }.settled()
    }
}

impl Blend for Shot {
    fn blend(&self, to: &Self, share: f64) -> Self {
        let camera = |shot: Self| Camera { x: shot.centre, y: 0.0, radius: shot.radius };
        let [from_start, from_end] = [self.anchor, to.anchor].map(|anchor| {
            let [start, end] = [self, to].map(|shot| camera(shot.measured_from(anchor)));
            let Camera { x, radius, .. } = start.blend(&end, share);
            Self { anchor, centre: x, radius, top: self.top.blend(&to.top, share) }
        });
        // The nearer anchor has the more digits.
        let shot =
            if from_start.centre.abs() < from_end.centre.abs() { from_start } else { from_end }
                .bounded();
        let lift = |shot: &Self| (shot.top - shot.sound(shot.centre).0).abs();
        let (level, slack) = (shot.sound(shot.centre).0, 1.0 + lift(self).blend(&lift(to), share));
        Self { top: shot.top.clamp(level - slack, level + slack).max(0.0), ..shot }
    }
}
