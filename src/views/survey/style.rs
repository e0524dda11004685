//! The colours and pens of the series, which the legend shows too.

use crate::drawing::{Color, Role, Stroke, Theme};

pub struct SeriesStyle {
    /// Of ideal indices, and of the others. Which are ideal is an answer.
    pub ideal: Color,
    pub other: Color,
    /// Of the discs that show the spread.
    pub disc: Color,
    /// Of the range that a crowd of points covers.
    pub band: Color,
    pub line: Stroke,
    pub ideal_line: Stroke,
    pub mean: Stroke,
    pub law: Stroke,
}

impl SeriesStyle {
    pub fn new(theme: &Theme) -> Self {
        let other = theme.tint(theme.muted, 0.6);
        Self {
            ideal: theme.keeps(Role::Answer, theme.angle_color(60.0)).unwrap_or(other),
            other,
            disc: theme.tint(theme.cool, 0.8),
            band: theme.faint.fade(0.16),
            line: theme.pen(theme.cool, 2.5),
            ideal_line: theme.pen(theme.warm, 1.75).dashed(),
            mean: theme.pen(theme.ink, 1.75),
            law: theme.pen(theme.angle_color(70.0), 1.75).dashed(),
        }
    }
}
