//! What a mark is there for, so that a figure can be drawn without its labels, answers or aids.
//!
//! A view only says which role its marks have. The theme knows which roles are left out.

use super::{Figure, Mark, Text, Theme};

/// How much of its colour a text keeps while an author sees what the class will not.
const DIMMED_OPACITY: f64 = 0.35;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Text, and the plates and leader lines that only serve text. All text is a label by itself.
    Label,
    /// Whatever states a result.
    Answer,
    /// Whatever belongs to the interface: handles, cursors and hints.
    Aid,
}

/// The roles that figures leave out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Omissions {
    pub labels: bool,
    pub answers: bool,
    pub aids: bool,
    /// Whether text that is left out is still written faintly, for the author of a lesson.
    pub dims_text: bool,
}

impl Omissions {
    fn include(self, role: Role) -> bool {
        match role {
            Role::Label => self.labels,
            Role::Answer => self.answers,
            Role::Aid => self.aids,
        }
    }
}

impl Theme {
    /// The value, unless its role is left out. It suits a colour, a title or a legend's entry.
    pub fn keeps<T>(&self, role: Role, value: T) -> Option<T> {
        if self.omissions.include(role) { None } else { Some(value) }
    }

    /// Whether text of this role is written, if only faintly. A layout asks this before it makes
    /// room for such text, or breaks a line for it.
    pub fn needs_room_for(&self, role: Role) -> bool {
        let is_omitted = self.omissions.labels || self.omissions.include(role);
        !is_omitted || self.omissions.dims_text
    }

    /// A text as it is to be written, if at all.
    pub fn lettered(&self, text: Text) -> Option<Text> {
        if self.omissions.labels { self.dimmed(text) } else { Some(text) }
    }

    fn dimmed(&self, text: Text) -> Option<Text> {
        let color = self.tint(self.ink, DIMMED_OPACITY);
        self.omissions.dims_text.then_some(Text { color, ..text })
    }
}

impl Figure {
    /// Draws marks that have a role, unless that role is left out.
    pub fn draw_as(&mut self, role: Role, draw: impl FnOnce(&mut Figure)) {
        let is_omitted = self.theme.omissions.include(role);
        if !is_omitted {
            draw(self);
        } else if self.theme.omissions.dims_text {
            let mut scratch = Figure::new(self.size, &self.theme);
            scratch.clip = self.clip;
            scratch.taken = self.taken.clone();
            draw(&mut scratch);
            self.take_dimmed_text_of(scratch);
        }
    }

    fn take_dimmed_text_of(&mut self, other: Figure) {
        self.taken = other.taken;
        for mark in other.marks {
            if let Mark::Text(text) = mark {
                self.marks.extend(self.theme.dimmed(text).map(Mark::Text));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use kurbo::Point;

    use super::*;

    /// The numbers of texts and of shapes in a figure with one plain pair and one pair of answers.
    fn counts(omissions: Omissions) -> (usize, usize) {
        let theme = Theme { omissions, ..Theme::paper(1.0) };
        let draw = |figure: &mut Figure| {
            figure.write(Text::new(Point::new(40.0, 20.0), "text", 14.0, theme.ink));
            figure.disc(Point::new(40.0, 40.0), 3.0, theme.ink);
        };
        let mut figure = Figure::new((90.0, 60.0).into(), &theme);
        draw(&mut figure);
        figure.draw_as(Role::Answer, draw);
        let texts = figure.marks.iter().filter(|mark| matches!(mark, Mark::Text(_))).count();
        (texts, figure.marks.len() - texts)
    }

    #[test]
    fn a_role_is_left_out_and_its_text_can_stay_dimmed() {
        let none = Omissions::default();
        assert_eq!(counts(none), (2, 2));
        assert_eq!(counts(Omissions { aids: true, ..none }), (2, 2));
        assert_eq!(counts(Omissions { labels: true, ..none }), (0, 2));
        assert_eq!(counts(Omissions { answers: true, ..none }), (1, 1));
        assert_eq!(counts(Omissions { answers: true, dims_text: true, ..none }), (2, 1));
    }
}
