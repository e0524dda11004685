//! The Hexwell page. Trunk builds this program for WebAssembly; `docs/architecture.md` is its map.

mod drawing;
mod export;
mod figure;
mod notation;
mod panel;
mod render;
mod state;
mod web;
mod work;

fn main() {
    if cfg!(target_arch = "wasm32") {
        web::start();
    } else {
        eprintln!("Hexwell runs in a browser. Start it with scripts/serve or `trunk serve`.");
    }
}
