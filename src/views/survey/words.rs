//! The Survey view's choice of chart, its sentence, and the range, filter and list in its drawer.

use hexwell::math::Index;
use maud::{Markup, Render, html};

use super::{
    options::{Filter, Options, Quantity, range},
    work::{MAX_COMPARED, shortfalls, survey},
};
use crate::{
    markup::{button, error, field, fixed, int, prose, table},
    notation::names::member_name,
    state::{Named, ViewOptions, values::class_text},
    views::{
        Drawer, Words,
        common::{Context, correction},
    },
};

const PAGE: usize = 15;

pub fn words(context: &Context) -> Words {
    let options = Options::of(context.state);
    Words {
        sentence: html! { p { (sentence(context)) } },
        controls: charts(options.quantity),
        drawers: vec![
            Drawer::new("details", "Table", details).wanted(options.filter != Filter::Attained),
        ],
        ..Words::default()
    }
}

fn charts(shown: Quantity) -> Markup {
    // A narrow pane shows only the first part of each name.
    let names =
        [("Classes", ""), ("Min", "imum"), ("SNR", ""), ("Rarity", ""), ("Best", " of all")];
    html! {
        #charts.choice role="group" aria-label="Chart" {
            @for (&(quantity, key), (start, rest)) in Quantity::ALL.iter().zip(names) {
                button type="button" data-do={ "chart=" (key) }
                    aria-pressed=(quantity == shown) { (start) span { (rest) } }
            }
        }
    }
}

fn sentence(&Context { state, work, .. }: &Context) -> Markup {
    match Options::of(state).quantity {
        Quantity::Classes => prose(
            "Each bar counts the well-rounded shapes that one index $J$ allows: click one, or zoom out for millions.",
        ),
        Quantity::Minimum => prose(
            "The higher its mark, the farther apart an index can keep its points; only an ideal reaches 1.",
        ),
        Quantity::Snr => prose(
            "The lower its mark, the closer an index comes to the signal-to-noise ratio of the hexagonal shape.",
        ),
        Quantity::Share => {
            prose("Ideal indices grow rare as $J$ grows, and other shapes fill many of the gaps.")
        }
        Quantity::Best => {
            let last = range(state).1.min(MAX_COMPARED);
            let known = survey(state, work).zip(shortfalls(state, work));
            html! {
                @if let Some((survey, shortfalls)) = known {
                    "Up to " (int(last)) ", a sublattice that is not well-rounded has the greatest minimum at "
                    strong { (int(shortfalls.tally(1, last).count)) } " of the "
                    (int(survey.summary(1, last).classes().count)) " indices with a class."
                } @else {
                    "A sublattice that is not well-rounded can have the greatest minimum."
                }
            }
        }
    }
}

fn range_fields(&Context { session, state, .. }: &Context) -> Markup {
    let (from, to) = range(state);
    html! {
        .fields {
            label.wide { "From " (field(session, "range", "from", "From", &from.to_string())) }
            label.wide { "to " (field(session, "range", "to", "to", &to.to_string())) }
            (button("range=1,10000000", "All to 10⁷"))
            (button("range=1,65&filter=non-ideal", "The paper’s Table 1"))
        }
        (error(session, "range"))
    }
}

fn listing(&Context { state, work, .. }: &Context) -> Markup {
    let Some(survey) = survey(state, work) else { return Markup::default() };
    let (options, (from, to)) = (Options::of(state), range(state));
    let start = options.table_from.filter(|start| (from..=to).contains(start)).unwrap_or(from);
    let passes = |index: &u64| survey.passes(*index, options.filter);
    let mut indices = (start..=to).filter(passes);
    let row = |index: u64| {
        let best = *Index::new(index).ok()?.classes().first()?;
        let label = html! { @if index == state.index() { strong { (int(index)) " ◂" } } @else { (int(index)) } };
        Some(vec![
            button(&format!("range={from},{to}&j={index}&row={}", class_text(best.class())), label),
            int(survey.class_count(index)),
            int(best.minimum()),
            fixed(best.snr(), 3).render(),
            if survey.is_ideal(index) { "yes" } else { "no" }.render(),
            member_name(best, 0).render(),
        ])
    };
    let rows: Vec<_> = indices.by_ref().take(PAGE).filter_map(row).collect();
    let turn = |id: &str, to: Option<u64>, label: &str| {
        html! { @if let Some(index) = to { button #(id) type="button" data-do={ "table=" (index) } { (label) } } }
    };
    html! {
        @if options.filter == Filter::NonIdeal && from <= 21 && to == 65 { (correction(21)) (correction(56)) }
        @if rows.is_empty() {
            p { "No index in this range passes the filter." }
        } @else {
            (table("Indices", &["J", "Classes", "Greatest minimum", "SNR, dB", "Ideal", "Best lattice"], &rows))
        }
        p.row #pages {
            (turn("earlier", (from..start).rev().filter(passes).take(PAGE).last(), "‹ Earlier rows"))
            (turn("later", indices.next(), "Later rows ›"))
        }
    }
}

fn details(context: &Context) -> Markup {
    let labels =
        ["attained", "ideal (a hexagonal sublattice fits)", "not ideal", "shared by classes"];
    html! {
        (range_fields(context))
        fieldset {
            legend { "List the indices that are" }
            @for (&(filter, name), label) in Filter::ALL.iter().zip(labels) {
                label {
                    input #{ "filter-" (name) } type="radio" name="filter" value=(name) data-key="filter"
                        checked[filter == Options::of(context.state).filter];
                    " " (label)
                }
            }
        }
        (listing(context))
    }
}
