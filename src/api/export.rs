//! `hexwell.export(format, pane, size)`.

use js_sys::Reflect;
use kurbo::Size;
use wasm_bindgen::JsValue;

use super::arguments::decimal;
use crate::{
    render::{
        Format,
        size::{FigureSize, Unit},
    },
    state::{Named, lesson::file, values::is_word},
    views::Pane,
    web::{
        download::{self, Look},
        runner,
    },
};

pub async fn export(format: &JsValue, pane: &JsValue, size: &JsValue) -> Result<JsValue, String> {
    let format = format.as_string().ok_or("The format must be a string, such as \"svg\".")?;
    if is_word(&format, "lesson") {
        return open_lesson().map(JsValue::from);
    }
    let format = Format::from_name(&format)
        .map_err(|why| format!("The format {why} The open lesson is exported as “lesson”."))?;
    let pane = read_pane(pane)?;
    let look = if is_absent(size) { None } else { Some(Look::on_paper(read_size(size)?)) };
    Ok(download::make(format, pane, look).await?.content)
}

fn open_lesson() -> Result<String, String> {
    let json =
        runner::read(|app| app.state().lesson.as_ref().map(|place| file::write(&place.lesson)));
    json.ok_or_else(|| "No lesson is open.".into())
}

fn is_absent(argument: &JsValue) -> bool {
    argument.is_undefined() || argument.is_null()
}

fn read_pane(name: &JsValue) -> Result<Pane, &'static str> {
    if is_absent(name) {
        return Ok(Pane::Lattice);
    }
    let named = Pane::BOTH.into_iter().find(|pane| name == pane.name());
    named.ok_or("The pane must be \"lattice\" or \"companion\".")
}

fn read_size(size: &JsValue) -> Result<FigureSize, String> {
    let side = |name: &str| {
        let value = Reflect::get(size, &name.into())
            .map_err(|_| "The size must be an object, such as { width: 640, height: 400 }.")?;
        decimal(&value).ok_or_else(|| format!("The {name} must be a number of CSS pixels."))
    };
    FigureSize::new(Size::new(side("width")?, side("height")?), Unit::Pixels)
        .map_err(|wrong| wrong.why)
}
