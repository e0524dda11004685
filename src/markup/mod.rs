//! Small pieces of HTML that the page and the views share. `maud` escapes all text in them.
//!
//! No piece has a `style` attribute, which a strict content security policy would refuse.

mod fields;
mod formula;
pub mod math;
mod numbers;
mod readings;
mod terms;

use hexwell::math::SimilarityClass;
use maud::{Markup, Render, html};

pub use fields::{checkbox, error, field};
pub use numbers::{counted, fixed, int, joined};
pub use readings::offers;
pub use terms::{prose, symbols, term};

use crate::{
    drawing::Rhombus,
    state::{Named, Session, values::class_text},
};

/// A button that sends commands.
pub fn button(commands: &str, label: impl Render) -> Markup {
    html! { button type="button" data-do=(commands) { (label) } }
}

/// A button that sends the commands `start`, and then repeats `step` until it is paused.
pub fn play_button(session: &Session, id: &str, start: &str, step: &str, label: &str) -> Markup {
    html! {
        @if session.is_played_by(id) {
            button #(id) type="button" data-ui="pause" { "Pause" }
        } @else {
            button #(id) type="button" data-do=(start) data-play=(step) { (label) }
        }
    }
}

/// Words that state a result, and so are hidden with the answers. On an element of its own, the
/// class `answer` does the same.
pub fn answer(content: impl Render) -> Markup {
    html! { span.answer { (content) } }
}

/// A button that shows a symbol, and says in `label` what it does.
pub fn icon_button(commands: &str, symbol: impl Render, label: &str) -> Markup {
    html! { button.icon type="button" data-do=(commands) aria-label=(label) title=(label) { (symbol) } }
}

/// A button that selects a class with `key`: `class` for its smallest member, `row` at this index.
pub fn class_button(key: &str, class: SimilarityClass, label: impl Render) -> Markup {
    button(&format!("{key}={}", class_text(class)), label)
}

/// Buttons that each send their choice as the value of `key`. That of `chosen` is pressed.
pub fn choice<T: Named>(label: &str, key: &str, choices: &[(T, &str)], chosen: T) -> Markup {
    html! {
        .choice role="group" aria-label=(label) {
            @for &(choice, title) in choices {
                button type="button" data-do={ (key) "=" (choice.name()) }
                    aria-pressed=(choice == chosen) { (title) }
            }
        }
    }
}

/// A class's rhombus, to stand beside its name.
pub fn rhombus(class: SimilarityClass) -> Markup {
    let (corners, fill) = Rhombus::inline_svg(class.degrees());
    html! { svg aria-hidden="true" viewBox="-1 -1 2 2" { polygon points=(corners) fill=(fill) {} } }
}

/// One of the symbols in `index.html`.
pub fn icon(name: &str) -> Markup {
    html! { svg aria-hidden="true" { use href={ "#icon-" (name) } {} } }
}

/// A remark set apart from the text.
pub fn note(content: impl Render) -> Markup {
    html! { p.note { (content) } }
}

/// A table that scrolls sideways if it must. The first cell of each row is its header.
pub fn table(label: &str, head: &[&str], rows: &[Vec<Markup>]) -> Markup {
    html! {
        .scroll tabindex="0" role="group" aria-label=(label) {
            table {
                thead { tr { @for name in head { th scope="col" { (name) } } } }
                tbody {
                    @for row in rows {
                        tr { th scope="row" { (row[0]) } @for cell in &row[1..] { td { (cell) } } }
                    }
                }
            }
        }
    }
}
