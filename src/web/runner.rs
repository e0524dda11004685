//! The one frame loop. Handlers post messages, a frame applies them, and then the words and both
//! panes show that one state. Only a message or a movement asks for a frame.

use std::cell::{Cell, RefCell};

use wasm_bindgen_futures::spawn_local;

use super::{app::App, dom, message::Message, schedule};

/// Milliseconds after which a frame that has not come is given up on.
const LONGEST_WAIT: f64 = 100.0;

thread_local! {
    static APP: RefCell<App> = RefCell::new(App::new());
    static INBOX: RefCell<Vec<Message>> = RefCell::default();
    static FRAME_IS_REQUESTED: Cell<bool> = const { Cell::new(false) };
    static IS_WORKING: Cell<bool> = const { Cell::new(false) };
}

/// Draws the first picture.
pub fn start() {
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
    with_free_app(update);
}

/// Reads from the app, after all that has been posted.
pub fn read<T>(reader: impl FnOnce(&App) -> T) -> T {
    APP.with_borrow_mut(|app| {
        update(app);
        reader(app)
    })
}

fn with_free_app<T>(action: impl FnOnce(&mut App) -> T) -> Option<T> {
    APP.with(|app| app.try_borrow_mut().ok().map(|mut app| action(&mut app)))
}

fn update(app: &mut App) {
    app.update(INBOX.take());
    if app.has_work() && !IS_WORKING.replace(true) {
        spawn_local(work());
    }
}

fn requested_frame() {
    FRAME_IS_REQUESTED.set(false);
    frame();
}

fn frame() {
    let goes_on = with_free_app(|app| {
        update(app);
        app.draw()
    });
    match goes_on {
        Some(true) => post(Message::Tick),
        Some(false) => {}
        None => dom::fail("Hexwell has stopped after an earlier error."),
    }
}

/// Does the long work in slices between the frames, which show its progress.
async fn work() {
    while APP.with_borrow(App::has_work) {
        schedule::pause().await;
        APP.with_borrow_mut(App::work_some);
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
    while APP.with_borrow(App::is_gliding) {
        schedule::sleep(10.0).await;
        if APP.with_borrow(App::since_drawn) > LONGEST_WAIT {
            frame();
        }
    }
}
