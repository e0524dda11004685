//! Exports, for the menu and for the script API.

use js_sys::{Array, JsString, Promise};
use kurbo::Size;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, HtmlCanvasElement, HtmlElement, Url};

use super::{
    dom::{self, by_id, set_attribute},
    runner, schedule, share,
};
use crate::{
    drawing::{Figure, Motion, Theme},
    notation::number::quoted,
    render::{
        canvas::Painting,
        data::{Format, Writer},
        latex, svg, tikz,
    },
    state::link,
    views::{
        Pane,
        common::{Scene, Work},
    },
};

/// Device pixels to the CSS pixel in a PNG.
const PNG_RATIO: f64 = 3.0;
/// The size of the figure of a pane that is out of sight.
const HIDDEN_SIZE: Size = Size::new(640.0, 640.0);

/// A pane's figure at rest.
pub fn figure(scene: Scene) -> Figure {
    let size = if scene.has_room() { scene.size } else { HIDDEN_SIZE };
    Scene { size, pointer: None, motion: &Motion::default(), ..scene }.figure()
}

/// Uses a pane's scene, with the answers in `own` if there are any.
fn with_scene<T>(pane: Pane, own: Option<&Work>, user: impl FnOnce(Scene) -> T) -> T {
    runner::read(|app| {
        let scene = app.scene(pane);
        user(Scene { work: own.unwrap_or(scene.work), ..scene })
    })
}

/// The export as a string, or for `png` a Blob, with a warning if it needs one. A figure has
/// the screen's colours unless it is `on_paper`.
pub async fn make(
    format: &str,
    pane: Pane,
    on_paper: bool,
) -> Result<(JsValue, Option<&'static str>), String> {
    runner::settled().await;
    // Long work is done only for a view in sight, so a hidden one needs its own.
    let state = runner::read(|app| app.state().clone());
    let mut own = (!pane.is_in_sight(&state)).then(Work::default);
    if let Some(work) = &mut own {
        schedule::run(&mut || work.advance(pane.view(&state).task(&state, work))).await;
    }
    let figure = || {
        with_scene(pane, own.as_ref(), |scene| {
            let theme = if on_paper { Theme::paper(scene.theme.scale) } else { *scene.theme };
            figure(Scene { theme: &theme, ..scene })
        })
    };
    let format = match &format.trim().to_ascii_lowercase()[..] {
        "svg" => return Ok((join(&mut svg::write(&figure())?).await, None)),
        "tikz" => return Ok((join(&mut tikz::write(&figure())?).await, None)),
        "png" => {
            let blob = png(figure()).await;
            return Ok((blob.ok_or("The browser could not make the PNG.")?, None));
        }
        "csv" => Format::Csv,
        "json" => Format::Json,
        "gp" => Format::Gp,
        "sage" => Format::Sage,
        _ => {
            return Err(format!(
                "The format {} is not one of svg, tikz, png, csv, json, gp, sage.",
                quoted(format)
            ));
        }
    };
    let mut writer = with_scene(pane, own.as_ref(), |Scene { view, state, work, .. }| {
        let table = view.table(state, work);
        table.map(|table| Writer::new(format, table, &link::write(state), &state.selection.lattice))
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

async fn png(figure: Figure) -> Option<JsValue> {
    // A backdrop of its own would be painted in one long task, and then kept at this size.
    let figure = figure.merged();
    let canvas: HtmlCanvasElement = dom::create("canvas");
    let mut painting = Painting::new(&figure, canvas.clone(), PNG_RATIO)?;
    schedule::run(&mut || painting.advance()).await;

    let blob = Promise::new(&mut |resolve, reject| {
        if canvas.to_blob(&resolve).is_err() {
            let _ = reject.call0(&JsValue::NULL);
        }
    });
    JsFuture::from(blob).await.ok().filter(JsValue::is_object)
}

fn say(words: &str) {
    dom::set_text(&by_id("export-status"), words);
}

pub fn reset_dialog() {
    say("");
    by_id("export-text").set_hidden(true);
    let title = runner::read(|app| Pane::Companion.view(app.state()).about().title);
    dom::set_text(&by_id("export-view"), title);
}

pub fn copy_latex(name: &str) {
    match runner::read(|app| latex::snippet(name, &app.state().selection.lattice)) {
        Ok(text) => share::copy(text, "export-text", "export-status"),
        Err(problem) => say(&problem),
    }
}

/// Makes the dialog's export, hands it to the browser as a file, and says how it went.
pub fn save(format: String) {
    let pane =
        if dom::input("export-companion").checked() { Pane::Companion } else { Pane::Lattice };
    let ending = if format == "tikz" { "tex" } else { &format };
    let name = runner::read(|app| {
        format!("hexwell-{}-J{}.{ending}", pane.view(app.state()).about().name, app.state().index())
    });
    say("Working…");
    by_id("export-text").set_hidden(true);
    spawn_local(async move {
        say(&match make(&format, pane, dom::input("export-paper").checked()).await {
            Ok((content, warning)) if offer(&content, &name).is_some() => {
                // A sandboxed frame drops a download without telling the page.
                let doubt = "If no file arrives, this frame forbids downloads: open the page in a tab of its own. ";
                let doubt = if dom::is_framed() { doubt } else { "" };
                format!("Handed {name} to the browser. {doubt}{}", warning.unwrap_or(""))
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
    let link: HtmlElement = dom::create("a");
    set_attribute(&link, "href", &address);
    set_attribute(&link, "download", name);
    link.click();
    // Some browsers read the file only after they have asked where to put it.
    spawn_local(async move {
        schedule::sleep(60_000.0).await;
        let _ = Url::revoke_object_url(&address);
    });
    Some(())
}
