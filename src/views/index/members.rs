//! The members of the selected class at this index, with Lemma 4.8's rotation for each.

use hexwell::math::Family;
use maud::{Markup, html};

use crate::{
    markup::{
        icon_button, int, joined,
        math::{matrix, mn},
        prose, symbols,
    },
    notation::names::member_name,
    state::State,
};

fn selected(state: &State) -> Option<(Family, usize)> {
    state.selection.member.filter(|_| state.asked.is_none())
}

pub fn stepper(state: &State) -> Markup {
    let Some((family, position)) = selected(state) else { return Markup::default() };
    let count = family.sublattice_count();
    html! {
        #member-stepper {
            @if count > 1 { (icon_button("previous=member", "‹", "Previous member")) }
            span { "Member " (position + 1) " of " (count) }
            @if count > 1 { (icon_button("next=member", "›", "Next member")) }
        }
    }
}

pub fn lemma(state: &State) -> Markup {
    let Some((family, position)) = selected(state) else { return Markup::default() };
    html! {
        h2 { "Member " (position + 1) " of " (family.sublattice_count()) " in the class " (family.class()) }
        p.member { (symbols(&member_name(family, position))) }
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
            (prose("It is $√k · A · Γ$ with $k$ = ")) (int(family.scale()))
            (prose(" and the rotation $A$ of Lemma 4.8 for $(p, r, q, d)$ = ("))
            (joined([int(turn.p), int(turn.r), int(turn.q), int(turn.d)], ", ")) "):"
        }
        p.math {
            var { "A" } " = "
            @if turn.q > 1 && turn.d > 1 { "1/(" (bottom) ") · " }
            @else if turn.q > 1 || turn.d > 1 { "1/" (bottom) " · " }
            (matrix(&entries, 2))
        }
    }
}
