//! What taps, drags and arrow keys do among the tiles.

use hexwell::math::{Generator, Run, SimilarityClass, TreePath};
use kurbo::Point;

use super::{camera::TileCamera, placed::PlacedTiles};
use crate::{
    drawing::{Gesture, Keystroke},
    state::Action,
    views::{
        common::{Scene, least},
        tree::options::Options,
    },
};

/// The arrow keys pass over tiles narrower than this many pixels.
const NARROWEST_FOR_ARROWS: f64 = 12.0;
/// The zoom buttons aim this share of the way into the selection's tile, where there is more to
/// see than at its end.
const ZOOM_TARGET: f64 = 0.6;

pub fn class_at(scene: &Scene, point: Point) -> Option<SimilarityClass> {
    PlacedTiles::of(scene).class_at(point)
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let tiles = PlacedTiles::of(scene);
    let PlacedTiles { camera, frame, row_pitch, .. } = *tiles;
    let selected = scene.state.selection.class();
    let radius = frame.width() / 2.0;
    let move_to = |camera: TileCamera| Options::aim(Some(camera.for_link()));
    // What is picked is in sight already, so the camera stays.
    let pick = |class| vec![Action::Class(class), move_to(camera)];
    let actions = match gesture {
        Gesture::Tap(at) => pick(tiles.class_at(at)?),
        Gesture::Key(Keystroke::Arrow(right, up)) => match selected {
            None => vec![Action::Class(SimilarityClass::HEXAGONAL)],
            Some(class) if up > 0 => vec![Action::Class(in_row_above(class)?)],
            Some(class) if up < 0 => vec![Action::Class(in_row_below(class)?)],
            Some(class) => pick(beside(&tiles, class, right as f64)?),
        },
        Gesture::Fit => vec![Options::aim(None)],
        Gesture::Pan(_, by) => vec![move_to(camera.panned(-by.x / radius, -by.y / row_pitch))],
        Gesture::Zoom(about, factor) => {
            let x = about.map_or_else(|| x_to_zoom_at(&tiles, selected), |about| about.x);
            let radii = ((x - frame.center().x) / radius).clamp(-1.0, 1.0);
            vec![move_to(camera.zoomed(radii, factor))]
        }
        Gesture::Drag(..) | Gesture::Drop(_) | Gesture::Key(_) => return None,
    };
    Some(actions)
}

fn x_to_zoom_at(tiles: &PlacedTiles, selected: Option<SimilarityClass>) -> f64 {
    if let Some(class) = selected {
        let [closed, open] = class.tile().ends_from(tiles.camera.anchor.tile());
        let x = tiles.x(closed + ZOOM_TARGET * (open - closed));
        if tiles.has_x(x) {
            return x;
        }
    }
    tiles.frame.center().x
}

/// The next class to one side that ends a tile of some width.
fn beside(tiles: &PlacedTiles, class: SimilarityClass, right: f64) -> Option<SimilarityClass> {
    let own_x = tiles.x_of(class);
    let wide = tiles
        .pieces()
        .filter(|(piece, cell)| piece.is_tile() && cell.width() > NARROWEST_FOR_ARROWS);
    let ends = wide.filter_map(|(piece, _)| {
        Some((piece.measured.tile.class()?, tiles.x(piece.measured.closed)))
    });
    let ahead =
        ends.filter(|&(other, x)| other != class && tiles.has_x(x) && (x - own_x) * right > 0.0);
    least(ahead, |(_, x)| (x - own_x).abs()).map(|(class, _)| class)
}

/// The class of the tile that holds this class's own, whose path lacks the first step.
fn in_row_above(class: SimilarityClass) -> Option<SimilarityClass> {
    if class == SimilarityClass::HEXAGONAL {
        return None;
    }
    let path = TreePath::to(class);
    SimilarityClass::HEXAGONAL.follow(path.between(1, path.depth()))
}

/// The class of the first part of this class's tile that has another closed end.
fn in_row_below(class: SimilarityClass) -> Option<SimilarityClass> {
    class.tile().part(Run::once(Generator::M4))?.class()
}
