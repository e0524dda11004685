//! Gives words their meanings. The order of a table's rows never matters: the longest phrase wins.
//!
//! Phrases are written as users write them. `#` stands for any number, `?` for any word, and `…`
//! for all that comes before the next closing bracket.

use std::sync::LazyLock;

use super::{Refusal, scan};
use crate::notation::token::{Constant, Kind, Label, Name, Part, Token};

/// Typesetting and wrappings, each with what is left of it. `?` or `#` there is the first one.
#[rustfmt::skip]
const WRAPPINGS: &[(&str, &[&str])] = &[
    // LaTeX.
    ("(", &[r"\begin{?}", r"\begin{array}{…}", r"\langle"]),
    ("bmatrix(", &[r"\begin{bmatrix}"]),
    (")", &[r"\end{?}", r"\rangle"]),
    ("?", &[r"\text{?}", r"\mathrm{?}", r"\mathbf{?}", r"\mathbb{?}", r"\operatorname{?}"]),
    ("^#", &["^{#}"]),
    ("=", &[r"\approx", "\n="]),
    ("|", &[r"\lvert", r"\rvert"]),
    ("Λ", &["Λ_h", "Λ_{h}"]),
    ("Γ", &["Γ_θ", "Γ_{θ}"]),
    ("\n", &["\n[#pt]", "\n[#ex]", "\n[#em]", "\n[#mm]"]),
    ("", &[r"\phantom{…}", r"\hphantom{…}"]),
    // A copy of the page's own words and MathML.
    ("/", &["\n/", "/\n"]),
    ("member #", &["member # of #"]),
    // The prompts and types that are read outright. No more are needed: see `numbers_alone`.
    ("gram", &["% gram"]),
    ("((", &["matrix(2, 2, [", "matrix(2, ["]),
    ("", &["%# =", "Out[#]", "In[#]", "//MatrixForm", "sage:", "np.", "numpy.", "ZZ,", "QQ,",
        ", dtype=?", ",\ndtype=?", "Free module of degree 2 and rank 2 over Integer Ring"]),
];

const fn label(label: Label) -> Kind {
    Kind::Name(Name::Label(label))
}

const fn part(part: Part) -> Kind {
    Kind::Name(Name::Part(part))
}

#[rustfmt::skip]
const MEANINGS: &[(Kind, &[&str])] = &[
    (Kind::Sqrt, &["√"]),
    (Kind::Frac, &["frac", "tfrac", "dfrac"]),
    (Kind::Half, &["½"]),
    (Kind::Exp, &["exp", "e^"]),
    (Kind::Mod, &["Mod"]),
    (Kind::Pi, &["π"]),
    (Kind::Constant(Constant::Omega), &["ω", "ζ₃", "E(3)", "(-1)^(2/3)"]),
    (Kind::Constant(Constant::W), &["w"]),
    (Kind::Constant(Constant::SixthRoot), &["ζ₆", "E(6)", "(-1)^(1/3)"]),
    (Kind::Constant(Constant::SqrtMinus3), &["surd"]),
    (Kind::Constant(Constant::I), &["i"]),
    (Kind::Degrees, &["^°", "*°", "deg", "*deg", "degree", "*degree", "degrees", "*degrees"]),
    (Kind::Radians, &["rad", "radian", "radians"]),

    (label(Label::Gamma), &["Γ"]),
    (label(Label::Pair), &["pair", "(m, n)"]),
    (label(Label::Class), &["class"]),
    (label(Label::Triple), &["triple", "triples", "triple pair", "(a, b, c)", "(p, r, q)"]),
    (label(Label::Basis), &["basis"]),
    (label(Label::Ideal), &["ideal"]),
    (label(Label::Gram), &["Gram", "Gramian"]),
    (label(Label::Form), &["form", "Qfb", "BinaryQF"]),
    (part(Part::M), &["m"]), (part(Part::N), &["n"]),
    (part(Part::X1), &["x₁"]), (part(Part::Y1), &["y₁"]),
    (part(Part::X2), &["x₂"]), (part(Part::Y2), &["y₂"]),
    (part(Part::UU), &["u·u", "uu"]), (part(Part::UV), &["u·v", "uv"]), (part(Part::VV), &["v·v", "vv"]),
    (Kind::Name(Name::Letter(0)), &["a ="]),
    (Kind::Name(Name::Letter(1)), &["b ="]),
    (Kind::Name(Name::Letter(2)), &["c ="]),
    (Kind::Name(Name::Vector), &["u =", "v =", "b₁ =", "b₂ =", "v₁ =", "v₂ ="]),
    (Kind::Name(Name::Lambda), &["Λ"]),
    (Kind::Name(Name::Columns), &["ℤ²", "columns"]),
    (Kind::Name(Name::Bmatrix), &["bmatrix"]),
    (Kind::Name(Name::Monomial(0)), &["x²", "xx"]),
    (Kind::Name(Name::Monomial(1)), &["xy", "x y", "x*y", "yx", "y x", "y*x"]),
    (Kind::Name(Name::Monomial(2)), &["y²", "yy"]),
    (Kind::Name(Name::Index), &["index", "J", "|Λ : Γ|", "[Λ : Γ]", "1 point in"]),
    (Kind::Name(Name::Minimum), &["minimum", "min", "|Γ|", "minimum (length²)"]),
    (Kind::Name(Name::Member), &["member"]),
    (Kind::Name(Name::NotWellRounded), &["not well-rounded", "skew"]),
    (Kind::Name(Name::Theta), &["θ", "angle"]),
    (Kind::Name(Name::Twist), &["twist", "phi", "varphi"]),
    (Kind::Name(Name::Cos), &["cos", "cosine", "arccos", "acos"]),
    (Kind::Name(Name::Root), &["root"]),
    (Kind::Name(Name::A1), &["A₁"]),
    (Kind::Name(Name::B1), &["B₁"]),

    (Kind::Filler, &[
        "Γ =", "α =", "well-rounded", "a sublattice", "the", "of", "in", "is", "at", "to", "by", "and",
        "with", "its", "it", "keeps", "selected", "reached", "path", "rows", "lattice", "sublattice",
        "minimal", "Eisenstein", "similarity", "quadratic", "fractional", "principal", "echelon", "user",
        "span", "array", "matrix", "pmatrix", "Mat", "MatrixForm", "vector", "list", "int32", "int64",
        "uint32", "uint64", "float32", "float64", "displaystyle", "text", "mathrm", "operatorname",
        "bigl", "bigr", "big",
    ]),
];

/// The moduli of GP's `Mod`, each with the number that its variable stands for.
const MODULI: &[(Constant, &[&str])] = &[
    (Constant::Omega, &[", ?^2 + ? + 1)"]),
    (Constant::SixthRoot, &[", ?^2 - ? + 1)"]),
    (Constant::SqrtMinus3, &[", ?^2 + 3)"]),
];

/// A table with its phrases cut into tokens.
struct Phrases<T>(Vec<(T, Vec<Token>)>);

impl<T: Copy> Phrases<T> {
    fn new(table: &[(T, &[&str])]) -> Self {
        let mut rows = Vec::new();
        for (meaning, phrases) in table {
            rows.extend(phrases.iter().map(|phrase| (*meaning, scan::tokens(phrase))));
        }
        Self(rows)
    }

    /// The longest phrase that the tokens start with, and of those the one with fewest wildcards.
    fn longest(&self, tokens: &[Token]) -> Option<(T, Match)> {
        let matches = self
            .0
            .iter()
            .filter_map(|(meaning, phrase)| Some((*meaning, Match::of(phrase, tokens)?)));
        matches.max_by_key(|(_, found)| (found.length, found.length - found.wildcards.len()))
    }
}

/// A phrase at the start of some tokens.
pub struct Match {
    /// How many tokens it takes.
    pub length: usize,
    /// What stood for each `#` and `?`.
    pub wildcards: Vec<Token>,
}

impl Match {
    pub fn of(phrase: &[Token], tokens: &[Token]) -> Option<Self> {
        let mut found = Self { length: 0, wildcards: Vec::new() };
        for wanted in phrase {
            let rest = &tokens[found.length..];
            let token = rest.first()?;
            match (&wanted.text[..], token.kind) {
                ("…", _) => {
                    found.length += rest.iter().position(|token| token.kind == Kind::Close)?;
                    continue;
                }
                ("#", Kind::Number) | ("?", Kind::Word) => found.wildcards.push(token.clone()),
                ("#" | "?", _) => return None,
                (text, _) if text == token.text => {}
                _ => return None,
            }
            found.length += 1;
        }
        Some(found)
    }
}

/// The tokens with a meaning for every word that has one.
pub fn understood(mut tokens: Vec<Token>) -> Result<Vec<Token>, Refusal> {
    drop_variable_name(&mut tokens);
    unwrap(&mut tokens);
    substitute_residues(&mut tokens)?;
    let mut tokens = looked_up(&tokens);
    // A letter alone orders nothing, and only names a variable.
    let mut letters =
        tokens.iter_mut().filter(|token| matches!(token.kind, Kind::Name(Name::Letter(_))));
    if let (Some(only), None) = (letters.next(), letters.next()) {
        only.kind = Kind::Filler;
    }
    Ok(tokens)
}

/// `M = [[…]]` and `G = matrix(…)` name a variable, which is not the m of a pair.
fn drop_variable_name(tokens: &mut Vec<Token>) {
    const MEANINGFUL: &str = "abcjuv";
    if let [name, equals, value, ..] = &tokens[..]
        && name.kind == Kind::Word
        && name.text.len() == 1
        && !MEANINGFUL.contains(&name.text)
        && equals.kind == Kind::Equals
        && matches!(value.kind, Kind::Word | Kind::Open | Kind::LineEnd)
    {
        tokens.drain(..2);
    }
}

/// Goes from the end, so that what a wrapping holds has been unwrapped before it.
fn unwrap(tokens: &mut Vec<Token>) {
    static PHRASES: LazyLock<Phrases<&str>> = LazyLock::new(|| Phrases::new(WRAPPINGS));
    for at in (0..tokens.len()).rev() {
        let Some((left, found)) = PHRASES.longest(&tokens[at..]) else { continue };
        let spaced = tokens[at].spaced || left.is_empty();
        let left = scan::tokens(left).into_iter().map(|token| match token.kind {
            Kind::Unknown => Token { spaced: false, ..found.wildcards[0].clone() },
            _ => token,
        });
        tokens.splice(at..at + found.length, left);
        if let Some(first) = tokens.get_mut(at) {
            first.spaced = spaced;
        }
    }
}

/// Turns GP's `Mod(x + 3, x^2 + x + 1)` into `Mod(ω + 3)`.
fn substitute_residues(tokens: &mut Vec<Token>) -> Result<(), Refusal> {
    static PHRASES: LazyLock<Phrases<Constant>> = LazyLock::new(|| Phrases::new(MODULI));
    if !tokens.iter().any(|token| token.text == "mod") {
        return Ok(());
    }
    let mut root = None;
    for at in (0..tokens.len()).rev() {
        let Some((constant, found)) = PHRASES.longest(&tokens[at..]) else { continue };
        for variable in found.wildcards {
            let this = (variable.text, constant);
            if *root.get_or_insert_with(|| this.clone()) != this {
                return Err(Refusal::Modulus);
            }
        }
        // The closing bracket stays.
        tokens.drain(at..at + found.length - 1);
    }
    let (variable, constant) = root.ok_or(Refusal::Modulus)?;
    for token in tokens.iter_mut().filter(|token| token.text == variable) {
        *token = Token { spaced: token.spaced, ..Token::new(Kind::Constant(constant), "") };
    }
    Ok(())
}

fn looked_up(mut rest: &[Token]) -> Vec<Token> {
    static PHRASES: LazyLock<Phrases<Kind>> = LazyLock::new(|| Phrases::new(MEANINGS));
    let mut tokens = Vec::new();
    while let Some(first) = rest.first() {
        let (kind, length) = match PHRASES.longest(rest) {
            Some((kind, found)) => (kind, found.length),
            None if is_generator(&first.text) => (Kind::Name(Name::Generator), 1),
            None => (first.kind, 1),
        };
        let text = rest[..length].iter().map(|token| &token.text[..]).collect();
        tokens.push(Token { kind, text, ..*first });
        rest = &rest[length..];
    }
    tokens
}

fn is_generator(word: &str) -> bool {
    word.strip_prefix('m').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

/// The tokens without those that pass a test. What is dropped still parts its neighbours.
pub fn without(tokens: &[Token], is_dropped: impl Fn(&Token) -> bool) -> Vec<Token> {
    let mut kept = Vec::new();
    let mut follows_gap = false;
    for token in tokens {
        if !is_dropped(token) {
            kept.push(Token { spaced: token.spaced || follows_gap, ..token.clone() });
        }
        follows_gap = is_dropped(token);
    }
    kept
}
