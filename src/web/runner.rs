//! The one frame loop. Handlers post messages, a frame applies them, and then the words and both
//! panes show that one state. Only a message or a movement asks for a frame.

use std::cell::{Cell, RefCell};

use wasm_bindgen_futures::spawn_local;

use super::{
    dom,
    schedule::{self, now},
    shell::Shell,
};
use crate::{
    app::{App, Message},
    editor::Drafts,
};

/// Milliseconds after which a frame that has not come is given up on.
const LONGEST_WAIT: f64 = 100.0;

thread_local! {
    static SHELL: RefCell<Shell> = RefCell::new(Shell::new());
    static INBOX: RefCell<Vec<Message>> = RefCell::default();
    static FRAME_IS_REQUESTED: Cell<bool> = const { Cell::new(false) };
    static IS_WORKING: Cell<bool> = const { Cell::new(false) };
}

/// Reads the link, writes the words and draws the first picture. All the code is still cold, so each
/// of the three has a task of its own.
pub async fn open() {
    // The shell is made on its first use.
    SHELL.with(|_| ());
    schedule::pause().await;
    SHELL.with_borrow_mut(update);
    schedule::pause().await;
    // Nothing has been listening to the address meanwhile.
    SHELL.with_borrow_mut(Shell::follow_address);
    frame();
}

/// Queues a message for the next frame.
pub fn post(message: Message) {
    INBOX.with_borrow_mut(|inbox| inbox.push(message));
    if !FRAME_IS_REQUESTED.replace(true) {
        schedule::next_frame(requested_frame);
    }
}

/// Posts a click or a key, and has the state and the words follow it before the frame, so that the
/// next event, and any script, finds them up to date.
pub fn send(message: Message) {
    post(message);
    // Writing the words can fire an event, such as `focusout`. Its message waits for the frame.
    if_free(update);
}

/// Tells the shell of a change in the browser, which the next frame then shows.
pub fn notify(change: fn(&mut Shell)) {
    if_free(change);
    send(Message::Tick);
}

/// Reads from the app, after all that has been posted.
pub fn read<T>(reader: impl FnOnce(&App) -> T) -> T {
    SHELL.with_borrow_mut(|shell| {
        update(shell);
        reader(&shell.app)
    })
}

/// Uses the drafts, after all that has been posted.
pub fn with_drafts<T>(user: impl FnOnce(&mut Drafts, &App) -> T) -> T {
    SHELL.with_borrow_mut(|shell| {
        update(shell);
        user(&mut shell.drafts, &shell.app)
    })
}

fn if_free<T>(action: impl FnOnce(&mut Shell) -> T) -> Option<T> {
    SHELL.with(|shell| shell.try_borrow_mut().ok().map(|mut shell| action(&mut shell)))
}

fn update(shell: &mut Shell) {
    shell.update(INBOX.take());
    if shell.app.has_work() && !IS_WORKING.replace(true) {
        spawn_local(work());
    }
}

fn requested_frame() {
    FRAME_IS_REQUESTED.set(false);
    frame();
}

pub fn frame() {
    let goes_on = if_free(|shell| {
        update(shell);
        shell.draw()
    });
    match goes_on {
        Some(true) => post(Message::Tick),
        Some(false) => {}
        None => dom::fail("Hexwell has stopped after an earlier error."),
    }
}

/// Does the long work in slices between the frames, which show its progress.
async fn work() {
    while SHELL.with_borrow(|shell| shell.app.has_work()) {
        schedule::pause().await;
        SHELL.with_borrow_mut(Shell::work_some);
        post(Message::Reword);
    }
    IS_WORKING.set(false);
}

/// Waits until the long work is over and the final picture is drawn, even in a tab that gets no
/// frames.
pub async fn settled() {
    schedule::pause().await;
    while read(App::has_work) {
        schedule::pause().await;
    }
    frame();
    while read(App::is_gliding) {
        schedule::sleep(10.0).await;
        if now() - SHELL.with_borrow(|shell| shell.drawn_at) > LONGEST_WAIT {
            frame();
        }
    }
}
