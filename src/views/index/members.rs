//! The members of the selected class at this index, with Lemma 4.8's rotation for each.

use hexwell::math::Family;
use maud::{Markup, html};

use crate::{
    markup::{
        icon_button, int, joined,
        math::{formula, matrix, mn},
    },
    notation::names::member_name,
    state::State,
};

pub fn members(state: &State) -> Markup {
    let Some((family, position)) = state.selection.member.filter(|_| state.asked.is_none()) else {
        return html! { p { "Pick a class to step through its members." } };
    };
    let count = family.sublattice_count();
    html! {
        h2.row {
            "Member " (position + 1) " of " (count) " in the class " (family.class()) " "
            @if count > 1 {
                span.row {
                    (icon_button("previous=member", "‹", "Previous member"))
                    (icon_button("next=member", "›", "Next member"))
                }
            }
        }
        p.member { (member_name(family, position)) }
        (rotation(family, position))
    }
}

fn rotation(family: Family, position: usize) -> Markup {
    let (Some(turn), (u, ..)) = (family.rotation(position), family.scale_parts()) else {
        return Markup::default();
    };
    let root = |value: u64| html! { "√" (value) };
    let entry = |value: i64, surd: bool| match value {
        1 | -1 if surd => html! { @if value < 0 { "−" } (root(3)) },
        _ => html! { (mn(value)) @if surd && value != 0 { (root(3)) } },
    };
    let (cos, sin) = if u == 0 { (turn.p, turn.r) } else { (turn.r, turn.p) };
    let entries = [entry(cos, u == 1), entry(-sin, u == 0), entry(sin, u == 0), entry(cos, u == 1)];
    let bottom = html! { @if turn.q > 1 { (mn(turn.q)) } @if turn.d > 1 { (root(turn.d)) } };
    html! {
        p {
            "It is √k · A · Γ with k = " (int(family.scale()))
            " and the rotation A of Lemma 4.8 for (p, r, q, d) = ("
            (joined([int(turn.p), int(turn.r), int(turn.q), int(turn.d)], ", ")) "):"
        }
        (formula(html! {
            var { (["A", "B"][u as usize]) } "₁ = "
            @if turn.q > 1 || turn.d > 1 { "1/(" (bottom) ") · " }
            (matrix(&entries, 2))
        }))
    }
}
