//! The strip under a gallery of several pages: all classes in small, between two page buttons.

use kurbo::{Point, Rect, Vec2};

use super::{card_grid::CardGrid, entry::Entries};
use crate::{
    drawing::{Figure, Role, Text},
    state::Direction,
    views::common::Scene,
};

/// The radius of the small rhombi, before scaling.
const RHOMBUS_RADIUS: f64 = 6.0;
/// The radius of the thumb in those of the rhombi, at rest and under the mouse.
const THUMB_SIZE: f64 = 1.8;
const POINTED_THUMB_SIZE: f64 = 2.15;
/// A press this many pixels past an end of the track is still on it.
const TRACK_OVERHANG: f64 = 10.0;
/// The arrow on the button that turns forwards, in radii of the button.
const CHEVRON: [(f64, f64); 3] = [(-0.14, -0.36), (0.22, 0.0), (-0.14, 0.36)];

/// What is at a point of the strip.
#[derive(Clone, Copy, PartialEq)]
pub enum RailPart {
    PageButton(Direction),
    Track,
}

/// The band along which the entries lie.
fn track(strip: Rect) -> Rect {
    let button_width = 1.1 * strip.height();
    let left = strip.x0 + button_width;
    let right = (strip.x1 - button_width).max(left + 1.0);
    Rect::new(left, strip.y0, right, strip.y0 + 0.64 * strip.height())
}

/// The point that is a share of the way along the track.
fn along(strip: Rect, share: f64) -> Point {
    let track = track(strip);
    Point::new(track.x0 + share * track.width(), track.center().y)
}

fn share_of(entries: &Entries, position: usize) -> f64 {
    position as f64 / (entries.count() - 1) as f64
}

pub fn part_at(strip: Rect, point: Point) -> Option<RailPart> {
    let track = track(strip).inflate(TRACK_OVERHANG, 0.0);
    if !strip.contains(point) {
        None
    } else if point.x < track.x0 {
        Some(RailPart::PageButton(Direction::Backward))
    } else if point.x > track.x1 {
        Some(RailPart::PageButton(Direction::Forward))
    } else {
        Some(RailPart::Track)
    }
}

/// The position of the entry at a point's place along the track.
pub fn entry_at(strip: Rect, entries: &Entries, point: Point) -> usize {
    let track = track(strip);
    let share = ((point.x - track.x0) / track.width()).clamp(0.0, 1.0);
    (share * (entries.count() - 1) as f64).round() as usize
}

pub fn draw(scene: &Scene, entries: &Entries, grid: &CardGrid, strip: Rect, figure: &mut Figure) {
    let pointed = scene.pointer.and_then(|point| part_at(strip, point));
    let is_on_track = pointed == Some(RailPart::Track);
    figure.draw_as(Role::Aid, |figure| {
        draw_track(entries, strip, figure);
        draw_thumb(scene, entries, strip, is_on_track, figure);
        for direction in [Direction::Backward, Direction::Forward] {
            if grid.first_of_next_page(entries, direction).is_some() {
                let is_pointed = pointed == Some(RailPart::PageButton(direction));
                draw_page_button(strip, direction, is_pointed, figure);
            }
        }
    });
    figure.draw_as(Role::Answer, |figure| write_ranks(entries, grid, strip, figure));
    if is_on_track && let Some(point) = scene.pointer {
        figure.tooltip = Some((point, entries.get(entry_at(strip, entries, point)).about()));
    }
}

/// Shows on which page the pinned class is.
pub fn mark_pinned(entries: &Entries, position: usize, strip: Rect, figure: &mut Figure) {
    figure.draw_as(Role::Aid, |figure| {
        figure.clip = strip;
        figure.pinned(along(strip, share_of(entries, position)), 0.0);
        figure.unclip();
    });
}

fn draw_track(entries: &Entries, strip: Rect, figure: &mut Figure) {
    let radius = RHOMBUS_RADIUS * figure.theme.scale;
    let last = entries.count() - 1;
    let steps = ((track(strip).width() / (2.0 * radius)) as usize).clamp(1, last);
    for step in 0..=steps {
        let entry = entries.get((step * last / steps).max(entries.first_class));
        figure.rhombus(along(strip, step as f64 / steps as f64), radius, entry.degrees());
    }
}

fn draw_thumb(
    scene: &Scene,
    entries: &Entries,
    strip: Rect,
    is_pointed: bool,
    figure: &mut Figure,
) {
    let theme = scene.theme;
    let position = entries.selected.unwrap_or(0);
    let centre = along(strip, scene.motion.glide("thumb", share_of(entries, position)));
    let size = if is_pointed { POINTED_THUMB_SIZE } else { THUMB_SIZE };
    let radius = scene.motion.glide("thumb size", size) * RHOMBUS_RADIUS * theme.scale;
    figure.disc(centre, radius, theme.background);
    figure.ring(centre, radius, theme.pen(theme.accent, 2.5));
    figure.rhombus(centre, 0.7 * radius, entries.get(position).degrees());
}

fn draw_page_button(strip: Rect, direction: Direction, is_pointed: bool, figure: &mut Figure) {
    let theme = figure.theme;
    let sign = direction.sign() as f64;
    let radius = 0.36 * strip.height();
    let centre = strip.center() + Vec2::new(sign * (strip.width() / 2.0 - radius - 4.0), 0.0);
    figure.disc(centre, radius, theme.tint(theme.faint, if is_pointed { 0.5 } else { 0.2 }));
    let chevron = CHEVRON.map(|(x, y)| centre + Vec2::new(sign * x, y) * radius);
    figure.line(&chevron, theme.pen(theme.ink, 1.75));
}

fn write_ranks(entries: &Entries, grid: &CardGrid, strip: Rect, figure: &mut Figure) {
    let theme = figure.theme;
    let rank = |position: usize| (position + 1).saturating_sub(entries.first_class).max(1);
    let from = rank(grid.page.start);
    let to = rank(grid.page.end - 1);
    let shown = if from < to { format!("classes {from} to {to}") } else { format!("class {to}") };
    let words = format!("{shown} of {}", entries.answers.classes.len());
    let at = Point::new(strip.center().x, strip.y1 - 0.62 * theme.small_type());
    let text = Text::new(at, words, theme.small_type(), theme.muted);
    figure.reserve(text.bounds());
    figure.write(text);
}
