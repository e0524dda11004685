//! The size of an exported figure, and of its labels.

use std::ops::RangeInclusive;

use kurbo::Size;

use crate::{
    notation::number::trimmed,
    state::{Named, named},
};

/// CSS has 96 pixels to the inch.
const PIXELS_PER_MILLIMETRE: f64 = 96.0 / 25.4;
/// It makes the screen's labels of 15 pixels 9 points, the size of a paper's captions.
const PAPER_MAGNIFICATION: f64 = 0.8;
/// It makes them 22 points on a slide of 1280 × 720, which the back of a room can read.
const SLIDE_MAGNIFICATION: f64 = 2.0;

/// A figure is laid out at one size, as if on a screen, and then magnified whole. So its labels,
/// dots and lines keep their proportions, and the views need to know nothing of paper.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FigureSize {
    /// In CSS pixels.
    pub layout: Size,
    pub magnification: f64,
}

named! {
    /// Millimetres are for paper and pixels for screens, so the unit decides the labels' size too.
    Unit { Millimetres = "mm", Pixels = "px" }
}

impl Unit {
    pub fn in_pixels(self) -> f64 {
        match self {
            Self::Millimetres => PIXELS_PER_MILLIMETRE,
            Self::Pixels => 1.0,
        }
    }

    fn magnification(self) -> f64 {
        match self {
            Self::Millimetres => PAPER_MAGNIFICATION,
            Self::Pixels => 1.0,
        }
    }

    /// A smaller figure has no room to be drawn, and a larger one would not fit on a canvas.
    fn lengths(self) -> RangeInclusive<f64> {
        match self {
            Self::Millimetres => 30.0..=800.0,
            Self::Pixels => 120.0..=4096.0,
        }
    }
}

named! {
    Side { Width = "width", Height = "height" }
}

/// Why a size is refused.
#[derive(Debug)]
pub struct WrongSide {
    pub side: Side,
    pub why: String,
}

impl FigureSize {
    /// A size that someone has asked for, if it is sensible.
    pub fn new(size: Size, unit: Unit) -> Result<Self, WrongSide> {
        let lengths = unit.lengths();
        for (side, length) in [(Side::Width, size.width), (Side::Height, size.height)] {
            if !lengths.contains(&length) {
                let [least, most] = [lengths.start(), lengths.end()].map(|end| trimmed(*end, 0));
                let why =
                    format!("The {} must be from {least} to {most} {}.", side.name(), unit.name());
                return Err(WrongSide { side, why });
            }
        }
        Ok(Self::magnified(size * unit.in_pixels(), unit.magnification()))
    }

    fn magnified(shown: Size, magnification: f64) -> Self {
        Self { layout: shown / magnification, magnification }
    }
}

named! {
    /// The sizes that the menu offers by name.
    Preset { Column = "column", FullWidth = "full", Slide = "slide" }
}

impl Preset {
    pub fn title(self) -> &'static str {
        match self {
            Self::Column => "one column",
            Self::FullWidth => "full width",
            Self::Slide => "a slide",
        }
    }

    pub fn measures(self) -> (Size, Unit) {
        match self {
            Self::Column => (Size::new(85.0, 85.0), Unit::Millimetres),
            Self::FullWidth => (Size::new(170.0, 105.0), Unit::Millimetres),
            Self::Slide => (Size::new(1280.0, 720.0), Unit::Pixels),
        }
    }

    pub fn size(self) -> FigureSize {
        let (size, unit) = self.measures();
        let magnification = match self {
            Self::Column | Self::FullWidth => PAPER_MAGNIFICATION,
            Self::Slide => SLIDE_MAGNIFICATION,
        };
        FigureSize::magnified(size * unit.in_pixels(), magnification)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_inch_is_96_pixels_however_it_is_laid_out() {
        let size = FigureSize::new(Size::new(50.8, 254.0), Unit::Millimetres).unwrap();
        let shown = size.layout * size.magnification;
        assert!((shown.to_vec2() - (192.0, 960.0).into()).length() < 1e-9);
    }

    #[test]
    fn a_side_that_is_not_sensible_is_refused_by_name() {
        for side in [f64::NAN, f64::INFINITY, -300.0, 0.0, 119.9, 4097.0, 1e300] {
            let refusal = |width, height| {
                FigureSize::new(Size::new(width, height), Unit::Pixels).unwrap_err().why
            };
            assert_eq!(refusal(side, 300.0), "The width must be from 120 to 4096 px.");
            assert_eq!(refusal(300.0, side), "The height must be from 120 to 4096 px.");
        }
    }
}
