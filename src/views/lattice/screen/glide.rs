//! How the lattice gets from one pose to the next.

use std::f64::consts::{PI, TAU};

use hexwell::math::reduce_in_plane;
use kurbo::Vec2;

use super::pose::{Basis, CellPose, Pose, coordinates, turn};
use crate::{
    drawing::{Blend, geometric},
    views::common::least,
};

/// Past this radius of the camera, the hexagonal lattice is too fine to see.
const LAST_VISIBLE: f64 = 120.0;
/// How much of a zoom's time the scales past that radius get. At 1 they would get far more.
const SQUEEZE: f64 = 0.3;
/// The cost of changing a lattice's shape, which outweighs any turn that would do instead.
const COST_OF_SHEAR: f64 = 10.0;
/// The share of a lattice's growth by which the camera falls behind, halfway through.
const CAMERA_LAG: f64 = 0.35;

fn anticlockwise([a, b]: Basis) -> Basis {
    if a.cross(b) < 0.0 { [a, -b] } else { [a, b] }
}

/// What a basis has in common with all that are similar: its angle, and the ratio of its lengths.
fn shape([a, b]: Basis) -> Vec2 {
    Vec2::new(turn(a, b), (b.length() / a.length()).ln())
}

/// The anticlockwise bases of shortest vectors that a lattice has.
fn short_bases(reduced: Basis) -> Vec<Basis> {
    let [a, b] = anticlockwise(reduced);
    let third = if a.dot(b) < 0.0 { a + b } else { b - a };
    let mut pairs = vec![[a, b], [b, a]];
    if third.hypot2() < b.hypot2() * (1.0 + 1e-9) {
        pairs.extend([[a, third], [third, a], [b, third], [third, b]]);
    }
    pairs.into_iter().map(anticlockwise).flat_map(|[a, b]| [[a, b], [-a, -b]]).collect()
}

/// The same cell, from each corner and either way round.
fn descriptions(cell: CellPose) -> Vec<CellPose> {
    let [a, b] = cell.sides;
    let mut all = Vec::new();
    for (shift, [a, b]) in [(Vec2::ZERO, [a, b]), (a, [-a, b]), (b, [a, -b]), (a + b, [-a, -b])] {
        all.push(CellPose { corner: cell.corner + shift, sides: [a, b] });
        all.push(CellPose { corner: cell.corner + shift, sides: [b, a] });
    }
    all
}

/// The basis of the last pose's lattice that the first one's should move to: of the same shape if
/// there is one, so that similar lattices only turn and scale, and otherwise the nearest.
fn destination(from: &Pose, to: &Pose) -> Basis {
    let start = anticlockwise(from.basis);
    let cost = |&end: &Basis| {
        let slip = |at: usize| {
            (coordinates(start, from.minimal[at]) - coordinates(end, to.minimal[at])).length()
        };
        let shear = (shape(start) - shape(end)).length();
        let penalty = if shear < 1e-9 { 0.0 } else { COST_OF_SHEAR + 4.0 * shear };
        penalty + turn(start[0], end[0]).abs() + slip(0) + slip(1)
    };
    least(short_bases(to.basis).into_iter(), cost).unwrap_or(anticlockwise(to.basis))
}

/// The share of a change of scale that is done at a share of the time. The scales at which the
/// hexagonal lattice can be seen get most of the time, so 10⁹ is as easy to follow as 2.
fn zoom_share(from: &Pose, to: &Pose, share: f64) -> f64 {
    let start = (from.camera.radius / LAST_VISIBLE).ln();
    let end = (to.camera.radius / LAST_VISIBLE).ln();
    if start.max(end) <= 0.0 || (end - start).abs() < 1e-6 {
        return share;
    }
    let squeezed = |log: f64| if log > 0.0 { SQUEEZE * (log / SQUEEZE).ln_1p() } else { log };
    let now = squeezed(start).blend(&squeezed(end), share);
    let log = if now > 0.0 { SQUEEZE * (now / SQUEEZE).exp_m1() } else { now };
    (log - start) / (end - start)
}

/// A basis on its way from `start` to `end`, which carries all else with it.
struct Passage {
    start: Basis,
    end: Basis,
    now: Basis,
    share: f64,
}

impl Passage {
    fn new(from: &Pose, to: &Pose, share: f64, zoom: f64) -> Self {
        let start = anticlockwise(from.basis);
        let end = destination(from, to);
        if start == end {
            return Self { start, end, now: start, share };
        }
        // The lengths on screen change with the time, whatever the zoom does.
        let radius = geometric(from.camera.radius, to.camera.radius, zoom);
        let length = |at: usize| {
            let first = start[at].length() / from.camera.radius;
            let last = end[at].length() / to.camera.radius;
            geometric(first, last, share) * radius
        };
        let heading = start[0].atan2() + turn(start[0], end[0]) * share;
        let opening = turn(start[0], start[1]).blend(&turn(end[0], end[1]), share);
        let now = [
            Vec2::from_angle(heading % TAU) * length(0),
            Vec2::from_angle((heading + opening) % TAU) * length(1),
        ];
        Self { start, end, now, share }
    }

    fn carry(&self, from: Vec2, to: Vec2) -> Vec2 {
        let place = coordinates(self.start, from).blend(&coordinates(self.end, to), self.share);
        self.now[0] * place.x + self.now[1] * place.y
    }

    fn carry_both(&self, from: Basis, to: Basis) -> Basis {
        [self.carry(from[0], to[0]), self.carry(from[1], to[1])]
    }

    /// Where an arrow is reversed, the cell slides to its new place and does not fold up.
    fn carry_cell(&self, from: CellPose, to: CellPose) -> CellPose {
        let slip = |cell: &CellPose| {
            let side = |at: usize| {
                coordinates(self.start, from.sides[at]) - coordinates(self.end, cell.sides[at])
            };
            side(0).hypot2() + side(1).hypot2()
        };
        let to = least(descriptions(to).into_iter(), slip).unwrap_or(to);
        CellPose {
            corner: self.carry(from.corner, to.corner),
            sides: self.carry_both(from.sides, to.sides),
        }
    }

    /// The logarithm of the factor by which lengths grow from start to end.
    fn growth(&self) -> f64 {
        (self.end[0].cross(self.end[1]) / self.start[0].cross(self.start[1])).ln() / 2.0
    }
}

impl Blend for Pose {
    fn blend(&self, to: &Self, share: f64) -> Self {
        let zoom = zoom_share(self, to, share);
        let passage = Passage::new(self, to, share, zoom);
        let mut camera = self.camera.blend(&to.camera, zoom);
        // The camera lags a little, so that a lattice is seen to grow or to shrink.
        let lag = CAMERA_LAG * passage.growth().clamp(-0.7, 0.7) * (PI * share).sin();
        camera.radius /= lag.exp();
        Self {
            camera,
            basis: reduce_in_plane(passage.now.map(Into::into)).map(Vec2::from),
            arrows: passage.carry_both(self.arrows, to.arrows),
            minimal: passage.carry_both(self.minimal, to.minimal),
            angle_opacity: self.angle_opacity.blend(&to.angle_opacity, share),
            cell: passage.carry_cell(self.cell, to.cell),
            cell_color: self.cell_color.blend(&to.cell_color, share),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{super::pose::is_same_lattice, *};
    use crate::views::{Pane, lattice::screen::Shown, tests::Stage};

    fn pose(link: &str) -> Pose {
        Shown::new(&Stage::new(link).scene(Pane::Lattice)).pose
    }

    fn frames(from: &str, to: &str) -> Vec<Pose> {
        let (from, to) = (pose(from), pose(to));
        (0..=25).map(|frame| from.blend(&to, f64::from(frame) / 25.0)).collect()
    }

    #[test]
    fn between_members_of_one_class_the_lattice_only_turns_and_scales() {
        let cosine = |pose: &Pose| {
            let [a, b] = pose.basis;
            assert!((a.length() / b.length() - 1.0).abs() < 1e-9);
            a.dot(b) / a.hypot2()
        };
        for (from, to) in [
            ("J=8", "J=56"),
            ("J=56&member=2", "J=56&member=5"),
            ("m=4&n=3", "m=4&n=3&J=105&member=6"),
            ("basis=1,3,3,1", "J=8e16"),
            ("J=1", "J=7&member=2"),
        ] {
            let frames = frames(from, to);
            assert!(
                frames.iter().all(|pose| (cosine(pose) - cosine(&frames[0])).abs() < 1e-9),
                "{to}"
            );
        }
    }

    #[test]
    fn a_movement_starts_and_ends_on_its_lattices_and_never_jumps() {
        let links = [
            "J=8",
            "m=5&n=3",
            "m=4&n=3",
            "J=10^18",
            "J=2",
            "basis=7,5,10,6&reduce=1",
            "J=8&camera=3,1,90",
        ];
        for (from, to) in links.into_iter().flat_map(|from| links.map(|to| (from, to))) {
            let frames = frames(from, to);
            assert!(is_same_lattice(frames[0].basis, pose(from).basis), "{from} to {to}");
            assert!(is_same_lattice(frames[25].basis, pose(to).basis), "{from} to {to}");
            for pair in frames.windows(2) {
                let on_screen = |pose: &Pose| pose.minimal[0] / pose.camera.radius;
                assert!(
                    (on_screen(&pair[0]) - on_screen(&pair[1])).length() < 0.1,
                    "{from} to {to}"
                );
            }
        }
    }

    #[test]
    fn the_cell_keeps_its_area_when_an_arrow_is_reversed() {
        for pose in frames("J=8", "m=4&n=3") {
            let [cell, lattice] = [pose.cell.sides, pose.basis].map(|[a, b]| a.cross(b).abs());
            assert!((cell / lattice - 1.0).abs() < 1e-9);
        }
    }

    #[test]
    fn the_hexagonal_lattice_stays_in_sight_for_most_of_a_zoom_by_a_billion() {
        let frames = frames("J=8", "J=10^18");
        assert!(frames.iter().filter(|pose| pose.camera.radius < LAST_VISIBLE).count() > 15);
    }
}
