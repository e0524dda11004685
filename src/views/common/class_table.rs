//! The two kinds of data table that more than one view exports.

use hexwell::math::{Family, Run, SimilarityClass};

use crate::render::data::{Cell, Table, integers};

/// One row a class, with its triple, angle and path.
pub fn class_table(name: &'static str, classes: Vec<SimilarityClass>) -> Table {
    let run = |run: Run| match run.length {
        1 => format!("M{}", run.generator.number()),
        length => format!("M{}^{length}", run.generator.number()),
    };
    let row = move |class: SimilarityClass| {
        let (m, n) = class.pair();
        let [a, b, c] = class.triple().upper().sides();
        let path: Vec<_> = class.path().into_iter().map(run).collect();
        [integers([m, n, a, b, c]), vec![Cell::Real(class.degrees()), Cell::Word(path.join(" "))]]
            .concat()
    };
    Table::new(name, "m,n,a,b,c,degrees,path", classes.into_iter().map(row))
}

/// One row a family. The view chooses the second column, and gives its value with each family.
pub fn family_table(
    name: &'static str,
    second_column: &str,
    families: impl Iterator<Item = (Family, usize)> + 'static,
) -> Table {
    let row = |(family, second): (Family, usize)| {
        let (m, n) = family.class().pair();
        let (u, j, d) = family.scale_parts();
        let index = family.index();
        let count = family.sublattice_count();
        let mut row =
            integers([index, second as u64, m, n, family.minimum(), count, u.into(), j, d]);
        row.extend([family.class().degrees(), family.snr()].map(Cell::Real));
        row
    };
    let columns = format!("J,{second_column},m,n,minimum,sublatticeCount,u,j,d,degrees,snr");
    Table::new(name, &columns, families.map(row))
}
