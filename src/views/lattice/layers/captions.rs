//! The words that layers leave to be written once all shapes have taken their room.

use kurbo::Vec2;

use crate::drawing::{LegendEntry, Role, Swatch, Text, Theme};

#[derive(Default)]
pub struct Captions {
    pub legend: Vec<LegendEntry>,
    /// What a highlight says. It is always an answer.
    pub note: Option<Note>,
    /// Whether the plane is strewn with small rings, of which a label's halo would leave scraps.
    pub lie_on_rings: bool,
}

/// A label for the point `text.at`, and the side on which it is wanted.
pub struct Note {
    pub text: Text,
    pub direction: Vec2,
}

impl Captions {
    pub fn explain(&mut self, swatch: Swatch, words: impl Into<String>) {
        self.legend.push((swatch, words.into()));
    }

    /// Says that a layer is too fine to draw. On paper that advice would be of no use.
    pub fn ask_to_zoom(&mut self, theme: &Theme, what: &str) {
        self.legend.extend(theme.keeps(Role::Aid, (Swatch::None, format!("{what}: zoom in"))));
    }
}

/// Words that state a result, or the plainer ones that stand in for them while answers are hidden.
pub fn answer_or(theme: &Theme, answer: String, plain: &str) -> String {
    theme.keeps(Role::Answer, answer).unwrap_or_else(|| plain.into())
}
