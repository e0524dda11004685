//! Find: reads whatever names a lattice, and says how it has read it. `docs/find.md` is its manual.
//!
//! A text becomes [`token`]s, and its [`phrases`] get one spelling each. For each [`grouping`] of
//! its digits, the [`parser`] makes a [`statement`], which resolves to a reading or a refusal.

mod angle;
mod cursor;
mod gram;
mod grouping;
mod labelled;
mod list;
mod member;
mod parser;
mod path;
mod phrases;
mod statement;
mod token;
mod triple;
mod value;

use hexwell::math::{Eisenstein, SimilarityClass};

use self::{
    angle::{Measure, Rounded},
    grouping::{Groupings, groupings},
    token::Token,
};
use super::number;

/// What a text selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// An index, as the J field sets it.
    Index(u64),
    /// A pair (m, n) that gives a lattice, admissible or not.
    Pair(u64, u64),
    /// The smallest member of a class.
    Class(SimilarityClass),
    /// A basis that gives a lattice within the limits.
    Basis([Eisenstein; 2]),
}

/// One way to read a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    pub target: Target,
    /// Plain text, such as "the class (3, 2), from the triple 3, 8, 7".
    pub words: String,
}

/// What Find makes of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Found {
    /// `reading` is selected, and the `others` are offered.
    One { reading: Reading, others: Vec<Reading> },
    /// All are offered, and none is selected.
    Ambiguous(Vec<Reading>),
}

/// Texts to click while the field is empty, each with its label.
pub const EXAMPLES: &[(&str, &str)] = &[
    ("1925", "an index"),
    ("3, 8, 7", "a triple"),
    ("5 + 2ω, 2 + 5ω", "a basis"),
    ("M4 M2 M1", "a path"),
    ("73.2°", "an angle"),
    ("twist 1.05°", "twisted graphene"),
];

const NOTHING: &str = "Try an index, a pair, a triple, a basis, a path or an angle.";

/// How the page's own LaTeX for a lattice starts. It does not count towards the limit on length,
/// which all but the smallest lattices would otherwise pass.
const PREAMBLE: &str =
    r"\Gamma = \begin{bmatrix} 1 & -\frac{1}{2} \\ 0 & \frac{\sqrt{3}}{2} \end{bmatrix}";

impl Reading {
    fn of_index(index: u64) -> Self {
        Self {
            target: Target::Index(index),
            words: format!("the index {}", number::spaced(&index)),
        }
    }

    fn of_class(class: SimilarityClass, source: &str) -> Self {
        Self { target: Target::Class(class), words: format!("the class {class}, {source}") }
    }

    /// Any two numbers are a pair, so only an admissible one is a rival to another reading.
    fn is_likely(&self) -> bool {
        !matches!(self.target, Target::Pair(m, n) if SimilarityClass::new(m, n).is_err())
    }
}

/// Reads a text. The error is a sentence that names the cause.
pub fn read(text: &str) -> Result<Found, String> {
    let tokens = tokens(text)?;
    if let Some(angle) = bare_angle(&tokens) {
        return Ok(Found::One { reading: angle, others: Vec::new() });
    }
    let index = lone_index(text, &tokens);
    let Groupings { apart, joined } = groupings(tokens);
    let resolve = |tokens: &Vec<Token>| parser::parse(tokens)?.resolve();
    let apart = apart.as_ref().map(resolve);
    // Brackets round two or more numbers make them a list.
    let is_list = text.trim_start().starts_with(['(', '[', '{']) && matches!(apart, Some(Ok(_)));
    let can_part = apart.is_some();
    let joined = joined.iter().map(resolve).filter(|outcome| {
        !can_part || !matches!(outcome, Ok(Found::One { reading, .. }) if !reading.is_likely())
    });
    choose(index.filter(|_| !is_list).map(Ok).into_iter().chain(apart).chain(joined).collect())
}

/// The entries x₁, y₁, x₂, y₂ of a pasted basis, whether or not it spans a lattice. A Gram matrix
/// has none, and nor has one long number such as `1,234,567,890`.
pub fn four_integers(text: &str) -> Option<[i64; 4]> {
    let Groupings { apart, joined } = groupings(tokens(text).ok()?);
    let is_number = number::integer(text).is_ok() && !text.contains(['(', '[', '{', '-', '−']);
    let mut statements =
        apart.iter().chain(&joined).filter_map(|tokens| parser::parse(tokens).ok());
    statements
        .find_map(|statement| statement.entries.filter(|_| !is_number && !statement.gram_is_due))
}

fn tokens(text: &str) -> Result<Vec<Token>, String> {
    let text = text.strip_prefix(PREAMBLE).unwrap_or(text);
    number::check_length(text)?;
    let mut tokens = phrases::simplified(token::tokens(text));
    while tokens.pop_if(|last| last.is("\n") || last.is("\t")).is_some() {}
    Ok(tokens)
}

/// A number such as 73.17 can be no index, so it needs no degree sign.
fn bare_angle(tokens: &[Token]) -> Option<Reading> {
    let [token] = tokens else { return None };
    let (_, places) = number::exact(&token.text).unwrap_or((0, u32::from(token.text.len() > 24)));
    let is_whole = places == 0 || number::integer(&token.text).is_ok();
    if is_whole { None } else { as_angle(tokens) }
}

fn as_angle(tokens: &[Token]) -> Option<Reading> {
    let [token] = tokens else { return None };
    Rounded::new(Measure::Angle, &token.text).ok()?.reading().ok()
}

/// The text as the J field reads it, except that a degree sign or another label counts here.
fn lone_index(text: &str, tokens: &[Token]) -> Option<Found> {
    let label = text.split_once(['=', '＝']).map_or("", |(label, _)| label.trim());
    if !matches!(label, "" | "J" | "j") || tokens.iter().any(|token| token.is("°")) {
        return None;
    }
    let index = number::positive(text).ok()?;
    let angle = (60..90).contains(&index).then(|| as_angle(tokens)).flatten();
    let others = member::of_factorisation(tokens, index).into_iter().chain(angle).collect();
    Some(Found::One { reading: Reading::of_index(index), others })
}

/// One answer from the outcomes of all the ways to take the text, which come plainest first.
fn choose(outcomes: Vec<Result<Found, String>>) -> Result<Found, String> {
    let (mut readings, mut others, mut refusal) = (Vec::<Reading>::new(), Vec::new(), None);
    for outcome in outcomes {
        let (new, offered) = match outcome {
            Ok(Found::One { reading, others }) => (vec![reading], others),
            Ok(Found::Ambiguous(all)) => (all, Vec::new()),
            Err(why) => {
                // Too many numbers are more likely a few long ones, whose refusal says more.
                refusal = refusal
                    .filter(|first: &String| !first.starts_with(list::TOO_MANY))
                    .or(Some(why));
                continue;
            }
        };
        others.extend(offered);
        for reading in new {
            if readings.iter().all(|earlier| earlier.target != reading.target) {
                readings.push(reading);
            }
        }
    }
    let (mut likely, unlikely): (Vec<_>, Vec<_>) =
        readings.into_iter().partition(Reading::is_likely);
    if likely.len() > 1 {
        return Ok(Found::Ambiguous(likely));
    }
    let mut unlikely = unlikely.into_iter();
    let reading =
        likely.pop().or_else(|| unlikely.next()).ok_or(refusal.unwrap_or(NOTHING.into()))?;
    // Nobody who types 1,925 means the pair (1, 925), but 200,150 may well be one.
    others.extend(
        unlikely.filter(|other| matches!(other.target, Target::Pair(m, n) if n <= m && m <= 2 * n)),
    );
    Ok(Found::One { reading, others })
}

#[cfg(test)]
mod tests;
