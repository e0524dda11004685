//! The names that the page gives to paths and members. Find reads each of them back.

use hexwell::math::{Family, Run, SimilarityClass};

use super::number::superscript;

/// `M₁`, or `M₁⁴²` for a run.
pub fn run_name(run: Run) -> String {
    let power = if run.length > 1 { superscript(run.length) } else { String::new() };
    format!("{}{power}", run.generator)
}

/// The way to a class in the tree, as in `root › M₄ › M₁¹⁰⁰`.
pub fn path_name(class: SimilarityClass) -> String {
    class.path().into_iter().fold("root".into(), |path, run| path + " › " + &run_name(run))
}

/// A member as √k·A·Γ in the paper's notation, as in `√3 B₁(1, 1, 2, 1) Γ(3, 2)`.
pub fn member_name(family: Family, position: usize) -> String {
    let (u, j, d) = family.scale_parts();
    let mut name = if j > 1 { j.to_string() } else { String::new() };
    if 3u64.pow(u) * d > 1 {
        name += &format!("√{}", 3u64.pow(u) * d);
    }
    if let Some(turn) = family.rotation(position).filter(|turn| u == 1 || turn.r != 0) {
        let letter = if u == 0 { 'A' } else { 'B' };
        name += &format!(" {letter}₁({}, {}, {}, {})", turn.p, turn.r, turn.q, turn.d)
            .replace('-', "−");
    }
    format!("{name} Γ{}", family.class()).trim_start().into()
}
