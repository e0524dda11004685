//! The classes that the map has in sight, as data.

use kurbo::Rect;

use super::{map, region};
use crate::{
    render::data::Table,
    state::State,
    views::common::{Work, class_table},
};

const MOST_ROWS: f64 = 200_000.0;
/// The table is of the map in this frame, so that a link fixes it whatever the size of the window.
const FRAME: Rect = Rect::new(0.0, 0.0, 640.0, 640.0);

/// The classes in the camera's square, by rising n and then m.
pub fn table(state: &State, work: &Work) -> Result<Table, String> {
    let viewport = map::in_frame(FRAME, 1.0, state, work);
    if region::class_count(&viewport) > MOST_ROWS {
        return Err(
            "The map shows too many classes for a table: the limit is about 200,000. Zoom in."
                .into(),
        );
    }
    Ok(class_table("pairs", region::classes(region::in_sight(&viewport)).collect()))
}
