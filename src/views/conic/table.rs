//! The conic's solutions, as data.

use super::{
    lines::{LineDirection, base_point, selected_direction, simple_directions},
    options::Options,
};
use crate::{
    render::data::{Cell, Table},
    state::{State, ViewOptions},
    views::common::Work,
};

/// The current line's solution first, then those of the simplest others.
pub fn table(state: &State, work: &Work) -> Result<Table, String> {
    let conic = Options::of(state).conic;
    let base = base_point(conic, work).ok();
    let current = selected_direction(state);
    let others = simple_directions(conic).into_iter().filter(move |&line| Some(line) != current);
    let row = move |(m, n): LineDirection| {
        let [x, y, z] = conic.primitive_solution(base?, m, n)?;
        Some([m.into(), n.into(), x, y, z].map(Cell::Integer).to_vec())
    };
    Ok(Table::new("solutions", "m,n,x,y,z", current.into_iter().chain(others).filter_map(row)))
}
