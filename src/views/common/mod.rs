//! What every view is given, and what several of them share.

mod answers;
mod cache;
mod class_table;
mod highlight;
mod scene;
mod work;

pub use answers::{IndexAnswers, correction};
pub use class_table::{class_table, family_table};
pub use highlight::{Highlight, Term};
pub use scene::{Context, Scene, still_figure};
pub use work::{Job, JobRequest, Results, Status, Work};

/// The item whose cost is least.
pub fn least<T>(items: impl Iterator<Item = T>, cost: impl Fn(&T) -> f64) -> Option<T> {
    let mut least_cost = f64::INFINITY;
    let mut cheapest = None;
    for item in items {
        let cost = cost(&item);
        if cost < least_cost {
            least_cost = cost;
            cheapest = Some(item);
        }
    }
    cheapest
}

/// Puts the cheapest item first, and keeps the order of equals. No cost may be negative.
pub fn sort_by_cost<T>(items: &mut [T], cost: impl Fn(&T) -> f64) {
    // The bits of such floats are in the same order as they are.
    items.sort_by_cached_key(|item| cost(item).to_bits());
}
