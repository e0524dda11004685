use kurbo::Rect;

use super::{map, pair::Pair, wedge};
use crate::{
    render::data::Table,
    state::State,
    views::common::{Work, class_table},
};

const MOST_ROWS: f64 = 200_000.0;

/// The classes in the camera's square, by rising n and then m. A link fixes that square, whatever
/// the size of the window.
pub fn table(state: &State, work: &Work) -> Result<Table, String> {
    let viewport = map::in_frame(Rect::new(0.0, 0.0, 640.0, 640.0), 1.0, state, work);
    if wedge::count(&viewport) > MOST_ROWS {
        return Err(
            "The map shows too many classes for a table: the limit is about 200,000. Zoom in."
                .into(),
        );
    }
    let classes = wedge::rows(wedge::window(&viewport, viewport.frame)).flat_map(|(n, row)| {
        wedge::admissible(n, row).into_iter().filter_map(move |m| Pair(m, n).class())
    });
    Ok(class_table("pairs", classes.collect()))
}
