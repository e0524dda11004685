use std::f64::consts::{PI, TAU};

use super::{SQRT_3, Sublattice};

const ZETA_3: f64 = 1.202_056_903_159_594_2;
/// Σ d⁻³ over the divisors of 1 to 7.
const DIVISOR_SUMS: [f64; 7] =
    [1.0, 9.0 / 8.0, 28.0 / 27.0, 73.0 / 64.0, 126.0 / 125.0, 252.0 / 216.0, 344.0 / 343.0];
const MAX_SHELLS: usize = 100;

/// The points of a sublattice at one distance from the origin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shell {
    /// Their norm.
    pub norm: u128,
    /// How many there are.
    pub count: u32,
}

/// Σ |i + jτ|⁻⁴ over (i, j) ≠ (0, 0) for τ = x + iy, by the Chowla–Selberg series. With
/// y ≥ √3/2, the first term left out is below 10⁻¹⁷.
fn epstein(x: f64, y: f64) -> f64 {
    let (decay, cosine) = ((-TAU * y).exp(), (TAU * x).cos());
    let (mut power, mut waves, mut tail) = (1.0, (1.0, cosine), 0.0);
    for (n, divisors) in (1..).zip(DIVISOR_SUMS) {
        power *= decay;
        tail += divisors * (1.0 + TAU * f64::from(n) * y) * power * waves.1;
        waves = (waves.1, 2.0 * cosine * waves.1 - waves.0);
    }
    PI.powi(4) / 45.0 + PI * (ZETA_3 + 2.0 * tail) / y.powi(3)
}

/// The SNR in dB of a lattice with the cell area of index `index` and the shape τ = x + iy, a
/// point of the modular fundamental domain. The lattice need not be a sublattice of Λ.
pub fn snr_of_shape(index: f64, x: f64, y: f64) -> f64 {
    let minimum = SQRT_3 * index / (2.0 * y);
    10.0 * (minimum * minimum / (9.0 * epstein(x, y))).log10()
}

impl Sublattice {
    /// The total interference E(2) = Σ ‖x‖⁻⁴ over the nonzero points.
    pub fn interference(&self) -> f64 {
        let (x, y) = self.tau();
        epstein(x, y) / (self.minimum() as f64).powi(2)
    }

    /// The signal-to-noise ratio 10·log₁₀(1 / 9E(2)) in dB, as the paper defines it, to 10⁻⁹ dB.
    pub fn snr(&self) -> f64 {
        let (x, y) = self.tau();
        snr_of_shape(self.index() as f64, x, y)
    }

    /// The first `count` shells round the origin, nearest first; 100 at most.
    pub fn shells(&self, count: usize) -> Vec<Shell> {
        let count = count.min(MAX_SHELLS);
        let form = self.form();
        let (a, b, c) = (form.a as i128, form.b as i128, form.c as i128);
        // The multiples of u alone give `count` shells within this norm, and the norm of
        // i·u + j·v is at least ¾ of both i²A and j²C.
        let bound = a * (count * count) as i128;
        let reach = |norm: i128| ((4 * bound / (3 * norm)) as u64).isqrt() as i128;
        let mut shells: Vec<Shell> = Vec::new();
        for j in 0..=reach(c) {
            for i in if j == 0 { 1 } else { -reach(a) }..=reach(a) {
                let norm = (a * i * i + b * i * j + c * j * j) as u128;
                let at = shells.partition_point(|shell| shell.norm < norm);
                match shells.get_mut(at) {
                    Some(shell) if shell.norm == norm => shell.count += 2,
                    _ if at < count => shells.insert(at, Shell { norm, count: 2 }),
                    _ => {}
                }
                shells.truncate(count);
            }
        }
        shells
    }
}
