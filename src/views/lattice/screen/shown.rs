//! The lattice as it stands on screen in this frame.

use hexwell::math::{Eisenstein, SimilarityClass};
use kurbo::{Point, Vec2};

use super::{
    framing,
    placed::Placed,
    pose::{CellPose, Pose, is_same_lattice, plane, turn},
};
use crate::{
    drawing::{Color, Grid, MOUSE_REACH, Role, Theme, Viewport, arc},
    state::ViewOptions,
    views::{
        common::{Scene, least},
        lattice::{
            mode::{Arrows, Mode},
            options::{Layer, Options, Tip},
        },
    },
};

/// The cosets' hexagons are drawn if they are this many pixels wide, and no more than this many.
const LEAST_HEXAGON: f64 = 6.0;
const MOST_HEXAGONS: f64 = 50_000.0;
/// How far from a point of Λ a click still means it, in pixels.
const POINT_REACH: f64 = 20.0;
/// A click cannot tell points of Λ apart that are fewer pixels from each other.
const FINEST_PICKED: f64 = 4.0;

pub struct Shown<'a> {
    pub scene: Scene<'a>,
    pub options: &'a Options,
    pub mode: Mode,
    /// Where the arrows end up. [`Self::tips`] has where they are now.
    pub arrows: Arrows,
    pub viewport: Viewport,
    pub pose: Pose,
    /// The selection's points, with `a` a shortest vector.
    pub grid: Grid,
    /// Whether the points are those of the selection, and not on their way there.
    pub has_arrived: bool,
    /// Whether the cosets' hexagons cover the plane, in place of dots and lines.
    pub has_hexagons: bool,
}

impl<'a> Shown<'a> {
    pub fn new(scene: &Scene<'a>) -> Self {
        let options = Options::of(scene.state);
        let mode = Mode::of(scene.state);
        let arrows = Arrows::of(scene.state);
        let at_rest = framing::viewport(scene, mode, &arrows);
        let has_angle = arrows.are_minimal() && !matches!(mode, Mode::Holding(_));
        let target = Pose {
            camera: at_rest.camera,
            basis: arrows.minimal.map(plane),
            arrows: arrows.tips.map(plane),
            minimal: arrows.minimal.map(plane),
            angle_opacity: f64::from(has_angle),
            cell: CellPose { corner: Vec2::ZERO, sides: arrows.tips.map(plane) },
            cell_color: class_color(scene.theme, scene.state.selection.class()),
        };
        let pose = scene.motion.glide("lattice", target);
        let viewport = at_rest.looking_through(pose.camera);
        let has_hexagons = options.has(Layer::Cosets)
            && viewport.scale >= LEAST_HEXAGON
            && Placed::hexagonal(&viewport).grid.crowd(viewport.frame) <= MOST_HEXAGONS;
        Self {
            scene: *scene,
            options,
            mode,
            arrows,
            viewport,
            pose,
            grid: viewport.grid(pose.basis.map(Into::into)).0,
            has_arrived: is_same_lattice(pose.basis, target.basis),
            has_hexagons,
        }
    }

    pub fn origin(&self) -> Point {
        self.viewport.screen((0.0, 0.0))
    }

    pub fn tip(&self, tip: Tip) -> Point {
        self.viewport.screen(self.pose.arrows[tip.index()].into())
    }

    pub fn tips(&self) -> [Point; 2] {
        Tip::BOTH.map(|tip| self.tip(tip))
    }

    pub fn color_of(&self, tip: Tip) -> Color {
        match tip {
            Tip::U => self.scene.theme.u,
            Tip::V => self.scene.theme.v,
        }
    }

    /// The colour of a cell of this class, or of none.
    pub fn cell_color(&self, class: Option<SimilarityClass>) -> Color {
        class_color(self.scene.theme, class)
    }

    /// The corners of the cell that the arrows span.
    pub fn cell(&self) -> [Point; 4] {
        let CellPose { corner, sides: [u, v] } = self.pose.cell;
        [Vec2::ZERO, u, u + v, v].map(|side| self.viewport.screen((corner + side).into()))
    }

    /// The corners of the cell that two vectors of the plane span at the origin.
    pub fn cell_of(&self, [u, v]: [Vec2; 2]) -> [Point; 4] {
        [Vec2::ZERO, u, u + v, v].map(|corner| self.viewport.screen(corner.into()))
    }

    /// The ends of the sides of the angle θ.
    pub fn angle_sides(&self) -> [Point; 2] {
        self.pose.minimal.map(|side| self.viewport.screen(side.into()))
    }

    /// The rim of the angle θ, at most this far from the origin.
    pub fn angle_arc(&self, greatest_radius: f64) -> Vec<Point> {
        let [u, v] = self.angle_sides().map(|end| end - self.origin());
        let radius = greatest_radius.min(0.45 * u.length().min(v.length()));
        arc(self.origin(), radius, u.atan2(), turn(u, v), 20)
    }

    /// The distance between nearest points of the selection, in pixels.
    pub fn spacing(&self) -> f64 {
        self.grid.a.length()
    }

    /// The radius of the selection's dots.
    pub fn dot_radius(&self) -> f64 {
        let scale = self.scene.theme.scale;
        // Channel 1's hexagons stand in for the dots, and the arrows stop short of their numbers.
        if self.has_hexagons {
            return (0.27 * self.viewport.scale).min(12.0 * scale);
        }
        let when_crowded = 0.14 * self.spacing();
        let when_sparse = 0.55 * (self.spacing() * scale).sqrt();
        when_crowded.min(when_sparse).min(6.5 * scale).max(1.0)
    }

    /// The radius of the larger dots of the shortest vectors.
    pub fn lit_dot_radius(&self) -> f64 {
        1.25 * self.dot_radius()
    }

    /// The radius of the ring round a tip.
    pub fn handle_radius(&self) -> f64 {
        if self.has_hexagons {
            return (0.62 * self.viewport.scale).clamp(10.0, 60.0);
        }
        self.lit_dot_radius() + 7.0 * self.scene.theme.scale
    }

    /// The nearer tip, if it is within reach of a place and can be dragged in this mode.
    pub fn tip_at(&self, place: Point, reach: f64) -> Option<Tip> {
        let distance = |tip: &Tip| self.tip(*tip).distance(place);
        let nearest = least(Tip::BOTH.into_iter(), distance)?;
        (distance(&nearest) <= reach && !self.mode.is_twisting()).then_some(nearest)
    }

    /// The point of Λ that a click at this place means.
    pub fn any_point_at(&self, place: Point) -> Option<Eisenstein> {
        if self.viewport.scale < FINEST_PICKED {
            return None;
        }
        Placed::hexagonal(&self.viewport).nearest_within(place, POINT_REACH)
    }

    /// The same, but a point of the sublattice is preferred, and can be hit when Λ is too fine.
    pub fn point_at(&self, place: Point) -> Option<Eisenstein> {
        let scale = self.viewport.scale;
        let reach = if scale < 8.0 { MOUSE_REACH } else { scale.min(24.0) / 2.0 };
        let own = Placed::new(&self.viewport, self.arrows.minimal);
        own.nearest_within(place, reach).or_else(|| self.any_point_at(place))
    }
}

/// A class's colour says that the lattice is well-rounded, so it is an answer.
fn class_color(theme: &Theme, class: Option<SimilarityClass>) -> Color {
    match theme.keeps(Role::Answer, class).flatten() {
        Some(class) => theme.angle_color(class.degrees()),
        None => theme.faint,
    }
}
