//! The browser: events in, one frame loop out. It decides nothing about the mathematics.
//!
//! Imports go one way: `events`, `editor`, `export`, `download` and `print` use `runner`, which runs `shell`,
//! which owns the app and the parts `address`, `surface`, `thumbnails` and `words`.

pub mod address;
#[cfg(feature = "bench")]
mod bench;
pub mod dom;
pub mod download;
mod editor;
mod events;
mod export;
mod long_list;
mod overlay;
mod patch;
mod print;
pub mod runner;
pub mod schedule;
mod share;
mod shell;
mod storage;
mod surface;
mod thumbnails;
mod words;

pub async fn start() {
    std::panic::set_hook(Box::new(|panic| dom::fail(&panic.to_string())));
    runner::open().await;
    events::listen();
    editor::listen();
    print::listen();
    #[cfg(feature = "bench")]
    bench::install();
}
