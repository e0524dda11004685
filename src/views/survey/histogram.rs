//! How often each number of classes occurs in a stretch of indices.

/// How many indices have some number of classes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Frequency {
    pub all: u32,
    pub ideal: u32,
}

/// The frequency of each number of classes, up to the greatest that occurs.
#[derive(Default)]
pub struct Histogram(Vec<Frequency>);

impl Histogram {
    pub fn add(&mut self, classes: u8, more: Frequency) {
        let classes = usize::from(classes);
        if classes >= self.0.len() {
            self.0.resize(classes + 1, Frequency::default());
        }
        self.0[classes].all += more.all;
        self.0[classes].ideal += more.ideal;
    }

    pub fn merge(&mut self, other: &Self) {
        for (classes, frequency) in other.occurring() {
            self.add(classes, frequency);
        }
    }

    /// The numbers of classes that occur, rising, each with its frequency.
    pub fn occurring(&self) -> impl Iterator<Item = (u8, Frequency)> {
        (0..=u8::MAX).zip(self.0.iter().copied()).filter(|(_, frequency)| frequency.all > 0)
    }
}
