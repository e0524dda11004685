//! The parts of a figure that are not in its picture: its description, its tooltip, and the hint
//! that shows a newcomer what to drag.

use kurbo::Point;
use web_sys::HtmlElement;

use super::{dom, storage};
use crate::{drawing::Figure, state::Session, views::Pane};

thread_local! {
    static IS_FIRST_VISIT: bool = storage::note_visit();
}

pub fn show(pane: Pane, figure: &Figure, session: &Session) {
    let part = |name: &str| dom::by_id(&format!("{}-{name}", pane.name()));
    // It may be read aloud, so it waits for the end of a drag.
    if !session.is_dragging() {
        dom::set_text(&part("description"), &figure.description);
    }
    let tooltip = part("tooltip");
    place(&tooltip, figure.tooltip.as_ref().map(|&(at, _)| at));
    if let Some((at, words)) = &figure.tooltip {
        // It slides along itself as the point nears an edge, and so stays in the pane.
        let share = (100.0 * at.x / figure.size.width).round();
        let lift = if at.y < 64.0 { "18px" } else { "calc(-100% - 18px)" };
        dom::set_style(&tooltip, "translate", &format!("-{share}% {lift}"));
        dom::set_text(&tooltip, words);
    }
    let history = session.history();
    let is_untouched =
        !history.can_undo() && !history.can_redo() && IS_FIRST_VISIT.with(|first| *first);
    place(&part("hint"), if is_untouched { figure.hint } else { None });
}

fn place(element: &HtmlElement, at: Option<Point>) {
    dom::set_optional(element, "hidden", at.is_none().then_some(""));
    if let Some(at) = at {
        dom::set_style(element, "left", &format!("{}px", at.x.round()));
        dom::set_style(element, "top", &format!("{}px", at.y.round()));
    }
}
