use crate::state::{
    Origin, State,
    values::{basis_text, position_text},
};

/// The link of a state, without the `#`. Values that are at their default are left out.
pub fn write(state: &State) -> String {
    let opening = state.opening();
    let mut link = format!("{}&view={}", selection(state), state.view_name());
    for (name, write) in state.keys().filter_map(|key| Some((key.name, key.write?))) {
        let value = write(state);
        if value != write(&opening) {
            link += &format!("&{name}={value}");
        }
    }
    if let Some(place) = state.lesson {
        link += &format!("&lesson={}&step={}", place.lesson + 1, place.step + 1);
        if place.answer.is_some() {
            link += &format!("&answer={}", position_text(place.answer));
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
