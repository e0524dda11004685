//! The shading by SNR, in both charts.

use std::sync::LazyLock;

use hexwell::math::{ROW_HEIGHT, snr_of_shape};
use kurbo::{Rect, Vec2};

use super::{
    arc::Unrolled,
    region::{Region, floor},
};
use crate::{
    drawing::{Figure, Text, World, curve},
    notation::number::trimmed,
    views::common::Scene,
};

/// The losses against the hexagonal lattice, in dB, at which the shading steps.
const LOSSES: [f64; 7] = [0.02, 0.05, 0.1, 0.15, 0.3, 1.0, 3.0];
/// Each step lays one more coat of this opacity on the better side.
const COAT: f64 = 0.06;
const STEPS: u32 = 120;

/// For each loss, the line below which less is lost, from the middle of the domain to its right edge.
struct Contours([Vec<World>; LOSSES.len()]);

pub fn on_domain(scene: &Scene, region: &Region, figure: &mut Figure) {
    let contours = scene.work.memo((), || {
        let across = || (0..=STEPS / 2).map(|step| f64::from(step) / f64::from(STEPS));
        let height = |x: f64, level: f64| root(floor(x).1, 4.0, |y| loss(x, y) - level);
        Contours(LOSSES.map(|level| across().map(|x| (x, height(x, level))).collect()))
    });
    for contour in &contours.0 {
        let mut rim = curve(STEPS, &|t| region.screen(floor(0.5 - t)));
        let mirrored = contour.iter().rev().map(|&(x, y)| (-x, y));
        rim.extend(mirrored.chain(contour.iter().copied()).map(|tau| region.screen(tau)));
        figure.polygon(&rim, scene.theme.cool.fade(COAT));
    }
}

pub fn on_arc(arc: &Unrolled, figure: &mut Figure) {
    let theme = figure.theme;
    let loss_at = |degrees: f64| loss(degrees.to_radians().cos(), degrees.to_radians().sin());
    for level in LOSSES {
        let [foot, top] = arc.upright(root(60.0, 90.0, |degrees| loss_at(degrees) - level));
        figure.rectangle(Rect::from_points(foot, arc.upright(60.0)[1]), theme.cool.fade(COAT));
        if level < loss_at(90.0) {
            let (at, words) =
                (top + Vec2::new(0.0, theme.small_type()), format!("−{} dB", trimmed(level, 2)));
            figure.write_if_free(Text::new(at, words, theme.least_type(), theme.cool));
        }
    }
}

/// How many dB the shape x + iy loses against the hexagonal lattice of the same index.
fn loss(x: f64, y: f64) -> f64 {
    static BEST: LazyLock<f64> = LazyLock::new(|| snr_of_shape(1.0, 0.5, ROW_HEIGHT));
    *BEST - snr_of_shape(1.0, x, y)
}

/// Where, between `low` and `high`, a rising function passes zero.
fn root(mut low: f64, mut high: f64, function: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..16 {
        let middle = low.midpoint(high);
        if function(middle) < 0.0 { low = middle } else { high = middle }
    }
    low
}
