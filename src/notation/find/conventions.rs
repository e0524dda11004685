//! The table of conventions: how we read each kind of fact, and what other people mean by it.

use super::{
    Offer, Reading, Refusal,
    agreement::Claim,
    angle::{self, Angle, Digits, Measure},
    facts::Fact,
    matrix::{Axes, Matrix, Vectors},
    member, path,
    reading::{point, positive},
};

/// A reading is far simpler if its index is smaller by this factor.
const FAR_SIMPLER: u64 = 10;

type Outcome = Result<Reading, Refusal>;

/// When another reading is plausible enough to be offered.
#[derive(Clone, Copy)]
pub enum When {
    OursFails,
    /// It is well-rounded, and ours is not.
    Better,
    /// It is well-rounded, or ours is not.
    NoWorse,
    WellRounded,
    FarSimpler,
    /// The text's shape suggests it.
    Always,
}

/// Someone else's reading of a fact.
pub struct Convention {
    when: When,
    words: &'static str,
    reading: Outcome,
}

pub const AS_GRAM: &str = "as a Gram matrix";

/// Our reading, which is the one that is selected.
pub fn ours(fact: &Fact) -> Result<Claim, Refusal> {
    let reading = match *fact {
        Fact::Number(entry) => return Ok(Claim::Index(positive(entry.value, "An index")?)),
        Fact::Index(index) => return Ok(Claim::Index(index)),
        Fact::Minimum(minimum) => return Ok(Claim::Minimum(minimum)),
        Fact::Member(member) => return Ok(Claim::Member(member)),
        Fact::NotWellRounded => return Ok(Claim::NotWellRounded),
        Fact::Angle(angle) => return Ok(Claim::Angle(angle.interval(Digits::Rounded)?)),
        Fact::Point(alpha) => member::ideal(point(alpha)?),
        Fact::Pair(pair) => Reading::of_pair(pair, None),
        Fact::Gamma(pair, alpha) => Reading::of_pair(pair, alpha),
        Fact::TwistPair(pair) => Reading::of_twist_pair(pair),
        Fact::Vectors([u, v]) => Reading::of_basis([point(u)?, point(v)?]),
        Fact::Triple(sides) => Reading::of_triple(sides),
        Fact::Form(form) => Reading::of_form(form, "form"),
        Fact::Gram(entries) => Reading::of_gram(entries),
        Fact::Matrix(ref matrix) if matrix.must_be_gram() => Reading::of_gram(matrix.values),
        Fact::Matrix(ref matrix) if matrix.is_whole() => Reading::of_basis(matrix.basis()?),
        Fact::Matrix(ref matrix) => Reading::of_basis(matrix.basis()?).map(|reading| Reading {
            words: reading.words + ", from Cartesian coordinates",
            ..reading
        }),
        Fact::Slab(_) => Err(Refusal::TooMany { count: 9, is_real: true }),
        Fact::Path { ref runs, .. } => path::from_left(runs),
        Fact::Cosine(cosine) => angle::of_cosine(cosine),
        Fact::TwistCosine(cosine) => angle::of_twist_cosine(cosine),
    };
    reading.map(Claim::Name)
}

/// Other people's readings, the likeliest first.
#[rustfmt::skip]
pub fn others(fact: &Fact) -> Vec<Convention> {
    use When::*;
    let row = Convention::new;
    match *fact {
        Fact::Matrix(ref matrix) => of_matrix(matrix),
        Fact::Slab(ref matrix) => vec![
            row(Always, "without the third axis", matrix.basis().and_then(Reading::of_basis)),
            row(Better, "without the third axis, on axes at 60°", matrix.reading(Vectors::Rows, Axes::At60)),
            row(Better, "without the third axis, by columns", matrix.reading(Vectors::Columns, Axes::At120)),
        ],
        Fact::Gram(entries) => vec![row(OursFails, "as twice a Gram matrix", Reading::of_twice_gram(entries))],
        Fact::Pair(pair) => vec![row(Better, "as the physicists’ twist (m, n)", Reading::of_twist_pair(pair))],
        Fact::Triple(form) => vec![row(OursFails, "as a quadratic form", Reading::of_form(form, "form"))],
        Fact::Angle(angle) if angle.interval(Digits::Rounded).is_ok() => {
            vec![row(FarSimpler, "with the digits cut off, not rounded", angle.reading(Digits::CutOff))]
        }
        Fact::Angle(angle) => vec![
            row(OursFails, "as the twist", angle.of_twist().reading(Digits::Rounded)),
            row(FarSimpler, "as the twist, with the digits cut off", angle.of_twist().reading(Digits::CutOff)),
        ],
        Fact::Cosine(cosine) => vec![row(OursFails, "as the cosine of the twist", angle::of_twist_cosine(cosine))],
        Fact::Number(entry) => match entry.numeral {
            Some(numeral) if numeral.value() == entry.value && numeral.float() < 90.0 => {
                vec![row(Always, "as an angle", Angle::new(Measure::Theta, numeral).reading(Digits::Rounded))]
            }
            _ => Vec::new(),
        },
        Fact::Path { ref runs, has_root: false } => {
            vec![row(Always, "with the matrices as a product, as on the tiles", path::from_right(runs))]
        }
        _ => Vec::new(),
    }
}

#[rustfmt::skip]
fn of_matrix(matrix: &Matrix) -> Vec<Convention> {
    use {Axes::*, Vectors::*, When::*};
    let row = Convention::new;
    let mut rows = Vec::new();
    if matrix.may_be_gram {
        rows.push(row(Always, AS_GRAM, Reading::of_gram(matrix.values)));
        rows.push(row(Always, "as twice a Gram matrix", Reading::of_twice_gram(matrix.values)));
    }
    let stated = if matrix.by_columns { Columns } else { Rows };
    rows.push(row(Better, "on axes at 60°", matrix.reading(stated, At60)));
    if matrix.may_be_transposed {
        let axes = if matrix.is_whole() { At120 } else { Cartesian };
        rows.push(row(NoWorse, "with the columns as vectors", matrix.reading(Columns, axes)));
        rows.push(row(Better, "with the columns as vectors, on axes at 60°", matrix.reading(Columns, At60)));
    }
    rows
}

impl Convention {
    pub fn new(when: When, words: &'static str, reading: Outcome) -> Self {
        Self { when, words, reading }
    }
}

/// The conventions that are plausible and give another lattice. If our reading has failed, the first
/// of them takes its place as what the rest are measured against.
pub fn offers(conventions: Vec<Convention>, ours: Option<&Reading>) -> Vec<Offer> {
    let mut offers: Vec<Offer> = Vec::new();
    for Convention { when, words, reading } in conventions {
        let Ok(reading) = reading else { continue };
        let Some(theirs) = reading.target.lattice() else { continue };
        let rival = ours.or(offers.first().map(|offer| &offer.reading));
        let is_plausible = match (when, rival.and_then(|rival| rival.target.lattice())) {
            (_, Some(rival)) if rival == theirs => false,
            (When::OursFails, _) => ours.is_none(),
            (When::WellRounded, _) => theirs.is_well_rounded(),
            (When::Always, _) | (_, None) => true,
            (When::Better, Some(rival)) => theirs.is_well_rounded() && !rival.is_well_rounded(),
            (When::NoWorse, Some(rival)) => theirs.is_well_rounded() || !rival.is_well_rounded(),
            (When::FarSimpler, Some(rival)) => theirs.index() <= rival.index() / FAR_SIMPLER,
        };
        if is_plausible {
            offers.push(Offer { convention: words, reading });
        }
    }
    offers
}
