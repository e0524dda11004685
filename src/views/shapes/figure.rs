//! The two charts side by side, and which of them a gesture is for.

use kurbo::{Point, Rect};

use super::{arc, domain, options::Options};
use crate::{
    drawing::{Chart, Entry, Figure, Gesture, Handle, Key, Swatch},
    notation::number::trimmed,
    state::{Action, ViewOptions},
    views::common::Scene,
};

fn legend(scene: &Scene) -> Vec<Entry> {
    let theme = scene.theme;
    let mut legend = vec![
        (Swatch::Dot(theme.muted, 2.5), "sublattice".into()),
        (Swatch::Dot(theme.warm, 4.0), "well-rounded".into()),
        (Swatch::Selected, "selected".into()),
    ];
    if Options::of(scene.state).shade {
        legend.push((Swatch::Patch(theme.cool.fade(0.4)), "deeper: higher SNR".into()));
    }
    legend
}

/// The plotting areas of the domain and of the arc.
fn frames(scene: &Scene) -> [Rect; 2] {
    let scale = scene.theme.scale;
    let Rect { x1: width, y1: height, .. } = scene.above_legend(&legend(scene));
    let parts = if width > 1.5 * height {
        [Rect::new(0.0, 0.0, width * 0.45, height), Rect::new(width * 0.45, 0.0, width, height)]
    } else {
        [Rect::new(0.0, 0.0, width, height * 0.63), Rect::new(0.0, height * 0.63, width, height)]
    };
    parts.map(|part| Chart::frame_in(part, scale))
}

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let [above, below] = frames(scene);
    domain::draw(scene, above, figure);
    arc::draw(scene, below, figure);
    figure.legend(&legend(scene));

    let (lattice, (low, high)) = (scene.state.selection.lattice, Options::of(scene.state).arc);
    let (x, y) = lattice.tau();
    let [low, high, x, y] = [low, high, x, y].map(|value| trimmed(value, 3));
    figure.description = format!(
        "The shapes of the sublattices of index {}, and the classes from {low}° to {high}°. The selection has minimum {} and the shape τ = {x} + {y}i, {} the well-rounded arc.",
        scene.state.index(),
        lattice.minimum(),
        if lattice.is_well_rounded() { "on" } else { "off" },
    );
}

fn is_on_arc(frame: Rect, point: Point) -> bool {
    frame.inflate(24.0, 24.0).contains(point)
}

pub fn handle_at(scene: &Scene, point: Point, reach: f64) -> Option<Handle> {
    let frame = frames(scene)[1];
    (is_on_arc(frame, point) && arc::grabs(scene, frame, point, reach)).then_some(Handle::Area(0))
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let [above, below] = frames(scene);
    let on_arc = match gesture {
        Gesture::Tap(at) | Gesture::Pan(Some(at), _) | Gesture::Zoom(Some(at), _) => {
            is_on_arc(below, at)
        }
        Gesture::Drag(..) => true,
        Gesture::Key(key) => matches!(key, Key::Arrow(_, 0)),
        // Buttons and keys move both charts.
        _ => {
            let mut actions = domain::respond(scene, above, gesture)?;
            actions.extend(arc::respond(scene, below, gesture)?);
            return Some(actions);
        }
    };
    if on_arc {
        arc::respond(scene, below, gesture)
    } else {
        domain::respond(scene, above, gesture)
    }
}
