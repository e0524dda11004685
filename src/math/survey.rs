use super::{Error, MAX_SURVEY, SQRT_3, factor::factor};

/// Indices are tested for being norms in segments that fit the processor's cache.
const SEGMENT: usize = 1 << 17;
/// The least index of a class other than (1, 1).
const LEAST_OTHER_INDEX: usize = 8;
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
    #[inline(always)]
    pub fn best_ratio(&self, index: u64) -> Option<f64> {
        if index == 0 || index > self.grades.len() as u64 {
            return None;
        }
        match self.grades[index as usize - 1] {
            0 => None,
            IDEAL => Some(1.0),
            grade => Some(LEAST_RATIO + grade as f64 * ((1.0 - LEAST_RATIO) / IDEAL as f64)),
        }
    }
}

/// A [`Survey`] in the making, for callers that must stay responsive.
///
/// It first finds the norms k, and then adds each class of least index b to every index k·b.
#[derive(Clone, Debug)]
pub struct SurveyRun {
    survey: Survey,
    limit: usize,
    minima: bool,
    /// For each x, the next y ≥ x whose norm x² + xy + y² is not marked yet.
    cursors: Vec<usize>,
    norms: Vec<u32>,
    /// The n of the classes to add next.
    row: usize,
}

impl SurveyRun {
    /// Starts a survey of the counts alone, which takes a byte an index.
    ///
    /// # Errors
    /// If the limit is 0 or beyond [`MAX_SURVEY`].
    pub fn new(limit: u64) -> Result<Self, Error> {
        let limit = match limit {
            0 => return Err(Error::ZeroIndex),
            1..=MAX_SURVEY => limit as usize,
            _ => return Err(Error::SurveyTooLarge),
        };
        let survey = Survey { counts: Vec::with_capacity(limit), grades: Vec::new() };
        let cursors = (0..=(limit / 3).isqrt()).map(|x| x.max(1)).collect();
        Ok(Self { survey, limit, minima: false, cursors, norms: Vec::new(), row: 2 })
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
        if self.survey.counts.len() < self.limit {
            self.mark_norms();
        } else if self.row * self.row <= self.limit {
            self.add_row();
        } else {
            return false;
        }
        true
    }

    /// A rough share of the work that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let rows = (self.row as f64 / self.limit.isqrt() as f64).min(1.0);
        self.survey.counts.len() as f64 / self.limit as f64 * (0.25 + 0.75 * rows.sqrt())
    }

    /// Does the remaining work.
    pub fn finish(mut self) -> Survey {
        while self.advance() {}
        self.survey
    }

    fn mark_norms(&mut self) {
        let Survey { counts, grades } = &mut self.survey;
        let start = counts.len();
        let end = self.limit.min(start + SEGMENT);
        counts.extend_from_slice(&vec![0; end - start]);
        for (x, cursor) in self.cursors.iter_mut().enumerate() {
            *cursor = mark_row(counts, x, *cursor);
        }
        let needed = start..end.min(self.limit / LEAST_OTHER_INDEX);
        self.norms.extend(needed.filter(|&at| counts[at] == 1).map(|at| at as u32 + 1));
        if self.minima {
            grades.extend(counts[start..].iter().map(|&count| u16::from(count) * IDEAL));
        }
    }

    fn add_row(&mut self) {
        let (n, limit) = (self.row, self.limit);
        self.row += 1;
        // Entry i stands for m = n + i. Striking out multiples is far cheaper than a gcd a pair.
        let mut admissible = vec![true; n.min((limit / n - n) / 2) + 1];
        let primes = factor(n as u64).into_iter().map(|(prime, _)| (0, prime as usize));
        for (mut i, step) in primes.chain([(n % 3, 3)]) {
            while let Some(entry) = admissible.get_mut(i) {
                *entry = false;
                i += step;
            }
        }
        let mut indices = vec![0; admissible.len()];
        let mut kept = 0;
        for (i, &keep) in admissible.iter().enumerate() {
            indices[kept] = n * (n + 2 * i);
            kept += usize::from(keep);
        }
        indices.truncate(kept);
        let row_grades: Vec<u16> = if self.minima {
            indices.iter().map(|&b| grade(n, b / n)).collect()
        } else {
            Vec::new()
        };

        add_multiples(&mut self.survey, &self.norms, &indices, &row_grades);
    }
}

// The two hot loops stand alone and use plain indices: the page is optimised for size, and a
// browser optimises a small function sooner.

/// Marks the norms x² + xy + y² from this y on, and returns the first y that is out of reach.
#[inline(never)]
fn mark_row(counts: &mut [u8], x: usize, mut y: usize) -> usize {
    let mut at = x * x + x * y + y * y - 1;
    while at < counts.len() {
        counts[at] = 1;
        at += x + 2 * y + 1;
        y += 1;
    }
    y
}

/// Adds each class, given by its rising least index b and perhaps its grade, to every index k·b.
#[inline(never)]
fn add_multiples(survey: &mut Survey, mut norms: &[u32], indices: &[usize], row_grades: &[u16]) {
    let (counts, grades) = (&mut survey.counts[..], &mut survey.grades[..]);
    while let [k, rest @ ..] = norms {
        let mut class = 0;
        while class < indices.len() {
            let at = indices[class] * *k as usize - 1;
            if at >= counts.len() {
                break;
            }
            counts[at] += 1;
            if class < row_grades.len() && row_grades[class] > grades[at] {
                grades[at] = row_grades[class];
            }
            class += 1;
        }
        norms = if class == 0 { &[] } else { rest };
    }
}

/// The grade of the class with t = 2m − n, whose minimum/J is (t² + 3n²)/4nt.
fn grade(n: usize, t: usize) -> u16 {
    let ratio = (t * t + 3 * n * n) as f64 / (4 * n * t) as f64;
    (((ratio - LEAST_RATIO) / (1.0 - LEAST_RATIO) * f64::from(IDEAL)) as u16).clamp(1, IDEAL - 1)
}
