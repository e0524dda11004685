//! What can be wrong with a numeral or an expression.

/// Why an expression has no value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// A numeral such as `1..2`.
    Malformed(String),
    /// A numeral such as `1.925`.
    Ambiguous(String),
    TooLarge,
    Divisor,
    Exponent,
    ZeroToTheZero,
    SquareRoot,
    Exponential,
}
