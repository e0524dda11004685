//! Exports, for the menu and for the script API.

use js_sys::{Array, JsString, Promise};
use kurbo::Size;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, HtmlCanvasElement, HtmlElement, Url};

use super::{
    app,
    dom::{self, by_id, set_attribute},
    frame, schedule,
};
use crate::{
    drawing::Figure,
    export::{self, Format, Writer},
    figure::{Pane, Scene},
    notation::number::quoted,
    render::{canvas::Painting, svg, tikz},
    state::{Named, Stage, State},
    work::Work,
};

/// Device pixels to the CSS pixel in a PNG.
const PNG_RATIO: f64 = 3.0;
/// The size of the figure of a pane that is out of sight.
const HIDDEN_SIZE: Size = Size::new(640.0, 640.0);

async fn figure(pane: Pane, work: Option<&Work>) -> Figure {
    let mut figure = app::with(|app| {
        let scene = app.scene(pane);
        let size = if scene.has_room() { scene.size } else { HIDDEN_SIZE };
        let work = work.unwrap_or(&app.work);
        Scene { size, pointer: None, morph: None, hurried: false, work, ..scene }.figure()
    });
    schedule::run(&mut || figure.gather()).await;
    figure
}

/// The export as a string, or for `png` a Blob, with a warning if it needs one.
pub async fn make(format: &str, pane: Pane) -> Result<(JsValue, Option<&'static str>), String> {
    frame::settled().await;
    // Long work is done only for a view in sight, so a hidden companion needs its own.
    let state = app::with(|app| app.state.clone());
    let mut own = (pane == Pane::Companion && state.stage == Stage::Lattice).then(Work::default);
    if let Some(work) = &mut own {
        let shown = State { stage: Stage::Both, ..state };
        schedule::run(&mut || work.advance(&shown)).await;
    }
    let figure = || figure(pane, own.as_ref());
    let format = match &format.trim().to_ascii_lowercase()[..] {
        "svg" => return Ok((join(&mut svg::write(&figure().await)?).await, None)),
        "tikz" => return Ok((join(&mut tikz::write(&figure().await)?).await, None)),
        "png" => {
            let blob = png(&figure().await).await;
            return Ok((blob.ok_or("The browser could not make the PNG.")?, None));
        }
        "csv" => Format::Csv,
        "json" => Format::Json,
        "gp" => Format::Gp,
        _ => {
            return Err(format!(
                "The format {} is not one of svg, tikz, png, csv, json, gp.",
                quoted(format)
            ));
        }
    };
    let mut writer = app::with(|app| {
        let table = export::table(pane, &app.state, own.as_ref().unwrap_or(&app.work));
        table.map(|table| Writer::new(format, table, &app.state))
    })?;
    Ok((join(&mut writer).await, writer.warning()))
}

/// Joins the pieces in JavaScript, where that copies nothing and takes no wasm memory.
async fn join(pieces: &mut dyn Iterator<Item = String>) -> JsValue {
    let mut text = JsString::from("");
    schedule::run(&mut || pieces.next().map(|piece| text = text.concat(&piece.into())).is_some())
        .await;
    text.into()
}

async fn png(figure: &Figure) -> Option<JsValue> {
    let canvas: HtmlCanvasElement = dom::document().create_element("canvas").ok()?.unchecked_into();
    schedule::pause().await;
    let mut painting = Painting::new(figure, canvas.clone(), PNG_RATIO)?;
    schedule::run(&mut || painting.advance()).await;
    schedule::pause().await;
    let blob = Promise::new(&mut |resolve, reject| {
        if canvas.to_blob(&resolve).is_err() {
            let _ = reject.call0(&JsValue::NULL);
        }
    });
    frame::with_frames(JsFuture::from(blob)).await.ok().filter(JsValue::is_object)
}

/// Makes an export, hands it to the browser as a file, and says in the dialog how it went.
pub fn save(format: String, pane: Pane) {
    let say = |words: &str| by_id("export-status").set_text_content(Some(words));
    say("Working…");
    by_id("export-text").set_hidden(true);
    spawn_local(async move {
        let name = app::with(|app| {
            let what = if pane == Pane::Lattice { "lattice" } else { app.state.view.name() };
            format!(
                "hexwell-{what}-J{}.{}",
                app.state.index(),
                if format == "tikz" { "tex" } else { &format }
            )
        });
        say(&match make(&format, pane).await {
            Ok((content, warning)) if offer(&content, &name).is_some() => {
                format!("Saved {name}. {}", warning.unwrap_or(""))
            }
            Ok(_) => "The browser refused the download.".into(),
            Err(problem) => problem,
        });
    });
}

fn offer(content: &JsValue, name: &str) -> Option<()> {
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob = Blob::new_with_blob_sequence_and_options(&Array::of1(content), &options).ok()?;
    let address = Url::create_object_url_with_blob(&blob).ok()?;
    let link: HtmlElement = dom::document().create_element("a").ok()?.unchecked_into();
    set_attribute(&link, "href", &address);
    set_attribute(&link, "download", name);
    link.click();
    // Some browsers read the file only after they have asked where to put it.
    schedule::after(60_000.0, Box::new(move |_| drop(Url::revoke_object_url(&address))));
    Some(())
}
