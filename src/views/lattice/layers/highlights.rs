//! What lights up when words, or something in the other pane, are pointed at.

use hexwell::math::Sublattice;
use kurbo::{Point, Vec2};

use super::{
    captions::{Captions, Note},
    moire,
};
use crate::{
    drawing::{Figure, MOUSE_REACH, Text},
    notation::number::{degrees, fixed, spaced},
    views::{
        common::{Highlight, Term},
        lattice::{
            options::Tip,
            screen::{Placed, Shown, members, plane},
        },
    },
};

const DOWN: Vec2 = Vec2::new(0.0, 1.0);
/// The points that the index counts are picked out if they are this many pixels apart.
const FINEST_COUNTED: f64 = 6.0;
/// A preview whose longer side has fewer pixels is enlarged.
const SHORTEST_PREVIEW: f64 = 24.0;

/// What lights up while the mouse is at a place in this pane.
pub fn highlight_at(shown: &Shown, place: Point) -> Highlight {
    let mut highlight = Highlight::default();
    match shown.tip_at(place, MOUSE_REACH) {
        Some(Tip::U) => highlight.term = Some(Term::U),
        Some(Tip::V) => highlight.term = Some(Term::V),
        None => highlight.preview = members::at(shown, place).map(|member| member.lattice),
    }
    highlight
}

pub fn draw(shown: &Shown, figure: &mut Figure, captions: &mut Captions) {
    let lit = shown.scene.lit;
    captions.note = match (lit.preview, lit.term) {
        (Some(lattice), _) => Some(match lattice.class() {
            Some(class) if shown.mode.is_twisting() => moire::preview(shown, figure, class),
            _ => preview(shown, figure, &lattice),
        }),
        (None, Some(term)) => light(shown, figure, term),
        (None, None) => None,
    };
}

fn light(shown: &Shown, figure: &mut Figure, term: Term) -> Option<Note> {
    let theme = figure.theme;
    let lattice = shown.scene.state.selection.lattice;
    let origin = shown.origin();
    let glow = theme.accent.fade(0.25);
    let note = |at: Point, direction: Vec2, words: String| {
        let text = Text::new(at, words, theme.normal_type(), theme.accent).bold();
        Some(Note { text, direction })
    };
    match term {
        Term::U | Term::V => {
            let tip = if term == Term::U { Tip::U } else { Tip::V };
            figure.line(&[origin, shown.tip(tip)], figure.pen(shown.color_of(tip).fade(0.3), 13.0));
            None
        }
        Term::Angle => {
            let [first, second] = shown.angle_sides();
            if !shown.arrows.are_minimal() {
                figure.line(&[first, origin, second], figure.pen(theme.accent, 1.5).dashed());
            }
            let rim = shown.angle_arc(90.0 * theme.scale);
            figure.polygon(&[&rim[..], &[origin]].concat(), glow);
            figure.line(&rim, figure.pen(theme.accent, 2.5));
            let outwards = first.midpoint(second) - origin;
            note(rim[rim.len() / 2], outwards, degrees(lattice.form().degrees()))
        }
        Term::Index => {
            let cell = shown.cell();
            figure.outline(&cell, figure.pen(theme.accent, 2.5));
            points_of_cell(shown, figure);
            let points = if lattice.index() == 1 { "point" } else { "points" };
            let words = format!("{} {points} in each cell", spaced(&lattice.index()));
            note(cell[2], cell[2] - origin, words)
        }
        Term::Minimum => {
            figure.ring(origin, shown.spacing(), figure.pen(glow, 9.0));
            let words = format!("radius² = {}", spaced(&lattice.minimum()));
            note(origin + DOWN * shown.spacing(), DOWN, words)
        }
        Term::Density => {
            let words = format!("the discs cover {}%", fixed(100.0 * lattice.packing_density(), 2));
            note(origin + DOWN * shown.spacing() / 2.0, DOWN, words)
        }
    }
}

/// The index counts the points of one cell, with two of its sides and one of its corners.
fn points_of_cell(shown: &Shown, figure: &mut Figure) {
    if shown.viewport.scale < FINEST_COUNTED || shown.has_hexagons {
        return;
    }
    let [corner, first, _, second] = shown.cell();
    let u = first - corner;
    let v = second - corner;
    let radius = (shown.viewport.scale * 0.2).min(shown.dot_radius() * 0.75);
    Placed::hexagonal(&shown.viewport).grid.each(figure.clip, |at, _| {
        let shares = [(at - corner).cross(v), u.cross(at - corner)].map(|area| area / u.cross(v));
        if shares.iter().all(|share| (-1e-9..1.0 - 1e-9).contains(share)) {
            figure.disc(at, radius, figure.theme.ink);
        }
    });
}

/// The cell that a click would select. One that would not fit, or not show, has its shape drawn at
/// the size of a fitted selection.
fn preview(shown: &Shown, figure: &mut Figure, lattice: &Sublattice) -> Note {
    let theme = figure.theme;
    let sides = lattice.minimal_basis().map(plane);
    let longer_side = sides[1].length() * shown.viewport.scale;
    let true_cell = shown.cell_of(sides);
    let fits = longer_side > SHORTEST_PREVIEW && figure.clip.contains(true_cell[2]);
    let to_scale = members::cell_of(shown, lattice).or(fits.then_some(true_cell));
    let factor = 0.25 * figure.size.min_side() / longer_side;
    let cell = to_scale.unwrap_or_else(|| shown.cell_of(sides.map(|side| side * factor)));
    figure.polygon(&cell, shown.cell_color(lattice.class()).fade(0.4));
    figure.outline(&cell, figure.pen(theme.ink, 1.75).dashed());

    let name = lattice.class().map_or("not well-rounded".into(), |class| format!("${class}$"));
    let words = match to_scale {
        Some(_) => format!("{name}, index {}", spaced(&lattice.index())),
        None => format!("{name}, not to scale"),
    };
    let text = Text::new(cell[2], words, theme.normal_type(), theme.ink);
    Note { text, direction: cell[2] - shown.origin() }
}
