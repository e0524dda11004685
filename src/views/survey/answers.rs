//! What is known of every index up to a limit.

use hexwell::math::{GreatestMinima, Survey};

use super::{
    histogram::{Frequency, Histogram},
    options::Filter,
    tally::{Blocks, Summable, Tally},
};

/// The indices that one step of the job sums up.
const INDICES_A_STEP: u64 = 50_000;
/// The indices of one stored histogram. It is far larger than a summary, so there are fewer.
const HISTOGRAM_BLOCK: u64 = 4096;

/// What a stretch of indices holds.
#[derive(Clone, Copy, Debug, Default)]
pub struct Summary {
    /// The numbers of classes of the ideal indices.
    pub ideal: Tally,
    /// Those of the other indices that have any.
    pub other: Tally,
    /// The greatest minimum ÷ J of those others.
    pub ratios: Tally,
}

impl Summary {
    /// The numbers of classes of all indices that have any.
    pub fn classes(self) -> Tally {
        self.ideal.join(self.other)
    }

    fn of(survey: &Survey, index: u64) -> Option<Self> {
        let ratio = survey.best_ratio(index)?;
        let classes = Tally::of(survey.class_counts()[index as usize - 1].into());
        Some(if ratio == 1.0 {
            Self { ideal: classes, ..Self::default() }
        } else {
            Self { other: classes, ratios: Tally::of(ratio as f32), ..Self::default() }
        })
    }
}

impl Summable for Summary {
    fn join(self, other: Self) -> Self {
        Self {
            ideal: self.ideal.join(other.ideal),
            other: self.other.join(other.other),
            ratios: self.ratios.join(other.ratios),
        }
    }
}

/// A survey, ready to be charted and listed.
pub struct SurveyAnswers {
    survey: Survey,
    blocks: Blocks<Summary>,
    histograms: Vec<Histogram>,
}

impl SurveyAnswers {
    pub fn new(survey: Survey) -> Self {
        Self { survey, blocks: Blocks::default(), histograms: Vec::new() }
    }

    /// Sums up some more indices, and says whether any are left.
    pub fn advance(&mut self) -> bool {
        let last = (self.blocks.end() + INDICES_A_STEP).min(self.limit());
        self.blocks.extend_to(last, |index| Summary::of(&self.survey, index));
        for block in self.histograms.len() as u64..last / HISTOGRAM_BLOCK {
            let mut histogram = Histogram::default();
            self.count_into(
                &mut histogram,
                block * HISTOGRAM_BLOCK + 1,
                (block + 1) * HISTOGRAM_BLOCK,
            );
            self.histograms.push(histogram);
        }
        last < self.limit()
    }

    pub fn progress(&self) -> f64 {
        self.blocks.end() as f64 / self.limit() as f64
    }

    pub fn limit(&self) -> u64 {
        self.survey.class_counts().len() as u64
    }

    pub fn class_count(&self, index: u64) -> u8 {
        self.survey.class_counts()[index as usize - 1]
    }

    /// The greatest minimum ÷ J, if the index is in the survey and has a class.
    pub fn ratio(&self, index: u64) -> Option<f64> {
        self.survey.best_ratio(index)
    }

    pub fn is_ideal(&self, index: u64) -> bool {
        self.ratio(index) == Some(1.0)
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
        self.blocks.sum(from, to, |index| Summary::of(&self.survey, index))
    }

    /// How often each number of classes occurs among the indices `from..=to`.
    pub fn histogram(&self, from: u64, to: u64) -> Histogram {
        let mut histogram = Histogram::default();
        // The blocks `first..end` lie wholly in the stretch.
        let first = (from - 1).div_ceil(HISTOGRAM_BLOCK);
        let end = to / HISTOGRAM_BLOCK;
        if first >= end {
            self.count_into(&mut histogram, from, to);
            return histogram;
        }
        self.count_into(&mut histogram, from, first * HISTOGRAM_BLOCK);
        self.count_into(&mut histogram, end * HISTOGRAM_BLOCK + 1, to);
        for block in &self.histograms[first as usize..end as usize] {
            histogram.merge(block);
        }
        histogram
    }

    fn count_into(&self, histogram: &mut Histogram, from: u64, to: u64) {
        let class_counts = &self.survey.class_counts()[from as usize - 1..to as usize];
        for (index, &classes) in (from..).zip(class_counts) {
            if classes > 0 {
                histogram.add(classes, Frequency { all: 1, ideal: self.is_ideal(index).into() });
            }
        }
    }

    /// The first index in `from..=to` with this many classes.
    pub fn first_with(&self, classes: u8, from: u64, to: u64) -> Option<u64> {
        let class_counts = &self.survey.class_counts()[from as usize - 1..to as usize];
        Some(from + class_counts.iter().position(|&count| count == classes)? as u64)
    }
}

/// By how many percent the best well-rounded minimum falls short of the best of all.
#[derive(Default)]
pub struct Shortfalls {
    /// Entry J − 1 is 0 if nothing beats the best well-rounded sublattice, or if there is none.
    percents: Vec<f32>,
    blocks: Blocks<Tally>,
}

impl Shortfalls {
    pub fn with_capacity(limit: u64) -> Self {
        Self { percents: Vec::with_capacity(limit as usize), ..Self::default() }
    }

    /// Adds the next indices.
    pub fn extend(&mut self, minima: impl Iterator<Item = GreatestMinima>) {
        self.percents.extend(minima.map(|GreatestMinima { overall, well_rounded, .. }| {
            100.0 * (overall - well_rounded.unwrap_or(overall)) as f32 / overall as f32
        }));
        self.blocks.extend_to(self.limit(), |index| shortfall(&self.percents, index));
    }

    pub fn limit(&self) -> u64 {
        self.percents.len() as u64
    }

    /// The shortfalls of those indices in `from..=to` that have one.
    pub fn tally(&self, from: u64, to: u64) -> Tally {
        self.blocks.sum(from, to, |index| shortfall(&self.percents, index))
    }
}

fn shortfall(percents: &[f32], index: u64) -> Option<Tally> {
    let percent = percents[index as usize - 1];
    (percent > 0.0).then(|| Tally::of(percent))
}
