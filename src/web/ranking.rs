//! Scrolling of the ranked table, of which only the rows in sight exist.

use super::dom::{self, by_id};
use crate::{
    panel::Window,
    state::{State, View},
    work::Work,
};

/// Rows kept above the first one in sight, so that Shift+Tab and a quick scroll find them.
const SPARE: usize = 2;
/// Rows that are wholly in sight at any size.
const IN_SIGHT: usize = 4;

#[derive(Default)]
pub struct Ranking {
    pub window: Window,
    /// The first row in sight.
    top: usize,
    /// The index and the selection's rank when the table last followed them.
    followed: Option<(u64, Option<usize>)>,
}

fn row_height() -> f64 {
    let rem = crate::notation::number::decimal(dom::root_style("font-size").trim_end_matches("px"));
    Window::ROW_REM * rem.unwrap_or(16.0)
}

pub fn listen() {
    dom::listen(&by_id("ranking"), "scroll", |app, _| {
        let before = app.ranking.window;
        app.ranking
            .set_top((f64::from(by_id("ranking").scroll_top()) / row_height()).round() as usize);
        if app.ranking.window != before {
            app.update_page();
        }
    });
}

pub fn scroll_to(row: usize) {
    by_id("ranking").set_scroll_top((row as f64 * row_height()) as i32);
}

impl Ranking {
    fn set_top(&mut self, row: usize) {
        (self.top, self.window.first) = (row, row.saturating_sub(SPARE));
    }

    /// Gives the focus to the first row in sight. The browser would choose a spare one above it.
    pub fn enter(&self) -> Option<()> {
        let button = format!("[aria-rowindex=\"{}\"] button", self.top + 2);
        dom::select(&by_id("ranking"), &button)?.focus().ok()
    }

    /// Has the next [`follow`](Self::follow) scroll to the selection, even if that has not moved.
    pub fn lose_place(&mut self) {
        self.followed = None;
    }

    /// The row to scroll to, if the selection has moved out of sight.
    pub fn follow(&mut self, state: &State, work: &Work) -> Option<usize> {
        let rank = || state.selection.member.and_then(|(family, _)| work.index(state).rank(family));
        let now = state.shows(View::Index).then(|| (state.index(), rank()));
        let before = std::mem::replace(&mut self.followed, now);
        let (index, rank) = now.filter(|_| now != before)?;
        let same_table = before.is_some_and(|(before, _)| before == index);
        if same_table && rank.is_none_or(|rank| (self.top..=self.top + IN_SIGHT).contains(&rank)) {
            return None;
        }
        let row = rank.filter(|&rank| rank >= IN_SIGHT).map_or(0, |rank| rank - 2);
        let moves = row != self.top || row > 0;
        self.set_top(row);
        moves.then_some(row)
    }
}
