//! The classes of the index as a ranked table, of which only the rows in sight are written.
//!
//! It is one grid for the keyboard, and `src/web/long_list.rs` moves through it. Its roles are
//! spelt out because narrow panes do not lay it out as a table.

use hexwell::math::Family;
use maud::{Markup, html};

use crate::{
    markup::{fixed, int, rhombus, symbols},
    notation::number::{degrees, superscript},
    state::values::class_text,
    views::common::{Context, IndexAnswers},
};

/// The rows that are written.
const ROWS: usize = 11;
/// Rows kept above the first one in sight, so that a quick scroll finds them.
const SPARE_ROWS: usize = 2;
/// The height of a row, as in `style.css`.
const ROW_REMS: usize = 3;
/// Among more classes than this, many have nearly the same SNR, which then gets more places.
const MANY_CLASSES: usize = 100;

pub fn ranking(context: &Context, answers: &IndexAnswers) -> Markup {
    let count = answers.classes.len();
    let selected = context.state.selection.member.and_then(|(family, _)| answers.rank(family));
    let first = context.top_row.saturating_sub(SPARE_ROWS).min(count.saturating_sub(ROWS));
    let end = count.min(first + ROWS);
    let active =
        selected.filter(|rank| (first..end).contains(rank)).map(|rank| format!("rank-{rank}"));
    // An empty picture has a height without a `style` attribute.
    let gap = |id: &str, rows: usize| {
        html! {
            @if rows > 0 {
                tr #(id) aria-hidden="true" { td colspan="6" { svg width="0" height={ (ROW_REMS * rows) "rem" } {} } }
            }
        }
    };
    let head = [
        html! { "Rank" },
        symbols("(m, n)"),
        symbols("θ"),
        html! { "Minimum" },
        html! { "SNR, dB" },
        symbols("J = 3ᵘ · j² · d · (2m − n) · n"),
    ];
    html! {
        #ranking.scroll tabindex="0" role="grid" aria-label="Classes, greatest minimum first"
            aria-rowcount=(count + 1) aria-activedescendant=[active] data-list=(answers.index.value())
            data-current=[selected] data-rows=(count) data-select="rank" {
            table #ranking-table role="presentation" {
                thead role="rowgroup" {
                    tr role="row" aria-rowindex="1" { @for name in head { th role="columnheader" { (name) } } }
                }
                tbody #ranking-rows role="rowgroup" {
                    (gap("rows-above", first))
                    @for rank in first..end { (row(answers.classes[rank], rank, count, selected == Some(rank))) }
                    (gap("rows-below", count - end))
                }
            }
        }
    }
}

fn row(family: Family, rank: usize, count: usize, is_selected: bool) -> Markup {
    let class = family.class();
    let (u, j, d) = family.scale_parts();
    let (m, n) = class.pair();
    let places = if count > MANY_CLASSES { 9 } else { 4 };
    html! {
        tr #{ "rank-" (rank) } role="row" aria-rowindex=(rank + 2) data-do={ "row=" (class_text(class)) }
            aria-selected=(is_selected) aria-current=[is_selected.then_some("true")] {
            td role="gridcell" {
                (rhombus(class))
                (rank + 1)
            }
            th role="rowheader" { button type="button" tabindex="-1" { (class) } }
            td role="gridcell" { (degrees(class.degrees())) }
            td role="gridcell" { (int(family.minimum())) }
            td role="gridcell" { (fixed(family.snr(), places)) }
            td role="gridcell" { "3" (superscript(u.into())) " · " (j) "² · " (d) " · " (2 * m - n) " · " (n) }
        }
    }
}
