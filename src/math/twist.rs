//! Each class as a twist of one copy of Λ against another. `docs/mathematics.md` has the proof.

use super::{Error, MAX_INDEX, SQRT_3, SimilarityClass, Sublattice};

impl SimilarityClass {
    /// The class of the twist that physicists call (m, n), which has
    /// cos φ = (m² + 4mn + n²) / 2(m² + mn + n²). A twist past 30° is taken as 60° − φ.
    ///
    /// ```
    /// let magic = hexwell::math::SimilarityClass::of_twist(31, 32)?;
    /// assert_eq!(magic.pair(), (63, 32));
    /// # Ok::<(), hexwell::math::Error>(())
    /// ```
    ///
    /// # Errors
    /// If m and n are both 0, or either of them or the class's index is beyond [`MAX_INDEX`].
    pub fn of_twist(m: u64, n: u64) -> Result<Self, Error> {
        match m.max(n) {
            0 => Err(Error::ZeroIndex),
            greater @ 1..=MAX_INDEX => {
                let (m, n) = Self::of_ratio(m + n, greater).pair();
                Self::new(m, n)
            }
            _ => Err(Error::IndexTooLarge),
        }
    }

    /// The twist φ = θ − 60° in degrees, from 0 up to but never exactly 30. Unlike that
    /// difference, it keeps its relative precision when it is tiny.
    pub fn twist_degrees(self) -> f64 {
        let [a, b, _] = self.triple().upper().sides();
        (SQRT_3 * a as f64).atan2((2 * b - a) as f64).to_degrees().min(30f64.next_down())
    }

    /// The points that Λ shares with a copy of itself turned anticlockwise by the twist. They form
    /// an ideal whose index is the class's [`minimum`](Self::minimum), given by a minimal basis.
    ///
    /// ```
    /// let class = hexwell::math::SimilarityClass::new(63, 32)?;
    /// assert_eq!(format!("{:.3}", class.twist_degrees()), "1.050");
    /// assert_eq!(class.shared_lattice().index(), 2977);
    /// # Ok::<(), hexwell::math::Error>(())
    /// ```
    pub fn shared_lattice(self) -> Sublattice {
        // Turning by θ takes u to v if they make an acute angle, and otherwise v to −u.
        let [u, v] = self.minimal_sublattice().basis();
        let image = if u.twice_dot(v) > 0 { v } else { u };
        Sublattice::new([image, image.turned()]).expect("a minimum never exceeds its index")
    }
}
