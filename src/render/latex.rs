//! Formulas and the citation, for pasting into a paper.

use hexwell::math::Sublattice;

use crate::state::named;

named! {
    Snippet { Lattice = "lattice", Angle = "angle", Triple = "triple", Gram = "gram", Citation = "citation" }
}

impl Snippet {
    /// Its name on a button.
    pub fn title(self) -> &'static str {
        match self {
            Self::Lattice => "Lattice",
            Self::Angle => "Angle",
            Self::Triple => "Triple",
            Self::Gram => "Gram matrix",
            Self::Citation => "Citation (BibTeX)",
        }
    }
}

/// BibTeX's standard styles ignore `eprint`, and print `howpublished`.
const CITATION: &str = r"@misc{fukshansky2010wellrounded,
  author        = {Fukshansky, Lenny and Moore, Daniel and Ohana, R. Andrew and Zeldow, Whitney},
  title         = {On well-rounded sublattices of the hexagonal lattice},
  year          = {2010},
  howpublished  = {arXiv:1007.2667},
  eprint        = {1007.2667},
  archivePrefix = {arXiv}
}";

fn matrix([a, b, c, d]: [String; 4]) -> String {
    format!(r"\begin{{bmatrix}} {a} & {b} \\ {c} & {d} \end{{bmatrix}}")
}

/// Matrices need `amsmath`, and ℤ needs `amssymb`.
pub fn write(snippet: Snippet, lattice: &Sublattice) -> Result<String, String> {
    let form = lattice.form();
    let [u, v] = lattice.minimal_basis();
    let half = if form.b.is_multiple_of(2) {
        (form.b / 2).to_string()
    } else {
        format!(r"\frac{{{}}}{{2}}", form.b)
    };
    let class =
        || lattice.class().ok_or("The selection is not well-rounded, so it has no such formula.");
    Ok(match snippet {
        Snippet::Lattice => format!(
            r"\Gamma = {} {} \mathbb{{Z}}^2, \quad |\Lambda_h : \Gamma| = {}, \quad |\Gamma| = {}",
            matrix(["1", r"-\frac{1}{2}", "0", r"\frac{\sqrt{3}}{2}"].map(String::from)),
            matrix([u.x, v.x, u.y, v.y].map(|value| value.to_string())),
            lattice.index(),
            lattice.minimum(),
        ),
        Snippet::Gram => {
            let gram = matrix([form.a.to_string(), half.clone(), half, form.c.to_string()]);
            format!(r"\operatorname{{Gram}} = {gram}")
        }
        Snippet::Angle => {
            let (p, q) = class()?.cosine();
            format!(r"\cos\theta = \frac{{{p}}}{{{q}}}")
        }
        Snippet::Triple => {
            let [a, b, c] = class()?.triple().upper().sides();
            format!(r"{a}^2 - {a} \cdot {b} + {b}^2 = {c}^2")
        }
        Snippet::Citation => CITATION.into(),
    })
}
