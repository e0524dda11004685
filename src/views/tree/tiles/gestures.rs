use hexwell::math::{Generator, SimilarityClass};
use kurbo::Point;

use super::picture::Picture;
use crate::{
    drawing::{Gesture, Keystroke},
    state::Action,
    views::{
        common::{Scene, least},
        tree::{address::once, options::Options},
    },
};

/// The arrow keys pass over tiles narrower than this many pixels.
const STRIDE: f64 = 12.0;

pub fn class_at(scene: &Scene, point: Point) -> Option<SimilarityClass> {
    Picture::of(scene).class_at(point)
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let picture = Picture::of(scene);
    let (Picture { shot, frame, pitch, .. }, selected) = (&*picture, scene.state.selection.class());
    // What is picked is in sight already, so the camera stays.
    let pick = |class| vec![Action::Class(class), Options::aim(Some(shot.written()))];
    let half = frame.width() / 2.0;
    let moved = match gesture {
        Gesture::Tap(at) => return picture.class_at(at).map(pick),
        Gesture::Key(Keystroke::Arrow(right, up)) => {
            let Some(class) = selected else {
                return Some(vec![Action::Class(SimilarityClass::HEXAGONAL)]);
            };
            return match up {
                0 => beside(&picture, class, right as f64).map(pick),
                1 => around(class).map(|class| vec![Action::Class(class)]),
                _ => Some(vec![Action::Class(class.tile().part(once(Generator::M4))?.class()?)]),
            };
        }
        Gesture::Fit => None,
        Gesture::Pan(_, by) => Some(shot.panned(-by.x / half, -by.y / pitch)),
        Gesture::Zoom(about, factor) => {
            // The buttons aim into the selection's tile, where there is more to see than at its end.
            let inside = |class: SimilarityClass| {
                let [closed, open] = class.tile().ends_from(shot.anchor.tile());
                Some(picture.x(closed + 0.6 * (open - closed))).filter(|&x| picture.has_x(x))
            };
            let x = about.map(|at| at.x).or_else(|| inside(selected?)).unwrap_or(frame.center().x);
            Some(shot.zoomed(((x - frame.center().x) / half).clamp(-1.0, 1.0), factor))
        }
        _ => return None,
    };
    Some(vec![Options::aim(moved.map(|shot| shot.written()))])
}

/// The next class to one side that ends a tile of some width.
fn beside(picture: &Picture, class: SimilarityClass, right: f64) -> Option<SimilarityClass> {
    let own = picture.x_of(class);
    let wide =
        picture.pieces().filter(|(piece, cell)| piece.word.is_some() && cell.width() > STRIDE);
    let ends = wide
        .filter_map(|(piece, _)| Some((piece.span.tile.class()?, picture.x(piece.span.closed))));
    let ahead =
        ends.filter(|&(other, x)| other != class && picture.has_x(x) && (x - own) * right > 0.0);
    least(ahead, |(_, x)| (x - own).abs()).map(|(class, _)| class)
}

/// The class of the tile that holds this class's own, whose path lacks the first step.
fn around(class: SimilarityClass) -> Option<SimilarityClass> {
    let mut path = class.path();
    path.first_mut()?.length -= 1;
    path.into_iter().try_fold(SimilarityClass::HEXAGONAL, SimilarityClass::descendant)
}
