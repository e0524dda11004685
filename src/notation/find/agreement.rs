//! The one selection that agrees with all that a text claims.

use hexwell::math::{Family, Index, SimilarityClass};

use super::{Reading, Refusal, angle::Interval, member};

/// What one fact says about the lattice.
pub enum Claim {
    /// A class or a lattice, outright.
    Name(Reading),
    Index(u64),
    Minimum(u64),
    /// A member's number, from 1.
    Member(u64),
    Angle(Interval),
    NotWellRounded,
}

/// What the claims that are no names can be checked against.
struct Measures {
    index: u64,
    minimum: u64,
    degrees: f64,
    is_well_rounded: bool,
}

impl Claim {
    fn holds(&self, measures: &Measures) -> bool {
        match self {
            Self::Name(_) | Self::Member(_) => true,
            Self::Index(index) => *index == measures.index,
            Self::Minimum(minimum) => *minimum == measures.minimum,
            Self::Angle(interval) => interval.holds(measures.degrees),
            Self::NotWellRounded => !measures.is_well_rounded,
        }
    }

    /// What follows "a lattice whose".
    fn words(&self) -> String {
        match self {
            Self::Name(reading) => format!("name is {}", reading.words),
            Self::Index(index) => format!("index is {index}"),
            Self::Minimum(minimum) => format!("minimum is {minimum}"),
            Self::Member(member) => format!("number is {member}"),
            Self::Angle(interval) => interval.words.clone(),
            Self::NotWellRounded => "shortest vectors lie on one line".into(),
        }
    }
}

pub fn resolve(claims: &[Claim]) -> Result<Reading, Refusal> {
    let exact = names(claims).find(|name| name.target.class().is_none());
    let reading = match exact.or(names(claims).next()) {
        Some(name) => match name.target.class() {
            Some(class) => in_class(claims, class, name)?,
            None => name.clone(),
        },
        None => by_measures(claims)?,
    };
    check(claims, &reading)?;
    Ok(reading)
}

fn names(claims: &[Claim]) -> impl Iterator<Item = &Reading> {
    claims.iter().filter_map(|claim| if let Claim::Name(name) = claim { Some(name) } else { None })
}

fn indices(claims: &[Claim]) -> impl Iterator<Item = u64> {
    claims
        .iter()
        .filter_map(|claim| if let Claim::Index(index) = claim { Some(*index) } else { None })
}

/// A member's position, from 0.
fn position(claims: &[Claim]) -> Option<usize> {
    claims.iter().rev().find_map(|claim| match claim {
        Claim::Member(member) => Some((member - 1).try_into().unwrap_or(usize::MAX)),
        _ => None,
    })
}

/// The member that an index or a minimum picks, or else the class as it was named.
fn in_class(claims: &[Claim], class: SimilarityClass, name: &Reading) -> Result<Reading, Refusal> {
    let by_minimum = claims.iter().find_map(|claim| match claim {
        Claim::Minimum(minimum) if minimum % class.minimum() == 0 => {
            Some((minimum / class.minimum()).saturating_mul(class.index()))
        }
        _ => None,
    });
    match (indices(claims).next().or(by_minimum), position(claims)) {
        (None, Some(_)) => Err(Refusal::MemberNeedsIndex),
        (Some(index), position) if index != class.index() || position.is_some() => {
            let family = class.at_index(index).ok_or(Refusal::NoMemberAt(class, index))?;
            member::of_family(family, position.unwrap_or(0))
        }
        _ => Ok(name.clone()),
    }
}

/// For a text that names no class and no lattice.
fn by_measures(claims: &[Claim]) -> Result<Reading, Refusal> {
    if claims.iter().any(|claim| matches!(claim, Claim::NotWellRounded)) {
        return Err(Refusal::NeedsBasis);
    }
    if position(claims).is_some() {
        return Err(Refusal::MemberNeedsClass);
    }
    let Some(index) = indices(claims).next() else {
        let angles = claims.iter().filter_map(|claim| match claim {
            Claim::Angle(interval) => Some(interval),
            _ => None,
        });
        return match angles.min_by(|a, b| a.width().total_cmp(&b.width())) {
            Some(sharpest) => sharpest.reading(),
            None if claims.is_empty() => Err(Refusal::Nothing),
            None => Err(Refusal::MinimumAlone),
        };
    };
    if indices(claims).any(|other| other != index) {
        return Err(Refusal::TwoIndices);
    }
    if indices(claims).count() == claims.len() {
        return Ok(Reading::of_index(index));
    }
    let fits = |family: &Family| {
        let degrees = family.class().degrees();
        let measures =
            Measures { index, minimum: family.minimum(), degrees, is_well_rounded: true };
        claims.iter().all(|claim| claim.holds(&measures))
    };
    let families = Index::new(index)?.unranked_classes();
    let best = families.into_iter().filter(fits).max_by_key(Family::minimum);
    member::of_family(
        best.ok_or_else(|| Refusal::NoneFits(claims.iter().map(Claim::words).collect()))?,
        0,
    )
}

/// Refuses a text whose parts disagree, so that none of it is silently passed over.
fn check(claims: &[Claim], reading: &Reading) -> Result<(), Refusal> {
    let Some(lattice) = reading.target.lattice() else { return Ok(()) };
    for name in names(claims) {
        let agrees = match name.target.class() {
            Some(class) => lattice.class() == Some(class),
            None => name.target.lattice().is_some_and(|other| other.form() == lattice.form()),
        };
        if !agrees {
            return Err(Refusal::TwoNames(reading.words.clone(), name.words.clone()));
        }
    }
    let measures = Measures {
        index: lattice.index(),
        minimum: lattice.minimum(),
        degrees: lattice.form().degrees(),
        is_well_rounded: lattice.is_well_rounded(),
    };
    match claims.iter().find(|claim| !claim.holds(&measures)) {
        Some(claim) => Err(Refusal::Contradiction(reading.words.clone(), claim.words())),
        None => Ok(()),
    }
}
