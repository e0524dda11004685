//! One card of the gallery: a cell among its lattice's points, its rank, and its caption.

use kurbo::{Point, Rect, Size, Vec2};

use super::entry::{Entries, Entry};
use crate::{
    drawing::{Align, Figure, Grid, Role, Text, Theme, rounded, text_width},
    notation::number::{degrees, fixed, spaced},
};

pub const CORNER_RADIUS: f64 = 8.0;
/// The distance between a caption's baselines, in ems.
const LEADING: f64 = 1.3;
/// Among more classes than this, neighbours differ only in the later places of their angles.
const MANY_CLASSES: usize = 1000;
/// From this minimum on, the word is cut short to leave room for the number.
const LONG_MINIMUM: u64 = 1_000_000;
/// A picture smaller than this has room for the cell alone, without the lattice's points.
const LEAST_PICTURE_WITH_POINTS: f64 = 90.0;
/// The sides of a cell smaller than this are not labelled. It grows with the theme's scale.
const LEAST_LABELLED_SIDE: f64 = 56.0;

/// The sizes that all cards of a page share.
pub struct CardSizes {
    type_size: f64,
    caption_height: f64,
    /// The side of a hexagonal cell of this index. All cells of an index have one area, so a
    /// greater minimum shows as a longer side.
    pub side: f64,
    /// `None` if the lattice's points are left out.
    point_radius: Option<f64>,
}

impl CardSizes {
    pub fn new(entries: &Entries, card: Size, theme: &Theme) -> Self {
        let leaves_room = |&type_size: &f64| {
            let caption = caption_size(entries, type_size, theme);
            caption.width + 24.0 < card.width && 3.2 * caption.height < card.height
        };
        let larger_sizes = [theme.large_type(), theme.normal_type()];
        let type_size = larger_sizes.into_iter().find(leaves_room).unwrap_or(theme.small_type());
        let caption_height = caption_size(entries, type_size, theme).height;
        let picture = Size::new(card.width, card.height - caption_height);
        let has_points = picture.min_side() >= LEAST_PICTURE_WITH_POINTS;
        let side = if has_points {
            (0.38 * picture.width).min(0.32 * picture.height)
        } else {
            0.42 * picture.min_side().max(1.0)
        };
        let point_radius = has_points.then_some((0.055 * side + 0.6).min(7.0));
        Self { type_size, caption_height, side, point_radius }
    }

    /// The part of a card above its caption.
    pub fn picture(&self, card: Rect) -> Rect {
        Rect { y1: card.y1 - self.caption_height, ..card }
    }
}

/// The lines under an entry's picture. Only the name of a class is no answer.
fn caption(entries: &Entries, entry: Entry, theme: &Theme) -> Vec<String> {
    let name = match entry {
        Entry::BestOfAll(_) => theme.keeps(Role::Answer, entry.name()),
        Entry::Class(..) => Some(format!("${}$", entry.name())),
    };
    let is_near_an_end = !(60.001..89.999).contains(&entry.degrees());
    let angle = if entries.count() > MANY_CLASSES && !is_near_an_end {
        fixed(entry.degrees(), 4) + "°"
    } else {
        degrees(entry.degrees())
    };
    let minimum = match entry.minimum() {
        short @ ..LONG_MINIMUM => format!("minimum {short}"),
        long => format!("min. {}", spaced(&long)),
    };
    let facts = theme.keeps(Role::Answer, [format!("$θ = {angle}$"), minimum]);
    name.into_iter().chain(facts.into_iter().flatten()).collect()
}

/// The room for any caption of this index, in type of this size.
pub fn caption_size(entries: &Entries, type_size: f64, theme: &Theme) -> Size {
    let mut lines = caption(entries, entries.get(0), theme);
    let height = (lines.len() as f64 * LEADING + 0.4) * type_size;
    // No class has m or n above the square root of 4J/3.
    let most = (entries.index() * 4 / 3).isqrt();
    lines.push(format!("$({most}, {most})$"));
    let width = lines.iter().map(|line| text_width(line, type_size)).fold(0.0, f64::max);
    if theme.needs_room_for(Role::Label) { Size::new(width, height) } else { Size::ZERO }
}

pub fn draw(
    entries: &Entries,
    position: usize,
    card: Rect,
    sizes: &CardSizes,
    figure: &mut Figure,
) {
    let theme = figure.theme;
    let entry = entries.get(position);
    let picture = sizes.picture(card);
    figure.polygon(&rounded(card, CORNER_RADIUS), theme.tint(theme.faint, 0.14));

    let mut rank_bounds = None;
    figure.draw_as(Role::Answer, |figure| {
        let rank = rank(entries, entry, card, sizes.type_size, &theme);
        rank_bounds = theme.keeps(Role::Label, rank.bounds());
        write_reserved(rank, figure);
    });
    let is_selected = entries.selected == Some(position);
    let name_color = if is_selected { theme.accent } else { theme.ink };
    for (line, words) in caption(entries, entry, &theme).into_iter().enumerate() {
        let color = if line == 0 { name_color } else { theme.muted };
        let y = picture.y1 + (line as f64 + 0.6) * LEADING * sizes.type_size;
        let at = Point::new(card.center().x, y);
        write_reserved(Text::new(at, words, sizes.type_size, color), figure);
    }

    let lattice = draw_cell(entries, entry, picture.center(), sizes.side, figure);
    if let Some(radius) = sizes.point_radius {
        let kept_clear = rank_bounds.map(|bounds| bounds.inflate(radius + 2.0, radius));
        lattice.each(picture.inflate(-radius - 4.0, -radius - 2.0), |point, _| {
            if !kept_clear.is_some_and(|bounds| bounds.contains(point)) {
                figure.disc(point, radius, theme.muted);
            }
        });
    }
}

/// Writes a line that later labels avoid. On a card's plain colour it needs no halo.
fn write_reserved(text: Text, figure: &mut Figure) {
    figure.reserve(text.bounds());
    figure.write(text);
}

/// Draws the cell of a minimal basis, with the angle θ at the top, and returns its lattice.
fn draw_cell(
    entries: &Entries,
    entry: Entry,
    centre: Point,
    side: f64,
    figure: &mut Figure,
) -> Grid {
    let theme = figure.theme;
    let [left_norm, right_norm] = match entry {
        Entry::BestOfAll(lattice) => [lattice.form().a, lattice.form().c],
        Entry::Class(family, _) => [family.minimum().into(); 2],
    };
    let relative_length = |norm: u128| (norm as f64 / entries.index() as f64).sqrt();
    let (sine, cosine) = (entry.degrees().to_radians() / 2.0).sin_cos();
    let left = Vec2::new(-sine, cosine) * side * relative_length(left_norm);
    let right = Vec2::new(sine, cosine) * side * relative_length(right_norm);
    let top = centre - (left + right) / 2.0;
    let corners = [top, top + right, top + left + right, top + left];
    match entry {
        Entry::Class(..) => figure.polygon(&corners, theme.angle_color(entry.degrees())),
        Entry::BestOfAll(_) => {
            figure.polygon(&corners, theme.tint(theme.cool, 0.2));
            figure.outline(&corners, figure.pen(theme.cool, 1.5).dashed());
        }
    }

    // By eye, the best of all is often a rhombus too. The lengths of its sides say that it is not.
    let size = theme.small_type();
    let widest = text_width(&format!("$√{right_norm}$"), size);
    if side > LEAST_LABELLED_SIDE * theme.scale && widest < 0.75 * side {
        figure.draw_as(Role::Answer, |figure| {
            for (edge, norm, align) in
                [(left, left_norm, Align::End), (right, right_norm, Align::Start)]
            {
                let at = top + edge / 2.0 + Vec2::new(edge.x.signum() * 0.7 * size, -4.0);
                let length = Text::math(at, format!("√{norm}"), size, theme.muted);
                write_reserved(length.aligned(align), figure);
            }
        });
    }
    Grid { origin: top, a: left, b: right }
}

/// The entry's rank in the card's corner, with a title if that fits.
fn rank(entries: &Entries, entry: Entry, card: Rect, type_size: f64, theme: &Theme) -> Text {
    let (title, short_title, color) = match entry {
        Entry::BestOfAll(_) => (Some("best of all"), "best".into(), theme.cool),
        Entry::Class(_, 0) if entries.first_class == 0 => {
            (Some("1 · best of all"), "1".into(), theme.ink)
        }
        Entry::Class(_, 0) => (Some("1 · best well-rounded"), "1".into(), theme.ink),
        Entry::Class(_, rank) => (None, (rank + 1).to_string(), theme.muted),
    };
    let size = type_size.min(theme.normal_type());
    // In a low card, the cell stands beside the title and not below it.
    let is_low = card.height() <= 13.0 * size;
    let room = if is_low { card.width() / 2.0 - 20.0 } else { card.width() - 16.0 };
    let words = match title {
        Some(title) if text_width(title, size) <= room => title.into(),
        _ => short_title,
    };
    let at = card.origin() + Vec2::new(0.55 * size, 0.9 * size);
    Text::new(at, words, size, color).aligned(Align::Start)
}
