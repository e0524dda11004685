//! The table behind each pane.

use std::iter::once;

use hexwell::math::{Family, Index, SimilarityClass};

use super::{Cell, Table};
use crate::{
    figure::{Pane, conic, shapes, tree},
    state::{Selection, State, View},
    work::Work,
};

const MOST_ROWS: usize = 100_000;

fn integers<const N: usize>(values: [u64; N]) -> Vec<Cell> {
    values.into_iter().map(|value| Cell::Integer(value.into())).collect()
}

pub fn table(pane: Pane, state: &State, work: &Work) -> Result<Table, String> {
    let listed = |name, columns, rows: Vec<Vec<Cell>>| Table {
        name,
        columns,
        rows: Box::new(rows.into_iter()),
    };
    Ok(match state.view {
        _ if pane == Pane::Lattice => listed(
            "selection",
            "index,minimum,wellRounded,m,n,x1,y1,x2,y2,A,B,C,degrees,density,snr",
            vec![selection_row(&state.selection)],
        ),
        View::Tree => {
            let classes = tree::nodes(state, false).into_iter().map(|node| node.class);
            Table { name: "tree", columns: CLASS_COLUMNS, rows: Box::new(classes.map(class_row)) }
        }
        View::Shapes => listed(
            "angles",
            CLASS_COLUMNS,
            shapes::classes_in_sight(state).into_iter().map(class_row).collect(),
        ),
        View::Index => {
            let answers = work.index(state);
            let rows = (0..answers.classes.len())
                .map(move |rank| family_row(answers.classes[rank], rank + 1));
            Table {
                name: "classes",
                columns: "J,rank,m,n,minimum,sublatticeCount,u,j,d,degrees,snr",
                rows: Box::new(rows),
            }
        }
        View::Conic => listed("solutions", "m,n,x,y,z", solution_rows(state, work)),
        View::Survey => {
            let survey = work.survey(state).ok_or("The survey is not worked out yet.")?.clone();
            let (filter, (from, to)) = (state.filter, state.range());
            let indices: Vec<u64> = (from..to + 1)
                .filter(|&index| survey.passes(index, filter))
                .take(MOST_ROWS + 1)
                .collect();
            if indices.len() > MOST_ROWS {
                return Err(format!(
                    "The table has too many rows: the limit is {MOST_ROWS}. Narrow the range or the filter."
                ));
            }
            let rows = indices.into_iter().filter_map(|index| {
                let classes = Index::new(index).ok()?.classes();
                Some(family_row(*classes.first()?, classes.len()))
            });
            Table {
                name: "survey",
                columns: "J,classCount,m,n,minimum,sublatticeCount,u,j,d,degrees,snr",
                rows: Box::new(rows),
            }
        }
    })
}

fn selection_row(selection: &Selection) -> Vec<Cell> {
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
    row
}

const CLASS_COLUMNS: &str = "m,n,a,b,c,degrees,path";

fn class_row(class: SimilarityClass) -> Vec<Cell> {
    let ((m, n), [a, b, c]) = (class.pair(), class.triple().upper().sides());
    let run = |run: hexwell::math::Run| match run.length {
        1 => format!("M{}", run.generator.number()),
        length => format!("M{}^{length}", run.generator.number()),
    };
    let mut row = integers([m, n, a, b, c]);
    row.extend([
        Cell::Real(class.degrees()),
        Cell::Word(class.path().into_iter().map(run).collect::<Vec<_>>().join(" ")),
    ]);
    row
}

fn family_row(family: Family, second: usize) -> Vec<Cell> {
    let ((m, n), (u, j, d)) = (family.class().pair(), family.scale_parts());
    let mut row = integers([
        family.index(),
        second as u64,
        m,
        n,
        family.minimum(),
        family.sublattice_count(),
        u.into(),
        j,
        d,
    ]);
    row.extend([family.class().degrees(), family.snr()].map(Cell::Real));
    row
}

/// The current line first, then the simplest others.
fn solution_rows(state: &State, work: &Work) -> Vec<Vec<Cell>> {
    let Ok(base) = work.base_point(state.conic) else { return Vec::new() };
    let current = conic::direction(state);
    let others =
        conic::simple_directions(state.conic).into_iter().map(Some).filter(|&line| line != current);
    let row = |(m, n): (i64, i64)| {
        let [x, y, z] = conic::primitive(state.conic.solution(base, m, n)?);
        Some([m.into(), n.into(), x, y, z].map(Cell::Integer).to_vec())
    };
    once(current).chain(others).flatten().filter_map(row).collect()
}
