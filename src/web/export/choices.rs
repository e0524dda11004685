//! What is chosen in the Export dialog, read from its inputs.

use kurbo::Size;
use web_sys::HtmlInputElement;

use crate::{
    notation::number::{decimal, trimmed},
    render::size::{FigureSize, Preset, Side, Unit, WrongSide},
    state::Named,
    views::Pane,
    web::{
        dom::{self, by_id, input},
        download::Look,
    },
};

/// The checked one of a group of radio buttons.
fn chosen<T: Named>(group: &str) -> Option<T> {
    T::all().find(|choice| input(&format!("{group}-{}", choice.name())).checked())
}

pub fn pane() -> Pane {
    if input("export-pane-companion").checked() { Pane::Companion } else { Pane::Lattice }
}

pub fn unit() -> Unit {
    chosen("export-unit").unwrap_or(Unit::Millimetres)
}

fn field(side: Side) -> HtmlInputElement {
    input(&format!("export-{}", side.name()))
}

/// The number in one field of one's own size.
fn length(side: Side) -> Result<f64, WrongSide> {
    decimal(&field(side).value()).map_err(|_| WrongSide {
        side,
        why: format!("The {} must be a number, such as 85 or 120.5.", side.name()),
    })
}

fn measures() -> Result<Size, WrongSide> {
    Ok(Size::new(length(Side::Width)?, length(Side::Height)?))
}

pub fn look() -> Result<Look, WrongSide> {
    let size = match chosen::<Preset>("export-size") {
        Some(preset) => preset.size(),
        None => FigureSize::new(measures()?, unit())?,
    };
    Ok(Look {
        size,
        has_screen_colours: input("export-colours-screen").checked(),
        has_labels: input("export-labels").checked(),
        has_answers: input("export-answers").checked(),
    })
}

/// Starts from the page: from a pane that is in sight, and with what `hide` leaves of its figure.
pub fn follow_page(pane: Pane, look: Look) {
    input(&format!("export-pane-{}", pane.name())).set_checked(true);
    input("export-labels").set_checked(look.has_labels);
    input("export-answers").set_checked(look.has_answers);
}

/// Shows the fields of one's own size if that is chosen. Until then they follow the named sizes,
/// so that one starts from the last of those.
pub fn follow_preset() {
    let preset = chosen::<Preset>("export-size");
    by_id("export-own").set_hidden(preset.is_some());
    if let Some((size, unit)) = preset.map(Preset::measures) {
        input(&format!("export-unit-{}", unit.name())).set_checked(true);
        write_measures(size);
    }
}

/// Keeps the size as it is, now that the other unit has been chosen.
pub fn convert_measures() {
    let new = unit();
    let old = match new {
        Unit::Millimetres => Unit::Pixels,
        Unit::Pixels => Unit::Millimetres,
    };
    if let Ok(size) = measures() {
        write_measures((size * old.in_pixels() / new.in_pixels()).round());
    }
}

fn write_measures(size: Size) {
    field(Side::Width).set_value(&trimmed(size.width, 0));
    field(Side::Height).set_value(&trimmed(size.height, 0));
}

/// Marks this field of one's own size as wrong, and no other.
pub fn mark_wrong(wrong: Option<Side>) {
    for side in Side::all() {
        dom::set_optional(&field(side), "aria-invalid", (wrong == Some(side)).then_some("true"));
    }
}
