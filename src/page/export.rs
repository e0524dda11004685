//! The contents of the Export dialog. Its choices are no part of the state, so the inputs keep them.

use maud::{Markup, Render, html};

use crate::{
    render::{
        Format,
        latex::Snippet,
        size::{Preset, Unit},
    },
    state::Named,
};

pub fn export_dialog() -> Markup {
    html! {
        .figure-export {
            figure {
                #export-stage { canvas #export-preview role="img" aria-label="Preview of the figure" {} }
                figcaption #export-caption aria-live="polite" {}
            }
            .choices {
                fieldset {
                    legend { "From" }
                    (radio("export-pane", "lattice", true, "the lattice"))
                    (radio("export-pane", "companion", false, html! { "the " span #export-view {} " view" }))
                }
                (sizes())
                fieldset {
                    legend { "Show" }
                    label { input #export-labels type="checkbox"; " labels" }
                    label { input #export-answers type="checkbox"; " answers" }
                }
                fieldset {
                    legend { "Colours" }
                    (radio("export-colours", "paper", true, "for paper"))
                    (radio("export-colours", "screen", false, "as on screen"))
                }
            }
        }
        .outputs {
            h3 { "Save the figure" }
            p.row {
                @for format in Format::all().filter(|format| matches!(format, Format::Figure(_))) {
                    button.primary type="button" data-format=(format.name()) { (format.title()) }
                }
            }
            h3 { "Save its data" }
            p.row {
                @for format in Format::all().filter(|format| matches!(format, Format::Table(_))) {
                    button type="button" data-format=(format.name()) { (format.title()) }
                }
            }
            h3 { "Copy as LaTeX" }
            p.row {
                @for snippet in Snippet::all() {
                    button type="button" data-snippet=(snippet.name()) { (snippet.title()) }
                }
            }
        }
        textarea #export-text rows="4" aria-label="The copied text" readonly hidden {}
        p #export-status role="status" {}
    }
}

fn sizes() -> Markup {
    html! {
        fieldset.sizes {
            legend { "Size" }
            @for preset in Preset::all() {
                (radio("export-size", preset.name(), preset == Preset::Column, preset.title()))
            }
            (radio("export-size", "own", false, "my own"))
            #export-own .fields hidden {
                (side("export-width", "Width"))
                span aria-hidden="true" { "×" }
                (side("export-height", "Height"))
                @for unit in Unit::all() {
                    (radio("export-unit", unit.name(), false, unit.name()))
                }
            }
        }
    }
}

fn side(id: &str, label: &str) -> Markup {
    html! {
        input #(id) type="text" inputmode="decimal" aria-label=(label)
            aria-describedby="export-caption" autocomplete="off";
    }
}

/// Its id is `GROUP-VALUE`.
fn radio(group: &str, value: &str, is_checked: bool, label: impl Render) -> Markup {
    html! {
        label {
            input #{ (group) "-" (value) } type="radio" name=(group) checked[is_checked];
            span { (label) }
        }
    }
}
