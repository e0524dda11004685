//! The selection and the views' tables as data and as scripts. `docs/exports.md` gives the formats.

pub mod latex;
mod tables;
mod writer;

use hexwell::math::Sublattice;

pub use tables::table;
pub use writer::{Format, Writer};

/// One value of a table.
#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Integer(i128),
    Real(f64),
    Truth(bool),
    /// Letters, digits, spaces and `^` only, so it needs no quoting in any format.
    Word(String),
    Missing,
}

pub struct Table {
    pub name: &'static str,
    /// The columns' names, with commas between them.
    pub columns: &'static str,
    /// Made on demand, as there may be many.
    pub rows: Box<dyn Iterator<Item = Vec<Cell>>>,
}

/// A PARI/GP script that works the index and the minimum out again from the basis alone.
fn gp_selection(lattice: &Sublattice) -> String {
    let [u, v] = lattice.basis();
    format!(
        r#"\\ The columns of B are a basis, as coordinates (x, y) of x + y*omega.
B = [{}, {}; {}, {}];
G = B~ * [2, -1; -1, 2] * B;
form = Vec(qfbred(Qfb(G[1,1] / 2, G[1,2], G[2,2] / 2)));
print("index = ", abs(matdet(B)));
print("minimum = ", form[1]);
print("well-rounded = ", if(form[1] == form[3], "yes", "no"));
"#,
        u.x, v.x, u.y, v.y
    )
}
