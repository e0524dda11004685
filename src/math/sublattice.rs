use std::f64::consts::PI;

use num_integer::Integer;

use super::{
    Eisenstein, Error, Form, MAX_INDEX, ReductionStep, SQRT_3, SimilarityClass, Triple,
    reduction::reduce,
};

/// A sublattice of the hexagonal lattice, with the basis that it was given by.
///
/// Two sublattices are equal when they have the same points, whatever their bases.
///
/// ```
/// use hexwell::math::{Eisenstein, Sublattice};
///
/// let lattice = Sublattice::new([Eisenstein::new(-7, 7), Eisenstein::new(2, 9)])?;
/// assert_eq!((lattice.index(), lattice.minimum()), (77, 67));
/// assert_eq!(lattice.class().map(|class| class.pair()), Some((9, 7)));
/// # Ok::<(), hexwell::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Sublattice {
    basis: [Eisenstein; 2],
    minimal: [Eisenstein; 2],
    index: u64,
}

impl Sublattice {
    /// The sublattice that two vectors span.
    ///
    /// # Errors
    /// If they are parallel, or a coordinate or the index is beyond [`MAX_INDEX`].
    pub fn new(basis: [Eisenstein; 2]) -> Result<Self, Error> {
        if basis.iter().any(|w| w.x.unsigned_abs().max(w.y.unsigned_abs()) > MAX_INDEX) {
            return Err(Error::CoordinateTooLarge);
        }
        match basis[0].cross(basis[1]).unsigned_abs() {
            0 => Err(Error::Parallel),
            index if index > MAX_INDEX.into() => Err(Error::IndexTooLarge),
            index => Ok(Self { basis, minimal: reduce(basis, |_, _| {}), index: index as u64 }),
        }
    }

    /// The span of (m, m − n) and (m − n, m), which is Γ(m, n) when the pair is admissible.
    ///
    /// # Errors
    /// If n is 0 or 2m, or the index is beyond [`MAX_INDEX`].
    pub fn from_pair(m: u64, n: u64) -> Result<Self, Error> {
        if m.max(n) > MAX_INDEX {
            return Err(Error::IndexTooLarge);
        }
        let (m, n) = (m as i64, n as i64);
        Self::new([Eisenstein::new(m, m - n), Eisenstein::new(m - n, m)])
    }

    /// The basis as it was given.
    pub fn basis(&self) -> [Eisenstein; 2] {
        self.basis
    }

    /// A shortest vector, and a shortest one independent of it, at an angle from 60° to 90°.
    pub fn minimal_basis(&self) -> [Eisenstein; 2] {
        self.minimal
    }

    /// The steps of Gauss reduction from the given basis to the minimal one, each with its result.
    pub fn reduction(&self) -> Vec<(ReductionStep, [Eisenstein; 2])> {
        let mut steps = Vec::new();
        reduce(self.basis, |step, basis| steps.push((step, basis)));
        steps
    }

    /// The Hermite basis (a, 0), (b, d) with 0 ≤ b < a and d > 0. It depends on the points alone.
    pub fn hermite_basis(&self) -> [Eisenstein; 2] {
        let [u, v] = self.minimal;
        let bezout = u.y.extended_gcd(&v.y);
        let a = self.index as i64 / bezout.gcd;
        let b = i128::from(bezout.x) * i128::from(u.x) + i128::from(bezout.y) * i128::from(v.x);
        [Eisenstein::new(a, 0), Eisenstein::new(b.rem_euclid(a.into()) as i64, bezout.gcd)]
    }

    /// A function that gives each point of Λ the number of its coset, from 0 (the sublattice
    /// itself) to the index less one.
    pub fn coset_numbering(&self) -> impl Fn(Eisenstein) -> u64 + use<> {
        let [first, second] = self.hermite_basis();
        move |point| {
            let (rows, row) = point.y.div_mod_floor(&second.y);
            // Wide division is slow in WebAssembly, and is seldom needed.
            let column =
                if (point.x.unsigned_abs() | rows.unsigned_abs() | second.x as u64) < 1 << 31 {
                    (point.x - rows * second.x).rem_euclid(first.x) as u64
                } else {
                    (i128::from(point.x) - i128::from(rows) * i128::from(second.x))
                        .rem_euclid(first.x.into()) as u64
                };
            (row * first.x) as u64 + column
        }
    }

    /// Whether the point belongs to the sublattice.
    pub fn contains(&self, point: Eisenstein) -> bool {
        self.minimal.iter().all(|w| w.cross(point) % i128::from(self.index) == 0)
    }

    /// The index J in the hexagonal lattice.
    pub fn index(&self) -> u64 {
        self.index
    }

    /// The least norm of a nonzero point. It never exceeds the index.
    pub fn minimum(&self) -> u64 {
        self.minimal[0].norm() as u64
    }

    /// The reduced quadratic form.
    pub fn form(&self) -> Form {
        Form::of(self.minimal)
    }

    /// Every point whose norm is the minimum: two, four or six of them.
    pub fn minimal_vectors(&self) -> Vec<Eisenstein> {
        let [u, v] = self.minimal;
        [u, v, v.minus(u)]
            .into_iter()
            .filter(|w| w.norm() == u.norm())
            .flat_map(|w| [w, w.negated()])
            .collect()
    }

    /// Whether the minimal vectors span the plane.
    pub fn is_well_rounded(&self) -> bool {
        self.minimal[0].norm() == self.minimal[1].norm()
    }

    /// The similarity class, if the sublattice is well-rounded.
    pub fn class(&self) -> Option<SimilarityClass> {
        self.is_well_rounded().then(|| {
            // (B, J, 2A) is a multiple of the angle form's (b − 2a, b, 2c): Lemmas 3.1 and 4.4.
            let (b, c) = (self.index, self.minimum());
            let a = (b - self.form().b as u64) / 2;
            let k = b.gcd(&c);
            Triple::unchecked([a / k, b / k, c / k]).class()
        })
    }

    /// The share of the plane covered by the largest equal discs on the points that do not overlap.
    pub fn packing_density(&self) -> f64 {
        PI / (2.0 * SQRT_3) * self.minimum() as f64 / self.index as f64
    }
}

impl PartialEq for Sublattice {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index && other.minimal.iter().all(|&w| self.contains(w))
    }
}

impl Eq for Sublattice {}
