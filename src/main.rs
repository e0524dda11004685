//! The Hexwell page. It is built for WebAssembly, and `docs/architecture.md` is its map.

mod api;
mod app;
mod drawing;
mod editor;
mod markup;
mod notation;
mod page;
mod render;
mod state;
mod views;
mod web;

fn main() {
    if cfg!(target_arch = "wasm32") {
        wasm_bindgen_futures::spawn_local(async {
            web::start().await;
            api::install();
        });
    } else {
        eprintln!("Hexwell runs in a browser. Start it with scripts/serve or `trunk serve`.");
    }
}
