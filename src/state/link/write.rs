use std::fmt::Display;

use hexwell::math::{Eisenstein, SimilarityClass};

use crate::{
    drawing::Camera,
    notation::number::trimmed,
    state::{Layer, Named, Origin, Stage, State},
};

/// `x1,y1,x2,y2`.
pub fn basis_text([u, v]: [Eisenstein; 2]) -> String {
    format!("{},{},{},{}", u.x, u.y, v.x, v.y)
}

/// The link of a state, without the `#`. Values that are at their default are left out.
pub fn write(state: &State) -> String {
    let default = settings(&State::default());
    let changed = settings(state).into_iter().zip(default).filter(|(own, default)| own != default);
    let mut link = format!("{}&view={}", selection(state), state.view_name());
    for ((key, value), _) in changed {
        link += &format!("&{key}={value}");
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

fn settings(state: &State) -> Vec<(&'static str, String)> {
    let text = |value: &dyn Display| value.to_string();
    let list =
        |values: &[i64]| values.iter().map(|value| text(value)).collect::<Vec<_>>().join(",");
    let class = |class: &SimilarityClass| list(&[class.pair().0 as i64, class.pair().1 as i64]);
    let classes =
        |classes: &[SimilarityClass]| classes.iter().map(class).collect::<Vec<_>>().join("/");
    let camera = |camera: Option<Camera>| camera.map_or_else(String::new, Camera::text);
    let number = |value: Option<u64>| value.map_or_else(String::new, |value| text(&value));
    let position = |value: Option<usize>| number(value.map(|value| value as u64 + 1));
    let layers = Layer::ALL.iter().filter(|(layer, _)| state.layers.has(*layer));
    let companion = if state.stage == Stage::Lattice { state.view } else { State::default().view };
    vec![
        ("asked", number(state.asked)),
        ("companion", companion.name().into()),
        ("stage", if state.stage == Stage::Companion { state.stage.name() } else { "" }.into()),
        ("theme", state.theme.map_or("", Named::name).into()),
        ("embed", state.embed.name().into()),
        ("layers", layers.map(|&(_, name)| name).collect::<Vec<_>>().join(",")),
        ("shells", text(&state.shells)),
        ("pin", state.pinned.map_or_else(String::new, |pinned| basis_text(pinned.basis()))),
        ("reduce", number(state.reduction.map(|steps| steps as u64))),
        ("hold", position(state.held)),
        ("point", state.probe.map_or_else(String::new, |point| list(&[point.x, point.y]))),
        ("camera", camera(state.camera)),
        ("open", classes(&state.tree.opened)),
        ("closed", classes(&state.tree.closed)),
        (
            "tree",
            state
                .tree
                .camera
                .map_or_else(String::new, |(at, c)| format!("{}@{}", class(&at), c.text())),
        ),
        ("domain", camera(state.domain_camera)),
        ("arc", format!("{},{}", trimmed(state.arc.0, 11), trimmed(state.arc.1, 11))),
        ("angle", state.angle.map_or_else(String::new, |degrees| trimmed(degrees, 9))),
        ("bound", text(&state.bound)),
        ("shade", state.shade.name().into()),
        ("conic", list(&state.conic.coefficients())),
        ("line", list(&[state.line.0, state.line.1])),
        ("plane", camera(state.conic_camera)),
        (
            "range",
            state
                .chosen_range
                .map_or_else(String::new, |(from, to)| list(&[from as i64, to as i64])),
        ),
        ("filter", state.filter.name().into()),
        ("table", number(state.table_from)),
        ("lesson", position(state.lesson.map(|place| place.lesson))),
        ("step", position(state.lesson.map(|place| place.step))),
        ("answer", position(state.lesson.and_then(|place| place.answer))),
    ]
}
