//! How the lattice gets from one pose to the next.

use std::f64::consts::{PI, TAU};

use kurbo::Vec2;

use super::pose::{Arrows, Basis, Cell, Pose};
use crate::{
    drawing::{Blend, geometric},
    views::common::least,
};

/// Past this radius of the camera, the hexagonal lattice is too fine to see.
const LAST_VISIBLE: f64 = 120.0;

/// The coordinates of a vector in a basis.
fn coordinates([a, b]: Basis, vector: Vec2) -> Vec2 {
    Vec2::new(vector.cross(b), a.cross(vector)) / a.cross(b)
}

pub fn is_same_lattice(first: Basis, second: Basis) -> bool {
    let holds = |basis, vectors: Basis| {
        vectors
            .map(|vector| coordinates(basis, vector))
            .iter()
            .all(|&at| (at - at.round()).length() < 1e-9)
    };
    first == second || holds(first, second) && holds(second, first)
}

/// The least anticlockwise turn from one direction to another.
fn turn(from: Vec2, to: Vec2) -> f64 {
    from.cross(to).atan2(from.dot(to))
}

fn anticlockwise([a, b]: Basis) -> Basis {
    [a, if a.cross(b) < 0.0 { -b } else { b }]
}

/// Gauss reduction of a basis that is nearly reduced already.
fn reduced([mut a, mut b]: Basis) -> Basis {
    for _ in 0..8 {
        if b.hypot2() < a.hypot2() * (1.0 - 1e-9) {
            (a, b) = (b, a);
        }
        b -= a * (a.dot(b) / a.hypot2() * (1.0 - 1e-9)).round();
    }
    [a, if a.dot(b) < 0.0 { -b } else { b }]
}

impl Cell {
    /// The same cell, from each corner and either way round.
    fn spellings(self) -> impl Iterator<Item = Self> {
        let Self { corner, sides: [a, b] } = self;
        [(Vec2::ZERO, a, b), (a, -a, b), (b, a, -b), (a + b, -a, -b)].into_iter().flat_map(
            move |(shift, a, b)| {
                [[a, b], [b, a]].map(|sides| Self { corner: corner + shift, sides })
            },
        )
    }
}

impl Pose {
    /// The basis of the other pose's lattice that this one's should move to: of the same shape if
    /// there is one, so that similar lattices only turn and scale, and otherwise the nearest.
    fn partner(&self, to: &Self) -> Basis {
        let (from, [a, b]) = (anticlockwise(self.basis), anticlockwise(to.basis));
        let shape = |[a, b]: Basis| Vec2::new(turn(a, b), (b.length() / a.length()).ln());
        let cost = |&basis: &Basis| {
            let slip = |at: usize| {
                (coordinates(from, self.minimal.tips[at]) - coordinates(basis, to.minimal.tips[at]))
                    .length()
            };
            let change = (shape(from) - shape(basis)).length();
            let penalty = if change < 1e-9 { 0.0 } else { 10.0 + 4.0 * change };
            penalty + turn(from[0], basis[0]).abs() + slip(0) + slip(1)
        };
        let third = if a.dot(b) < 0.0 { a + b } else { b - a };
        let pairs =
            [[a, b], [b, a], [a, third], [third, a], [b, third], [third, b]].map(anticlockwise);
        // A basis with the third vector is of use only if that is as short as the others.
        let usable = if third.hypot2() < b.hypot2() * (1.0 + 1e-9) { 6 } else { 2 };
        least(pairs[..usable].iter().flat_map(|&[a, b]| [[a, b], [-a, -b]]), cost).unwrap_or([a, b])
    }

    /// The share of a change of scale that is done at a share of the time. The scales at which the
    /// hexagonal lattice can be seen get most of the time, so 10⁹ is as easy to follow as 2.
    fn zoom_share(&self, to: &Self, share: f64) -> f64 {
        const SQUEEZE: f64 = 0.3;
        let [start, end] = [self, to].map(|pose| (pose.camera.radius / LAST_VISIBLE).ln());
        if start.max(end) <= 0.0 || (end - start).abs() < 1e-6 {
            return share;
        }
        let squeezed = |log: f64| if log > 0.0 { SQUEEZE * (log / SQUEEZE).ln_1p() } else { log };
        let now = squeezed(start).blend(&squeezed(end), share);
        let log = if now > 0.0 { SQUEEZE * (now / SQUEEZE).exp_m1() } else { now };
        (log - start) / (end - start)
    }
}

impl Blend for Pose {
    fn blend(&self, to: &Self, share: f64) -> Self {
        let (start, end, zoom) =
            (anticlockwise(self.basis), self.partner(to), self.zoom_share(to, share));
        let mut camera = self.camera.blend(&to.camera, zoom);
        // The lengths on screen change with the time, whatever the zoom does.
        let length = |at: usize| {
            let [from, to] = [(start, self), (end, to)]
                .map(|(basis, pose)| basis[at].length() / pose.camera.radius);
            geometric(from, to, share)
        };
        let is_still = is_same_lattice(start, end) && start == end;
        let unit = geometric(self.camera.radius, to.camera.radius, zoom);
        let first = start[0].atan2() + turn(start[0], end[0]) * share;
        let second = first + turn(start[0], start[1]).blend(&turn(end[0], end[1]), share);
        let moved = [(0, first), (1, second)]
            .map(|(at, angle)| Vec2::from_angle(angle % TAU) * length(at) * unit);
        let basis = if is_still { start } else { moved };
        // The camera lags a little, so that a lattice is seen to grow or to shrink.
        let growth = (end[0].cross(end[1]) / start[0].cross(start[1])).ln() / 2.0;
        camera.radius /= (0.35 * growth.clamp(-0.7, 0.7) * (PI * share).sin()).exp();
        let carry = |from: Vec2, to: Vec2| {
            let Vec2 { x, y } = coordinates(start, from).blend(&coordinates(end, to), share);
            basis[0] * x + basis[1] * y
        };
        let carried = |from: Arrows, to: Arrows| Arrows {
            tips: [0, 1].map(|at| carry(from.tips[at], to.tips[at])),
            opacity: from.opacity.blend(&to.opacity, share),
        };
        // Where an arrow is reversed, the cell slides to its new place and does not fold up.
        let slip = |cell: &Cell| {
            let side = |at: usize| {
                coordinates(start, self.cell.sides[at]) - coordinates(end, cell.sides[at])
            };
            side(0).hypot2() + side(1).hypot2()
        };
        let cell = least(to.cell.spellings(), slip).unwrap_or(to.cell);
        Self {
            camera,
            basis: reduced(basis),
            minimal: carried(self.minimal, to.minimal),
            working: carried(self.working, to.working),
            cell: Cell {
                corner: carry(self.cell.corner, cell.corner),
                sides: [0, 1].map(|at| carry(self.cell.sides[at], cell.sides[at])),
            },
            cell_color: self.cell_color.blend(&to.cell_color, share),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{super::pose::Shown, *};
    use crate::views::{Pane, tests::Stage};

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
                let on_screen = |pose: &Pose| pose.minimal.tips[0] / pose.camera.radius;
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
