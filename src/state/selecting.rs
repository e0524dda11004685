//! How m, n and J work together, and what a new selection does to the rest of the state.

use hexwell::math::{Census, Error, Index, MAX_CENSUS};

use super::{Origin, Selection, State, selection};

impl State {
    pub(super) fn select(&mut self, selection: Selection) {
        self.asked = None;
        if selection == self.selection {
            return;
        }
        self.is_revealed = false;
        let before = std::mem::replace(&mut self.selection, selection);
        for (_, options) in &mut self.options {
            options.follow_selection(&before, &selection);
        }
    }

    pub(super) fn set_pair(&mut self, m: Option<u64>, n: Option<u64>) -> Result<(), String> {
        let (m, n) = match (m, n, self.selection.pair()) {
            (Some(m), Some(n), _) => (m, n),
            (m, n, Some((kept_m, kept_n))) => (m.unwrap_or(kept_m), n.unwrap_or(kept_n)),
            // With no pair to keep a number of, the other is one that makes the pair admissible.
            (Some(m), None, None) => (m, selection::with_m(m, m).pair().1),
            (None, Some(n), None) => (selection::with_n(n).pair().0, n),
            (None, None, None) => (1, 1),
        };
        let selection = Selection::of_pair(m, n).map_err(|error| match error {
            Error::Parallel => {
                format!("({m}, {n}) gives no lattice: with n = 2m the two vectors are parallel.")
            }
            _ => format!(
                "({m}, {n}) is too large: its index n(2m − n) would pass the limit of 10¹⁸."
            ),
        })?;
        self.select(selection);
        Ok(())
    }

    /// Talks about an index that has no class, and keeps the picture. Only links from before every
    /// index had a picture of its own do so.
    pub(super) fn ask_about(&mut self, value: u64) -> Result<(), Error> {
        if value > MAX_CENSUS && Index::new(value)?.obstruction().is_some() {
            self.asked = Some(value);
            return Ok(());
        }
        self.set_index(value)
    }

    pub(super) fn set_index(&mut self, value: u64) -> Result<(), Error> {
        if value == self.selection.lattice.index() && self.selection.member.is_some() {
            self.asked = None;
            return Ok(());
        }
        let family = match self.selection.class().and_then(|class| class.at_index(value)) {
            None => Index::new(value)?.unranked_classes().into_iter().max_by_key(|f| f.minimum()),
            kept => kept,
        };
        match family.and_then(|family| Selection::of_member(family, 0)) {
            Some(selection) => self.select(selection),
            None => self.select(Selection::new(Census::new(value)?.best(), Origin::Census)),
        }
        Ok(())
    }
}
