//! What taps, swipes and keys select, in the gallery and in the chart.

use kurbo::Point;

use super::{
    card_grid::CardGrid,
    chart,
    entry::Entries,
    options::Presentation,
    rail::{self, RailPart},
};
use crate::{
    drawing::{Gesture, Handle, Keystroke},
    state::{Action, Direction},
    views::common::Scene,
};

/// A swipe of this many pixels turns the page. The pans of a shorter one add up.
const SWIPE_LENGTH: f64 = 120.0;
/// The chart has no pages, so a page key goes through it in about this many steps.
const CHART_PAGES: usize = 20;

/// `None` while the chart is shown.
fn card_grid(scene: &Scene, entries: &Entries) -> Option<CardGrid> {
    (Presentation::of(scene) == Presentation::Gallery).then(|| CardGrid::new(scene, entries))
}

/// The position of the entry that a click would select.
pub fn entry_at(scene: &Scene, entries: &Entries, point: Point) -> Option<usize> {
    let Some(grid) = card_grid(scene, entries) else {
        return chart::entry_at(scene, entries, point);
    };
    let Some(strip) = grid.rail else { return grid.entry_at(point) };
    match rail::part_at(strip, point) {
        Some(RailPart::Track) => Some(rail::entry_at(strip, entries, point)),
        Some(RailPart::PageButton(direction)) => grid.first_of_next_page(entries, direction),
        None => grid.entry_at(point),
    }
}

pub fn handle_at(scene: &Scene, point: Point) -> Option<Handle> {
    let strip = card_grid(scene, &Entries::of(scene))?.rail?;
    (rail::part_at(strip, point)? == RailPart::Track).then_some(Handle::Area(0))
}

/// How the keys move through the entries.
struct KeySteps {
    first: usize,
    last: usize,
    row: usize,
    page: usize,
}

impl KeySteps {
    fn new(entries: &Entries, grid: Option<&CardGrid>) -> Self {
        let last = entries.count() - 1;
        match grid {
            Some(grid) => Self { first: 0, last, row: grid.columns, page: grid.page_length() },
            // The chart has no mark for the best of all.
            None => Self {
                first: entries.first_class.min(last),
                last,
                row: 1,
                page: last / CHART_PAGES + 1,
            },
        }
    }

    fn moved(&self, from: Option<usize>, by: i64) -> usize {
        match from {
            Some(from) => from.saturating_add_signed(by as isize).clamp(self.first, self.last),
            None => self.first,
        }
    }
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let entries = Entries::of(scene);
    let grid = card_grid(scene, &entries);
    let steps = KeySteps::new(&entries, grid.as_ref());
    let position = match gesture {
        Gesture::Tap(point) => entry_at(scene, &entries, point)?,
        Gesture::Drag(_, point) => rail::entry_at(grid?.rail?, &entries, point),
        Gesture::Pan(about, by) if about.is_none() || by.x.abs() > SWIPE_LENGTH => {
            let direction = Direction::forward_if(by.x + by.y < 0.0);
            let first = grid?.first_of_next_page(&entries, direction);
            // Past the last page the swipe is still used up, and selects nothing.
            return Some(first.map(|first| entries.selecting(first)).into_iter().collect());
        }
        Gesture::Key(Keystroke::Arrow(right, up)) => {
            steps.moved(entries.selected, right - up * steps.row as i64)
        }
        Gesture::Key(Keystroke::Page(down)) => {
            steps.moved(entries.selected, down * steps.page as i64)
        }
        Gesture::Key(Keystroke::End) => steps.last,
        Gesture::Fit => steps.first,
        _ => return None,
    };
    // Picking what is selected must not go back to its first member.
    let is_a_change = entries.selected != Some(position) || scene.state.asked.is_some();
    is_a_change.then(|| vec![entries.selecting(position)])
}
