//! Buttons.
//!
//! In the markup, `data-do` holds commands for the state, as in a link; `data-play` one to repeat
//! after them; and `data-ui` names a [`Request`], which is not state at all.

use web_sys::{Element, Event};

use super::{
    dialogs::{self, Dialog},
    pane_of,
};
use crate::{
    app::Message,
    drawing::Gesture,
    state::{Action, Commands, Direction, Named, Pace, Session},
    views::Pane,
    web::{
        dom::{self, by_id, closest},
        runner, share, surface,
    },
};

pub const ZOOM_STEP: f64 = 1.5;

/// A drawer is scrolled to if fewer pixels of it than this would be in sight.
const LEAST_OF_A_DRAWER: f64 = 180.0;

enum Request<'a> {
    Travel(Direction),
    /// With the drawer's id.
    ToggleDrawer(&'a str),
    Gesture(Gesture),
    Pause,
    ToggleWork,
    ShowDialog(Dialog),
    CloseDialog,
    Find(&'a str),
    /// With the id of the field that holds the text.
    Copy(&'a str),
    ToggleFullScreen,
}

impl<'a> Request<'a> {
    fn parse(text: &'a str) -> Option<Self> {
        Some(match text.split_once(':').unwrap_or((text, "")) {
            ("undo", "") => Self::Travel(Direction::Backward),
            ("redo", "") => Self::Travel(Direction::Forward),
            ("drawer", id) => Self::ToggleDrawer(id),
            ("zoom", "in") => Self::Gesture(Gesture::Zoom(None, ZOOM_STEP)),
            ("zoom", "out") => Self::Gesture(Gesture::Zoom(None, ZOOM_STEP.recip())),
            ("zoom", "fit") => Self::Gesture(Gesture::Fit),
            ("pause", "") => Self::Pause,
            ("cancel", "") => Self::ToggleWork,
            ("dialog", name) => Self::ShowDialog(Dialog::from_name(name).ok()?),
            ("close", "") => Self::CloseDialog,
            ("find", text) => Self::Find(text),
            ("copy", id) => Self::Copy(id),
            ("fullscreen", "") => Self::ToggleFullScreen,
            _ => return None,
        })
    }
}

pub fn listen() {
    dom::listen(&dom::document(), "click", click);
}

pub fn act(action: Action) {
    runner::send(Message::action(action, Pace::Step));
}

fn click(event: &Event) {
    let Some(button) = closest(event, "[data-do], [data-ui]") else { return };
    if let Some(text) = button.get_attribute("data-ui") {
        match Request::parse(&text) {
            Some(request) => grant(request, pane_of(event)),
            None => web_sys::console::error_1(&format!("Unknown data-ui: {text}").into()),
        }
        return;
    }
    // A check box leaves its dialog open, for the next one.
    if closest(event, "dialog button").is_some() {
        dom::close_dialogs();
    }
    send_commands(&button);
}

/// The parts of the page that come and go, and take the focus with them.
#[derive(PartialEq)]
struct Surroundings {
    has_player: bool,
    has_editor: bool,
    is_embedded: bool,
}

impl Surroundings {
    fn now() -> Self {
        runner::read(|app| Self {
            has_player: app.state().place_in_player().is_some(),
            has_editor: app.state().is_editing(),
            is_embedded: app.state().embed,
        })
    }
}

fn send_commands(button: &Element) {
    let commands = |name| button.get_attribute(name).map(|text| Commands::parse(&text));
    let Some(start) = commands("data-do") else { return };
    let before = Surroundings::now();
    match commands("data-play") {
        Some(step) => {
            let id = button.id();
            runner::send(Message::edit(|session| session.play(id, start, step)));
        }
        None => act(Action::Commands(start)),
    }
    let after = Surroundings::now();
    if after == before {
        return;
    }
    if after.has_player && !before.has_player {
        dom::show_and_focus("lesson");
    } else if after.has_editor {
        dom::show_and_focus("editor-step");
    } else {
        dom::focus(&surface::canvas(Pane::Lattice));
    }
}

fn grant(request: Request, pane: Pane) {
    match request {
        Request::Travel(direction) => {
            runner::send(Message::edit(move |session| session.travel(direction)))
        }
        Request::ToggleDrawer(id) => toggle_drawer(pane, id),
        Request::Gesture(gesture) => runner::send(Message::Gesture(pane, gesture)),
        Request::Pause => runner::send(Message::edit(Session::pause)),
        Request::ToggleWork => runner::send(Message::ToggleWork),
        Request::ShowDialog(dialog) => dialogs::show(dialog),
        Request::CloseDialog => dom::close_dialogs(),
        Request::Find(text) => {
            let text = text.to_string();
            runner::send(Message::edit(|session| session.find(text)));
        }
        Request::Copy(id) => share::copy(dom::input(id).value(), id, "share-status"),
        Request::ToggleFullScreen => toggle_full_screen(),
    }
}

fn toggle_drawer(pane: Pane, id: &str) {
    runner::send(Message::Drawer(pane, id.into()));
    // On a phone it opens below the figure, out of sight.
    let drawer = by_id(id);
    let room = f64::from(dom::root().client_height()) - drawer.get_bounding_client_rect().top();
    if room < LEAST_OF_A_DRAWER {
        drawer.scroll_into_view();
    }
}

fn toggle_full_screen() {
    dom::close_dialogs();
    if dom::document().fullscreen_element().is_some() {
        dom::document().exit_fullscreen();
    } else if dom::root().request_fullscreen().is_err() {
        let problem = "The browser refused full screen.".into();
        runner::send(Message::edit(|session| session.complain(problem)));
    }
}
