//! The tiles' camera: a range of angles, measured from a class in or near it, and a first row.

use hexwell::math::{SimilarityClass, TreePath};

use super::measured::MeasuredTile;
use crate::{
    drawing::{Blend, Camera},
    views::{
        common::least,
        tree::options::{ALL_TILES, AnchoredCamera},
    },
};

/// The radius that shows all angles, in degrees.
const WIDEST: f64 = ALL_TILES.camera.radius;
/// A tile narrower than this many degrees is hard to see among all the angles.
const NARROWEST_AMONG_ALL: f64 = 0.2;
/// A view of a narrower tile has a radius of this many times its width.
const WIDTHS_IN_RADIUS: f64 = 9.0;
/// No tile lies deeper.
const DEEPEST: f64 = 1e12;
/// The least radius, as a share of the centre: floats could not tell the pixels of a narrower view.
const LEAST_RELATIVE_RADIUS: f64 = 1e-10;
/// The open end of all angles is known less well than the closed one, to this many degrees.
const OPEN_END_ERROR: f64 = 1e-14;
/// A pan and a zoom keep the first row within so many rows of those that have something to see.
const MOST_ROWS_PANNED: f64 = 4.0;
const MOST_ROWS_ZOOMED: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TileCamera {
    pub anchor: SimilarityClass,
    /// In degrees past the anchor's angle.
    pub centre: f64,
    /// Half the range, in degrees.
    pub radius: f64,
    /// The depth of the first row.
    pub first_row: f64,
}

/// Where the tiles over an angle get narrower than the view.
pub struct Resolution {
    /// It has a fraction, so that it changes smoothly in a zoom.
    pub depth: f64,
    /// The last class that ends a tile on the way there.
    pub class: SimilarityClass,
}

impl TileCamera {
    /// A link's unit is a degree over the anchor's index, which is about the size of its tile.
    pub fn from_link(AnchoredCamera { anchor, camera }: AnchoredCamera) -> Self {
        let unit = (anchor.index() as f64).recip();
        Self { anchor, centre: camera.x * unit, radius: camera.radius * unit, first_row: camera.y }
            .within_limits()
    }

    pub fn for_link(self) -> AnchoredCamera {
        let index = self.anchor.index() as f64;
        let radius = (self.radius * index).max(Camera::LEAST_RADIUS);
        let camera = Camera { x: self.centre * index, y: self.first_row, radius };
        AnchoredCamera { anchor: self.anchor, camera }
    }

    /// A view of this many rows that shows the class's own tile.
    pub fn showing(class: SimilarityClass, rows: u64) -> Self {
        let depth = TreePath::to(class).depth();
        let width = class.tile().ends_from(class.tile())[1].abs();
        if depth < rows && width > NARROWEST_AMONG_ALL {
            return Self::from_link(ALL_TILES);
        }
        // Its own row is the last but one.
        let first_row = (depth + 2).saturating_sub(rows) as f64;
        Self { anchor: class, centre: 0.0, radius: WIDTHS_IN_RADIUS * width, first_row }
            .within_limits()
    }

    /// All angles, measured from the anchor.
    pub fn whole_tile(self) -> MeasuredTile {
        MeasuredTile::whole(self.anchor.tile())
    }

    /// The nearest radius that floats and links can hold.
    fn allowed_radius(self, radius: f64) -> f64 {
        let least_for_link = Camera::LEAST_RADIUS / self.anchor.index() as f64;
        let least_for_float = self.centre.abs().min(2.0 * WIDEST) * LEAST_RELATIVE_RADIUS;
        radius.max(least_for_link).max(least_for_float).min(WIDEST)
    }

    fn within_limits(self) -> Self {
        let whole = self.whole_tile();
        let radius = self.allowed_radius(self.radius);
        let centre =
            self.centre.min(whole.open + OPEN_END_ERROR - radius).max(whole.closed + radius);
        Self { centre, radius, first_row: self.first_row.clamp(0.0, DEEPEST), ..self }
    }

    pub fn resolution_at(self, angle: f64) -> Resolution {
        let view_width = 2.0 * self.radius;
        let mut tile = self.whole_tile();
        let mut class = SimilarityClass::HEXAGONAL;
        loop {
            tile =
                tile.narrowest(|part| part.distance_to(angle) == 0.0 && part.width() >= view_width);
            let Some((_, part)) = least(tile.parts(), |(_, part)| part.distance_to(angle)) else {
                return Resolution { depth: tile.depth as f64, class };
            };
            class = part.tile.class().unwrap_or(class);
            if part.width() < view_width {
                let share = (tile.width() / view_width).ln() / (tile.width() / part.width()).ln();
                return Resolution { depth: tile.depth as f64 + share.clamp(0.0, 1.0), class };
            }
            tile = part;
        }
    }

    /// The depth at which the tiles in the middle are as wide as the view.
    fn middle_depth(self) -> f64 {
        self.resolution_at(self.centre).depth
    }

    fn measured_from(self, anchor: SimilarityClass) -> Self {
        let shift = anchor.tile().ends_from(self.anchor.tile())[0];
        Self { anchor, centre: self.centre - shift, ..self }
    }

    /// The same view, measured from a class near its middle.
    fn reanchored(self) -> Self {
        let camera = self.within_limits();
        camera.measured_from(camera.resolution_at(camera.centre).class)
    }

    /// Moves by some radii and some rows.
    pub fn panned(self, radii: f64, rows: f64) -> Self {
        let moved = Self { centre: self.centre + radii * self.radius, ..self }.reanchored();
        let depth = moved.middle_depth();
        let least_row = (depth - MOST_ROWS_PANNED).min(self.first_row);
        let greatest_row = (depth + MOST_ROWS_PANNED).max(self.first_row);
        Self { first_row: (self.first_row + rows).clamp(least_row, greatest_row).max(0.0), ..moved }
    }

    /// Magnifies about an angle, given in radii from the centre. The rows keep pace.
    pub fn zoomed(self, about: f64, factor: f64) -> Self {
        let angle = self.centre + about * self.radius;
        let radius = self.allowed_radius(self.radius / factor);
        let mut next = Self { centre: angle - about * radius, radius, first_row: 0.0, ..self };
        if radius < WIDEST {
            let offset = self.first_row - self.resolution_at(angle).depth;
            // The offset dwindles in zooming out, so that it ends on the first row.
            let offset = offset.clamp(-MOST_ROWS_ZOOMED, MOST_ROWS_ZOOMED) * factor.min(1.0);
            next.first_row = next.resolution_at(angle).depth + offset;
        }
        next.reanchored()
    }
}

/// The angles fly as any [`Camera`] does, and the rows stay near those with something to see.
impl Blend for TileCamera {
    fn blend(&self, to: &Self, share: f64) -> Self {
        let flown_from = |anchor: SimilarityClass| {
            let [start, end] = [self, to].map(|camera| Camera {
                x: camera.measured_from(anchor).centre,
                y: 0.0,
                radius: camera.radius,
            });
            let Camera { x, radius, .. } = start.blend(&end, share);
            Self {
                anchor,
                centre: x,
                radius,
                first_row: self.first_row.blend(&to.first_row, share),
            }
        };
        // The nearer anchor has the more digits.
        let from_start = flown_from(self.anchor);
        let from_end = flown_from(to.anchor);
        let nearer =
            if from_start.centre.abs() < from_end.centre.abs() { from_start } else { from_end };
        let camera = nearer.within_limits();

        let offset = |camera: &Self| (camera.first_row - camera.middle_depth()).abs();
        let greatest_offset = 1.0 + offset(self).blend(&offset(to), share);
        let depth = camera.middle_depth();
        let first_row = camera.first_row.clamp(depth - greatest_offset, depth + greatest_offset);
        Self { first_row: first_row.max(0.0), ..camera }
    }
}
