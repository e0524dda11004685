use hexwell::math::{Census, Family, Index, Sublattice};

/// What is known about one index.
pub struct IndexAnswers {
    pub index: Index,
    /// Greatest minimum first.
    pub classes: Vec<Family>,
    pub sublattice_count: u64,
    /// The census and its best sublattice, within the census limit.
    pub census: Option<(Census, Sublattice)>,
    /// If there is no class, the nearest indices below and above that have one.
    pub neighbours: Vec<u64>,
}

impl IndexAnswers {
    pub(super) fn new(value: u64) -> Self {
        let index = Index::new(value).expect("the state's index is within the limit");
        let classes = index.classes();
        let neighbours = if classes.is_empty() {
            [index.previous_attained(), index.next_attained()]
        } else {
            [None; 2]
        };
        Self {
            sublattice_count: classes.iter().map(Family::sublattice_count).sum(),
            census: Census::new(value)
                .ok()
                .filter(|_| value <= hexwell::math::MAX_CENSUS)
                .map(|census| (census.clone(), census.best())),
            neighbours: neighbours.into_iter().flatten().collect(),
            index,
            classes,
        }
    }

    /// Where a family stands in the ranking. Within one index, the minimum fixes the class.
    pub fn rank(&self, family: Family) -> Option<usize> {
        let at = self.classes.partition_point(|other| other.minimum() > family.minimum());
        (self.classes.get(at) == Some(&family)).then_some(at)
    }
}
