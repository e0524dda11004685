//! The pieces that a text is cut into.

use super::{
    numeral::{Expected, Numeral},
    problem::Problem,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: Kind,
    /// Its spelling in lower case: the digits of a number, and what a refusal quotes.
    pub text: String,
    /// Whether a space comes before it, which tells `3 -1` from `3 - 1`.
    pub spaced: bool,
    /// How a number's lone point or comma is taken.
    pub expected: Expected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    /// Any opening bracket.
    Open,
    Close,

    // The rest occur only in Find.
    Comma,
    Semicolon,
    /// A tab, or LaTeX's `&`.
    CellEnd,
    LineEnd,
    Equals,
    Colon,
    /// GP's transpose, or LaTeX's space.
    Tilde,
    /// A full stop or a bar.
    Stop,
    /// Between the steps of a path.
    Arrow,
    Degrees,
    Radians,

    Sqrt,
    /// LaTeX's `\frac`.
    Frac,
    Half,
    /// `exp` or `e^`.
    Exp,
    /// GP's `Mod`, whose modulus has been taken out.
    Mod,
    Pi,
    Constant(Constant),

    Name(Name),
    /// A word that adds nothing to the numbers beside it.
    Filler,
    /// A word that has no meaning, or none yet.
    Word,
    /// A character that has no meaning.
    Unknown,
    /// What lies past the last token.
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    Omega,
    /// The letter w, which is ω here and 1 + ω in GP.
    W,
    /// 1 + ω.
    SixthRoot,
    SqrtMinus3,
    I,
}

/// The words that say what the numbers near them are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    /// Announces a list of numbers.
    Label(Label),
    /// One of a set of values that may come in any order.
    Part(Part),
    /// `a =`, `b =` or `c =`, counted from 0.
    Letter(usize),
    /// `u =` or `v =`.
    Vector,
    Lambda,
    /// ℤ² after a matrix.
    Columns,
    /// LaTeX's matrix in square brackets.
    Bmatrix,
    /// x², xy or y², counted from 0.
    Monomial(usize),
    Index,
    Minimum,
    Member,
    NotWellRounded,
    Theta,
    Twist,
    Cos,
    /// The root of the tree.
    Root,
    /// M with a subscript.
    Generator,
    /// Lemma 4.8's rotations.
    A1,
    B1,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    Gamma,
    Pair,
    Class,
    /// The physicists' pair.
    Twist,
    Triple,
    Basis,
    Ideal,
    Gram,
    Form,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    M,
    N,
    X1,
    Y1,
    X2,
    Y2,
    UU,
    UV,
    VV,
}

impl Token {
    pub fn new(kind: Kind, text: &str) -> Self {
        Self { kind, text: text.into(), spaced: false, expected: Expected::Whole }
    }

    /// A character that is neither a digit nor a letter, in its plain spelling.
    pub fn symbol(symbol: char) -> Self {
        let kind = match symbol {
            '+' => Kind::Plus,
            '-' => Kind::Minus,
            '*' => Kind::Times,
            '/' => Kind::Slash,
            '^' => Kind::Caret,
            '(' => Kind::Open,
            ')' => Kind::Close,
            ',' => Kind::Comma,
            ';' => Kind::Semicolon,
            '\t' => Kind::CellEnd,
            '\n' => Kind::LineEnd,
            '=' => Kind::Equals,
            ':' => Kind::Colon,
            '~' => Kind::Tilde,
            '.' | '|' => Kind::Stop,
            '›' => Kind::Arrow,
            '°' => Kind::Degrees,
            _ => Kind::Unknown,
        };
        Self::new(kind, &symbol.to_string())
    }

    pub fn is_number(&self) -> bool {
        self.kind == Kind::Number
    }

    pub fn is_unknown(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Unknown)
    }

    pub fn numeral(&self) -> Result<Numeral, Problem> {
        Numeral::read(&self.text, self.expected)
    }
}

impl Kind {
    pub fn is_angle_unit(self) -> bool {
        matches!(self, Self::Degrees | Self::Radians)
    }
}
