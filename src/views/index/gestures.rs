use kurbo::Point;

use super::{
    chart,
    entry::Entries,
    layout::Layout,
    options::{Options, Picture},
    rail::{self, Part},
};
use crate::{
    drawing::{Gesture, Handle, Keystroke},
    state::{Action, ViewOptions},
    views::common::Scene,
};

/// A swipe of this many pixels turns the page. The pans of a shorter one add up.
const SWIPE: f64 = 120.0;

/// `None` while the chart is shown.
fn layout(scene: &Scene, entries: &Entries) -> Option<Layout> {
    (Options::of(scene.state).picture == Picture::Tiles).then(|| Layout::new(scene, entries))
}

/// The entry that a click would select.
pub fn entry_at(scene: &Scene, entries: &Entries, point: Point) -> Option<usize> {
    let Some(layout) = layout(scene, entries) else {
        return chart::entry_at(scene, entries, point);
    };
    match layout.rail.and_then(|strip| Some((strip, rail::part_at(strip, point)?))) {
        Some((strip, Part::Track)) => Some(rail::entry_at(strip, entries, point)),
        Some((_, Part::Turn(step))) => turned(&layout, entries, step),
        None => layout.entry_at(point),
    }
}

/// The first entry of the page before or after, if there is one.
fn turned(layout: &Layout, entries: &Entries, step: isize) -> Option<usize> {
    let first = layout.page.start.checked_add_signed(step * layout.page_length() as isize);
    first.filter(|&first| first < entries.count())
}

pub fn handle_at(scene: &Scene, point: Point) -> Option<Handle> {
    let strip = layout(scene, &Entries::of(scene))?.rail?;
    matches!(rail::part_at(strip, point)?, Part::Track).then_some(Handle::Area(0))
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let entries = Entries::of(scene);
    let (layout, last) = (layout(scene, &entries), entries.count() - 1);
    let (first, row, page) = match &layout {
        Some(layout) => (0, layout.columns, layout.page_length()),
        None => (entries.first_class.min(last), 1, last / 20 + 1),
    };
    let moved = |by: i64| {
        entries
            .selected
            .map_or(first, |at| at.saturating_add_signed(by as isize).clamp(first, last))
    };
    let at = match gesture {
        Gesture::Tap(point) => entry_at(scene, &entries, point)?,
        Gesture::Drag(_, point) => rail::entry_at(layout?.rail?, &entries, point),
        Gesture::Pan(about, by) if about.is_none() || by.x.abs() > SWIPE => {
            let page = turned(&layout?, &entries, if by.x + by.y < 0.0 { 1 } else { -1 });
            return Some(page.map(|at| entries.selecting(at)).into_iter().collect());
        }
        Gesture::Key(Keystroke::Arrow(right, up)) => moved(right - up * row as i64),
        Gesture::Key(Keystroke::Page(down)) => moved(down * page as i64),
        Gesture::Key(Keystroke::End) => last,
        Gesture::Fit => first,
        _ => return None,
    };
    // Picking what is selected must not go back to its first member.
    (entries.selected != Some(at) || scene.state.asked.is_some())
        .then(|| vec![entries.selecting(at)])
}
