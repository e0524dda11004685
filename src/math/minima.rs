use std::borrow::Cow;

use super::{Error, best, norms, ring::Ring, sieve::Sieve, survey::checked_limit};

const BLOCK: usize = 1 << 14;
/// Defects below this are looked up. The few searches that go further factor their norms.
const TABULATED_DEFECTS: usize = 256;

/// The greatest minimum of one index, among all its sublattices and among the well-rounded ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GreatestMinima {
    /// The index J.
    pub index: u64,
    /// The greatest minimum of all.
    pub overall: u64,
    /// The greatest minimum of a well-rounded sublattice, if the index has one.
    pub well_rounded: Option<u64>,
}

/// The greatest minima of the indices from 1 to `limit`, exactly, in order and lazily. It is much
/// quicker than a [`Census`](super::Census) of each, and no item takes more than a few milliseconds.
///
/// ```
/// let last = hexwell::math::greatest_minima(72)?.last().unwrap();
/// assert_eq!((last.overall, last.well_rounded), (64, Some(63)));
/// # Ok::<(), hexwell::math::Error>(())
/// ```
///
/// # Errors
/// If the limit is 0 or beyond [`MAX_SURVEY`](super::MAX_SURVEY).
pub fn greatest_minima(limit: u64) -> Result<impl Iterator<Item = GreatestMinima>, Error> {
    let mut sieve = Sieve::new(checked_limit(limit)?);
    Ok((0..limit).step_by(BLOCK).flat_map(move |_| next_block(&mut sieve)))
}

fn next_block(sieve: &mut Sieve) -> impl Iterator<Item = GreatestMinima> + use<> {
    let block = sieve.block(BLOCK);
    let mut well_rounded = vec![0; block.len()];
    sieve.advance(BLOCK, |product| {
        let record = &mut well_rounded[product.index() - block.start];
        *record = product.minimum().max(*record);
    });
    let betas = Ring::new(0..TABULATED_DEFECTS);
    let alphas = Ring::new(3 * block.start..3 * block.end + TABULATED_DEFECTS);

    block.zip(well_rounded).map(move |(index, well_rounded)| {
        let of_norm = |norm: u64| {
            let known = betas.of_norm(norm as usize).or_else(|| alphas.of_norm(norm as usize));
            known.map_or_else(|| Cow::Owned(norms::of_norm(norm)), Cow::Borrowed)
        };
        let (index, mut overall) = (index as u64, 0);
        best::search(index, of_norm, |found| {
            overall = found.minimum;
            overall
        });
        // Only an ideal has a minimum equal to its index.
        let well_rounded = if overall == index { index } else { well_rounded as u64 };
        GreatestMinima { index, overall, well_rounded: (well_rounded > 0).then_some(well_rounded) }
    })
}
