//! Find: reads whatever names a lattice, and says how it has read it. `docs/find.md` is its manual.
//!
//! 1. [`scan`] cuts the text into tokens, and [`vocabulary`] gives the words their meanings.
//! 2. [`grouping`] lists the ways to take commas and spaces. Each goes through the next stages.
//! 3. The [`parser`] finds the [`facts`] that the text holds: numbers, a matrix, names.
//! 4. The table of [`conventions`] turns each fact into our claim, and into other people's readings.
//! 5. [`agreement`] finds the one lattice of which all claims are true, or a [`Refusal`].

mod agreement;
mod angle;
mod conventions;
mod facts;
mod grouping;
mod matrix;
mod member;
mod numbers_alone;
mod parser;
mod path;
mod reading;
mod refusal;
mod scan;
mod triple;
mod vocabulary;

use self::{
    conventions::{Convention, When},
    facts::Fact,
    grouping::{Grouping, Groupings, groupings},
};
pub use self::{
    reading::{Reading, Target},
    refusal::Refusal,
};
use super::{
    number,
    token::{Constant, Kind, Token},
};

/// What Find makes of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    /// What is selected. It is never a guess.
    pub reading: Result<Reading, Refusal>,
    /// What else may have been meant, the likeliest first.
    pub offers: Vec<Offer>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offer {
    /// In plain words, such as "on axes at 60°".
    pub convention: &'static str,
    pub reading: Reading,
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

const MOST_OFFERS: usize = 3;

/// How the page's own LaTeX for a lattice starts. It does not count towards the limit on length,
/// which all but the smallest lattices would otherwise pass.
const PREAMBLE: &str =
    r"\Gamma = \begin{bmatrix} 1 & -\frac{1}{2} \\ 0 & \frac{\sqrt{3}}{2} \end{bmatrix}";

impl Found {
    fn refused(refusal: Refusal) -> Self {
        Self { reading: Err(refusal), offers: Vec::new() }
    }

    pub fn is_ambiguous(&self) -> bool {
        self.reading == Err(Refusal::Ambiguous)
    }

    /// Whether the text has a reading that is no guess, or several.
    pub fn is_understood(&self) -> bool {
        self.reading.is_ok() || self.is_ambiguous()
    }

    /// Every reading as an offer. The one that would be selected comes first, with these words.
    pub fn into_offers(self, convention: &'static str) -> Vec<Offer> {
        let first = self.reading.ok().map(|reading| Offer { convention, reading });
        first.into_iter().chain(self.offers).take(MOST_OFFERS).collect()
    }
}

pub fn read(text: &str) -> Found {
    let tokens = match tokens(text) {
        Ok(tokens) => tokens,
        Err(refusal) => return Found::refused(refusal),
    };
    let mut found = read_tokens(&tokens, Some(text));
    if !found.is_ambiguous() {
        let conventions = in_gp(&tokens).into_iter().collect();
        found.offers.extend(conventions::offers(conventions, found.reading.as_ref().ok()));
        found.offers.extend(guesses(numbers_alone::without_headings(&tokens).as_slice()));
        if found.reading.is_err() && found.offers.is_empty() {
            found.offers = guesses(&numbers_alone::candidates(&tokens));
        }
        found.offers = distinct(found.offers);
    }
    found.offers.truncate(MOST_OFFERS);
    found
}

/// The entries x₁, y₁, x₂, y₂ of a pasted basis, whether or not it spans a lattice. A Gram matrix
/// has none, and nor has one long number such as `1,234,567,890`.
pub fn four_integers(text: &str) -> Option<[i64; 4]> {
    if number::integer(text).is_ok() && !text.contains(['(', '[', '{', '-', '−']) {
        return None;
    }
    let Groupings { apart, joined } = groupings(&meaningful(&tokens(text).ok()?));
    let facts = apart.iter().chain(&joined).filter_map(|way| parser::facts(&way.tokens).ok());
    let [u, v] = facts.flat_map(|facts| facts.into_iter().rev()).find_map(|fact| match fact {
        Fact::Matrix(matrix) if !matrix.must_be_gram() => matrix.basis().ok(),
        Fact::Vectors([u, v]) => Some([reading::point(u).ok()?, reading::point(v).ok()?]),
        _ => None,
    })?;
    Some([u.x, u.y, v.x, v.y])
}

fn tokens(text: &str) -> Result<Vec<Token>, Refusal> {
    let text = text.strip_prefix(PREAMBLE).filter(|rest| rest.contains(r"\begin")).unwrap_or(text);
    if number::is_too_long(text) {
        return Err(Refusal::TooLong);
    }
    vocabulary::understood(scan::tokens(text))
}

/// The tokens without fillers, and without the line breaks and tabs that a copy has round it.
fn meaningful(tokens: &[Token]) -> Vec<Token> {
    let mut tokens = vocabulary::without(tokens, |token| token.kind == Kind::Filler);
    while tokens.pop_if(|last| matches!(last.kind, Kind::LineEnd | Kind::CellEnd)).is_some() {}
    tokens
}

/// Reads every grouping of the tokens, and their text as the J field would.
fn read_tokens(tokens: &[Token], text: Option<&str>) -> Found {
    let tokens = meaningful(tokens);
    let Groupings { apart, joined } = groupings(&tokens);
    let attempt = |way: Grouping| (way.words, read_grouping(&way.tokens));
    let apart = apart.map(attempt);
    let mut attempts = Vec::new();
    if let Some(text) = text {
        // Brackets round two or more numbers make them a list.
        let is_list = text.trim_start().starts_with(['(', '[', '{'])
            && apart.as_ref().is_some_and(|(_, found)| found.is_understood());
        if !is_list {
            attempts.extend(lone_index(text, &tokens).map(|found| ("as one number", found)));
        }
    }
    let can_part = apart.is_some();
    attempts.extend(apart);
    for (words, found) in joined.into_iter().map(attempt) {
        let is_unlikely = found.reading.as_ref().is_ok_and(|reading| !reading.target.is_likely());
        if !(can_part && is_unlikely) {
            attempts.push((words, found));
        }
    }
    choose(attempts)
}

fn read_grouping(tokens: &[Token]) -> Found {
    let facts = match parser::facts(tokens) {
        Ok(facts) => facts,
        Err(refusal) => return Found::refused(refusal),
    };
    let claims: Result<Vec<_>, _> = facts.iter().map(conventions::ours).collect();
    let reading = claims.and_then(|claims| agreement::resolve(&claims));
    // Any further fact has settled what the first one means.
    let [fact] = &facts[..] else { return Found { reading, offers: Vec::new() } };
    let offers = conventions::offers(conventions::others(fact), reading.as_ref().ok());
    if let (Fact::Matrix(matrix), Ok(basis)) = (fact, &reading)
        && matrix.looks_like_our_gram()
        && let Some(gram) = offers.iter().find(|offer| offer.convention == conventions::AS_GRAM)
    {
        let basis = Offer { convention: "as a basis", reading: basis.clone() };
        return Found { reading: Err(Refusal::Ambiguous), offers: vec![basis, gram.clone()] };
    }
    Found { reading, offers }
}

/// The text as the J field reads it, except that a degree sign or another label counts here.
fn lone_index(text: &str, tokens: &[Token]) -> Option<Found> {
    let label = text.split_once(['=', '＝']).map_or("", |(label, _)| label);
    let label = label.trim_matches(|c: char| c.is_whitespace() || c == number::LINE_BREAK);
    if !matches!(label, "" | "J" | "j") || tokens.iter().any(|token| token.kind == Kind::Degrees) {
        return None;
    }
    let index = number::positive(text).ok()?;
    let member = member::of_factorisation(tokens, index);
    let offers =
        member.map(|reading| Offer { convention: "as the Index view factorises it", reading });
    Some(Found { reading: Ok(Reading::of_index(index)), offers: offers.into_iter().collect() })
}

/// One answer from all the ways to take the text, which come plainest first, each with its words.
fn choose(attempts: Vec<(&'static str, Found)>) -> Found {
    let mut rivals: Vec<Offer> = Vec::new();
    for (convention, found) in &attempts {
        let readings = match &found.reading {
            Ok(reading) => vec![Offer { convention, reading: reading.clone() }],
            Err(Refusal::Ambiguous) => found.offers.clone(),
            Err(_) => Vec::new(),
        };
        for new in readings {
            if rivals.iter().all(|earlier| earlier.reading.target != new.reading.target) {
                rivals.push(new);
            }
        }
    }
    let (likely, unlikely): (Vec<_>, Vec<_>) =
        rivals.into_iter().partition(|rival| rival.reading.target.is_likely());
    if likely.len() > 1 {
        return Found { reading: Err(Refusal::Ambiguous), offers: likely };
    }
    let mut rivals = likely.into_iter().chain(unlikely);
    let attempts = attempts.into_iter().map(|(_, found)| found);
    let Some(Offer { reading, .. }) = rivals.next() else {
        // Too many numbers are more likely a few long ones, whose refusal says more.
        let says_little = |found: &Found| {
            found.offers.is_empty() && matches!(found.reading, Err(Refusal::TooMany { .. }))
        };
        let refusal = attempts.reduce(|first, next| if says_little(&first) { next } else { first });
        return refusal.unwrap_or(Found::refused(Refusal::Nothing));
    };
    let agrees =
        |found: &Found| found.reading.as_ref().is_ok_and(|own| own.target == reading.target);
    let mut offers: Vec<_> = attempts.filter(agrees).flat_map(|found| found.offers).collect();
    // Nobody who types 1,925 means the pair (1, 925), but 200,150 may well be one.
    offers.extend(rivals.filter(
        |rival| matches!(rival.reading.target, Target::Pair(m, n) if n <= m && m <= 2 * n),
    ));
    Found { reading: Ok(reading), offers }
}

/// The reading in which the letter w is GP's `quadgen(-3)`, if the text has that letter.
fn in_gp(tokens: &[Token]) -> Option<Convention> {
    let mut changed = tokens.to_vec();
    for token in changed.iter_mut().filter(|token| token.kind == Kind::Constant(Constant::W)) {
        token.kind = Kind::Constant(Constant::SixthRoot);
    }
    let words = "with GP’s w, which is 1 + ω";
    (changed != tokens)
        .then(|| Convention::new(When::WellRounded, words, read_tokens(&changed, None).reading))
}

/// What the first likely one of some selections from the text's tokens gives.
fn guesses(candidates: &[Vec<Token>]) -> Vec<Offer> {
    let found = candidates.iter().map(|candidate| read_tokens(candidate, None));
    let is_likely =
        |found: &Found| found.reading.as_ref().is_ok_and(|reading| reading.target.is_likely());
    let best = found
        .filter(|found| found.reading.is_ok() || !found.offers.is_empty())
        .min_by_key(|found| !is_likely(found));
    best.map_or(Vec::new(), |found| found.into_offers("from the numbers alone"))
}

/// The first offer of each lattice or index.
fn distinct(offers: Vec<Offer>) -> Vec<Offer> {
    let mut kept: Vec<Offer> = Vec::new();
    for offer in offers {
        let target = offer.reading.target;
        let is_same = |other: Target| {
            other == target || other.lattice().is_some() && other.lattice() == target.lattice()
        };
        if !kept.iter().any(|earlier| is_same(earlier.reading.target)) {
            kept.push(offer);
        }
    }
    kept
}

#[cfg(test)]
mod tests;
