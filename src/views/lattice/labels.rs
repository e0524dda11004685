//! The names of the arrows and of the angle. They come late, to keep clear of everything else.

use kurbo::{Point, Rect, Vec2};

use super::{
    basis::{handle_radius, has_angle},
    multiplier::named_basis,
    options::{Options, working_basis},
    points::dot_radius,
    pose::Shown,
};
use crate::{
    drawing::{Figure, Glyph, GroundPart, Mark, Spots, Text},
    state::ViewOptions,
    views::common::Scene,
};

pub fn draw(scene: &Scene, shown: &Shown, figure: &mut Figure) {
    let (theme, state, pose, origin) = (scene.theme, scene.state, shown.pose, shown.origin());
    let is_roomy = scene.size.min_side() > 380.0 * theme.scale;
    let size = if is_roomy || shown.is_tiled { theme.large_type() } else { theme.normal_type() };
    let rim = shown.angle_arc(44.0 * theme.scale);
    let middle = rim[rim.len() / 2] - origin;
    if pose.minimal.opacity > 0.5 && middle.length() > 12.0 && has_angle(scene, shown) {
        let places =
            [0.75, 1.25, 1.75].map(|gap| origin + middle + middle.normalize() * gap * size);
        let mut choices = places.into_iter().map(|at| Text::math(at, "θ", size, theme.ink));
        if let Some(theta) =
            choices.find(|text| figure.is_free(text.bounds().inflate(0.0, -0.2 * size)))
        {
            figure.reserve(theta.bounds());
            figure.write(theta);
        }
    }
    reserve_dots(scene, shown, figure);
    let sets = [
        (pose.minimal, named_basis(state), ["u", "v"], [theme.u, theme.v]),
        (pose.working, working_basis(state), ["b₁", "b₂"], [theme.cool; 2]),
    ];
    for (arrows, vectors, names, colors) in sets.into_iter().filter(|set| set.0.opacity > 0.5) {
        let tips = shown.tips(arrows);
        let outwards = tips.map(|tip| (tip - origin) / tip.distance(origin).max(1.0));
        for at in 0..2 {
            if tips[at].distance(origin) <= 14.0 || !figure.clip.contains(tips[at]) {
                continue;
            }
            // It stands outside the cell. Among hints or tiles there is room for the name alone.
            let direction = outwards[at] * 0.7 - outwards[1 - at] * 0.6;
            let mut put = |words: &str| {
                let text = Text::math(tips[at], words, size, colors[at]);
                figure.label(text, direction, handle_radius(scene, shown) + 3.0)
            };
            let is_crowded =
                shown.is_tiled || Options::of(state).held.is_some() && pose.minimal.opacity < 0.5;
            let is_repeat = names[0] != "u"
                && pose.minimal.opacity > 0.5
                && named_basis(state).contains(&vectors[at]);
            let in_full = !is_crowded && !is_repeat && vectors[at].norm() < 10u128.pow(10);
            if !(in_full && put(&format!("{} = {}", names[at], vectors[at]))) {
                put(names[at]);
            }
        }
    }
}

/// Keeps labels off the selection's dots, where they are far enough apart to leave room.
fn reserve_dots(scene: &Scene, shown: &Shown, figure: &mut Figure) {
    if shown.grid.a.length() > 48.0 * scene.theme.scale && !shown.is_tiled {
        let side = 2.0 * dot_radius(scene, shown);
        shown
            .grid
            .each(figure.clip, |at, _| figure.reserve(Rect::from_center_size(at, (side, side))));
    }
}

/// Takes away the small rings that a label touches, of which its halo would leave scraps.
pub fn clear_rings(figure: &mut Figure) {
    let bounds = |mark: &Mark| if let Mark::Text(text) = mark { Some(text.bounds()) } else { None };
    let labels: Vec<Rect> = figure.marks.iter().filter_map(bounds).collect();
    for part in &mut figure.ground {
        if let GroundPart::Stipple(stipple, clip) = part
            && let Glyph::Ring(radius @ 2.5..20.0, _) = stipple.glyph
            && !matches!(stipple.spots, Spots::Grid(grid, _) if grid.a.length() < 3.0 * radius)
        {
            let mut kept = Vec::new();
            stipple.each(*clip, &mut |at, color| {
                if !labels.iter().any(|label| label.inflate(radius, 0.5 * radius).contains(at)) {
                    kept.push(([at.x as f32, at.y as f32], color));
                }
            });
            stipple.spots = Spots::List(kept);
        }
    }
}

/// The handle above which a newcomer's hint has room, without covering a label.
pub fn hint(shown: &Shown, figure: &Figure) -> Option<Point> {
    let scale = figure.theme.scale;
    shown.tips(shown.pose.working).into_iter().find(|&tip| {
        let bubble = Rect::from_center_size(tip - Vec2::new(0.0, 36.0 * scale), (76.0 * scale, 28.0 * scale));
        let is_covered = |mark: &Mark| matches!(mark, Mark::Text(text) if text.halo && text.bounds().overlaps(bubble));
        tip.distance(shown.origin()) > 20.0 && figure.clip.contains_rect(bubble) && !figure.marks.iter().any(is_covered)
    })
}
