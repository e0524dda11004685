//! The Index view's answers, ranked table, members and census.

use hexwell::math::{Family, MAX_CENSUS};

use super::{
    Context,
    html::{
        self, class_button, counted, degrees, fixed, formula, fraction, int, matrix, member_name,
        mn, note,
    },
    message,
};
use crate::{figure::index::thumbnail, state::State};

/// The rows of the ranked table that are in the DOM; the rest is empty space.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Window {
    pub first: usize,
}

impl Window {
    pub const ROWS: usize = 11;
    /// The height of a row in `rem`, as `www/styles/tables.css` sets it.
    pub const ROW_REM: f64 = 3.0;
}

/// Many classes of one index have nearly the same SNR.
fn snr_places(count: usize) -> usize {
    if count > 100 { 9 } else { 4 }
}

/// Says why, where the page differs from the paper as printed.
pub fn correction(index: u64) -> String {
    match index {
        21 => note(
            "The paper’s Table 1 gives 19 as the greatest minimum for J = 21. But 21 = 3 · 7 is a norm, so a hexagonal sublattice reaches 21, and Γ(5, 3) comes second.",
        ),
        56 => note("The paper’s Table 1 has no row for J = 56, although it belongs there."),
        1925 => note(
            "The paper counts five classes for J = 1925. Three of them use d = 35, 55 and 77, which have primes that leave 2 when divided by 3, so they do not exist.",
        ),
        _ => String::new(),
    }
}

pub fn answers(context: &Context) -> String {
    let answers = context.work.index(context.state);
    let index = answers.index.value();
    let Some(best) = answers.classes.first() else {
        return format!(
            "<p class=\"verdict\"><strong>None</strong> has index {}: {}.</p>{}",
            int(&index),
            message::reason(&answers),
            message::offers(&answers),
        );
    };
    let card = |question: &str, answer: String, detail: String| {
        format!("<div><dt>{question}</dt><dd><strong>{answer}</strong>{detail}</dd></div>")
    };
    let cards = [
        card(
            "How many?",
            counted(answers.classes.len() as u64, "class", "classes"),
            counted(answers.sublattice_count, "sublattice", "sublattices"),
        ),
        card("Greatest minimum?", int(&best.minimum()), format!("class {}", best.class())),
        card(
            "Highest SNR?",
            fixed(best.snr(), 4) + " dB",
            format!("class {} again (Lemma 5.2)", best.class()),
        ),
    ];
    let mut html = format!("<dl class=\"answers\">{}</dl>{}", cards.concat(), correction(index));
    if let Some((_, winner)) =
        answers.census.as_ref().filter(|(_, winner)| winner.minimum() > best.minimum())
    {
        let show = html::button(
            &format!("basis={}", crate::state::link::basis_text(winner.minimal_basis())),
            "Show it",
        );
        html += &note(&format!(
            "A sublattice that is not well-rounded beats them all, with minimum {}. {show}",
            winner.minimum()
        ));
    }
    html
}

pub fn rows(context: &Context) -> String {
    let answers = context.work.index(context.state);
    let count = answers.classes.len();
    let first = context.ranking.first.min(count.saturating_sub(Window::ROWS));
    let end = count.min(first + Window::ROWS);
    let space = |rows: usize| match rows {
        0 => String::new(),
        _ => format!(
            "<tr aria-hidden=\"true\" style=\"height:{}rem\"><td colspan=\"7\"></td></tr>",
            rows * Window::ROW_REM as usize
        ),
    };
    let mut html = space(first);
    for (rank, &family) in answers.classes.iter().enumerate().take(end).skip(first) {
        let (class, (u, j, d)) = (family.class(), family.scale_parts());
        let ((m, n), [cell, points]) = (class.pair(), thumbnail(class));
        let selected = context.state.selection.member.is_some_and(|(own, _)| own == family);
        html += &format!(
            "<tr aria-rowindex=\"{}\" data-do=\"row={m},{n}\"{}><td>{}</td><td><svg aria-hidden=\"true\"><path d=\"{cell}\"/><path d=\"{points}\"/></svg></td><th scope=\"row\">{}</th>\
            <td>{}</td><td>{}</td><td>{}</td><td>3<sup>{u}</sup> · {j}<sup>2</sup> · {d} · {} · {n}</td></tr>",
            rank + 2,
            if selected { " aria-current=\"true\"" } else { "" },
            rank + 1,
            class_button("row", class, &class.to_string()),
            degrees(class.degrees()),
            int(&family.minimum()),
            fixed(family.snr(), snr_places(count)),
            2 * m - n,
        );
    }
    html + &space(count - end)
}

pub fn members(state: &State) -> String {
    let Some((family, position)) = state.selection.member.filter(|_| state.asked.is_none()) else {
        return "<p>Pick a class to step through its members.</p>".into();
    };
    let count = family.sublattice_count();
    let step = |command: &str, label: &str, symbol: &str| match count {
        1 => String::new(),
        _ => format!(
            "<button type=\"button\" class=\"icon\" data-do=\"{command}=member\" aria-label=\"{label}\">{symbol}</button>"
        ),
    };
    format!(
        "<h2 class=\"row\">Member {} of {count} in the class {} <span class=\"row\">{}{}</span></h2><p class=\"member\">{}</p>{}",
        position + 1,
        family.class(),
        step("previous", "Previous member", "‹"),
        step("next", "Next member", "›"),
        member_name(family, position),
        rotation(family, position),
    )
}

/// Lemma 4.8's matrix for a member.
fn rotation(family: Family, position: usize) -> String {
    let (Some(turn), (u, ..)) = (family.rotation(position), family.scale_parts()) else {
        return String::new();
    };
    let root = |value: u64| format!("<msqrt>{}</msqrt>", mn(&value));
    let entry = |value: i64, surd: bool| match value {
        0 => mn(&0),
        1 | -1 if surd => format!("{}{}", if value < 0 { "<mn>−</mn>" } else { "" }, root(3)),
        _ => mn(&value) + &if surd { root(3) } else { String::new() },
    };
    let (cos, sin) = if u == 0 { (turn.p, turn.r) } else { (turn.r, turn.p) };
    let entries = [entry(cos, u == 1), entry(-sin, u == 0), entry(sin, u == 0), entry(cos, u == 1)];
    let bottom = [(turn.q > 1).then(|| mn(&turn.q)), (turn.d > 1).then(|| root(turn.d))]
        .map(Option::unwrap_or_default)
        .concat();
    let factor = if bottom.is_empty() { bottom } else { fraction(&mn(&1), &bottom) };
    let name = ["A", "B"][u as usize];
    format!(
        "<p>It is √k · A · Γ with k = {} and the rotation A of Lemma 4.8 for (p, r, q, d) = ({}, {}, {}, {}):</p>{}",
        int(&family.scale()),
        int(&turn.p),
        int(&turn.r),
        int(&turn.q),
        int(&turn.d),
        formula(&format!(
            "<msub><mi>{name}</mi><mn>1</mn></msub><mo>=</mo>{factor}{}",
            matrix(&entries, 2)
        )),
    )
}

pub fn census(context: &Context) -> String {
    let answers = context.work.index(context.state);
    let Some((census, best)) = &answers.census else {
        return format!(
            "<h2>Census of all sublattices</h2><p>The sublattices that are not well-rounded are counted only for J up to {}.</p>",
            int(&MAX_CENSUS)
        );
    };
    let counts = [
        census.count(),
        census.up_to_rotation(),
        census.up_to_symmetry(),
        census.up_to_isometry(),
        best.minimum(),
    ];
    let head = ["All", "Up to rotation", "Up to symmetry", "Up to isometry", "Greatest minimum"];
    let table = html::table("Census", &head, &[counts.iter().map(|count| int(count)).collect()]);
    format!(
        "<h2>Census of all sublattices of this index</h2>{table}<p>Rotation and symmetry are those of the hexagonal lattice; isometry is any motion of the plane.</p>"
    )
}
