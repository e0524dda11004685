//! Many copies of one small shape. The canvas writes them straight into pixels.

use std::f64::consts::PI;

use hexwell::math::ROW_HEIGHT;
use kurbo::{Point, Rect};

use super::{Color, Figure, Grid, GroundPart, Mark, Paint, Stroke, regular};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glyph {
    /// With its radius.
    Disc(f64),
    /// With its outer radius and its thickness.
    Ring(f64, f64),
    /// With a corner at the top, and the distance from its centre to a side.
    Hexagon(f64),
}

impl Glyph {
    /// The radius of a circle round it.
    pub fn reach(self) -> f64 {
        match self {
            Self::Disc(radius) | Self::Ring(radius, _) => radius,
            Self::Hexagon(apothem) => apothem / ROW_HEIGHT,
        }
    }

    pub fn area(self) -> f64 {
        match self {
            Self::Disc(radius) => PI * radius * radius,
            Self::Ring(radius, width) => PI * width * (2.0 * radius - width),
            Self::Hexagon(apothem) => 3.0 * apothem * self.reach(),
        }
    }

    /// One copy, as an ordinary mark.
    pub fn mark(self, at: Point, color: Color) -> Mark {
        match self {
            Self::Disc(radius) => Mark::Circle(at, radius, Paint::Fill(color)),
            Self::Ring(radius, width) => {
                Mark::Circle(at, radius - width / 2.0, Paint::Stroke(Stroke::solid(color, width)))
            }
            Self::Hexagon(_) => Mark::Path(regular(at, self.reach(), 6), Paint::Fill(color)),
        }
    }
}

/// Where the copies are, and their colours, which may be translucent.
#[derive(Clone, Debug, PartialEq)]
pub enum Spots {
    Grid(Grid, Color),
    /// Single precision is ample for a place on screen, and halves a long list.
    List(Vec<([f32; 2], Color)>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stipple {
    pub glyph: Glyph,
    pub spots: Spots,
}

impl Stipple {
    /// Visits every copy that may touch a rectangle.
    pub fn each(&self, rect: Rect, visit: &mut impl FnMut(Point, Color)) {
        let rect = rect.inflate(self.glyph.reach(), self.glyph.reach());
        match &self.spots {
            Spots::Grid(grid, color) => grid.each(rect, |point, _| visit(point, *color)),
            Spots::List(list) => {
                for &([x, y], color) in list {
                    let point = Point::new(x.into(), y.into());
                    if rect.contains(point) {
                        visit(point, color);
                    }
                }
            }
        }
    }
}

impl Figure {
    /// Copies of a glyph, over what is there and cut off at the clip.
    pub fn stipple(&mut self, glyph: Glyph, spots: Spots) {
        self.sink_marks();
        self.ground.push(GroundPart::Stipple(Stipple { glyph, spots }, self.clip));
    }

    /// Dots at the places of `count` items, which may be millions: only the first in each pixel is
    /// kept. A dot on the clip's edge is drawn whole.
    pub fn scatter(
        &mut self,
        count: usize,
        place: impl Fn(usize) -> Point,
        radius: f64,
        color: Color,
    ) {
        let Rect { x0, y0, x1, y1 } = self.clip.intersect(self.size.to_rect());
        let width = self.size.width as usize + 1;
        let mut seen = vec![false; width * (self.size.height as usize + 1)];
        // Browsers convert a float to a signed integer much sooner than to an unsigned one.
        let pixel = |at: Point| at.y as i32 as usize * width + at.x as i32 as usize;
        let mut dots = Vec::new();
        for item in 0..count {
            let at = place(item);
            if (x0..=x1).contains(&at.x) && (y0..=y1).contains(&at.y) && !seen[pixel(at)] {
                seen[pixel(at)] = true;
                dots.push(([at.x as f32, at.y as f32], color));
            }
        }
        let stipple = Stipple { glyph: Glyph::Disc(radius), spots: Spots::List(dots) };
        self.sink_marks();
        self.ground.push(GroundPart::Stipple(stipple, self.size.to_rect()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::drawing::Theme;

    #[test]
    fn every_pixel_that_is_hit_gets_one_dot() {
        for count in [0, 1, 9999, 30_000] {
            let mut figure = Figure::new((200.0, 100.0).into(), &Theme::default());
            let place = |at: usize| Point::new((at % 200) as f64, (at / 200 % 100) as f64);
            figure.scatter(count, place, 1.0, Color::default());
            let [GroundPart::Stipple(dots, _)] = &figure.ground[..] else { panic!("no dots") };
            let mut pixels = Vec::new();
            dots.each(figure.clip, &mut |at, _| pixels.push(at.y as usize * 200 + at.x as usize));
            assert!(pixels.into_iter().eq(0..count.min(20_000)), "{count}");
        }
    }
}
