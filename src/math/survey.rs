use super::{
    Error, MAX_SURVEY, SQRT_3,
    sieve::{self, Product, Sieve},
};

/// The indices of one step. The writes are scattered, so their entries should fit the cache.
const BLOCK: usize = 1 << 17;
/// The grade of an ideal. Lower grades spread minimum/J evenly from √3/2 up to 1.
const IDEAL: u16 = u16::MAX;
const LEAST_RATIO: f64 = SQRT_3 / 2.0;

/// The number of classes of every index from 1 to a limit.
///
/// ```
/// use hexwell::math::Survey;
///
/// assert_eq!(Survey::new(8)?.class_counts(), [1, 0, 1, 1, 0, 0, 1, 1]);
/// # Ok::<(), hexwell::math::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Survey {
    counts: Vec<u8>,
    /// The best class's grade for each index; empty if minima were not asked for.
    grades: Vec<u16>,
}

impl Survey {
    /// The whole survey at once, minima included. [`SurveyRun`] makes it in short steps.
    ///
    /// # Errors
    /// If the limit is 0 or beyond [`MAX_SURVEY`].
    pub fn new(limit: u64) -> Result<Self, Error> {
        Ok(SurveyRun::with_minima(limit)?.finish())
    }

    /// Entry J − 1 is the number of classes of index J.
    pub fn class_counts(&self) -> &[u8] {
        &self.counts
    }

    /// The greatest minimum of the index divided by the index, to within 3·10⁻⁶, for charts. It is
    /// 1 exactly if and only if the index is ideal. `None` if the index has no class, is outside
    /// the survey, or minima were not asked for.
    pub fn best_ratio(&self, index: u64) -> Option<f64> {
        match *self.grades.get(usize::try_from(index).ok()?.checked_sub(1)?)? {
            0 => None,
            IDEAL => Some(1.0),
            grade => Some(LEAST_RATIO + grade as f64 * ((1.0 - LEAST_RATIO) / IDEAL as f64)),
        }
    }
}

/// A [`Survey`] in the making, for callers that must stay responsive.
#[derive(Clone, Debug)]
pub struct SurveyRun {
    survey: Survey,
    limit: usize,
    minima: bool,
    sieve: Sieve,
}

impl SurveyRun {
    /// Starts a survey of the counts alone, which takes a byte an index.
    ///
    /// # Errors
    /// If the limit is 0 or beyond [`MAX_SURVEY`].
    pub fn new(limit: u64) -> Result<Self, Error> {
        let limit = checked_limit(limit)?;
        let survey = Survey { counts: Vec::with_capacity(limit), grades: Vec::new() };
        Ok(Self { survey, limit, minima: false, sieve: Sieve::new(limit) })
    }

    /// Starts a survey that also keeps [`Survey::best_ratio`], at three bytes an index.
    ///
    /// # Errors
    /// As for [`new`](Self::new).
    pub fn with_minima(limit: u64) -> Result<Self, Error> {
        let mut run = Self::new(limit)?;
        run.minima = true;
        run.survey.grades.reserve_exact(run.limit);
        Ok(run)
    }

    /// Does one short step, and says whether any work is left.
    pub fn advance(&mut self) -> bool {
        let block = self.sieve.block(BLOCK);
        if block.is_empty() {
            return false;
        }
        let (start, length) = (block.start, block.len());
        let counts = grow(&mut self.survey.counts, length);
        sieve::for_each_ideal(block, |index| counts[index - start] = 1);
        if self.minima {
            let grades = grow(&mut self.survey.grades, length);
            for (grade, &count) in grades.iter_mut().zip(&*counts) {
                *grade = u16::from(count) * IDEAL;
            }
            self.sieve.advance(BLOCK, |product| {
                let at = product.index() - start;
                counts[at] += 1;
                grades[at] = grades[at].max(grade(product));
            });
        } else {
            self.sieve.advance(BLOCK, |product| counts[product.index() - start] += 1);
        }
        true
    }

    /// A rough share of the work that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.survey.counts.len() as f64 / self.limit as f64
    }

    /// Does the remaining work.
    pub fn finish(mut self) -> Survey {
        while self.advance() {}
        self.survey
    }
}

pub(super) fn checked_limit(limit: u64) -> Result<usize, Error> {
    match limit {
        0 => Err(Error::ZeroIndex),
        1..=MAX_SURVEY => Ok(limit as usize),
        _ => Err(Error::SurveyTooLarge),
    }
}

/// Appends `length` zeros, and returns them.
fn grow<T: Clone + Default>(entries: &mut Vec<T>, length: usize) -> &mut [T] {
    let start = entries.len();
    entries.resize(start + length, T::default());
    &mut entries[start..]
}

fn grade(product: Product) -> u16 {
    let ratio = product.minimum() as f64 / product.index() as f64;
    (((ratio - LEAST_RATIO) * (f64::from(IDEAL) / (1.0 - LEAST_RATIO))) as u16).clamp(1, IDEAL - 1)
}
