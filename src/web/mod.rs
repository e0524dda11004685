//! The browser: events in, one frame loop out. It decides nothing about the mathematics.
//!
//! Imports go one way: `events`, `api`, `download` and `print` use `runner`, which runs `app`, which owns
//! the parts `address`, `surface` and `words`. All of them use `dom` and `schedule`.

mod address;
mod api;
mod app;
#[cfg(feature = "bench")]
mod bench;
mod dom;
mod download;
mod events;
mod long_list;
mod message;
mod overlay;
mod patch;
mod print;
mod runner;
mod schedule;
mod share;
mod surface;
mod words;

pub fn start() {
    std::panic::set_hook(Box::new(|panic| dom::fail(&panic.to_string())));
    runner::start();
    events::listen();
    print::listen();
    #[cfg(feature = "bench")]
    bench::install();
    api::install();
    dom::announce("hexwell-ready");
}
