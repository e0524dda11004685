//! The Display dialog, and the buttons that bring hidden parts back.

use maud::{Markup, html};

use crate::state::{Named, Part, State, ThemeName};

const THEMES: [(Option<ThemeName>, &str); 4] = [
    (None, "System"),
    (Some(ThemeName::Light), "Light"),
    (Some(ThemeName::Dark), "Dark"),
    (Some(ThemeName::Projector), "Projector"),
];

pub fn themes(state: &State) -> Markup {
    html! {
        legend { "Theme" }
        @for (theme, label) in THEMES {
            @let name = theme.map_or("system", ThemeName::name);
            label {
                input #{ "theme-" (name) } type="radio" name="theme" value=(name) data-key="theme"
                    checked[theme == state.theme];
                " " (label)
            }
        }
    }
}

pub fn parts(state: &State) -> Markup {
    html! {
        legend { "Hide" }
        @for part in Part::all() {
            @let (title, meaning) = describe(part);
            label {
                input #{ "hide-" (part.name()) } type="checkbox" data-do={ "toggle=" (part.name()) }
                    checked[state.hidden.has(part)];
                span { " " (title) " " span.muted { (meaning) } }
            }
        }
    }
}

fn describe(part: Part) -> (&'static str, &'static str) {
    match part {
        Part::Shape => ("Shape", "the controls of m and n"),
        Part::Size => ("Size", "the controls of J"),
        Part::Tools => ("Tools", "Find, tabs, drawers and buttons"),
        Part::Labels => ("Labels", "all text in the figures"),
        Part::Answers => ("Answers", "until you press Reveal"),
    }
}

/// They lie on the figure, and so take none of its room. A lesson has its own, in its panel.
pub fn ways_back(state: &State) -> Markup {
    html! {
        @if state.lesson.is_none() {
            @if state.can_reveal() { button.primary #reveal type="button" data-do="reveal" { "Reveal" } }
            (show_everything(state))
        }
    }
}

pub fn show_everything(state: &State) -> Markup {
    html! {
        @if !state.hidden.is_empty() {
            button #show-everything type="button" data-do="hide=" { "Show everything" }
        }
    }
}
