//! The members of the selected class at this index, with Lemma 4.8's rotation for each.

use hexwell::math::{Family, Rotation};
use maud::{Markup, html};

use crate::{
    markup::{
        answer, icon_button, int, joined,
        math::{matrix, mn},
        prose, symbols,
    },
    notation::names::member_name,
    state::State,
};

fn selected(state: &State) -> Option<(Family, usize)> {
    // While an index is only asked about, the selection belongs to another.
    if state.asked.is_some() { None } else { state.selection.member }
}

pub fn stepper(state: &State) -> Markup {
    let Some((family, position)) = selected(state) else { return Markup::default() };
    let count = family.sublattice_count();
    html! {
        @if count > 1 {
            #member-stepper {
                (icon_button("previous=member", "‹", "Previous member"))
                span { "Member " (position + 1) (answer(html! { " of " (count) })) }
                (icon_button("next=member", "›", "Next member"))
            }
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
    let Some(Rotation { p, r, q, d }) = family.rotation(position) else { return Markup::default() };
    let (u, ..) = family.scale_parts();
    // The lemma's A₁ has √3 off the diagonal, and its B₁ on it.
    let entries = if u == 0 {
        [mn(p), times_root_3(-r), times_root_3(r), mn(p)]
    } else {
        [times_root_3(r), mn(-p), mn(p), times_root_3(r)]
    };
    let denominator = html! { @if q > 1 { (mn(q)) } @if d > 1 { "√" (d) } };
    html! {
        p {
            (prose("It is $√k · A · Γ$ with $k$ = ")) (int(family.scale()))
            (prose(" and the rotation $A$ of Lemma 4.8 for $(p, r, q, d)$ = ("))
            (joined([int(p), int(r), int(q), int(d)], ", ")) "):"
        }
        p.math {
            var { "A" } " = "
            @if q > 1 && d > 1 { "1/(" (denominator) ") · " }
            @else if q > 1 || d > 1 { "1/" (denominator) " · " }
            (matrix(&entries, 2))
        }
    }
}

fn times_root_3(factor: i64) -> Markup {
    match factor {
        0 => mn(0),
        1 => html! { "√3" },
        -1 => html! { "−√3" },
        _ => html! { (mn(factor)) "√3" },
    }
}
