//! The edge into a class, written out as a matrix times the parent's triple.

use hexwell::math::{Generator, SimilarityClass};
use kurbo::{Point, Vec2};

use super::naming::abridged;
use crate::drawing::{Align, Color, Figure, Text, Theme, text_width};

/// In ems: the space between columns, between factors, and inside a bracket.
const COLUMN_GAP: f64 = 0.55;
const FACTOR_GAP: f64 = 0.35;
const PADDING: f64 = 0.4;

enum Factor {
    Line(String),
    /// By columns.
    Matrix(Vec<[String; 3]>),
}

pub struct Product {
    factors: Vec<(Factor, Color)>,
    size: f64,
}

/// The parent and the edge from it. The root is its own image under M₁.
pub fn edge_into(class: SimilarityClass) -> (SimilarityClass, Generator) {
    class.parent().unwrap_or((class, Generator::M1))
}

impl Product {
    /// The fullest form that fits the width, in three lines if it `is_tall` and otherwise in one.
    pub fn fitting(
        class: SimilarityClass,
        is_tall: bool,
        width: f64,
        theme: &Theme,
    ) -> Option<Self> {
        let mut forms = [18, 12, 8, 6, 4].into_iter();
        forms.find_map(|digits| {
            Some(Self::new(class, is_tall, digits, theme)).filter(|form| form.width() <= width)
        })
    }

    fn new(class: SimilarityClass, is_tall: bool, digits: usize, theme: &Theme) -> Self {
        let (parent, generator) = edge_into(class);
        let triple = |class: SimilarityClass| {
            let sides = class.triple().upper().sides().map(|side| abridged(side, digits));
            if is_tall {
                Factor::Matrix(vec![sides])
            } else {
                Factor::Line(format!("⟨{}⟩", sides.join(", ")))
            }
        };
        let matrix = if is_tall {
            let column = |at: usize| generator.matrix().map(|row| row[at].to_string());
            Factor::Matrix((0..3).map(column).collect())
        } else {
            Factor::Line(generator.to_string())
        };
        let mut factors = vec![
            (matrix, theme.ink),
            (triple(parent), theme.ink),
            (Factor::Line("=".into()), theme.ink),
            (triple(class), theme.accent),
        ];
        if is_tall && digits > 6 {
            factors.insert(0, (Factor::Line(format!("{generator}:")), theme.muted));
        }
        Self { factors, size: theme.small_type() }
    }

    fn column_width(&self, column: &[String]) -> f64 {
        column.iter().map(|entry| text_width(&format!("${entry}$"), self.size)).fold(0.0, f64::max)
    }

    fn factor_width(&self, factor: &Factor) -> f64 {
        match factor {
            Factor::Line(line) => self.column_width(std::slice::from_ref(line)),
            Factor::Matrix(columns) => {
                let gaps = (columns.len() - 1) as f64 * COLUMN_GAP + 2.0 * PADDING;
                columns.iter().map(|column| self.column_width(column)).sum::<f64>()
                    + gaps * self.size
            }
        }
    }

    pub fn width(&self) -> f64 {
        let widths = self.factors.iter().map(|(factor, _)| self.factor_width(factor));
        widths.sum::<f64>() + (self.factors.len() - 1) as f64 * FACTOR_GAP * self.size
    }

    /// Draws it rightwards from the middle of its left side.
    pub fn draw(&self, figure: &mut Figure, mut at: Point) {
        for (factor, color) in &self.factors {
            let width = self.factor_width(factor);
            match factor {
                Factor::Line(line) => {
                    figure.write(Text::math(at, line, self.size, *color).aligned(Align::Start));
                }
                Factor::Matrix(columns) => {
                    self.bracket(figure, at, 1.0);
                    self.entries(figure, at, columns, *color);
                    self.bracket(figure, at + Vec2::new(width, 0.0), -1.0);
                }
            }
            at.x += width + FACTOR_GAP * self.size;
        }
    }

    fn entries(&self, figure: &mut Figure, left: Point, columns: &[[String; 3]], color: Color) {
        let mut x = left.x + (PADDING - COLUMN_GAP) * self.size;
        for column in columns {
            x += COLUMN_GAP * self.size + self.column_width(column);
            for (entry, row) in column.iter().zip([-1.0, 0.0, 1.0]) {
                let at = Point::new(x, left.y + row * 1.1 * self.size);
                figure.write(Text::math(at, entry, self.size, color).aligned(Align::End));
            }
        }
    }

    fn bracket(&self, figure: &mut Figure, middle: Point, facing: f64) {
        let (tip, half) = (0.25 * facing * self.size, 1.65 * self.size);
        let points = [(tip, -half), (0.0, -half), (0.0, half), (tip, half)];
        let pen = figure.pen(figure.theme.muted, 1.0);
        figure.line(&points.map(|offset| middle + Vec2::from(offset)), pen);
    }
}
