use super::solutions::{base_point, direction, primitive, simple_directions};
use crate::{
    render::data::{Cell, Table},
    state::{State, ViewOptions},
    views::common::Work,
};

/// The current line's solution first, then those of the simplest others.
pub fn table(state: &State, work: &Work) -> Result<Table, String> {
    let conic = super::options::Options::of(state).conic;
    let (base, current) = (base_point(conic, work).ok(), direction(state));
    let others = simple_directions(conic).into_iter().filter(move |&line| Some(line) != current);
    let row = move |(m, n): (i64, i64)| {
        let [x, y, z] = primitive(conic.solution(base?, m, n)?);
        Some([m.into(), n.into(), x, y, z].map(Cell::Integer).to_vec())
    };
    Ok(Table::new("solutions", "m,n,x,y,z", current.into_iter().chain(others).filter_map(row)))
}
