//! Sums over stretches of indices, kept in blocks so that a chart costs its width and not its range.

/// The lengths of the small blocks and of the large ones.
const BLOCK_LENGTHS: [u64; 2] = [256, 16_384];

/// What can be added up over indices. The default is the sum of none.
pub trait Summable: Copy + Default {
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

impl Summable for Tally {
    fn join(self, other: Self) -> Self {
        Self {
            count: self.count + other.count,
            // `f32::min` minds NaN, which in WebAssembly costs a call.
            least: if other.least < self.least { other.least } else { self.least },
            most: if other.most > self.most { other.most } else { self.most },
            total: self.total + other.total,
        }
    }
}

/// The sums of the indices from 1 on, a block at a time. `single` gives that of one index, if any.
#[derive(Default)]
pub struct Blocks<S> {
    /// For each block length, the sum of each block.
    levels: [Vec<S>; 2],
}

impl<S: Summable> Blocks<S> {
    /// The last index that is summed up.
    pub fn end(&self) -> u64 {
        self.levels[0].len() as u64 * BLOCK_LENGTHS[0]
    }

    /// Sums up every whole block up to an index.
    pub fn extend_to(&mut self, last: u64, single: impl Fn(u64) -> Option<S>) {
        for (level, length) in BLOCK_LENGTHS.into_iter().enumerate() {
            for block in self.levels[level].len() as u64..last / length {
                let sum = self.sum_below(level, block * length + 1, (block + 1) * length, &single);
                self.levels[level].push(sum);
            }
        }
    }

    /// The sum of the indices `from..=to`.
    pub fn sum(&self, from: u64, to: u64, single: impl Fn(u64) -> Option<S>) -> S {
        self.sum_below(BLOCK_LENGTHS.len(), from, to, &single)
    }

    /// The same, from the blocks below a level.
    fn sum_below(&self, level: usize, from: u64, to: u64, single: &impl Fn(u64) -> Option<S>) -> S {
        let Some(level) = level.checked_sub(1) else {
            return (from..to + 1).filter_map(single).fold(S::default(), S::join);
        };
        let length = BLOCK_LENGTHS[level];
        let finer = |from, to| self.sum_below(level, from, to, single);
        // The blocks `first..end` lie wholly in the stretch.
        let first = (from - 1).div_ceil(length);
        let end = to / length;
        if first >= end {
            return finer(from, to);
        }
        let edges = finer(from, first * length).join(finer(end * length + 1, to));
        self.levels[level][first as usize..end as usize].iter().copied().fold(edges, S::join)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn block_sums_equal_the_sums_of_single_indices() {
        let single =
            |index: u64| (!index.is_multiple_of(3)).then(|| Tally::of((index * index % 97) as f32));
        let (mut blocks, mut rng) = (Blocks::default(), fastrand::Rng::with_seed(12));
        (1..=7).for_each(|step| blocks.extend_to(10_000 * step, single));
        for _ in 0..200 {
            let from = rng.u64(1..=70_000);
            let to = rng.u64(from..=70_000);
            let singles = (from..=to).filter_map(single).fold(Tally::default(), Tally::join);
            assert_eq!(blocks.sum(from, to, single), singles);
        }
    }
}
