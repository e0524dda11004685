//! Making exports, for the Export dialog and the script API, and handing files to the browser.

use js_sys::{Array, JsString, Promise};
use kurbo::Size;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, HtmlCanvasElement, HtmlElement, Url};

use super::{
    dom::{self, set_attribute},
    runner, schedule,
};
use crate::{
    drawing::{Figure, Motion, Omissions, Theme},
    render::{
        FigureFormat, Format, TableFormat,
        canvas::{self, Painting},
        data::Writer,
        size::FigureSize,
        svg, tikz,
    },
    state::link,
    views::{
        Pane,
        common::{Scene, Work},
    },
};

/// Device pixels in a PNG to the CSS pixel of its figure's layout.
const PNG_RATIO: f64 = 3.0;
/// The size of the figure of a pane that is out of sight.
const HIDDEN_SIZE: Size = Size::new(640.0, 640.0);
/// Milliseconds for which a file stays ready. Some browsers first ask where to put it.
const FILE_LIFETIME: f64 = 60_000.0;

/// How a figure is to look when it leaves the page. It then has no handles and no hints.
#[derive(Clone, Copy)]
pub struct Look {
    pub size: FigureSize,
    pub has_screen_colours: bool,
    pub has_labels: bool,
    pub has_answers: bool,
}

impl Look {
    /// In paper colours, without what the page hides. Nothing in it depends on the window.
    pub fn on_paper(size: FigureSize) -> Self {
        let hidden = runner::read(|app| app.scene(Pane::Lattice).theme.omissions);
        Self {
            size,
            has_screen_colours: false,
            has_labels: !hidden.labels,
            has_answers: !hidden.answers,
        }
    }

    fn theme(self, screen: &Theme) -> Theme {
        let colours = if self.has_screen_colours { *screen } else { Theme::paper(1.0) };
        let omissions = Omissions {
            labels: !self.has_labels,
            answers: !self.has_answers,
            aids: true,
            ..Omissions::default()
        };
        Theme { scale: 1.0, omissions, ..colours }
    }
}

pub struct Export {
    /// A string, or for a PNG a Blob.
    pub content: JsValue,
    /// What its reader should know.
    pub warning: Option<&'static str>,
}

/// A pane's export. Without a `look`, a figure is as on screen.
pub async fn make(format: Format, pane: Pane, look: Option<Look>) -> Result<Export, String> {
    let source = Source::prepare(pane).await;
    match format {
        Format::Figure(format) => source.picture(format, look).await,
        Format::Table(format) => source.table(format).await,
    }
}

/// A scene's figure at rest.
pub fn figure(scene: Scene) -> Figure {
    let size = if scene.has_room() { scene.size } else { HIDDEN_SIZE };
    Scene { size, pointer: None, motion: &Motion::default(), ..scene }.figure()
}

/// A pane whose long work is done.
pub struct Source {
    pane: Pane,
    /// The page does long work only for a view in sight, so a hidden one needs its own.
    own_work: Option<Work>,
}

impl Source {
    pub async fn prepare(pane: Pane) -> Self {
        runner::settled().await;
        let state = runner::read(|app| app.state().clone());
        if pane.is_in_sight(&state) {
            return Self { pane, own_work: None };
        }
        let mut work = Work::default();
        schedule::run(&mut || work.advance(pane.view(&state).wanted_job(&state, &work))).await;
        Self { pane, own_work: Some(work) }
    }

    fn with_scene<T>(&self, user: impl FnOnce(Scene) -> T) -> T {
        runner::read(|app| {
            let scene = app.scene(self.pane);
            user(Scene { work: self.own_work.as_ref().unwrap_or(scene.work), ..scene })
        })
    }

    pub fn figure(&self, look: Option<Look>) -> Figure {
        self.with_scene(|scene| match look {
            Some(look) => {
                figure(Scene { size: look.size.layout, theme: &look.theme(scene.theme), ..scene })
            }
            None => figure(scene),
        })
    }

    async fn picture(&self, format: FigureFormat, look: Option<Look>) -> Result<Export, String> {
        let figure = self.figure(look);
        let magnification = look.map_or(1.0, |look| look.size.magnification);
        let content = match format {
            FigureFormat::Svg => join(&mut svg::write(&figure, magnification)?).await,
            FigureFormat::Tikz => join(&mut tikz::write(&figure, magnification)?).await,
            FigureFormat::Png => png(figure).await?,
        };
        Ok(Export { content, warning: None })
    }

    async fn table(&self, format: TableFormat) -> Result<Export, String> {
        let mut writer = self.with_scene(|Scene { view, state, work, .. }| {
            let table = view.table(state, work)?;
            Ok::<_, String>(Writer::new(
                format,
                table,
                &link::write(state),
                &state.selection.lattice,
            ))
        })?;
        let content = join(&mut writer).await;
        Ok(Export { content, warning: writer.warning() })
    }
}

/// Joins the pieces in JavaScript, where that copies nothing and takes no wasm memory.
async fn join(pieces: &mut dyn Iterator<Item = String>) -> JsValue {
    let mut text = JsString::from("");
    schedule::run(&mut || pieces.next().map(|piece| text = text.concat(&piece.into())).is_some())
        .await;
    text.into()
}

async fn png(figure: Figure) -> Result<JsValue, &'static str> {
    const FAILED: &str = "The browser could not make the PNG.";
    if !canvas::can_be_read() {
        return Err(
            "This browser’s protection against fingerprinting would blank the PNG. Export the figure as SVG, or let this page read its canvas.",
        );
    }
    // A backdrop of its own would be painted in one long task, and then kept at this size.
    let figure = figure.merged();
    let canvas: HtmlCanvasElement = dom::create("canvas");
    let mut painting = Painting::new(&figure, canvas.clone(), PNG_RATIO).ok_or(FAILED)?;
    schedule::run(&mut || painting.advance()).await;

    let blob = Promise::new(&mut |resolve, reject| {
        if canvas.to_blob(&resolve).is_err() {
            let _ = reject.call0(&JsValue::NULL);
        }
    });
    JsFuture::from(blob).await.ok().filter(JsValue::is_object).ok_or(FAILED)
}

/// Hands a string or a Blob to the browser as a file, and says in a sentence how that went.
pub fn offer(content: &JsValue, name: &str) -> String {
    if start_download(content, name).is_none() {
        return "The browser refused the download.".into();
    }
    let mut words = format!("Handed {name} to the browser.");
    // A sandboxed frame drops a download without telling the page.
    if dom::is_framed() {
        words +=
            " If no file arrives, this frame forbids downloads: open the page in a tab of its own.";
    }
    words
}

fn start_download(content: &JsValue, name: &str) -> Option<()> {
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob = Blob::new_with_blob_sequence_and_options(&Array::of1(content), &options).ok()?;
    let address = Url::create_object_url_with_blob(&blob).ok()?;
    let link: HtmlElement = dom::create("a");
    set_attribute(&link, "href", &address);
    set_attribute(&link, "download", name);
    link.click();
    spawn_local(async move {
        schedule::sleep(FILE_LIFETIME).await;
        let _ = Url::revoke_object_url(&address);
    });
    Some(())
}
