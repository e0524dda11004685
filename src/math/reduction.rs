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
