//! The strip under every layout: its legend, and the selected edge as a product.

use kurbo::{Point, Rect, Size};

use super::product::{ProductLayout, WorkedProduct};
use crate::{
    drawing::{Figure, Legend, LegendEntry, Role, Stroke, Swatch, Theme, text_width},
    views::common::Scene,
};

// Sizes in pixels. All but the margin and the padding grow with the theme's scale.
const MARGIN: f64 = 16.0;
const PADDING: f64 = 8.0;
const ONE_LINE: f64 = 19.0;
const THREE_LINES: f64 = 42.0;
/// A lower pane has one line to spare for the product, and not three.
const LOWEST_PANE_FOR_MATRICES: f64 = 300.0;
/// The drawing keeps this height, however low the pane is.
const LOWEST_DRAWING: f64 = 40.0;
/// What an entry's swatch needs, with the space after it; and what the scale of angles needs.
const SWATCH_WIDTH: f64 = 20.0;
const ANGLES_WIDTH: f64 = 135.0;

/// From this index on, the legend does not write it out.
const LONG_INDEX: u64 = 1_000_000;

/// The legend alone needs only one line.
fn product_form(scene: &Scene) -> ProductLayout {
    let has_height = scene.size.height >= LOWEST_PANE_FOR_MATRICES * scene.theme.scale;
    let fullest = if has_height { ProductLayout::Matrices } else { ProductLayout::Line };
    scene.theme.keeps(Role::Answer, fullest).unwrap_or(ProductLayout::Line)
}

/// The part of the figure that is left for the drawing. It does not depend on the selection.
pub fn above(scene: &Scene) -> Rect {
    let lines = match product_form(scene) {
        ProductLayout::Line => ONE_LINE,
        ProductLayout::Matrices => THREE_LINES,
    };
    let height = scene.theme.keeps(Role::Label, lines * scene.theme.scale + PADDING).unwrap_or(0.0);
    Rect::new(0.0, 0.0, scene.size.width, (scene.size.height - height).floor().max(LOWEST_DRAWING))
}

/// The ring round a class that has a member of the current index.
pub fn member_pen(theme: &Theme) -> Stroke {
    theme.pen(theme.ink, 1.25)
}

/// The legend's entry for those rings, which are answers.
pub fn member_entry(scene: &Scene) -> Option<LegendEntry> {
    let words = match scene.state.index() {
        index @ ..LONG_INDEX => format!("occurs at index {index}"),
        _ => "occurs at this index".into(),
    };
    scene.theme.keeps(Role::Answer, (Swatch::Ring(scene.theme.ink), words))
}

pub fn angle_entry() -> LegendEntry {
    (Swatch::Angles, String::new())
}

/// Draws the product, and beside it as many of the entries as there is room for.
pub fn draw(scene: &Scene, figure: &mut Figure, entries: &[LegendEntry]) {
    figure.unclip();
    if scene.theme.keeps(Role::Label, ()).is_none() {
        return;
    }
    let strip = Rect::new(0.0, above(scene).y1, scene.size.width, scene.size.height);
    figure.rectangle(strip, scene.theme.background);

    let mut legend_width = strip.width();
    if let Some(product) = product_beside(scene, entries.first()) {
        figure.draw_as(Role::Answer, |figure| {
            legend_width = strip.width() - MARGIN - product.width();
            product.draw(figure, Point::new(legend_width, strip.center().y));
        });
    }
    draw_legend(figure, entries, Rect { x1: legend_width, ..strip });
}

/// The words of the first entry keep their place, even if that costs the product some digits.
fn product_beside(scene: &Scene, first: Option<&LegendEntry>) -> Option<WorkedProduct> {
    let theme = scene.theme;
    let words_width = first.map_or(0.0, |(_, words)| text_width(words, theme.small_type()));
    let width = scene.size.width - 2.5 * MARGIN - words_width - SWATCH_WIDTH * theme.scale;
    WorkedProduct::fitting(scene.state.selection.class()?, product_form(scene), width, theme)
}

fn draw_legend(figure: &mut Figure, entries: &[LegendEntry], place: Rect) {
    let theme = figure.theme;
    // A legend lies along the bottom of a whole figure, so it gets a narrower figure of its own.
    let size = Size::new(place.width(), figure.size.height);
    let fits = |entries: &&[LegendEntry]| {
        let has_angles = entries.iter().any(|(swatch, _)| matches!(swatch, Swatch::Angles));
        let is_low_enough = Legend::new(entries, size, &theme).strip.y0 >= place.y0;
        is_low_enough && (!has_angles || size.width > ANGLES_WIDTH * theme.scale + 1.5 * MARGIN)
    };
    let mut longest_first = (1..=entries.len()).rev().map(|count| &entries[..count]);
    if let Some(shown) = longest_first.find(fits) {
        let mut narrow = Figure::new(size, &theme);
        narrow.legend(shown);
        figure.marks.append(&mut narrow.marks);
    }
}
