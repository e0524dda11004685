//! Scrolling of a long table, of which a view writes only the rows in sight.
//!
//! Its scrolling element has `data-list`, whose value tells one list from another, and may have the
//! selected row's position in `data-current`.

use web_sys::HtmlElement;

use super::dom;
use crate::notation::number::decimal;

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
        let number =
            |element: &HtmlElement, name| element.get_attribute(name)?.parse::<usize>().ok();
        let rem = decimal(dom::root_style("font-size").trim_end_matches("px"));
        let height = ROW_REM * rem.unwrap_or(16.0);
        let (name, current) =
            (list.get_attribute("data-list").unwrap_or_default(), number(&list, "data-current"));
        let mut top = (f64::from(list.scroll_top()) / height).round() as usize;
        let before = self.followed.replace((name.clone(), current, height));
        // One row's height goes to the table's head.
        let in_sight =
            ((f64::from(list.client_height()) / height) as usize).saturating_sub(1).max(1);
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
