//! Where the gallery's cards are: as large as the pane allows, and in pages if they would be
//! illegible.

use std::ops::Range;

use kurbo::{Point, Rect, Size, Vec2};

use super::{card, entry::Entries};
use crate::{
    state::Direction,
    views::common::{Scene, least},
};

const MARGIN: f64 = 12.0;
const GAP: f64 = 8.0;
/// The room that a caption leaves free at the two sides of its card, together.
const CAPTION_PADDING: f64 = 12.0;
/// The least side of a card's picture, and the height of the rail, before scaling.
const LEAST_PICTURE: f64 = 50.0;
const RAIL_HEIGHT: f64 = 44.0;

pub struct CardGrid {
    area: Rect,
    pub columns: usize,
    rows: usize,
    /// The positions of the entries on the selection's page.
    pub page: Range<usize>,
    /// The strip that runs through all pages, if there are several.
    pub rail: Option<Rect>,
}

impl CardGrid {
    pub fn new(scene: &Scene, entries: &Entries) -> Self {
        let theme = scene.theme;
        let count = entries.count();
        let caption = card::caption_size(entries, theme.small_type(), theme);
        let picture = LEAST_PICTURE * theme.scale;
        let smallest = Size::new(
            (caption.width + CAPTION_PADDING).max(picture) + GAP,
            caption.height + picture + GAP,
        );
        let whole = scene.size.to_rect().inflate(-MARGIN, 0.0);
        let (most_columns, most_rows) = fitting(smallest, whole);
        if count <= most_columns * most_rows {
            let choices = count.div_ceil(most_rows)..=most_columns.min(count);
            let cost = |&columns: &usize| -merit(count, columns, whole, caption.height);
            let columns = least(choices, cost).unwrap_or(1);
            let rows = count.div_ceil(columns);
            return Self { area: whole, columns, rows, page: 0..count, rail: None };
        }

        let area = Rect { y1: whole.y1 - RAIL_HEIGHT * theme.scale, ..whole };
        let (columns, rows) = fitting(smallest, area);
        let page_length = columns * rows;
        let first = entries.selected.unwrap_or(0) / page_length * page_length;
        let page = first..count.min(first + page_length);
        Self { area, columns, rows, page, rail: Some(Rect { y0: area.y1, ..whole }) }
    }

    pub fn page_length(&self) -> usize {
        self.columns * self.rows
    }

    /// The position of the first entry on the page before or after, if there is one.
    pub fn first_of_next_page(&self, entries: &Entries, direction: Direction) -> Option<usize> {
        match direction {
            Direction::Backward => self.page.start.checked_sub(self.page_length()),
            Direction::Forward => (self.page.end < entries.count()).then_some(self.page.end),
        }
    }

    /// The card of an entry, on its own page. On a single page, those of a short row are wider.
    pub fn card(&self, position: usize) -> Rect {
        let column = position % self.columns;
        let row = position / self.columns % self.rows;
        let in_row = match self.rail {
            Some(_) => self.columns,
            None => self.columns.min(self.page.end - row * self.columns),
        };
        let width = self.area.width() / in_row as f64;
        let height = self.area.height() / self.rows as f64;
        let corner = self.area.origin() + Vec2::new(column as f64 * width, row as f64 * height);
        Rect::from_origin_size(corner, (width, height)).inset(-GAP / 2.0).round()
    }

    /// The position of the entry whose card holds a point.
    pub fn entry_at(&self, point: Point) -> Option<usize> {
        self.page.clone().find(|&position| self.card(position).contains(point))
    }
}

/// How many columns and rows of cards of a size fit in an area. There is always one of each.
fn fitting(card: Size, area: Rect) -> (usize, usize) {
    let columns = (area.width() / card.width) as usize;
    let rows = (area.height() / card.height) as usize;
    (columns.max(1), rows.max(1))
}

/// The largest pictures win, but a short last row counts against a grid.
fn merit(count: usize, columns: usize, area: Rect, caption_height: f64) -> f64 {
    let rows = count.div_ceil(columns);
    let height = area.height() / rows as f64 - caption_height;
    let side = height.min(area.width() / columns as f64);
    side * count as f64 / (columns * rows) as f64
}
