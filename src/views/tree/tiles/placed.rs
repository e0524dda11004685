//! The tiles as they stand in this frame, which drawing and picking share.

use std::{ops::Range, rc::Rc};

use hexwell::math::{SimilarityClass, TreePath};
use kurbo::{Point, Rect};

use super::{
    camera::TileCamera,
    measured::MeasuredTile,
    pieces::{self, Piece},
};
use crate::{
    drawing::Role,
    views::{
        common::{Scene, least},
        tree::{
            following::{self, Goal},
            footer,
            options::ALL_TILES,
        },
    },
};

// Sizes in pixels, before the theme's scale.
const SIDE_MARGIN: f64 = 20.0;
/// The axis has a line of rhombi, and under it one of numbers.
const AXIS_RHOMBI_HEIGHT: f64 = 22.0;
const AXIS_NUMBERS_HEIGHT: f64 = 18.0;
const LEAST_ROW_PITCH: f64 = 50.0;
const CAPTION_HEIGHT: f64 = 20.0;
/// What parts the rows where they have no captions.
const ROW_GAP: f64 = 4.0;

// Sizes in pixels.
const TOP_MARGIN: f64 = 2.0;
const LOWEST_FRAME: f64 = 30.0;
/// A cell is cut off this far beyond the frame, which keeps its round corners out of sight.
const OVERHANG: f64 = 12.0;
/// A click in a band picks no class that is further away than this.
const BAND_REACH: f64 = 2.0;

const FEWEST_ROWS: f64 = 2.0;
const MOST_ROWS: f64 = 5.0;

pub struct PlacedTiles {
    pub camera: TileCamera,
    /// Where the rows are. The axis is below it.
    pub frame: Rect,
    /// The height of a row with its caption.
    pub row_pitch: f64,
    pub caption_height: f64,
    pub depths: Range<u64>,
    rows: Vec<Vec<Piece>>,
}

impl PlacedTiles {
    pub fn of(scene: &Scene) -> Rc<Self> {
        let theme = scene.theme;
        let frame = frame(scene);
        let row_count = (frame.height() / (LEAST_ROW_PITCH * theme.scale))
            .floor()
            .clamp(FEWEST_ROWS, MOST_ROWS);
        let camera = following::camera(scene, "tiles", |goal| match goal {
            Goal::Chosen(near) => TileCamera::from_link(near),
            Goal::Selection(class) => TileCamera::showing(class, row_count as u64),
            Goal::WholeTree => TileCamera::from_link(ALL_TILES),
        });
        scene.work.memo((camera, frame, *theme), || {
            let depths = camera.first_row as u64..(camera.first_row + row_count).ceil() as u64;
            let rows = pieces::rows(camera, frame.width(), depths.clone());
            let row_pitch = frame.height() / row_count;
            let above_row =
                if theme.needs_room_for(Role::Label) { CAPTION_HEIGHT } else { ROW_GAP };
            let caption_height = (above_row * theme.scale).min(row_pitch / 2.0);
            Self { camera, frame, row_pitch, caption_height, depths, rows }
        })
    }

    /// The pixel of an angle that is measured from the anchor.
    pub fn x(&self, angle: f64) -> f64 {
        let radii = (angle - self.camera.centre) / self.camera.radius;
        self.frame.center().x + radii * self.frame.width() / 2.0
    }

    pub fn x_of(&self, class: SimilarityClass) -> f64 {
        self.x(class.tile().ends_from(self.camera.anchor.tile())[0])
    }

    /// Whether a pixel is in the frame, to within half a pixel.
    pub fn has_x(&self, x: f64) -> bool {
        (self.frame.x0 - 0.5..self.frame.x1 + 0.5).contains(&x)
    }

    /// The angle θ at a pixel, as nearly as one float can say.
    pub fn degrees_at(&self, x: f64) -> f64 {
        let radii = 2.0 * (x - self.frame.center().x) / self.frame.width();
        self.camera.anchor.degrees() + self.camera.centre + radii * self.camera.radius
    }

    /// The row at a depth, without its caption.
    pub fn row(&self, depth: u64) -> Rect {
        let top = self.frame.y0 + (depth as f64 - self.camera.first_row) * self.row_pitch;
        Rect { y0: top + self.caption_height, y1: top + self.row_pitch, ..self.frame }
    }

    /// The part of a row between two pixels.
    fn cell(&self, depth: u64, left: f64, right: f64) -> Rect {
        let held = |x: f64| x.clamp(self.frame.x0 - OVERHANG, self.frame.x1 + OVERHANG);
        Rect { x0: held(left), x1: held(right), ..self.row(depth) }
    }

    pub fn cell_of(&self, tile: MeasuredTile) -> Rect {
        self.cell(tile.depth, self.x(tile.low()), self.x(tile.high()))
    }

    /// Each piece with its cell.
    pub fn pieces(&self) -> impl Iterator<Item = (&Piece, Rect)> {
        let x0 = self.frame.x0;
        self.depths.clone().zip(&self.rows).flat_map(move |(depth, row)| {
            row.iter()
                .map(move |piece| (piece, self.cell(depth, piece.left + x0, piece.right + x0)))
        })
    }

    /// The tiles in these rows that spell a class's path backwards.
    pub fn tiles_spelling(&self, class: SimilarityClass) -> Vec<MeasuredTile> {
        let path = TreePath::to(class);
        let whole = self.camera.whole_tile();
        let tile_of_last = |steps: u64| {
            let runs: Vec<_> = path.between(path.depth() - steps, path.depth()).collect();
            runs.into_iter().rev().try_fold(whole, MeasuredTile::part)
        };
        let depths = self.depths.clone().filter(|depth| (1..=path.depth()).contains(depth));
        depths.filter_map(tile_of_last).collect()
    }

    pub fn piece_at(&self, point: Point) -> Option<(&Piece, Rect)> {
        if !self.frame.contains(point) {
            return None;
        }
        let row = self.pieces().filter(|(_, cell)| (cell.y0..cell.y1).contains(&point.y));
        let distance = |cell: &Rect| (cell.x0 - point.x).max(point.x - cell.x1);
        least(row, |(_, cell)| distance(cell)).filter(|(_, cell)| distance(cell) < 1.0)
    }

    /// The class at the closed end of the tile that is at a point. In a band it is that of a tile
    /// about one pixel wide.
    pub fn class_at(&self, point: Point) -> Option<SimilarityClass> {
        let (piece, _) = self.piece_at(point)?;
        if piece.is_tile() {
            return piece.measured.tile.class();
        }
        let pixel = 2.0 * self.camera.radius / self.frame.width();
        let centre = self.camera.centre + (point.x - self.frame.center().x) * pixel;
        let one_pixel = TileCamera { centre, radius: pixel / 2.0, ..self.camera };
        let class = one_pixel.resolution_at(centre).class;
        ((self.x_of(class) - point.x).abs() < BAND_REACH).then_some(class)
    }
}

fn frame(scene: &Scene) -> Rect {
    let theme = scene.theme;
    let room = footer::above(scene);
    let numbers = theme.keeps(Role::Label, AXIS_NUMBERS_HEIGHT).unwrap_or(0.0);
    let bottom = (room.y1 - (AXIS_RHOMBI_HEIGHT + numbers) * theme.scale).max(LOWEST_FRAME);
    let margin = SIDE_MARGIN * theme.scale;
    Rect::new(margin, TOP_MARGIN, room.x1 - margin, bottom)
}
