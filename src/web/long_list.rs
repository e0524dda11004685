//! Scrolling of a long table, of which a view writes only the rows in sight.
//!
//! Its scrolling element has `data-list`, whose value tells one list from another, and may have the
//! selected row's position in `data-current`. It is one stop for the keyboard: `data-rows` is the
//! number of rows, and `data-select` the command that selects one, counted from 1.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::dom;
use crate::{notation::number::decimal, state::Commands};

/// The height of a row in `rem`, which its styles must give it.
const ROW_REM: f64 = 3.0;

#[derive(Default)]
pub struct LongList {
    /// The first row for which the list was last written.
    top: usize,
    /// The list, its selected row and the height of a row when it was last followed.
    followed: Option<(String, Option<usize>, f64)>,
}

impl LongList {
    pub fn top_row(&self) -> usize {
        self.top
    }

    /// Scrolls to the selected row if that has moved out of sight. Says whether other rows are in
    /// sight than were written.
    pub fn follow(&mut self) -> bool {
        let Some(list) = dom::select_all::<HtmlElement>("[data-list]").next() else {
            *self = Self::default();
            return false;
        };
        let height = row_height();
        let (name, current) =
            (list.get_attribute("data-list").unwrap_or_default(), number(&list, "data-current"));
        let mut top = (f64::from(list.scroll_top()) / height).round() as usize;
        let before = self.followed.replace((name.clone(), current, height));
        let in_sight = rows_in_sight(&list);
        let stays = before.is_some_and(|before| {
            (before.0, before.2) == (name, height)
                && (before.1 == current
                    || current.is_none_or(|row| (top..top + in_sight).contains(&row)))
        });
        if !stays {
            top = current.filter(|&row| row >= in_sight).map_or(0, |row| row - (in_sight - 1) / 2);
            list.set_scroll_top((top as f64 * height) as i32);
        }
        std::mem::replace(&mut self.top, top) != top
    }
}

/// The command that a key comes to in a list, if it moves through the rows.
pub fn press(list: &Element, key: &str) -> Option<Commands> {
    let (last, page) = (number(list, "data-rows")?.checked_sub(1)?, rows_in_sight(list) as isize);
    let moved = |by| number(list, "data-current").map_or(0, |row| row.saturating_add_signed(by));
    let row = match key {
        "ArrowDown" => moved(1),
        "ArrowUp" => moved(-1),
        "PageDown" => moved(page),
        "PageUp" => moved(-page),
        "Home" => 0,
        "End" => last,
        _ => return None,
    };
    // A click may have left the focus on a row that is about to go.
    dom::focus(list.unchecked_ref());
    Some(Commands::one(&list.get_attribute("data-select")?, &(row.min(last) + 1).to_string()))
}

fn number(list: &Element, attribute: &str) -> Option<usize> {
    list.get_attribute(attribute)?.parse().ok()
}

fn row_height() -> f64 {
    ROW_REM * decimal(dom::root_style("font-size").trim_end_matches("px")).unwrap_or(16.0)
}

/// One row's height goes to the table's head.
fn rows_in_sight(list: &Element) -> usize {
    ((f64::from(list.client_height()) / row_height()) as usize).saturating_sub(1).max(1)
}
