//! Each class of the index on a card: its rhombus among its lattice's points, and its numbers.

use kurbo::{Point, Rect, Size, Vec2};

use super::{
    entry::{Entries, Entry},
    layout::Layout,
    rail,
};
use crate::{
    drawing::{Align, Figure, Grid, Text, rounded, text_width},
    notation::number::{degrees, fixed, spaced},
    views::common::Scene,
};

/// The distance between a caption's baselines, in ems.
const LEADING: f64 = 1.3;
const CORNER: f64 = 8.0;

fn caption(entries: &Entries, at: usize) -> [String; 3] {
    let entry = entries.get(at);
    let name = match entry {
        Entry::BestOfAll(_) => entry.name(),
        Entry::Class(..) => format!("${}$", entry.name()),
    };
    // Among thousands of classes, neighbours differ only in the later places.

    let is_rough = entries.count() > 1000 && (60.001..89.999).contains(&entry.degrees());
    let angle = if is_rough { fixed(entry.degrees(), 4) + "°" } else { degrees(entry.degrees()) };
    let minimum = match entry.minimum() {
        short @ ..1_000_000 => format!("minimum {short}"),
        long => format!("min. {}", spaced(&long)),
    };
    [name, format!("$θ = {angle}$"), minimum]
}

/// The room for any caption of this index, in type of this size.
pub fn caption_size(entries: &Entries, size: f64) -> Size {
    // No class has m or n above the square root of 4J/3.
    let most = (entries.answers.index.value() * 4 / 3).isqrt();
    let lines = caption(entries, 0).into_iter().chain([format!("$({most}, {most})$")]);
    let width = lines.map(|line| text_width(&line, size)).fold(0.0, f64::max);
    Size::new(width, (3.0 * LEADING + 0.4) * size)
}

pub fn draw(scene: &Scene, entries: &Entries, figure: &mut Figure) {
    let (theme, layout) = (scene.theme, Layout::new(scene, entries));
    scene.motion.subject((entries.answers.index.value(), layout.page.start));
    let room = layout.card(0).size();
    let suits = |size: &f64| {
        let caption = caption_size(entries, *size);
        caption.width + 24.0 < room.width && 3.2 * caption.height < room.height
    };
    let sizes = [theme.large_type(), theme.normal_type()];
    let size = sizes.into_iter().find(suits).unwrap_or(theme.small_type());
    let foot = caption_size(entries, size).height;
    let picture = Size::new(room.width, room.height - foot).min_side().max(1.0);
    // A small picture has room for the tile alone.
    let side = match picture {
        ..90.0 => 0.42 * picture,
        _ => (0.38 * room.width).min(0.32 * (room.height - foot)),
    };
    let radius = (0.055 * side + 0.6).min(7.0);

    for at in layout.page.clone() {
        let (card, entry) = (layout.card(at), entries.get(at));
        let frame = Rect { y1: card.y1 - foot, ..card };
        figure.polygon(&rounded(card, CORNER), theme.tint(theme.faint, 0.14));
        let badge = write_rank(entries, entry, card, size, figure);
        write_caption(entries, at, Rect { y0: frame.y1, ..card }, size, figure);
        let grid = draw_tile(entries, entry, frame.center(), side, figure);
        if picture >= 90.0 {
            grid.each(frame.inflate(-radius - 4.0, -radius - 2.0), |at, _| {
                if !badge.inflate(radius + 2.0, radius).contains(at) {
                    figure.disc(at, radius, theme.muted);
                }
            });
        }
    }

    let lit = scene.lit.preview.and_then(|lattice| entries.position(lattice));
    if let Some(at) = lit.filter(|at| layout.page.contains(at)) {
        figure.outline(&rounded(layout.card(at), CORNER), figure.pen(theme.ink, 1.25));
    }
    let corners = entries.selected.map(|at| layout.card(at));
    let corners = corners.map(|card| (card.origin(), Point::new(card.x1, card.y1)));
    if let Some((from, to)) = scene.motion.glide("card", corners) {
        figure
            .outline(&rounded(Rect::from_points(from, to), CORNER), figure.pen(theme.accent, 2.5));
    }
    if let Some(strip) = layout.rail {
        rail::draw(scene, entries, &layout, strip, figure);
    }
}

/// Draws the cell of a minimal basis, with the angle θ at the top, and returns its lattice. All
/// cells of an index have one area, so a greater minimum shows as a longer side.
fn draw_tile(
    entries: &Entries,
    entry: Entry,
    centre: Point,
    side: f64,
    figure: &mut Figure,
) -> Grid {
    let (theme, index) = (figure.theme, entries.answers.index.value() as f64);
    let norms = match entry {
        Entry::BestOfAll(lattice) => [lattice.form().a, lattice.form().c],
        Entry::Class(family, _) => [family.minimum().into(); 2],
    };
    let (sine, cosine) = (entry.degrees().to_radians() / 2.0).sin_cos();
    let a = Vec2::new(-sine, cosine) * side * (norms[0] as f64 / index).sqrt();
    let b = Vec2::new(sine, cosine) * side * (norms[1] as f64 / index).sqrt();
    let origin = centre - (a + b) / 2.0;
    let corners = [origin, origin + b, origin + a + b, origin + a];
    if let Entry::Class(..) = entry {
        figure.polygon(&corners, theme.angle_color(entry.degrees()));
    } else {
        figure.polygon(&corners, theme.tint(theme.cool, 0.2));
        figure.outline(&corners, figure.pen(theme.cool, 1.5).dashed());
    }
    // By eye, the best of all is often a rhombus too. The lengths of its sides say that it is not.
    let longest = text_width(&format!("$√{}$", norms[1]), theme.small_type());
    if side > 56.0 * theme.scale && longest < 0.75 * side {
        for (edge, norm) in [(a, norms[0]), (b, norms[1])] {
            let at =
                origin + edge / 2.0 + Vec2::new(edge.x.signum() * 0.7 * theme.small_type(), -4.0);
            let align = if edge.x < 0.0 { Align::End } else { Align::Start };
            figure.write(
                Text::math(at, format!("√{norm}"), theme.small_type(), theme.muted).aligned(align),
            );
        }
    }
    Grid { origin, a, b }
}

/// Writes in the card's corner the longest of its titles that fits, and returns its box.
fn write_rank(entries: &Entries, entry: Entry, card: Rect, size: f64, figure: &mut Figure) -> Rect {
    let theme = figure.theme;
    let (titles, color) = match entry {
        Entry::BestOfAll(_) => (vec!["best of all".into(), "best".into()], theme.cool),
        Entry::Class(_, 0) if entries.first_class == 0 => {
            (vec!["1 · best of all".into(), "1".into()], theme.ink)
        }
        Entry::Class(_, 0) => (vec!["1 · best well-rounded".into(), "1".into()], theme.ink),
        Entry::Class(_, rank) => (vec![(rank + 1).to_string()], theme.muted),
    };
    let size = size.min(theme.normal_type());
    // In a low card, the tile stands beside the title and not below it.
    let width =
        if card.height() > 13.0 * size { card.width() - 16.0 } else { card.width() / 2.0 - 20.0 };
    let fits = |title: &&String| text_width(title, size) <= width;
    let title = titles.iter().find(fits).unwrap_or(&titles[titles.len() - 1]);
    let at = card.origin() + Vec2::new(0.55 * size, 0.9 * size);
    let text = Text::new(at, title, size, color).aligned(Align::Start);
    let bounds = text.bounds();
    figure.write(text);
    bounds
}

fn write_caption(entries: &Entries, at: usize, foot: Rect, size: f64, figure: &mut Figure) {
    let theme = figure.theme;
    let first = if entries.selected == Some(at) { theme.accent } else { theme.ink };
    let lines = caption(entries, at).into_iter().zip([first, theme.muted, theme.muted]);
    for ((words, color), line) in lines.zip([0.6, 1.6, 2.6]) {
        figure.write(Text::new(
            Point::new(foot.center().x, foot.y0 + line * LEADING * size),
            words,
            size,
            color,
        ));
    }
}
