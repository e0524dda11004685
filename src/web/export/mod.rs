//! The Export dialog. `page::export_dialog` is its markup, and `download` makes its files.

mod choices;
mod preview;

use wasm_bindgen_futures::spawn_local;
use web_sys::Event;

use super::{
    dom::{self, by_id, closest},
    download::{self, Look},
    runner, share,
};
use crate::{
    page,
    render::{
        Format,
        latex::{self, Snippet},
        size::Preset,
    },
    state::Named,
    views::Pane,
};

/// Brings the dialog up to date as it opens. Most visits never open it, so it is written only then.
pub fn fill() {
    let content = by_id("export-content");
    if !content.has_child_nodes() {
        content.set_inner_html(&page::export_dialog().0);
        dom::listen(&content, "input", choose);
        dom::listen(&content, "click", click);
    }
    let state = runner::read(|app| app.state().clone());
    let mut candidates = [choices::pane(), Pane::Lattice].into_iter();
    let pane = candidates.find(|pane| pane.is_in_sight(&state)).unwrap_or(Pane::Companion);
    choices::follow_page(pane, Look::on_paper(Preset::Column.size()));
    choices::follow_preset();
    dom::set_text(&by_id("export-view"), Pane::Companion.view(&state).about().title);
    say("");
    preview::refresh();
}

fn choose(event: &Event) {
    if closest(event, "[name=export-unit]").is_some() {
        choices::convert_measures();
    }
    choices::follow_preset();
    say("");
    preview::refresh();
}

fn click(event: &Event) {
    if let Some(format) = pressed(event, "data-format") {
        save(format);
    } else if let Some(snippet) = pressed(event, "data-snippet") {
        copy(snippet);
    }
}

/// What the clicked button names in this attribute.
fn pressed<T: Named>(event: &Event, attribute: &str) -> Option<T> {
    T::from_name(&closest(event, "button")?.get_attribute(attribute)?).ok()
}

/// Writes the status line, and puts away any text that was copied before.
fn say(words: &str) {
    by_id("export-text").set_hidden(true);
    dom::set_text(&by_id("export-status"), words);
}

fn copy(snippet: Snippet) {
    match runner::read(|app| latex::write(snippet, &app.state().selection.lattice)) {
        Ok(text) => share::copy(text, "export-text", "export-status"),
        Err(problem) => say(&problem),
    }
}

fn save(format: Format) {
    say("Working…");
    spawn_local(async move {
        let (Ok(words) | Err(words)) = make_and_offer(format, choices::pane()).await;
        say(&words);
    });
}

async fn make_and_offer(format: Format, pane: Pane) -> Result<String, String> {
    // A size that is wrong does not stand in the way of a table.
    let look = if matches!(format, Format::Figure(_)) {
        Some(choices::look().map_err(|wrong| wrong.why)?)
    } else {
        None
    };
    let name = runner::read(|app| {
        let view = pane.view(app.state()).about().name;
        format!("hexwell-{view}-J{}.{}", app.state().index(), format.extension())
    });
    let export = download::make(format, pane, look).await?;
    let outcome = download::offer(&export.content, &name);
    Ok(match export.warning {
        Some(warning) => format!("{outcome} {warning}"),
        None => outcome,
    })
}
