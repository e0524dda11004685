//! The gallery's cards: as large as the pane allows, and in pages if they would be illegible.

use std::ops::Range;

use kurbo::{Point, Rect, Size, Vec2};

use super::{entry::Entries, gallery};
use crate::views::common::{Scene, least};

const MARGIN: f64 = 12.0;
const GAP: f64 = 8.0;
/// The least height of a card's picture, and the height of the rail, before scaling.
const LEAST_PICTURE: f64 = 50.0;
const RAIL: f64 = 44.0;

pub struct Layout {
    area: Rect,
    pub columns: usize,
    rows: usize,
    /// The entries on the selection's page.
    pub page: Range<usize>,
    /// The strip that runs through all pages, if there are several.
    pub rail: Option<Rect>,
}

impl Layout {
    pub fn new(scene: &Scene, entries: &Entries) -> Self {
        let (scale, count) = (scene.theme.scale, entries.count());
        let caption = gallery::caption_size(entries, scene.theme.small_type());
        let smallest = caption + Size::new(GAP + 12.0, GAP + LEAST_PICTURE * scale);
        let most = |area: Rect| {
            [area.width() / smallest.width, area.height() / smallest.height]
                .map(|count| (count as usize).max(1))
        };
        let whole = scene.size.to_rect().inflate(-MARGIN, 0.0);
        let [columns, rows] = most(whole);
        if count <= columns * rows {
            // The largest pictures win, but a short last row counts against a grid.
            let cost = |&columns: &usize| {
                let rows = count.div_ceil(columns);
                let height = whole.height() / rows as f64 - caption.height;
                -height.min(whole.width() / columns as f64) * count as f64 / (columns * rows) as f64
            };
            let columns = least(count.div_ceil(rows)..=columns.min(count), cost).unwrap_or(1);
            return Self {
                area: whole,
                columns,
                rows: count.div_ceil(columns),
                page: 0..count,
                rail: None,
            };
        }
        let area = Rect { y1: whole.y1 - RAIL * scale, ..whole };
        let [columns, rows] = most(area);
        let first = entries.selected.unwrap_or(0) / (columns * rows) * (columns * rows);
        let rail = Some(Rect { y0: area.y1, ..whole });
        Self { area, columns, rows, page: first..count.min(first + columns * rows), rail }
    }

    pub fn page_length(&self) -> usize {
        self.columns * self.rows
    }

    /// The card of an entry, on its own page. On a single page, those of a short row are wider.
    pub fn card(&self, at: usize) -> Rect {
        let (column, row) = (at % self.columns, at / self.columns % self.rows);
        let in_row = match self.rail {
            Some(_) => self.columns,
            None => self.columns.min(self.page.end - row * self.columns),
        };
        let cell =
            Size::new(self.area.width() / in_row as f64, self.area.height() / self.rows as f64);
        let corner =
            self.area.origin() + Vec2::new(column as f64 * cell.width, row as f64 * cell.height);
        Rect::from_origin_size(corner, cell).inflate(-GAP / 2.0, -GAP / 2.0).round()
    }

    pub fn entry_at(&self, point: Point) -> Option<usize> {
        self.page.clone().find(|&at| self.card(at).contains(point))
    }
}
