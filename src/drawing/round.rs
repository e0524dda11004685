//! Round lengths, for ticks, scale bars and ranges: 1, 2 or 5 times a power of ten.

use crate::notation::number::decade;

/// The round numbers from 1 up to 10.
pub(super) const ROUND_FACTORS: [f64; 3] = [1.0, 2.0, 5.0];

/// The least round length that is at least a positive length.
pub fn round_at_least(length: f64) -> f64 {
    let power = decade(length);
    let factor = ROUND_FACTORS.into_iter().find(|factor| factor * power >= length);
    factor.unwrap_or(10.0) * power
}

/// The greatest round length that is at most a positive length.
pub fn round_at_most(length: f64) -> f64 {
    let power = decade(length);
    let factor = ROUND_FACTORS.into_iter().rfind(|factor| factor * power <= length);
    factor.unwrap_or(1.0) * power
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_length_lies_between_its_two_round_neighbours() {
        for (below, length, above) in [
            (1.0, 1.0, 1.0),
            (2.0, 3.0, 5.0),
            (50.0, 51.0, 100.0),
            (0.1, 0.15, 0.2),
            (5e9, 5e9, 5e9),
        ] {
            assert_eq!(round_at_most(length), below);
            assert_eq!(round_at_least(length), above);
        }
    }
}
