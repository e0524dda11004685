//! The tiles as they stand in this frame, which drawing and picking share.

use std::{ops::Range, rc::Rc};

use hexwell::math::SimilarityClass;
use kurbo::{Point, Rect};

use super::{
    camera::{Shot, WHOLE},
    pieces::{self, Piece},
    span::Span,
};
use crate::{
    state::ViewOptions,
    views::{
        common::{Scene, least},
        tree::{address::Address, footer, options::Options},
    },
};

pub struct Picture {
    pub shot: Shot,
    /// Where the rows are. The axis is below it.
    pub frame: Rect,
    /// The height of a row with its caption, and of the caption alone.
    pub pitch: f64,
    pub caption: f64,
    pub depths: Range<u64>,
    rows: Vec<Vec<Piece>>,
}

impl Picture {
    pub fn of(scene: &Scene) -> Rc<Self> {
        let (room, scale) = (footer::above(scene), scene.theme.scale);
        let frame = Rect::new(
            20.0 * scale,
            2.0,
            room.x1 - 20.0 * scale,
            (room.y1 - 40.0 * scale).max(30.0),
        );
        let count = (frame.height() / (50.0 * scale)).floor().clamp(2.0, 5.0);
        let shot = match (Options::of(scene.state).near, scene.state.selection.class()) {
            (Some(near), _) => scene.motion.glide("tiles", Shot::read(near)),
            (None, Some(class)) if !scene.motion.is_held() => {
                scene.motion.glide("tiles", Shot::of(class, count as u64))
            }
            // A drag passes classes of all angles, so the camera stands back until it ends.
            _ => scene.motion.drift("tiles", Shot::read(WHOLE)),
        };
        scene.work.memo((shot, frame, scale), || {
            let depths = shot.top as u64..(shot.top + count).ceil() as u64;
            let (rows, pitch) =
                (pieces::rows(shot, frame.width(), depths.clone()), frame.height() / count);
            Self { shot, frame, pitch, caption: (20.0 * scale).min(pitch / 2.0), depths, rows }
        })
    }

    /// The pixel of an angle that is measured from the anchor.
    pub fn x(&self, angle: f64) -> f64 {
        self.frame.center().x
            + (angle - self.shot.centre) / self.shot.radius * self.frame.width() / 2.0
    }

    pub fn x_of(&self, class: SimilarityClass) -> f64 {
        self.x(class.tile().ends_from(self.shot.anchor.tile())[0])
    }

    pub fn has_x(&self, x: f64) -> bool {
        (self.frame.x0 - 0.5..self.frame.x1 + 0.5).contains(&x)
    }

    /// The angle θ at a pixel, as nearly as one float can say.
    pub fn degrees_at(&self, x: f64) -> f64 {
        let radii = 2.0 * (x - self.frame.center().x) / self.frame.width();
        self.shot.anchor.degrees() + self.shot.centre + radii * self.shot.radius
    }

    /// The part of a row between two pixels, cut off a little beyond the sides of the frame.
    pub fn cell(&self, depth: u64, [left, right]: [f64; 2]) -> Rect {
        let top = self.frame.y0 + (depth as f64 - self.shot.top) * self.pitch;
        let [left, right] =
            [left, right].map(|x| x.clamp(self.frame.x0 - 12.0, self.frame.x1 + 12.0));
        Rect::new(left, top + self.caption, right, top + self.pitch)
    }

    pub fn cell_of(&self, span: Span) -> Rect {
        self.cell(span.depth, [self.x(span.low()), self.x(span.high())])
    }

    pub fn pieces(&self) -> impl Iterator<Item = (&Piece, Rect)> {
        self.depths.clone().zip(&self.rows).flat_map(move |(depth, row)| {
            row.iter().map(move |piece| {
                (piece, self.cell(depth, [piece.left, piece.right].map(|x| x + self.frame.x0)))
            })
        })
    }

    /// The tiles in these rows that spell a class's path backwards.
    pub fn chain(&self, class: SimilarityClass) -> Vec<Span> {
        let word = Address(class.path().into_iter().rev().collect());
        let whole = Span::whole(self.shot.anchor.tile());
        let depths = self.depths.clone().filter(|&depth| depth > 0 && depth <= word.depth());
        depths.filter_map(|depth| word.between(0, depth).try_fold(whole, Span::part)).collect()
    }

    pub fn piece_at(&self, point: Point) -> Option<(&Piece, Rect)> {
        let row = self.pieces().filter(|(_, cell)| (cell.y0..cell.y1).contains(&point.y));
        let miss = |cell: &Rect| (cell.x0 - point.x).max(point.x - cell.x1);
        least(row, |(_, cell)| miss(cell))
            .filter(|(_, cell)| miss(cell) < 1.0 && self.frame.contains(point))
    }

    /// The class at the closed end of the tile that is at a point. In a band it is that of a tile
    /// about one pixel wide.
    pub fn class_at(&self, point: Point) -> Option<SimilarityClass> {
        let (piece, _) = self.piece_at(point)?;
        if piece.word.is_some() {
            return piece.span.tile.class();
        }
        let pixel = 2.0 * self.shot.radius / self.frame.width();
        let centre = self.shot.centre + (point.x - self.frame.center().x) * pixel;
        Some(Shot { centre, radius: pixel / 2.0, ..self.shot }.sound(centre).1)
            .filter(|&class| (self.x_of(class) - point.x).abs() < 2.0)
    }
}
