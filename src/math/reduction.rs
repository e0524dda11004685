use super::Eisenstein;

/// One move of Gauss reduction on a basis (u, v).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReductionStep {
    /// Exchange u and v, because v is the shorter.
    Swap,
    /// Subtract this multiple of u from v.
    Subtract(i64),
    /// Replace v by −v, so that the angle is at most 90°.
    Negate,
}

/// Reduces two independent vectors to (u, v) with 0 ≤ 2u·v ≤ N(u) ≤ N(v), and reports each step
/// with the basis after it.
pub(super) fn reduce(
    [mut u, mut v]: [Eisenstein; 2],
    mut report: impl FnMut(ReductionStep, [Eisenstein; 2]),
) -> [Eisenstein; 2] {
    loop {
        if v.norm() < u.norm() {
            (u, v) = (v, u);
            report(ReductionStep::Swap, [u, v]);
        }
        let norm = u.norm() as i128;
        // Rounding halves down leaves 2u·v in (−N(u), N(u)], which prefers 60° to 120°.
        let multiple = (u.twice_dot(v) + norm - 1).div_euclid(2 * norm) as i64;
        if multiple == 0 {
            break;
        }
        v = Eisenstein::combination([u, v], -multiple, 1).expect("v only gets shorter");
        report(ReductionStep::Subtract(multiple), [u, v]);
    }
    if u.twice_dot(v) < 0 {
        v = v.negated();
        report(ReductionStep::Negate, [u, v]);
    }
    [u, v]
}

/// Gauss reduction in Cartesian floats, for lattices that are drawn between two sublattices.
///
/// It gives a shortest vector, and a shortest one independent of it at an angle of at most 90°.
/// Ties within a relative 10⁻⁹ are left as they are, so that rounding cannot make a basis flicker.
pub fn reduce_in_plane([mut u, mut v]: [(f64, f64); 2]) -> [(f64, f64); 2] {
    const NEARLY_ONE: f64 = 1.0 - 1e-9;
    // Each round takes a constant factor off a length, so only parallel vectors could need more.
    const MOST_ROUNDS: usize = 100;
    let dot = |p: (f64, f64), q: (f64, f64)| p.0 * q.0 + p.1 * q.1;
    for _ in 0..MOST_ROUNDS {
        if dot(v, v) < dot(u, u) * NEARLY_ONE {
            std::mem::swap(&mut u, &mut v);
        }
        let multiple = (dot(u, v) / dot(u, u) * NEARLY_ONE).round();
        if multiple == 0.0 {
            break;
        }
        v = (v.0 - multiple * u.0, v.1 - multiple * u.1);
    }
    if dot(u, v) < 0.0 { [u, (-v.0, -v.1)] } else { [u, v] }
}
