//! The Survey view's range, filter and list of indices.

use hexwell::math::Index;
use maud::{Markup, Render, html};

use super::{
    options::{Filter, Options, range},
    work::survey,
};
use crate::{
    markup::{button, error, field, fixed, int, table},
    notation::names::member_name,
    state::{Named, ViewOptions, values::class_text},
    views::{
        Drawer, Words,
        common::{Context, correction},
    },
};

const PAGE: usize = 15;

pub fn words(context: &Context) -> Words {
    let (session, (from, to)) = (context.session, range(context.state));
    Words {
        sentence: html! {
            p { "How the answers change across a range of indices; zoom in, and click to set J." }
        },
        controls: html! {
            .fields {
                label.wide { "From " (field(session, "range", "from", "From", &from.to_string())) }
                label.wide { "to " (field(session, "range", "to", "to", &to.to_string())) }
                (button("range=1,10000000", "All to 10⁷"))
                button type="button" data-do="range=1,65&filter=non-ideal"  {
                    "The paper’s Table 1"
                }
            }
            (error(session, "range"))
        },
        drawers: vec![
            Drawer::new("details", "Table", details)
                .wanted(Options::of(context.state).filter != Filter::Attained),
        ],
        ..Words::default()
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
