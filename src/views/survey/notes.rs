//! The figure in words: its tooltip, and its description for a screen reader.

use hexwell::math::{Census, Family, Index, growth_law};
use kurbo::Point;

use super::{
    axes::snr_loss,
    class_rows::occurrence_at,
    gestures::{disc_at, index_at},
    options::{Quantity, range},
    plot::Plot,
    work::{MAX_COMPARED, shortfalls, survey, totals},
};
use crate::{
    notation::number::{fixed, spaced, trimmed},
    views::common::Scene,
};

/// How many of the selected class's indices the description lists.
const LISTED_INDICES: usize = 5;

fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{} {}", spaced(&count), if count == 1 { one } else { many })
}

pub fn tooltip(scene: &Scene, plot: &Plot, point: Point) -> Option<String> {
    if let Some(occurrence) = occurrence_at(scene, plot, point) {
        let family = occurrence.family;
        let members = counted(family.sublattice_count(), "member", "members");
        return Some(format!("J = {}: {members} of {}", spaced(&family.index()), family.class()));
    }
    let index = index_at(plot, point)?;
    let mut words = format!("J = {}: {}", spaced(&index), about_index(plot, index)?);
    if let Some(disc) = disc_at(plot, point)
        && disc.frequency.all > 1
    {
        let others = counted((disc.frequency.all - 1).into(), "more index", "more indices");
        words += &format!(", and as many at {others} up to {}", spaced(&disc.to));
    }
    Some(words)
}

/// What the chart says of one index, exactly.
fn about_index(plot: &Plot, index: u64) -> Option<String> {
    let classes = Index::new(index).ok()?.classes();
    Some(match (plot.quantity, classes.first()) {
        (Quantity::Total, _) => {
            let own: u64 = classes.iter().map(Family::sublattice_count).sum();
            let law = spaced(&(growth_law(index as f64).round() as u64));
            format!("{own} here, {} so far, and {law} by the law", spaced(&plot.count(index)?))
        }
        (_, None) => "no class".into(),
        (Quantity::Classes | Quantity::Share, Some(best)) => {
            let ideal = if best.minimum() == index { ", ideal" } else { "" };
            counted(classes.len() as u64, "class", "classes") + ideal
        }
        (Quantity::Minimum, Some(best)) => {
            format!("minimum {}, in the class {}", spaced(&best.minimum()), best.class())
        }
        (Quantity::Snr, Some(best)) if best.minimum() == index => {
            "ideal, so nothing is lost".into()
        }
        (Quantity::Snr, Some(best)) => {
            let loss = snr_loss(best.ratio());
            // Three digits, however small it is.
            let places = (2.0 - loss.log10().floor()).clamp(0.0, 12.0) as usize;
            format!("the class {} loses {} dB", best.class(), fixed(loss, places))
        }
        (Quantity::Best, Some(best)) => {
            let minimum = best.minimum();
            match Census::new(index).ok()?.best().minimum() {
                overall if overall == minimum => format!("nothing beats the minimum {minimum}"),
                overall => format!("minimum {minimum}, against {overall} for the best of all"),
            }
        }
    })
}

pub fn givens(scene: &Scene) -> String {
    let (from, to) = range(scene.state);
    format!("A chart over the indices {from} to {to}, on a logarithmic axis.")
}

pub fn description(scene: &Scene, plot: &Plot) -> String {
    let Scene { state, work, .. } = *scene;
    let (from, to) = range(state);
    let mut words = givens(scene);
    if let Some(survey) = survey(state, work) {
        let all = survey.summary(from, to);
        words += &format!(
            " {} of them have a class, of which {} are ideal. The most classes at one index is {}.",
            all.classes().count,
            all.ideal.count,
            all.classes().most,
        );
    }
    if plot.quantity == Quantity::Best
        && from <= MAX_COMPARED
        && let Some(shortfalls) = shortfalls(state, work)
    {
        let last = to.min(MAX_COMPARED);
        let lost = shortfalls.tally(from, last);
        words += &format!(
            " Up to {last}, the best well-rounded sublattice loses at {} of them, by {}% at most.",
            lost.count,
            trimmed(lost.most.into(), 1),
        );
    }
    if plot.quantity == Quantity::Total
        && let Some(totals) = totals(state, work)
    {
        words += &format!(" The count of well-rounded sublattices reaches {}.", totals.up_to(to));
    }
    if let Some(class) = state.selection.class() {
        let families = class.families(from..=to).take(LISTED_INDICES);
        let indices: Vec<_> = families.map(|family| family.index().to_string()).collect();
        if !indices.is_empty() {
            words += &format!(" The first indices of {class} here: {}.", indices.join(", "));
        }
    }
    words + &format!(" Selected: J = {}.", state.index())
}
