//! The strip under every layout: its key, and the selected edge as a product.

use kurbo::{Point, Rect, Size};

use super::product::Product;
use crate::{
    drawing::{Figure, Legend, LegendEntry, Stroke, Swatch, Theme, text_width},
    views::common::Scene,
};

const MARGIN: f64 = 16.0;

/// A low pane has one line to spare, and not three.
fn is_low(scene: &Scene) -> bool {
    scene.size.height < 300.0 * scene.theme.scale
}

/// The part of the figure that is left for the drawing. It does not depend on the selection.
pub fn above(scene: &Scene) -> Rect {
    let height = if is_low(scene) { 19.0 } else { 42.0 } * scene.theme.scale + 8.0;
    Rect::new(0.0, 0.0, scene.size.width, (scene.size.height - height).floor().max(40.0))
}

/// The ring round a class that has a member of the current index.
pub fn member_pen(theme: &Theme) -> Stroke {
    theme.pen(theme.ink, 1.25)
}

pub fn member_key(scene: &Scene) -> LegendEntry {
    let words = match scene.state.index() {
        index @ ..1_000_000 => format!("occurs at index {index}"),
        _ => "occurs at this index".into(),
    };
    (Swatch::Ring(scene.theme.ink), words)
}

pub fn angle_key() -> LegendEntry {
    (Swatch::Angles, String::new())
}

/// Draws the product, and beside it as many of the entries as there is room for.
pub fn draw(scene: &Scene, figure: &mut Figure, entries: &[LegendEntry]) {
    let (theme, size) = (scene.theme, scene.size);
    let strip = Rect::new(0.0, above(scene).y1, size.width, size.height);
    figure.unclip();
    figure.rectangle(strip, theme.background);

    // The words of the first entry keep their place, even if that costs the product some digits.
    let first = entries.first().map_or(0.0, |(_, words)| text_width(words, theme.small_type()));
    let room = size.width - 2.5 * MARGIN - first - 20.0 * theme.scale;
    let product = scene
        .state
        .selection
        .class()
        .and_then(|class| Product::fitting(class, !is_low(scene), room, theme));
    let left = product.map_or(size.width, |product| {
        let left = size.width - MARGIN - product.width();
        product.draw(figure, Point::new(left, strip.center().y));
        left
    });

    let beside = Size::new(left, size.height);
    let fits = |entries: &&[LegendEntry]| {
        let has_angles = entries.iter().any(|entry| matches!(entry.0, Swatch::Angles));
        Legend::new(entries, beside, theme).strip.y0 >= strip.y0
            && (!has_angles || left > 135.0 * theme.scale + 1.5 * MARGIN)
    };
    if let Some(shown) = (1..=entries.len()).rev().map(|count| &entries[..count]).find(fits) {
        let mut key = Figure::new(beside, theme);
        key.legend(shown);
        figure.marks.append(&mut key.marks);
    }
}
