//! The Survey view's choice of chart, and its sentence.

use hexwell::math::growth_law;
use maud::{Markup, html};

use super::{
    listing::{self, is_papers_table},
    options::{Options, Quantity, range, shows_spread},
    work::{MAX_COMPARED, shortfalls, survey, totals},
};
use crate::{
    markup::{int, prose},
    state::{Named, ViewOptions},
    views::{Words, common::Context},
};

pub fn words(context: &Context) -> Words {
    Words {
        sentence: html! { p { (sentence(context)) } },
        controls: chart_buttons(Options::of(context.state).quantity),
        drawers: vec![listing::drawer(context.state)],
        ..Words::default()
    }
}

/// A chart's name in two parts, of which a narrow pane shows only the first.
fn name(quantity: Quantity) -> (&'static str, &'static str) {
    match quantity {
        Quantity::Classes => ("Classes", ""),
        Quantity::Total => ("Total", ""),
        Quantity::Minimum => ("Min", "imum"),
        Quantity::Snr => ("SNR", ""),
        Quantity::Share => ("Rarity", ""),
        Quantity::Best => ("Best", " of all"),
    }
}

fn chart_buttons(shown: Quantity) -> Markup {
    html! {
        #charts.choice role="group" aria-label="Chart" {
            @for &(quantity, key) in Quantity::ALL {
                @let (start, rest) = name(quantity);
                button type="button" data-do={ "chart=" (key) }
                    aria-pressed=(quantity == shown) { (start) span { (rest) } }
            }
        }
    }
}

fn sentence(context: &Context) -> Markup {
    let state = context.state;
    match Options::of(state).quantity {
        Quantity::Classes if is_papers_table(state) => prose(
            "The paper’s Table 1 differs twice: it lists $J = 21$, which is ideal, and it leaves out $J = 56$.",
        ),
        Quantity::Classes if shows_spread(state) => prose(
            "The larger a disc, the more of the indices near it have that many classes: click one, or zoom in for single bars.",
        ),
        Quantity::Classes => prose(
            "Each bar counts the well-rounded shapes that one index $J$ allows: click one, or zoom out for millions.",
        ),
        Quantity::Total => total(context),
        Quantity::Minimum => prose(
            "The higher its mark, the farther apart an index can keep its points; only an ideal reaches 1.",
        ),
        Quantity::Snr => prose(
            "The lower its mark, the closer an index comes to the signal-to-noise ratio of the hexagonal shape.",
        ),
        Quantity::Share => {
            prose("Ideal indices grow rare as $J$ grows, and other shapes fill many of the gaps.")
        }
        Quantity::Best => losses(context),
    }
}

fn total(&Context { state, work, .. }: &Context) -> Markup {
    let Some(totals) = totals(state, work) else {
        return prose("The well-rounded sublattices of index up to $J$ are being counted.");
    };
    let (_, last) = range(state);
    let total = totals.up_to(last);
    html! {
        "Up to index " (int(last))
        @if total == 1 {
            " there is exactly " strong { "1" } " well-rounded sublattice"
        } @else {
            " there are exactly " strong { (int(total)) } " well-rounded sublattices"
        }
        ", and the growth law gives " (int(growth_law(last as f64).round() as u64)) "."
    }
}

fn losses(&Context { state, work, .. }: &Context) -> Markup {
    let (Some(survey), Some(shortfalls)) = (survey(state, work), shortfalls(state, work)) else {
        return html! { "A sublattice that is not well-rounded can have the greatest minimum." };
    };
    let last = range(state).1.min(MAX_COMPARED);
    html! {
        "Up to " (int(last)) ", a sublattice that is not well-rounded has the greatest minimum at "
        strong { (int(shortfalls.tally(1, last).count)) } " of the "
        (int(survey.summary(1, last).classes().count)) " indices with a class."
    }
}
