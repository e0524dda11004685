//! Montgomery arithmetic modulo an odd number up to 4·10¹⁸.
//!
//! WebAssembly has no 128-bit product, and the library call that stands in for it is slow, so
//! products are built from 32-bit halves. Their greatest sum is below 2·LAZY_BOUND + n < 2⁶⁴, so
//! they add without carries.

const LOW: u64 = 0xffff_ffff;
const MAX_MODULUS: u64 = 4_000_000_000_000_000_000;
/// Residues that are not reduced stay below this, since LAZY_BOUND²/2⁶⁴ + n is 5.96·10¹⁸ at most.
const LAZY_BOUND: u64 = 6_000_000_000_000_000_000;

/// An odd modulus. Residues are kept multiplied by 2⁶⁴.
#[derive(Clone, Copy)]
pub(super) struct Modulus {
    pub n: u64,
    /// −1/n modulo 2³².
    inverse: u64,
    pub one: u64,
}

impl Modulus {
    pub fn new(n: u64) -> Self {
        debug_assert!(n % 2 == 1 && n <= MAX_MODULUS);
        // Each Newton step doubles the three bits that are right at the start.
        let inverse = (0..4).fold(n, |x, _| x.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(x))));
        Self { n, inverse: inverse.wrapping_neg() & LOW, one: n.wrapping_neg() % n }
    }

    pub fn residue(self, value: u64) -> u64 {
        (u128::from(value) * u128::from(self.one) % u128::from(self.n)) as u64
    }

    pub fn value(self, residue: u64) -> u64 {
        self.mul(residue, 1)
    }

    /// The product of residues below [`LAZY_BOUND`], itself below ab/2⁶⁴ + n. Rho does little else,
    /// and a build for size would leave it a call.
    #[inline(always)]
    pub fn mul_lazy(self, a: u64, b: u64) -> u64 {
        debug_assert!(a.max(b) < LAZY_BOUND);
        let (a0, a1, b0, b1) = (a & LOW, a >> 32, b & LOW, b >> 32);
        let carry = |low: u64| {
            let q = low.wrapping_mul(self.inverse) & LOW;
            (low >> 32) + (((low & LOW) + q * (self.n & LOW)) >> 32) + q * (self.n >> 32)
        };
        a1 * b1 + carry(a0 * b1 + a1 * b0 + carry(a0 * b0))
    }

    /// Inlined, the two products of a step of `pow` run side by side.
    #[inline(always)]
    pub fn mul(self, a: u64, b: u64) -> u64 {
        let product = self.mul_lazy(a, b);
        product.min(product.wrapping_sub(self.n))
    }

    pub fn pow(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = self.one;
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent /= 2;
        }
        power
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lazy_products_match_wide_arithmetic_at_their_bounds() {
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..20_000 {
            let near = |bound: u64, rng: &mut fastrand::Rng| match round % 2 {
                0 => bound - rng.u64(1..1 << 33),
                _ => rng.u64(3..bound),
            };
            let n = near(MAX_MODULUS, &mut rng) | 1;
            let (a, b) = (near(LAZY_BOUND, &mut rng), near(LAZY_BOUND, &mut rng));
            let product = Modulus::new(n).mul_lazy(a, b);
            // Rho adds a small shift to a product before it is used again.
            assert!(product + (1 << 32) < LAZY_BOUND);
            let (product, n) = (u128::from(product), u128::from(n));
            assert_eq!((product << 64) % n, u128::from(a) * u128::from(b) % n);
        }
    }
}
