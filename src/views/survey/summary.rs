use hexwell::math::Survey;

use super::options::Filter;

/// Indices are summed up in blocks, so that a chart costs its width and not its range.
const BLOCK: u64 = 256;
const RATIO_UNITS: f32 = 16_777_216.0;

/// What a stretch of indices holds. In each pair, the first is for the indices that are not
/// ideal, and the second for those that are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Summary {
    /// How many have a class.
    pub attained: [u32; 2],
    /// The most classes at one index.
    pub most: [u8; 2],
    /// The least and the greatest best minimum/J among the indices that are not ideal.
    pub ratios: (f32, f32),
    /// The sum of those ratios, in units of 2⁻²⁴.
    ratio_sum: u64,
}

impl Summary {
    pub const EMPTY: Self =
        Self { attained: [0; 2], most: [0; 2], ratios: (1.0, 0.0), ratio_sum: 0 };

    /// The mean best minimum/J of the indices that are attained but not ideal.
    pub fn mean_ratio(self) -> Option<f64> {
        (self.attained[0] > 0)
            .then(|| self.ratio_sum as f64 / f64::from(RATIO_UNITS) / f64::from(self.attained[0]))
    }

    #[inline]
    pub fn join(self, other: Self) -> Self {
        Self {
            attained: [self.attained[0] + other.attained[0], self.attained[1] + other.attained[1]],
            most: [self.most[0].max(other.most[0]), self.most[1].max(other.most[1])],
            ratios: (self.ratios.0.min(other.ratios.0), self.ratios.1.max(other.ratios.1)),
            ratio_sum: self.ratio_sum + other.ratio_sum,
        }
    }
}

/// A survey, ready to be charted and listed.
pub struct SurveyAnswers {
    survey: Survey,
    blocks: Vec<Summary>,
}

impl SurveyAnswers {
    pub(super) fn new(survey: Survey) -> Self {
        Self { blocks: Vec::with_capacity(survey.class_counts().len() / BLOCK as usize), survey }
    }

    /// Sums up some more blocks, and says whether any are left.
    pub(super) fn advance(&mut self) -> bool {
        let (done, all) = (self.blocks.len() as u64, self.limit() / BLOCK);
        for block in done..all.min(done + 200) {
            self.blocks.push(self.scan(block * BLOCK + 1, (block + 1) * BLOCK));
        }
        (self.blocks.len() as u64) < all
    }

    pub(super) fn progress(&self) -> f64 {
        (self.blocks.len() as u64 * BLOCK) as f64 / self.limit() as f64
    }

    pub fn limit(&self) -> u64 {
        self.survey.class_counts().len() as u64
    }

    pub fn class_count(&self, index: u64) -> u8 {
        self.survey.class_counts()[index as usize - 1]
    }

    pub fn is_ideal(&self, index: u64) -> bool {
        self.survey.best_ratio(index) == Some(1.0)
    }

    pub fn passes(&self, index: u64, filter: Filter) -> bool {
        match filter {
            Filter::Attained => self.class_count(index) > 0,
            Filter::Ideal => self.is_ideal(index),
            Filter::NonIdeal => self.class_count(index) > 0 && !self.is_ideal(index),
            Filter::Several => self.class_count(index) > 1,
        }
    }

    /// The summary of the indices `from..=to`.
    pub fn summary(&self, from: u64, to: u64) -> Summary {
        let (first, end) = ((from - 1).div_ceil(BLOCK), to / BLOCK);
        if first >= end {
            return self.scan(from, to);
        }
        let edges = self.scan(from, first * BLOCK).join(self.scan(end * BLOCK + 1, to));
        self.blocks[first as usize..end as usize].iter().fold(edges, |sum, &block| sum.join(block))
    }

    fn scan(&self, from: u64, to: u64) -> Summary {
        let (mut sum, mut index, counts) = (Summary::EMPTY, from, self.survey.class_counts());
        while index <= to {
            let (count, ratio) = (counts[index as usize - 1], self.survey.best_ratio(index));
            index += 1;
            let Some(ratio) = ratio else { continue };
            let (kind, ratio) = ((ratio == 1.0) as usize, ratio as f32);
            sum.attained[kind] += 1;
            if count > sum.most[kind] {
                sum.most[kind] = count;
            }
            if kind == 0 {
                let (low, high) = sum.ratios;
                sum.ratios = (
                    if ratio < low { ratio } else { low },
                    if ratio > high { ratio } else { high },
                );
                sum.ratio_sum += (ratio * RATIO_UNITS) as u64;
            }
        }
        sum
    }
}
