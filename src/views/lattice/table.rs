//! The data export: the selection, as one row.

use crate::{
    render::data::{Cell, Table, integers},
    state::Selection,
};

const COLUMNS: &str = "index,minimum,wellRounded,m,n,x1,y1,x2,y2,A,B,C,degrees,density,snr";

pub fn table(selection: &Selection) -> Table {
    let lattice = selection.lattice;
    let [u, v] = lattice.basis();
    let form = lattice.form();
    let mut row = integers([lattice.index(), lattice.minimum()]);
    row.push(Cell::Truth(lattice.is_well_rounded()));
    match selection.class() {
        Some(class) => row.extend(integers(class.pair().into())),
        None => row.extend([Cell::Missing, Cell::Missing]),
    }
    row.extend([u.x, u.y, v.x, v.y].map(|value| Cell::Integer(value.into())));
    row.extend([form.a, form.b, form.c].map(|value| Cell::Integer(value as i128)));
    row.extend([form.degrees(), lattice.packing_density(), lattice.snr()].map(Cell::Real));
    Table::new("selection", COLUMNS, [row].into_iter())
}
