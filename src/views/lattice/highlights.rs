//! What lights up when words, or something in the other pane, are pointed at.

use hexwell::math::Sublattice;
use kurbo::{Point, Vec2};

use super::{
    members,
    points::{Placed, dot_radius},
    pose::{Shown, plane},
    twist::twisted_class,
};
use crate::{
    drawing::{Figure, MOUSE_REACH, Text},
    notation::number::{degrees, fixed, spaced},
    views::common::{Highlight, Scene, Term},
};

/// A label that is placed once the rest of the figure has taken its room.
pub struct Note {
    pub text: Text,
    pub direction: Vec2,
    pub gap: f64,
}

/// What lights up while the mouse is at a point of this pane.
pub fn at(scene: &Scene, point: Point) -> Highlight {
    if twisted_class(scene.state).is_some() {
        return Highlight::default();
    }
    let shown = Shown::new(scene);
    let mut tips = shown.tips(shown.pose.minimal).into_iter().zip([Term::U, Term::V]);
    match tips
        .find(|(tip, _)| shown.pose.minimal.opacity > 0.5 && tip.distance(point) < MOUSE_REACH)
    {
        Some((_, term)) => Highlight { term: Some(term), preview: None },
        None => Highlight {
            term: None,
            preview: members::at(scene, &shown, point).map(|member| member.lattice),
        },
    }
}

/// Writes a note by its point, or further off if that is crowded, or else along the top.
pub fn write(note: Option<Note>, figure: &mut Figure) {
    let Some(Note { text, direction, gap }) = note else { return };
    let top = Text { at: Point::new(figure.size.width / 2.0, 0.0), ..text.clone() };
    if ![gap, gap + 24.0].into_iter().any(|gap| figure.label(text.clone(), direction, gap)) {
        figure.label(top, Vec2::new(0.0, 1.0), 6.0);
    }
}

pub fn draw(scene: &Scene, shown: &Shown, figure: &mut Figure) -> Option<Note> {
    if let Some(lattice) = scene.lit.preview {
        return Some(preview(scene, shown, figure, &lattice));
    }
    let (theme, lattice, origin) = (scene.theme, scene.state.selection.lattice, shown.origin());
    let (glow, cell, radius) = (theme.accent.fade(0.25), shown.cell(), shown.grid.a.length());
    let note = |at: Point, direction: Vec2, words: String| {
        Some(Note {
            text: Text::new(at, words, theme.normal_type(), theme.accent).bold(),
            direction,
            gap: 10.0,
        })
    };
    let (diagonal, below) = (cell[2] - origin, Vec2::new(0.0, 1.0));
    match scene.lit.term? {
        term @ (Term::U | Term::V) => {
            let at = usize::from(term == Term::V);
            let (tip, color) = (shown.tips(shown.pose.minimal)[at], [theme.u, theme.v][at]);
            figure.line(&[origin, tip], figure.pen(color.fade(0.3), 13.0));
            None
        }
        Term::Angle => {
            let rim = shown.angle_arc(90.0 * theme.scale);
            figure.polygon(&[&rim[..], &[origin]].concat(), glow);
            figure.line(&rim, figure.pen(theme.accent, 2.5));
            note(rim[rim.len() / 2], diagonal, degrees(lattice.form().degrees()))
        }
        Term::Index => {
            figure.outline(&cell, figure.pen(theme.accent, 2.5));
            points_of_cell(scene, shown, figure);
            let points = if lattice.index() == 1 { "point" } else { "points" };
            note(cell[2], diagonal, format!("{} {points} in each cell", spaced(&lattice.index())))
        }
        Term::Minimum => {
            figure.ring(origin, radius, figure.pen(glow, 9.0));
            note(
                origin + below * radius,
                below,
                format!("radius² = {}", spaced(&lattice.minimum())),
            )
        }
        Term::Density => {
            let share = fixed(100.0 * lattice.packing_density(), 2);
            note(origin + below * radius / 2.0, below, format!("the discs cover {share}%"))
        }
    }
}

/// The index counts the points of one cell, with two of its sides and one of its corners.
fn points_of_cell(scene: &Scene, shown: &Shown, figure: &mut Figure) {
    if shown.viewport.scale < 6.0 || shown.is_tiled {
        return;
    }
    let ([origin, u, _, v], parent) = (shown.cell(), Placed::parent(&shown.viewport));
    let (u, v) = (u - origin, v - origin);
    let radius = (shown.viewport.scale * 0.2).min(dot_radius(scene, shown) * 0.75);
    parent.grid.each(figure.clip, |at, _| {
        let shares = [(at - origin).cross(v), u.cross(at - origin)].map(|area| area / u.cross(v));
        if shares.iter().all(|share| (-1e-9..1.0 - 1e-9).contains(share)) {
            figure.disc(at, radius, scene.theme.ink);
        }
    });
}

/// The cell that a click would select. One that would not fit, or not show, has its shape drawn at
/// the size of a fitted selection.
fn preview(scene: &Scene, shown: &Shown, figure: &mut Figure, lattice: &Sublattice) -> Note {
    let (theme, origin) = (figure.theme, shown.origin());
    let [u, v] = lattice.minimal_basis().map(|vector| shown.viewport.vector(plane(vector).into()));
    let is_to_scale = v.length() > 24.0 && figure.clip.contains(origin + u + v);
    let factor = if is_to_scale { 1.0 } else { 0.25 * scene.size.min_side() / v.length() };
    let among_members = members::cell_of(scene, shown, lattice);
    let cell =
        among_members.unwrap_or([Vec2::ZERO, u, u + v, v].map(|corner| origin + corner * factor));
    let color = lattice.class().map_or(theme.muted, |class| theme.angle_color(class.degrees()));
    figure.polygon(&cell, color.fade(0.4));
    figure.outline(&cell, figure.pen(theme.ink, 1.75).dashed());
    let name = lattice.class().map_or("not well-rounded".into(), |class| format!("${class}$"));
    let size = if is_to_scale || among_members.is_some() {
        format!("index {}", spaced(&lattice.index()))
    } else {
        "not to scale".into()
    };
    let text = Text::new(cell[2], format!("{name}, {size}"), theme.normal_type(), theme.ink);
    Note { text, direction: cell[2] - origin, gap: 10.0 }
}
