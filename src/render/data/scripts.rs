//! What the scripts have besides their rows. Each works the index and the minimum out again from the
//! basis alone.

use hexwell::math::Sublattice;

/// GP keeps every line of a file that is named on its command line on the stack, and drops the line
/// at which that overflows. A new stack ends `read`, which needs none, so the script asks for one
/// only when the old one fills up.
pub const GP_ROWS_START: &str = "\
hexwell_room() = if(!default(parisizemax) && getstack() > default(parisize) / 2, allocatemem());
rows = List();
";
pub const GP_BETWEEN_PIECES: &str = "hexwell_room();\n";

/// The rows are one string of JSON, since Sage's preparser takes quadratic time over numbers.
pub const SAGE_ROWS_START: &str = "import json\nrows = json.loads('''[";
pub const SAGE_ROWS_END: &str = "\n]''', parse_int=Integer, parse_float=RealNumber)\n";

pub fn gp_selection(lattice: &Sublattice) -> String {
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

pub fn sage_selection(lattice: &Sublattice) -> String {
    let [u, v] = lattice.basis();
    format!(
        r#"# The columns of B are a basis, as coordinates (x, y) of x + y*omega.
B = matrix(ZZ, [[{}, {}], [{}, {}]])
G = B.transpose() * matrix(ZZ, [[2, -1], [-1, 2]]) * B
form = BinaryQF([G[0, 0] // 2, G[0, 1], G[1, 1] // 2]).reduced_form()
print("index =", abs(B.determinant()))
print("minimum =", form[0])
print("well-rounded =", "yes" if form[0] == form[2] else "no")
"#,
        u.x, v.x, u.y, v.y
    )
}
