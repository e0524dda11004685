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

/// The next move for a basis with the form `[u·u, 2u·v, v·v]`; `None` once 0 ≤ 2u·v ≤ u·u ≤ v·v.
fn next_step([a, b, c]: [i128; 3]) -> Option<ReductionStep> {
    if c < a {
        return Some(ReductionStep::Swap);
    }
    // Leaving 2u·v in (−u·u, u·u] prefers 60° to 120°.
    if b > a || b <= -a {
        let multiple = (b + a - 1).div_euclid(2 * a).clamp(i64::MIN.into(), i64::MAX.into());
        return Some(ReductionStep::Subtract(multiple as i64));
    }
    (b < 0).then_some(ReductionStep::Negate)
}

/// Reduces two independent vectors to (u, v) with 0 ≤ 2u·v ≤ N(u) ≤ N(v), and reports each step
/// with the basis after it.
pub(super) fn reduce(
    [mut u, mut v]: [Eisenstein; 2],
    mut report: impl FnMut(ReductionStep, [Eisenstein; 2]),
) -> [Eisenstein; 2] {
    while let Some(step) = next_step([u.norm() as i128, u.twice_dot(v), v.norm() as i128]) {
        match step {
            ReductionStep::Swap => std::mem::swap(&mut u, &mut v),
            ReductionStep::Subtract(multiple) => {
                v = Eisenstein::combination([u, v], -multiple, 1).expect("v only gets shorter");
            }
            ReductionStep::Negate => v = v.negated(),
        }
        report(step, [u, v]);
    }
    [u, v]
}

/// Reduces the form Ax² + Bxy + Cy² to 0 ≤ B ≤ A ≤ C; `None` if it is not positive definite.
/// No coefficient may be beyond a third of the greatest `i128`.
pub(super) fn reduce_form([mut a, mut b, mut c]: [i128; 3]) -> Option<[i128; 3]> {
    while a > 0 && c > 0 {
        match next_step([a, b, c]) {
            Some(ReductionStep::Swap) => std::mem::swap(&mut a, &mut c),
            Some(ReductionStep::Subtract(multiple)) => {
                let multiple = i128::from(multiple);
                // A product that overflows is greater than C, which would become negative.
                c -= multiple.checked_mul(b - multiple * a)?;
                b -= 2 * multiple * a;
            }
            Some(ReductionStep::Negate) => b = -b,
            None => return Some([a, b, c]),
        }
    }
    None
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
