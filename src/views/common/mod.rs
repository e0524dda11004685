//! What every view is given, and what several of them share.

mod answers;
mod class_table;
mod highlight;
mod scene;
mod work;

pub use answers::{IndexAnswers, correction, on_arc};
pub use class_table::{class_table, family_table};
pub use highlight::{Highlight, Term};
pub use scene::{Context, Scene};
pub use work::{Job, Status, Task, Work};

/// The item whose cost is least.
pub fn least<T>(items: impl Iterator<Item = T>, cost: impl Fn(&T) -> f64) -> Option<T> {
    let mut best = (f64::INFINITY, None);
    for item in items {
        let cost = cost(&item);
        if cost < best.0 {
            best = (cost, Some(item));
        }
    }
    best.1
}
