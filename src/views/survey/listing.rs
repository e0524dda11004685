//! The Survey view's drawer: its range, its filter, and the table of the indices that pass.

use hexwell::math::{Index, MAX_SURVEY};
use maud::{Markup, Render, html};

use super::{
    answers::SurveyAnswers,
    options::{Filter, Options, range},
    work::survey,
};
use crate::{
    markup::{button, choice, error, field, fixed, int, table},
    notation::names::member_name,
    state::{State, ViewOptions, values::class_text},
    views::{
        Drawer,
        common::{Context, correction},
    },
};

const ROWS_A_PAGE: usize = 15;
const HEAD: [&str; 6] = ["J", "Classes", "Greatest minimum", "SNR, dB", "Ideal", "Best lattice"];
/// The paper's Table 1 lists the indices up to here that have a class and are not ideal.
const END_OF_TABLE_1: u64 = 65;

/// Whether the table is the one to compare with the paper's, and holds both differences.
pub fn is_papers_table(state: &State) -> bool {
    let (from, to) = range(state);
    Options::of(state).filter == Filter::NonIdeal && from <= 21 && to == END_OF_TABLE_1
}

/// A list that was asked for by a filter opens by itself, and is given to the class to read.
pub fn drawer(state: &State) -> Drawer {
    let drawer = Drawer::new("details", "Table", contents);
    match Options::of(state).filter {
        Filter::Attained => drawer,
        Filter::Ideal | Filter::NonIdeal | Filter::Several => drawer.wanted(true).shows_givens(),
    }
}

fn contents(context: &Context) -> Markup {
    let filters = [
        (Filter::Attained, "With a class"),
        (Filter::Several, "With several"),
        (Filter::Ideal, "Ideal"),
        (Filter::NonIdeal, "Not ideal"),
    ];
    let filter = Options::of(context.state).filter;
    html! {
        // Any other list is an answer, so these go with the answers and leave their room to the rows.
        .answer {
            (range_fields(context))
            .fields { (choice("Indices to list", "filter", &filters, filter)) }
        }
        @if let Some(survey) = survey(context.state, context.work) {
            (page(context.state, &survey))
        }
        @if is_papers_table(context.state) {
            .answer { (correction(21)) (correction(56)) }
        }
    }
}

fn range_fields(&Context { session, state, .. }: &Context) -> Markup {
    let (from, to) = range(state);
    html! {
        .fields {
            label.wide { "From " (field(session, "range", "from", "From", &from.to_string())) }
            label.wide { "to " (field(session, "range", "to", "to", &to.to_string())) }
            @if (from, to) != (1, MAX_SURVEY) {
                (button(&format!("range=1,{MAX_SURVEY}"), "Survey all to 10⁷"))
            }
            @if !is_papers_table(state) {
                (button(&format!("range=1,{END_OF_TABLE_1}&filter=non-ideal"), "List the paper’s Table 1"))
            }
        }
        (error(session, "range"))
    }
}

fn page(state: &State, survey: &SurveyAnswers) -> Markup {
    let options = Options::of(state);
    let (from, to) = range(state);
    let start = options.table_from.filter(|start| (from..=to).contains(start)).unwrap_or(from);
    let passes = |index: &u64| survey.passes(*index, options.filter);
    let mut indices = (start..=to).filter(passes);
    let on_page = indices.by_ref().take(ROWS_A_PAGE);
    let rows: Vec<_> = on_page.filter_map(|index| row(state, index)).collect();
    let start_of_later = indices.next();
    let start_of_earlier = (from..start).rev().filter(passes).take(ROWS_A_PAGE).last();
    html! {
        @if rows.is_empty() {
            p { "No index in this range passes the filter." }
        } @else {
            #survey-table { (table("Indices", &HEAD, &rows)) }
        }
        p.row #pages {
            @if let Some(index) = start_of_earlier { (page_button("earlier", index, "‹ Earlier rows")) }
            @if let Some(index) = start_of_later { (page_button("later", index, "Later rows ›")) }
        }
    }
}

fn page_button(id: &str, first_index: u64, label: &str) -> Markup {
    html! { button #(id) type="button" data-do={ "table=" (first_index) } { (label) } }
}

fn row(state: &State, index: u64) -> Option<Vec<Markup>> {
    let classes = Index::new(index).ok()?.classes();
    let best = *classes.first()?;
    let label = html! {
        @if index == state.index() { strong { (int(index)) " ◂" } } @else { (int(index)) }
    };
    // Without a range of its own, the table would follow the new index.
    let (from, to) = range(state);
    let commands = format!("range={from},{to}&j={index}&row={}", class_text(best.class()));
    Some(vec![
        button(&commands, label),
        int(classes.len()),
        int(best.minimum()),
        fixed(best.snr(), 3).render(),
        if best.minimum() == index { "yes" } else { "no" }.render(),
        member_name(best, 0).render(),
    ])
}
