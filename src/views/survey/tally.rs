//! Sums over stretches of indices, kept in blocks so that a chart costs its width and not its range.

const BLOCK: u64 = 256;

/// What can be added up over indices. The default is the sum of none.
pub trait Sum: Copy + Default {
    fn join(self, other: Self) -> Self;
}

/// Some positive values, in brief.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tally {
    pub count: u32,
    pub least: f32,
    pub most: f32,
    total: f32,
}

impl Tally {
    pub fn of(value: f32) -> Self {
        Self { count: 1, least: value, most: value, total: value }
    }

    pub fn mean(self) -> f64 {
        f64::from(self.total) / f64::from(self.count.max(1))
    }
}

impl Default for Tally {
    fn default() -> Self {
        Self { count: 0, least: f32::INFINITY, most: 0.0, total: 0.0 }
    }
}

impl Sum for Tally {
    fn join(self, other: Self) -> Self {
        Self {
            count: self.count + other.count,
            least: self.least.min(other.least),
            most: self.most.max(other.most),
            total: self.total + other.total,
        }
    }
}

/// The sums of the indices from 1 on, a block at a time. `single` gives that of one index.
#[derive(Default)]
pub struct Blocks<S>(Vec<S>);

impl<S: Sum> Blocks<S> {
    /// The last index that is summed up.
    pub fn end(&self) -> u64 {
        self.0.len() as u64 * BLOCK
    }

    /// Sums up every whole block up to an index.
    pub fn extend_to(&mut self, last: u64, single: impl Fn(u64) -> S) {
        while self.end() + BLOCK <= last {
            self.0.push(scan(self.end() + 1, self.end() + BLOCK, &single));
        }
    }

    /// The sum of the indices `from..=to`.
    pub fn sum(&self, from: u64, to: u64, single: impl Fn(u64) -> S) -> S {
        let (first, end) = ((from - 1).div_ceil(BLOCK), to / BLOCK);
        if first >= end {
            return scan(from, to, &single);
        }
        let edges = scan(from, first * BLOCK, &single).join(scan(end * BLOCK + 1, to, &single));
        self.0[first as usize..end as usize].iter().copied().fold(edges, S::join)
    }
}

fn scan<S: Sum>(from: u64, to: u64, single: impl Fn(u64) -> S) -> S {
    (from..to + 1).map(single).fold(S::default(), S::join)
}
