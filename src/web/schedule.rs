//! Frames, timers, and work in slices. Slices need no worker, so they also run from `file://`.

use js_sys::Promise;
use wasm_bindgen::{JsCast, prelude::Closure};
use wasm_bindgen_futures::JsFuture;
use web_sys::MessageChannel;

use super::dom::window;

/// Half a frame at 60 Hz, in milliseconds.
const SLICE: f64 = 8.0;

pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn next_frame(callback: fn()) {
    let _ = window().request_animation_frame(Closure::once_into_js(callback).unchecked_ref());
}

pub async fn sleep(milliseconds: f64) {
    let timer = Promise::new(&mut |resolve, _| {
        let _ = window()
            .set_timeout_with_callback_and_timeout_and_arguments_0(&resolve, milliseconds as i32);
    });
    let _ = JsFuture::from(timer).await;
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

/// Repeats a step for one slice of time, and says whether it still has more to do.
pub fn slice(step: &mut dyn FnMut() -> bool) -> bool {
    let end = now() + SLICE;
    while step() {
        if now() > end {
            return true;
        }
    }
    false
}

/// Repeats a step until it is done, in tasks of its own, without holding up the page.
pub async fn run(step: &mut dyn FnMut() -> bool) {
    pause().await;
    while slice(step) {
        pause().await;
    }
}
