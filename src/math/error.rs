use std::fmt;

use super::Flaw;

/// Why a value was refused. Its `Display` is a sentence for the end user.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The two vectors lie on one line, or one of them is zero.
    Parallel,
    /// A basis coordinate is beyond ±[`MAX_INDEX`](super::MAX_INDEX).
    CoordinateTooLarge,
    /// An index of zero.
    ZeroIndex,
    /// An index beyond [`MAX_INDEX`](super::MAX_INDEX).
    IndexTooLarge,
    /// The pair (m, n) fails a condition of Theorem 1.1.
    NotAdmissible(Flaw),
    /// The three numbers are not a primitive Eisenstein triple.
    NotATriple,
    /// An index beyond [`MAX_CENSUS`](super::MAX_CENSUS), where its shapes must be compared.
    CensusTooLarge,
    /// An index beyond [`MAX_SURVEY`](super::MAX_SURVEY).
    SurveyTooLarge,
    /// A coefficient beyond ±[`MAX_COEFFICIENT`](super::MAX_COEFFICIENT).
    CoefficientTooLarge,
    /// A conic with β² = 4αγ.
    ZeroDiscriminant,
    /// A conic with δ = 0.
    ZeroDelta,
    /// An angle that is not between 60° and 90°.
    AngleOutOfRange,
    /// An index bound beyond [`MAX_ANGLE_BOUND`](super::MAX_ANGLE_BOUND).
    BoundTooLarge,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Parallel => "The two vectors are parallel, so they span no lattice.",
            Self::CoordinateTooLarge => "A coordinate is too large: the limit is ±10¹⁸.",
            Self::ZeroIndex => "The index must be at least 1.",
            Self::IndexTooLarge => "The index would be too large: the limit is 10¹⁸.",
            Self::NotAdmissible(flaw) => return write!(f, "The pair is not admissible: {flaw}."),
            Self::NotATriple => {
                "A primitive Eisenstein triple needs a² − ab + b² = c², a ≤ b and no common factor."
            }
            Self::CensusTooLarge => {
                "The index is too large to compare all its sublattices: the limit is 10⁶."
            }
            Self::SurveyTooLarge => "The index is too large for a survey: the limit is 10⁷.",
            Self::CoefficientTooLarge => "A coefficient is too large: the limit is ±1000.",
            Self::ZeroDiscriminant => {
                "The equation is degenerate: β² = 4αγ, and Lemma 2.1 needs β² ≠ 4αγ."
            }
            Self::ZeroDelta => "The equation is degenerate: δ = 0, and Lemma 2.1 needs δ ≠ 0.",
            Self::AngleOutOfRange => "The angle must be between 60° and 90°.",
            Self::BoundTooLarge => "The index bound is too large: the limit is 10¹².",
        })
    }
}

impl std::error::Error for Error {}
