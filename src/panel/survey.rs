//! The table under the Survey view's charts.

use hexwell::math::Index;

use super::{
    Context,
    html::{self, button, fixed, int, member_name},
    index::correction,
};
use crate::state::Filter;

const PAGE: usize = 15;

pub fn table(context: &Context) -> String {
    let state = context.state;
    let Some(survey) = context.work.survey(state) else { return String::new() };
    let (from, to) = state.range();
    let start = state.table_from.filter(|start| (from..=to).contains(start)).unwrap_or(from);
    let passes = |index: &u64| survey.passes(*index, state.filter);
    let mut indices = (start..=to).filter(passes);

    let row = |index: u64| {
        let best = *Index::new(index).ok()?.classes().first()?;
        let label = if index == state.index() {
            format!("<strong>{} ◂</strong>", int(&index))
        } else {
            int(&index)
        };
        Some(vec![
            button(
                &format!(
                    "range={from},{to}&amp;j={index}&amp;row={},{}",
                    best.class().pair().0,
                    best.class().pair().1
                ),
                &label,
            ),
            survey.class_count(index).to_string(),
            int(&best.minimum()),
            fixed(best.snr(), 3),
            if survey.is_ideal(index) { "yes" } else { "no" }.into(),
            member_name(best, 0),
        ])
    };
    let rows: Vec<_> = indices.by_ref().take(PAGE).filter_map(row).collect();
    let mut html = if rows.is_empty() {
        "<p>No index in this range passes the filter.</p>".into()
    } else {
        html::table(
            "Indices",
            &["J", "Classes", "Greatest minimum", "SNR, dB", "Ideal", "Best lattice"],
            &rows,
        )
    };
    // The name keeps the focus on the same button from page to page.
    let turn = |to: Option<u64>, name, label| {
        to.map_or_else(String::new, |index| {
            format!(
                "<button type=\"button\" name=\"{name}\" data-do=\"table={index}\">{label}</button>"
            )
        })
    };
    let earlier = (from..start).rev().filter(passes).take(PAGE).last();
    html += &format!(
        "<p class=\"row\">{}{}</p>",
        turn(earlier, "earlier", "‹ Earlier rows"),
        turn(indices.next(), "later", "Later rows ›")
    );
    if state.filter == Filter::NonIdeal && from <= 21 && to == 65 {
        html = correction(21) + &correction(56) + &html;
    }
    html
}
