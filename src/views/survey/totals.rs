//! The running count of well-rounded sublattices.

use hexwell::math::Index;

/// The total is stored after every so many indices, which saves memory. Those in between are
/// counted when they are needed.
pub const STORED_EVERY: u64 = 16;

/// The number of well-rounded sublattices up to each index.
pub struct Totals {
    /// Entry i is the total up to the index i·[`STORED_EVERY`].
    stored: Vec<u32>,
    /// The last index that is counted, and the total up to it.
    limit: u64,
    total: u32,
}

impl Totals {
    pub fn with_capacity(limit: u64) -> Self {
        let mut stored = Vec::with_capacity((limit / STORED_EVERY + 1) as usize);
        stored.push(0);
        Self { stored, limit: 0, total: 0 }
    }

    /// Adds the next indices, given the number of sublattices of each.
    pub fn extend(&mut self, counts: impl Iterator<Item = u32>) {
        for count in counts {
            self.limit += 1;
            self.total += count;
            if self.limit.is_multiple_of(STORED_EVERY) {
                self.stored.push(self.total);
            }
        }
    }

    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// The total up to an index within the limit.
    pub fn up_to(&self, index: u64) -> u64 {
        self.counted_on(RunningTotal::default(), index).total
    }

    /// The total up to an index, counted on from an earlier one or from a stored one.
    pub fn counted_on(&self, earlier: RunningTotal, index: u64) -> RunningTotal {
        let position = index / STORED_EVERY;
        let stored = RunningTotal {
            index: position * STORED_EVERY,
            total: self.stored[position as usize].into(),
        };
        let start = if earlier.index > stored.index { earlier } else { stored };
        let between = (start.index + 1..=index).filter_map(|index| Index::new(index).ok());
        RunningTotal {
            index,
            total: start.total + between.map(|index| index.sublattice_count()).sum::<u64>(),
        }
    }
}

/// An index, and the total up to it.
#[derive(Clone, Copy, Default)]
pub struct RunningTotal {
    pub index: u64,
    pub total: u64,
}
