//! The classes of the index as a ranked table, of which only the rows in sight are written.

use hexwell::math::Family;
use maud::{Markup, html};

use super::figure::thumbnail;
use crate::{
    markup::{fixed, int},
    notation::number::degrees,
    state::values::class_text,
    views::common::{Context, IndexAnswers},
};

const ROWS: usize = 11;
/// Rows kept above the first one in sight, so that a quick scroll finds them.
const SPARE: usize = 2;

pub fn ranking(context: &Context, answers: &IndexAnswers) -> Markup {
    let count = answers.classes.len();
    let selected = context.state.selection.member.and_then(|(family, _)| answers.rank(family));
    let first = context.top_row.saturating_sub(SPARE).min(count.saturating_sub(ROWS));
    let end = count.min(first + ROWS);
    // An empty picture has a height without a `style` attribute.
    let gap = |id: &str, rows: usize| {
        html! {
            @if rows > 0 {
                tr #(id) aria-hidden="true" { td colspan="7" { svg width="0" height={ (3 * rows) "rem" } {} } }
            }
        }
    };
    html! {
        #ranking.scroll tabindex="0" role="group" aria-label="Classes, greatest minimum first"
            data-list=(answers.index.value()) data-current=[selected] {
            table #ranking-table aria-rowcount=(count + 1) {
                thead {
                    tr aria-rowindex="1" {
                        th scope="col" { "#" }
                        th scope="col" { "Shape" }
                        th scope="col" { "(" var { "m" } ", " var { "n" } ")" }
                        th scope="col" { "θ" }
                        th scope="col" { "Minimum" }
                        th scope="col" { "SNR, dB" }
                        th scope="col" {
                            var { "J" } " = 3" sup { var { "u" } } " " var { "j" } "² " var { "d" }
                            " (2" var { "m" } " − " var { "n" } ") " var { "n" }
                        }
                    }
                }
                tbody #ranking-rows {
                    (gap("rows-above", first))
                    @for rank in first..end {
                        (row(answers.classes[rank], rank, count, selected == Some(rank), rank < context.top_row))
                    }
                    (gap("rows-below", count - end))
                }
            }
        }
    }
}

fn row(family: Family, rank: usize, count: usize, is_selected: bool, is_spare: bool) -> Markup {
    let (class, (u, j, d)) = (family.class(), family.scale_parts());
    let ((m, n), [cell, points]) = (class.pair(), thumbnail(class));
    // Many classes of one index have nearly the same SNR.
    let places = if count > 100 { 9 } else { 4 };
    html! {
        tr #{ "rank-" (rank) } aria-rowindex=(rank + 2) data-do={ "row=" (class_text(class)) }
            aria-current=[is_selected.then_some("true")] {
            td { (rank + 1) }
            td { svg aria-hidden="true" { path d=(cell) {} path d=(points) {} } }
            th scope="row" { button type="button" tabindex=[is_spare.then_some(-1)] { (class) } }
            td { (degrees(class.degrees())) }
            td { (int(family.minimum())) }
            td { (fixed(family.snr(), places)) }
            td { "3" sup { (u) } " · " (j) sup { "2" } " · " (d) " · " (2 * m - n) " · " (n) }
        }
    }
}
