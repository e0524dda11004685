//! The keyboard. `index.html` lists these keys in the help dialog.

use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

use super::{
    app::{App, Pace},
    buttons,
    dom::{self, by_id, closest},
    pane,
};
use crate::{
    figure::{Gesture, Key},
    state::{Action, Named, Stepper, View},
};

pub fn listen() {
    dom::listen(&dom::document(), "keydown", |app, event| {
        if press(app, event).is_some() {
            event.prevent_default();
        }
    });
}

fn arrow(name: &str) -> Option<(i64, i64)> {
    let steps = [
        ("ArrowLeft", (-1, 0)),
        ("ArrowRight", (1, 0)),
        ("ArrowUp", (0, 1)),
        ("ArrowDown", (0, -1)),
    ];
    steps.into_iter().find(|&(key, _)| key == name).map(|(_, step)| step)
}

/// `Some` if the key was used.
fn press(app: &mut App, event: &Event) -> Option<()> {
    let key: &KeyboardEvent = event.dyn_ref()?;
    let name = key.key();
    let within = |selector| closest(event, selector).is_some();
    let typing = within("input[type=text], textarea");
    if key.alt_key() || key.is_composing() || within("dialog") {
        return None;
    }
    if key.ctrl_key() || key.meta_key() {
        // A field with unsent text keeps its own undo.
        let (undo, redo) = (name.eq_ignore_ascii_case("z"), name.eq_ignore_ascii_case("y"));
        return ((undo || redo) && !app.fields.is_being_typed_in())
            .then(|| app.travel(redo || key.shift_key()));
    }

    let arrow = arrow(&name);
    let lesson_step = match &name[..] {
        "PageDown" | "PageUp" => Some(name == "PageDown"),
        _ => arrow
            .filter(|step| step.0 != 0 && !within("input, canvas, [role=tab], .scroll"))
            .map(|step| step.0 > 0),
    };
    match (lesson_step, arrow) {
        (Some(forwards), _) if app.state.lesson.is_some() => {
            app.act(vec![Action::Step(Stepper::Lesson, forwards)], Pace::Step, None)
        }
        _ if typing => return super::fields::press(app, event, &name),
        _ if name == "Tab" && !key.shift_key() && within("#ranking:focus") => {
            app.ranking.enter()?
        }
        _ if name == "?" => buttons::show_dialog(app, "help"),
        (_, Some((right @ (1 | -1), _))) if within("[role=tab]") => {
            let (view, name) = View::ALL
                [(app.state.view as i64 + right).rem_euclid(View::ALL.len() as i64) as usize];
            app.act(vec![Action::View(view)], Pace::Step, None);
            by_id(&format!("tab-{name}")).focus().ok()?;
        }
        _ if within("canvas") => {
            return app
                .gesture(pane::of_event(event), gesture(&name, key.shift_key())?)
                .then_some(());
        }
        _ => return None,
    }
    Some(())
}

fn gesture(name: &str, shift: bool) -> Option<Gesture> {
    Some(match (name, arrow(name)) {
        (_, Some((right, up))) if shift => Gesture::nudge(right, up),
        (_, Some((right, up))) => Gesture::Key(Key::Arrow(right, up)),
        ("+" | "=", _) => Gesture::Zoom(None, buttons::ZOOM_STEP),
        ("-" | "_", _) => Gesture::Zoom(None, buttons::ZOOM_STEP.recip()),
        ("0" | "Home", _) => Gesture::Fit,
        ("Enter" | " ", _) => Gesture::Key(Key::Enter),
        ("Escape", _) => Gesture::Key(Key::Escape),
        _ => Gesture::Key(Key::Char(name.parse::<char>().ok()?.to_ascii_lowercase())),
    })
}
