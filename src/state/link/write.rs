//! From a state to its link.

use super::MAX_LENGTH_WITH_OWN;
use crate::state::{
    Origin, State,
    lesson::{Place, Provenance, packed},
    values::basis_text,
};

/// The link of a state, without the `#`. Values that are at their default are left out, and so is
/// a lesson that no link could hold.
pub fn write(state: &State) -> String {
    with_lesson(state).unwrap_or_else(|| picture(state))
}

/// Whether the state's link holds its lesson.
pub fn holds_lesson(state: &State) -> bool {
    with_lesson(state).is_some()
}

/// The link of the picture alone, as a lesson's step holds it.
pub fn write_scene(state: &State) -> String {
    picture(&state.clone().in_room_of(&state.opening()))
}

/// The shortest link to the start of a lesson, if a link can hold it.
pub fn write_start(place: &Place, is_embedded: bool) -> Option<String> {
    let embed = if is_embedded { "embed=1&" } else { "" };
    // Chat programs take a last `-` or `_` for punctuation, so the lesson does not come last.
    within_limit(format!("{embed}{}&step=1", lesson(place)))
}

fn with_lesson(state: &State) -> Option<String> {
    let place = state.lesson.as_ref()?;
    let mut link = format!("{}&{}&step={}", picture(state), lesson(place), place.step + 1);
    if let Some(answer) = place.answer {
        link += &format!("&answer={}", answer + 1);
    }
    within_limit(link)
}

fn within_limit(link: String) -> Option<String> {
    (link.len() <= MAX_LENGTH_WITH_OWN).then_some(link)
}

fn lesson(place: &Place) -> String {
    match place.provenance {
        Provenance::BuiltIn(number) => format!("lesson={}", number + 1),
        Provenance::Enclosed => "lesson=own".into(),
        Provenance::Sent | Provenance::Edited(_) | Provenance::Presented(_) => {
            format!("own={}", packed::pack(&place.lesson))
        }
    }
}

fn picture(state: &State) -> String {
    let opening = state.opening();
    let mut link = format!("{}&view={}", selection(state), state.view_name());
    for key in state.keys() {
        let Some(write) = key.write else { continue };
        let value = write(state);
        if value != write(&opening) {
            link += &format!("&{}={value}", key.name);
        }
    }
    link
}

fn selection(state: &State) -> String {
    let selection = &state.selection;
    let index = selection.lattice.index();
    match (selection.origin, selection.member) {
        (Origin::Member, Some((family, position))) => {
            let (m, n) = family.class().pair();
            let member =
                if position > 0 { format!("&member={}", position + 1) } else { String::new() };
            format!("m={m}&n={n}&J={index}{member}")
        }
        (Origin::Pair(m, n, _), _) => format!("m={m}&n={n}"),
        (Origin::Census, _) => format!("J={index}"),
        _ => format!("basis={}", basis_text(selection.lattice.basis())),
    }
}
