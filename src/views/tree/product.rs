//! The edge into a class, written out as a matrix times the parent's triple.

use hexwell::math::{Generator, SimilarityClass};
use kurbo::{Point, Vec2};

use super::naming::abridged;
use crate::drawing::{Align, Color, Figure, Text, Theme, text_width};

// Sizes in ems.
const COLUMN_GAP: f64 = 0.55;
const ROW_PITCH: f64 = 1.1;
const FACTOR_GAP: f64 = 0.35;
const BRACKET_PADDING: f64 = 0.4;
const BRACKET_HEIGHT: f64 = 3.3;
const BRACKET_TIP: f64 = 0.25;

/// The numbers of digits that are tried for each entry of a triple, until the product fits.
const DIGITS: [usize; 5] = [18, 12, 8, 6, 4];
/// A product that keeps fewer digits has no room for the name of its matrix either.
const FEWEST_DIGITS_BESIDE_NAME: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum ProductLayout {
    /// `M₄ ⟨0, 1, 1⟩ = ⟨3, 8, 7⟩`.
    Line,
    /// With every entry, on three lines.
    Matrices,
}

enum Factor {
    Line(String),
    /// By columns.
    Matrix(Vec<[String; 3]>),
}

pub struct WorkedProduct {
    factors: Vec<(Factor, Color)>,
    type_size: f64,
}

/// The parent and the edge from it. The root is its own image under M₁.
pub fn edge_into(class: SimilarityClass) -> (SimilarityClass, Generator) {
    class.parent().unwrap_or((class, Generator::M1))
}

impl WorkedProduct {
    /// The product with the most digits that fits the width.
    pub fn fitting(
        class: SimilarityClass,
        form: ProductLayout,
        width: f64,
        theme: &Theme,
    ) -> Option<Self> {
        let mut products = DIGITS.into_iter().map(|digits| Self::new(class, form, digits, theme));
        products.find(|product| product.width() <= width)
    }

    fn new(class: SimilarityClass, form: ProductLayout, digits: usize, theme: &Theme) -> Self {
        let (parent, generator) = edge_into(class);
        let triple = |class: SimilarityClass| {
            let sides = class.triple().upper().sides().map(|side| abridged(side, digits));
            match form {
                ProductLayout::Matrices => Factor::Matrix(vec![sides]),
                ProductLayout::Line => Factor::Line(format!("⟨{}⟩", sides.join(", "))),
            }
        };
        let column = |at: usize| generator.matrix().map(|row| row[at].to_string());
        let matrix = match form {
            ProductLayout::Matrices => Factor::Matrix((0..3).map(column).collect()),
            ProductLayout::Line => Factor::Line(generator.to_string()),
        };
        let mut factors = Vec::new();
        if form == ProductLayout::Matrices && digits >= FEWEST_DIGITS_BESIDE_NAME {
            factors.push((Factor::Line(format!("{generator}:")), theme.muted));
        }
        factors.extend([
            (matrix, theme.ink),
            (triple(parent), theme.ink),
            (Factor::Line("=".into()), theme.ink),
            (triple(class), theme.accent),
        ]);
        Self { factors, type_size: theme.small_type() }
    }

    fn entry_width(&self, entry: &str) -> f64 {
        text_width(&format!("${entry}$"), self.type_size)
    }

    fn column_width(&self, column: &[String; 3]) -> f64 {
        column.iter().map(|entry| self.entry_width(entry)).fold(0.0, f64::max)
    }

    fn factor_width(&self, factor: &Factor) -> f64 {
        match factor {
            Factor::Line(line) => self.entry_width(line),
            Factor::Matrix(columns) => {
                let entries: f64 = columns.iter().map(|column| self.column_width(column)).sum();
                let gaps = (columns.len() - 1) as f64 * COLUMN_GAP + 2.0 * BRACKET_PADDING;
                entries + gaps * self.type_size
            }
        }
    }

    pub fn width(&self) -> f64 {
        let factors: f64 = self.factors.iter().map(|(factor, _)| self.factor_width(factor)).sum();
        factors + (self.factors.len() - 1) as f64 * FACTOR_GAP * self.type_size
    }

    /// Draws it rightwards from the middle of its left side.
    pub fn draw(&self, figure: &mut Figure, mut at: Point) {
        let size = self.type_size;
        for (factor, color) in &self.factors {
            let width = self.factor_width(factor);
            match factor {
                Factor::Line(line) => {
                    figure.write(Text::math(at, line, size, *color).aligned(Align::Start));
                }
                Factor::Matrix(columns) => {
                    self.draw_bracket(figure, at, BRACKET_TIP);
                    self.write_entries(figure, at, columns, *color);
                    self.draw_bracket(figure, at + Vec2::new(width, 0.0), -BRACKET_TIP);
                }
            }
            at.x += width + FACTOR_GAP * size;
        }
    }

    fn write_entries(
        &self,
        figure: &mut Figure,
        left: Point,
        columns: &[[String; 3]],
        color: Color,
    ) {
        let size = self.type_size;
        let mut right = left.x + (BRACKET_PADDING - COLUMN_GAP) * size;
        for column in columns {
            right += COLUMN_GAP * size + self.column_width(column);
            for (entry, row) in column.iter().zip([-1.0, 0.0, 1.0]) {
                let at = Point::new(right, left.y + row * ROW_PITCH * size);
                figure.write(Text::math(at, entry, size, color).aligned(Align::End));
            }
        }
    }

    /// Its tips point `tip` ems to the right.
    fn draw_bracket(&self, figure: &mut Figure, middle: Point, tip: f64) {
        let half = BRACKET_HEIGHT / 2.0;
        let offsets = [(tip, -half), (0.0, -half), (0.0, half), (tip, half)];
        let points = offsets.map(|offset| middle + Vec2::from(offset) * self.type_size);
        figure.line(&points, figure.pen(figure.theme.muted, 1.0));
    }
}
