//! Frames, timers, and work in slices. Slices need no worker, so they also run from `file://`.

use js_sys::{Function, Promise};
use wasm_bindgen::{JsCast, prelude::Closure};
use wasm_bindgen_futures::JsFuture;
use web_sys::MessageChannel;

use super::{
    app::{self, App, Errand},
    dom::window,
};

/// Half a frame at 60 Hz, in milliseconds.
pub const SLICE: f64 = 8.0;

pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

/// A function that JavaScript may call once.
pub fn callback(action: Errand) -> Function {
    Closure::once_into_js(move || app::soon(action)).unchecked_into()
}

pub fn next_frame(action: fn(&mut App)) {
    let _ = window().request_animation_frame(&callback(Box::new(action)));
}

pub fn after(milliseconds: f64, action: Errand) {
    let _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(
        &callback(action),
        milliseconds as i32,
    );
}

/// Repeats a step for some milliseconds, and says whether it still has more to do.
pub fn slice(milliseconds: f64, step: &mut dyn FnMut() -> bool) -> bool {
    let end = now() + milliseconds;
    while step() {
        if now() > end {
            return true;
        }
    }
    false
}

/// Lets the browser handle events and draw. A message comes back at once, where a timer would
/// wait 4 ms, or a whole second in a tab that is not in front.
pub async fn pause() {
    let Ok(channel) = MessageChannel::new() else { return };
    let arrival = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    let _ = channel.port2().post_message(&0.into());
    let _ = JsFuture::from(arrival).await;
    channel.port1().close();
}

/// Repeats a step until it is done, in tasks of its own, without holding up the page.
pub async fn run(step: &mut dyn FnMut() -> bool) {
    pause().await;
    while slice(SLICE, step) {
        pause().await;
    }
}
