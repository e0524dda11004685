//! The figure: its layers, what it is a picture of, and its description.

use std::mem::discriminant;

use super::{
    layers::{self, about_point},
    mode::{Mode, twisting::twist_text},
    options::Layer,
    screen::Shown,
};
use crate::{drawing::Figure, notation::number::degrees, state::Named};

pub fn draw(shown: &Shown, figure: &mut Figure) {
    name_subject(shown);
    layers::draw(shown, figure);
    figure.givens = givens(shown);
    figure.description = description(shown);
}

/// What cannot glide, and so dissolves when it changes.
fn name_subject(shown: &Shown) {
    let motion = shown.scene.motion;
    let options = shown.options;
    let selection = &shown.scene.state.selection;
    for &(layer, _) in Layer::ALL {
        motion.subject(options.has(layer));
    }
    if options.has(Layer::Cosets) {
        motion.subject(selection.lattice.hermite_basis());
    }
    if options.has(Layer::Walk) {
        motion.subject(shown.arrows.tips[0]);
    }
    if options.shows_members {
        motion.subject((selection.class(), selection.lattice.index()));
    }
    if let Mode::Keeping { .. } | Mode::Twisting(_) = shown.mode {
        motion.subject(discriminant(&shown.mode));
    }
    motion.subject(options.pinned.map(|pinned| pinned.basis()));
}

/// What a screen reader is told while the answers are hidden: what one could read off the picture.
fn givens(shown: &Shown) -> String {
    if shown.mode.is_twisting() {
        return "Two hexagonal sheets, one turned against the other.".into();
    }
    let [u, v] = shown.arrows.tips;
    // A beginner is told this before ω is explained.
    let mut words = format!(
        "In steps right and steps up-left, the arrow u is ({}, {}) and v is ({}, {}).{}",
        u.x,
        u.y,
        v.x,
        v.y,
        about_keys(shown)
    );
    if let Some(point) = shown.options.marked {
        words += &format!(" Marked point: {point}.");
    }
    words
}

fn about_keys(shown: &Shown) -> String {
    let Some(tip) = shown.mode.held() else { return String::new() };
    format!(" The arrow keys move the tip of {}.", tip.name())
}

fn description(shown: &Shown) -> String {
    let lattice = shown.scene.state.selection.lattice;
    let verdict = if lattice.is_well_rounded() { "well-rounded" } else { "not well-rounded" };
    let mut words = format!("A sublattice of index {} that is {verdict}. ", lattice.index());
    let [u, v] = shown.arrows.tips;
    if shown.arrows.are_minimal() {
        words += &format!("Its minimal basis is u = {u} and v = {v}");
    } else {
        let [first, second] = shown.arrows.minimal;
        words += &format!("The arrows are u = {u} and v = {v}. ");
        words += &format!("Its minimal basis is {first} and {second}");
    }
    let angle = degrees(lattice.form().degrees());
    let count = lattice.minimal_vectors().len();
    words += &format!(", at {angle}, and it has {count} shortest vectors.");
    if let Some(alpha) = shown.arrows.alpha {
        let norm = alpha.norm();
        words +=
            &format!(" It is α times the smallest of its class, with α = {alpha} of norm {norm}.");
    }
    if let Mode::Twisting(class) = shown.mode {
        words += &format!(
            " Two hexagonal sheets are shown, twisted by {}; they share 1 point in {}.",
            twist_text(class),
            class.minimum(),
        );
    }
    words += &about_keys(shown);
    if let Some(point) = shown.options.marked {
        words += &format!(" Marked point: {}.", about_point(point, &lattice));
    }
    words
}
