//! The strip under a gallery of several pages: all classes in small, between two page buttons.

use kurbo::{Point, Rect, Vec2};

use super::{entry::Entries, layout::Layout};
use crate::{
    drawing::{Figure, Text},
    views::common::Scene,
};

/// What is at a point of the strip.
pub enum Part {
    /// The button that turns by one page, backwards or forwards.
    Turn(isize),
    Track,
}

/// The line along which the ranks lie.
fn track(strip: Rect) -> Rect {
    let button = 1.1 * strip.height();
    Rect::new(
        strip.x0 + button,
        strip.y0,
        (strip.x1 - button).max(strip.x0 + button + 1.0),
        strip.y0 + 0.64 * strip.height(),
    )
}

pub fn part_at(strip: Rect, point: Point) -> Option<Part> {
    let track = track(strip).inflate(10.0, 0.0);
    strip.contains(point).then_some(match () {
        () if point.x < track.x0 => Part::Turn(-1),
        () if point.x > track.x1 => Part::Turn(1),
        () => Part::Track,
    })
}

/// The entry at a point's place along the track.
pub fn entry_at(strip: Rect, entries: &Entries, point: Point) -> usize {
    let share = ((point.x - track(strip).x0) / track(strip).width()).clamp(0.0, 1.0);
    (share * (entries.count() - 1) as f64).round() as usize
}

pub fn draw(scene: &Scene, entries: &Entries, layout: &Layout, strip: Rect, figure: &mut Figure) {
    let (theme, track, last) = (scene.theme, track(strip), entries.count() - 1);
    let along = |share: f64| Point::new(track.x0 + share * track.width(), track.center().y);
    let radius = 6.0 * theme.scale;
    let steps = ((track.width() / (2.0 * radius)) as usize).clamp(1, last);
    for step in 0..=steps {
        let entry = entries.get((step * last / steps).max(entries.first_class));
        figure.rhombus(along(step as f64 / steps as f64), radius, entry.degrees());
    }

    let pointed = scene.pointer.and_then(|at| Some((at, part_at(strip, at)?)));
    let is_on_track = matches!(pointed, Some((_, Part::Track)));
    let own = entries.selected.unwrap_or(0);
    let thumb = along(scene.motion.glide("thumb", own as f64 / last as f64));
    let grown = scene.motion.glide("thumb size", if is_on_track { 2.15 } else { 1.8 }) * radius;
    figure.disc(thumb, grown, theme.background);
    figure.ring(thumb, grown, figure.pen(theme.accent, 2.5));
    figure.rhombus(thumb, 0.7 * grown, entries.get(own).degrees());

    if let Some((at, Part::Track)) = pointed {
        figure.tooltip = Some((at, entries.get(entry_at(strip, entries, at)).about()));
    }

    for (step, has_page) in [(-1, layout.page.start > 0), (1, layout.page.end <= last)] {
        let is_pointed = matches!(pointed, Some((_, Part::Turn(turn))) if turn == step);
        let (sign, half) = (step as f64, 0.36 * strip.height());
        let centre = strip.center() + Vec2::new(sign * (strip.width() / 2.0 - half - 4.0), 0.0);
        figure.disc(
            centre,
            half,
            theme.tint(theme.faint, if is_pointed && has_page { 0.5 } else { 0.2 }),
        );
        let chevron = [(-0.14, -0.36), (0.22, 0.0), (-0.14, 0.36)];
        let chevron = chevron.map(|(x, y)| centre + Vec2::new(sign * x, y) * half);
        figure.line(&chevron, figure.pen(if has_page { theme.ink } else { theme.faint }, 1.75));
    }
    let rank = |at: usize| (at + 1).saturating_sub(entries.first_class).max(1);
    let (from, to) = (rank(layout.page.start), rank(layout.page.end - 1));
    let shown = if from < to { format!("classes {from} to {to}") } else { format!("class {to}") };
    let words = format!("{shown} of {}", rank(last));
    let at = Point::new(strip.center().x, strip.y1 - 0.62 * theme.small_type());
    figure.write(Text::new(at, words, theme.small_type(), theme.muted));
}
