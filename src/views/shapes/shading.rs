//! The shading by SNR, in both charts.

use hexwell::math::arc::{angle_of_loss, height_of_loss, snr_loss_at};
use kurbo::{Rect, Vec2};

use super::{
    arc_chart::ArcChart,
    domain_map::{DomainMap, on_unit_circle},
};
use crate::{
    drawing::{Figure, Text, World, curve},
    notation::number::trimmed,
    views::common::Scene,
};

/// The losses against the hexagonal lattice, in dB, at which the shading steps.
pub const LOSSES: [f64; 7] = [0.02, 0.05, 0.1, 0.15, 0.3, 1.0, 3.0];
/// Each step lays one more layer of this opacity on the better side.
const LAYER_OPACITY: f64 = 0.06;
/// The segments of a line across the whole domain.
const SEGMENTS: u32 = 120;

/// The line below which less is lost, from the middle of the domain to its right edge.
fn contour(decibels: f64) -> Vec<World> {
    let across = (0..=SEGMENTS / 2).map(|step| f64::from(step) / f64::from(SEGMENTS));
    across.map(|x| (x, height_of_loss(x, decibels))).collect()
}

pub fn on_domain(scene: &Scene, domain: &DomainMap, figure: &mut Figure) {
    let contours = scene.work.memo((), || LOSSES.map(contour));
    for right_half in contours.iter() {
        let left_half = right_half.iter().rev().map(|&(x, y)| (-x, y));
        let mut outline = curve(SEGMENTS, &|t| domain.screen(on_unit_circle(0.5 - t)));
        outline.extend(left_half.chain(right_half.iter().copied()).map(|tau| domain.screen(tau)));
        figure.polygon(&outline, scene.theme.cool.fade(LAYER_OPACITY));
    }
}

pub fn on_arc(arc: &ArcChart, figure: &mut Figure) {
    let theme = figure.theme;
    let [_, top_left] = arc.upright(60.0);
    for decibels in LOSSES {
        let [foot, top] = arc.upright(angle_of_loss(decibels));
        figure.rectangle(Rect::from_points(foot, top_left), theme.cool.fade(LAYER_OPACITY));
        if decibels < snr_loss_at(90.0) {
            let at = top + Vec2::new(0.0, theme.small_type());
            let words = format!("−{} dB", trimmed(decibels, 2));
            figure.write_if_free(Text::new(at, words, theme.least_type(), theme.cool));
        }
    }
}
