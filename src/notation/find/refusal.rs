//! Why a text selects nothing, and the sentence that says so.

use std::fmt;

use hexwell::math::{Error, FormFlaw, SimilarityClass};

use super::triple::list;
use crate::notation::{
    number::{AMBIGUOUS, MAX_LENGTH, quoted},
    problem::Problem,
    token::Label,
};

/// A `String` is the user's own text or the words of a reading; a `&str` names what is at fault.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// Several readings are as good as each other, and all are offered.
    Ambiguous,
    Math(Error),
    Arithmetic(Problem),

    // The text cannot be parsed.
    TooLong,
    Nothing,
    Unknown(String),
    TooDeep,
    NeverOpened,
    StillOpen,
    RunTogether,
    LacksNumber(String),
    LacksValue(String),
    GivenTwice(String),
    NeededTogether(&'static str),
    Letters,
    Fraction,
    Modulus,
    Polynomial,
    RaggedRows,
    Factor,
    Miscounted(Label),
    TooMany {
        count: usize,
        is_real: bool,
    },
    GramAlone,
    AngleLacksNumber,
    NoSuchMatrix(String),
    RunLength,
    NumberAfterPath,
    MemberName,
    RotationEquation,
    RotationRoot,
    RotationAlone,

    // A fact names no lattice.
    NotWhole(&'static str),
    NotPositive(&'static str),
    TooLarge(&'static str),
    NotAPoint,
    NotCartesian,
    ZeroMultiple,
    ParallelPair(u64, u64),
    NegativeSide([i128; 3]),
    NotATriple([i128; 3]),
    NotSymmetric,
    FractionalForm(&'static str),
    Form(&'static str, FormFlaw),
    PathTooLong,
    AngleMayBeTwist(String),
    TwistRange,
    CosineRange,
    IrrationalCosine,
    RightAngle,
    NoSuchCosine(i128, i128),
    NoSuchAngle(String),

    // The facts say too little, or disagree.
    NeedsBasis,
    MinimumAlone,
    MemberNeedsIndex,
    MemberNeedsClass,
    NoMemberAt(SimilarityClass, u64),
    NoSuchMember {
        class: SimilarityClass,
        index: u64,
        count: u64,
    },
    TwoIndices,
    TwoNames(String, String),
    Contradiction(String, String),
    NoneFits(Vec<String>),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Math(error)
    }
}

impl From<Problem> for Refusal {
    fn from(problem: Problem) -> Self {
        Self::Arithmetic(problem)
    }
}

const ADVICE: &str = "Try an index, a pair, a triple, a basis, a path or an angle.";

impl fmt::Display for Refusal {
    #[rustfmt::skip]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Refusal::*;
        f.write_str(match self {
            Ambiguous => "That is ambiguous.",
            Math(error) => return error.fmt(f),
            Arithmetic(Problem::Malformed(text)) => return write!(f, "{} cannot be read as a number.", quoted(text)),
            Arithmetic(Problem::Ambiguous(text)) => return write!(f, "{} {AMBIGUOUS}", quoted(text)),
            Arithmetic(Problem::TooLarge) => "A number is too large: the limit is 10¹⁸.",
            Arithmetic(Problem::Divisor) => "A divisor must be a rational number or a multiple of √3, and not 0.",
            Arithmetic(Problem::Exponent) => "An exponent must be a whole number.",
            Arithmetic(Problem::ZeroToTheZero) => "0⁰ has no value.",
            Arithmetic(Problem::SquareRoot) => "The only square roots in the lattice’s coordinates are √3 and √−3.",
            Arithmetic(Problem::Exponential) => "An exponential must turn by a multiple of 30°, as exp(2πi/3) does.",

            TooLong => return write!(f, "The text is too long: the limit is {MAX_LENGTH} characters."),
            Nothing => ADVICE,
            Unknown(text) => return write!(f, "{} cannot be read here. {ADVICE}", quoted(text)),
            TooDeep => "The brackets are nested too deeply.",
            NeverOpened => "A bracket is closed that was never opened.",
            StillOpen => "A bracket is still open.",
            RunTogether => "Two numbers run together. Put a comma between them.",
            LacksNumber(text) => return write!(f, "{} lacks a number beside it.", quoted(text)),
            LacksValue(name) => return write!(f, "{} needs a number after it.", quoted(name)),
            GivenTwice(name) => return write!(f, "{} is given twice.", quoted(name)),
            NeededTogether(names) => return write!(f, "{names} are needed together."),
            Letters => "Give a and b, or a, b and c, once each.",
            Fraction => r"A fraction is written as 11/38 or \frac{11}{38}.",
            Modulus => "Mod needs one modulus: x² + x + 1, x² − x + 1 or x² + 3.",
            Polynomial => "A quadratic form is written as 19x² + 11xy + 19y².",
            RaggedRows => "The rows have different lengths. Is a number missing?",
            Factor => "Only Γ or a 2×2 matrix can be multiplied or divided as a whole.",
            Miscounted(Label::Gamma | Label::Pair | Label::Class) => "A pair is two whole numbers, as in Γ(5, 3).",
            Miscounted(Label::Twist) => "A twist is an angle or two whole numbers, as in twist (31, 32).",
            Miscounted(Label::Triple) => "A triple is three whole numbers, as in 3, 8, 7.",
            Miscounted(Label::Basis) => "A basis is two vectors, as in u = 5 + 2ω, v = 2 + 5ω.",
            Miscounted(Label::Ideal) => "An ideal is given by one generator, as in 3 + ω.",
            Miscounted(Label::Gram) => "A Gram matrix has four entries, as in Gram [[7, 1], [1, 7]].",
            Miscounted(Label::Form) => "A form has three coefficients, as in Qfb(19, 11, 19).",
            TooMany { count, is_real: true } => return write!(f,
                "There are too many numbers: {count}. One is an index, two a pair, three a triple and four a basis."),
            TooMany { count, is_real: false } => return write!(f,
                "There are too many numbers: {count}. With ω, one is an ideal and two are a basis."),
            GramAlone => "The word Gram needs its matrix after it, as in Gram [[7, 1], [1, 7]].",
            AngleLacksNumber => "An angle is a number of degrees, as in 73.2° or twist 1.05°.",
            NoSuchMatrix(name) => return write!(f,
                "There is no matrix {}: they are M1 to M5, and a run is written as M1^100.", quoted(name)),
            RunLength => "The length of a run must be a whole number, as in M1^100.",
            NumberAfterPath => "A number follows the path. A run is written as M1^100.",
            MemberName => "A member is written as √7 A₁(5, 1, 2, 7) Γ(3, 2), or as (3 + ω)·Γ(3, 2).",
            RotationEquation => "A rotation’s (p, r, q, d) must have p² + 3r² = dq² (Lemma 4.8).",
            RotationRoot => "A₁(p, r, q, d) needs √d before it, and B₁(p, r, q, d) needs √(3d).",
            RotationAlone => "A rotation needs its lattice after it, such as Γ(3, 2).",

            NotWhole(name) => return write!(f, "{name} must be a whole number."),
            NotPositive(name) => return write!(f, "{name} must be positive, at least 1."),
            TooLarge(name) => return write!(f, "{name} is too large: the limit is 10¹⁸."),
            NotAPoint => "That is no point of the lattice, which is x + yω with whole numbers x and y.",
            NotCartesian => "A basis needs whole numbers x and y for each vector x + yω, or else the Cartesian \
                coordinates of two points of the lattice, to all the digits given.",
            ZeroMultiple => "0 times a lattice is a single point.",
            ParallelPair(m, n) => return write!(f,
                "({m}, {n}) gives no lattice: with n = 2m the two vectors are parallel."),
            NegativeSide(sides) => return write!(f,
                "{} is not a triple: a triangle’s sides are not negative.", list(*sides)),
            NotATriple(sides) => return write!(f,
                "{} is not an Eisenstein triple: in no order is a² − ab + b² = c², or a² + ab + b² = c².", list(*sides)),
            NotSymmetric => "A Gram matrix must be symmetric.",
            FractionalForm(name) => return write!(f,
                "No sublattice has this {name}: u·u, 2u·v and v·v must be whole numbers."),
            Form(name, FormFlaw::NotPositive) => return write!(f,
                "No sublattice has this {name}: it is not positive definite."),
            Form(name, FormFlaw::Discriminant) => return write!(f,
                "No sublattice has this {name}: its determinant is not 3/4 of a square."),
            Form(name, FormFlaw::Minimum(minimum)) => return write!(f,
                "No sublattice has this {name}: its minimum {minimum} is not the norm of a vector that fits."),
            Form(..) => return Error::IndexTooLarge.fmt(f),
            PathTooLong => "The path goes too far: its index would pass the limit of 10¹⁸.",
            AngleMayBeTwist(angle) => return write!(f, "{} For a twist, write “twist {angle}”.", Error::AngleOutOfRange),
            TwistRange => "A twist must be between 0° and 60°.",
            CosineRange => "cos θ must be between 0 and 1/2, since θ is between 60° and 90°.",
            IrrationalCosine => "The cosine of every class is a rational number.",
            RightAngle => "No class has cos θ = 0: a right angle would need √3 to be rational.",
            NoSuchCosine(p, q) => return write!(f,
                "No class has the cosine {p}/{q}: {q}² − {p}² = {} is not three times a square.", q * q - p * p),
            NoSuchAngle(words) => return write!(f, "Up to the index 10¹⁸, no class’s {words}."),

            NeedsBasis => "A sublattice that is not well-rounded is found by its basis or its Gram matrix.",
            MinimumAlone => "A minimum alone names no lattice. Give its index or its class too.",
            MemberNeedsIndex => "A member’s number needs the index too, as in J = 56.",
            MemberNeedsClass => "A member’s number needs a class and an index too.",
            NoMemberAt(class, index) => return write!(f,
                "The class {class} has no member of index {index}: its indices are {} times a norm x² − xy + y², up to 10¹⁸.",
                class.index()),
            NoSuchMember { class, index, count } => return write!(f,
                "The members of the class {class} at index {index} are numbered 1 to {count}."),
            TwoIndices => "The text gives two different indices.",
            TwoNames(one, other) => return write!(f, "The text names two things: {one}; and {other}."),
            Contradiction(name, claim) => return write!(f, "The text names {name}, but not a lattice whose {claim}."),
            NoneFits(claims) => return write!(f,
                "There is no well-rounded sublattice whose {}. Any other is found by its basis.", claims.join(" and whose ")),
        })
    }
}
