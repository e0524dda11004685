//! The browser: events in, pixels and DOM out. It decides nothing about the mathematics.

mod address;
mod api;
mod app;
#[cfg(feature = "bench")]
mod bench;
mod buttons;
mod dom;
mod download;
mod fields;
mod frame;
mod keys;
mod lessons;
mod motion;
mod pacer;
mod page;
mod pane;
mod pointer;
mod ranking;
mod schedule;
mod share;

use crate::state::lesson;

pub fn start() {
    std::panic::set_hook(Box::new(|panic| dom::fail(&panic.to_string())));
    // Code is compiled when it first runs, so the start is spread over several tasks.
    wasm_bindgen_futures::spawn_local(async {
        lesson::install(lessons::read());
        dom::by_id("lesson-menu").set_inner_html(&crate::panel::lesson_menu());
        schedule::pause().await;
        listen();
        app::with(|app| {
            app.follow_address();
            // The first link is no step to undo.
            app.history = Default::default();
            app.show_step();
        });
        schedule::pause().await;
        while app::with(app::App::draw_some) {
            schedule::pause().await;
        }
        #[cfg(feature = "bench")]
        bench::install();
        api::install();
        dom::announce("hexwell-ready");
    });
}

fn listen() {
    address::listen();
    buttons::listen();
    fields::listen();
    keys::listen();
    page::listen();
    pane::listen();
    pointer::listen();
    ranking::listen();
}
