use crate::{
    render::data::{Cell, Table, integers},
    state::Selection,
};

const COLUMNS: &str = "index,minimum,wellRounded,m,n,x1,y1,x2,y2,A,B,C,degrees,density,snr";

/// The selection, as one row.
pub fn table(selection: &Selection) -> Table {
    let lattice = selection.lattice;
    let ([u, v], form) = (lattice.basis(), lattice.form());
    let mut row = integers([lattice.index(), lattice.minimum()]);
    row.push(Cell::Truth(lattice.is_well_rounded()));
    row.extend(
        selection.class().map_or(vec![Cell::Missing; 2], |class| integers(class.pair().into())),
    );
    row.extend([u.x, u.y, v.x, v.y].map(|value| Cell::Integer(value.into())));
    row.extend([form.a, form.b, form.c].map(|value| Cell::Integer(value as i128)));
    row.extend([form.degrees(), lattice.packing_density(), lattice.snr()].map(Cell::Real));
    Table::new("selection", COLUMNS, [row].into_iter())
}
