//! The gallery: a page of cards, with the selected one, the pinned one and the one pointed at.

use kurbo::{Point, Rect};

use super::{
    card::{self, CORNER_RADIUS, CardSizes},
    card_grid::CardGrid,
    entry::Entries,
    rail,
};
use crate::{
    drawing::{Figure, Role, rounded},
    views::{common::Scene, pinned_class},
};

/// The pinned mark is drawn as for a rhombus of this radius, in sides of a cell. Its ring then
/// stays inside the smallest card.
const PINNED_RADIUS: f64 = 0.7;

pub fn draw(scene: &Scene, entries: &Entries, figure: &mut Figure) {
    let theme = scene.theme;
    let grid = CardGrid::new(scene, entries);
    scene.motion.subject((entries.index(), grid.page.start));
    let sizes = CardSizes::new(entries, grid.card(0).size(), theme);
    for position in grid.page.clone() {
        card::draw(entries, position, grid.card(position), &sizes, figure);
    }

    if let Some(position) = scene.lit.preview.and_then(|lattice| entries.position(lattice))
        && grid.page.contains(&position)
    {
        figure.draw_as(Role::Aid, |figure| {
            let outline = rounded(grid.card(position), CORNER_RADIUS);
            figure.outline(&outline, theme.pen(theme.ink, 1.25));
        });
    }
    let selected = entries.selected.map(|position| grid.card(position));
    let corners = selected.map(|card| (card.origin(), Point::new(card.x1, card.y1)));
    if let Some((from, to)) = scene.motion.glide("card", corners) {
        let outline = rounded(Rect::from_points(from, to), CORNER_RADIUS);
        figure.outline(&outline, theme.pen(theme.accent, 2.5));
    }
    if let Some(strip) = grid.rail {
        rail::draw(scene, entries, &grid, strip, figure);
    }

    if let Some(position) =
        pinned_class(scene.state).and_then(|class| entries.position_of_class(class))
    {
        if grid.page.contains(&position) {
            // The mark's name must not stray on to the next card.
            figure.clip = grid.card(position);
            figure.pinned(sizes.picture(figure.clip).center(), PINNED_RADIUS * sizes.side);
            figure.unclip();
        } else if let Some(strip) = grid.rail {
            rail::mark_pinned(entries, position, strip, figure);
        }
    }
}
