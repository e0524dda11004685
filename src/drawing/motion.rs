//! The clock of one figure's movements. Times are in milliseconds.

use std::cell::Cell;

/// A figure asks this how far its movements have got. The default has none, as an export needs.
#[derive(Default)]
pub struct Motion {
    now: f64,
    /// Whether the user has asked for reduced motion.
    reduced: bool,
    /// A demonstration that a button has started, and when it did.
    cue: Option<(String, f64)>,
    is_moving: Cell<bool>,
}

impl Motion {
    /// Sets the time of the figure that is drawn next.
    pub fn begin_frame(&mut self, now: f64, reduced: bool) {
        (self.now, self.reduced) = (now, reduced);
        self.is_moving.set(false);
    }

    /// Whether the last figure was in mid-movement, so that it needs another frame.
    pub fn is_moving(&self) -> bool {
        self.is_moving.get()
    }

    pub fn set_cue(&mut self, cue: Option<(String, f64)>) {
        self.cue = cue;
    }

    /// How far, from 0 to 1, the demonstration of this name is. Its end stays for `rest`, and with
    /// reduced motion only its end is shown.
    pub fn cue(&self, name: &str, duration: f64, rest: f64) -> Option<f64> {
        let (_, start) = self.cue.as_ref().filter(|cue| cue.0 == name)?;
        let elapsed = self.now - start + if self.reduced { duration } else { 0.0 };
        (elapsed < duration + rest).then(|| {
            self.is_moving.set(true);
            ease(elapsed / duration)
        })
    }
}

/// Slow at both ends.
fn ease(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
