//! What taps, drags and keys do in the two charts.

use hexwell::math::{Census, Shape, SimilarityClass, Sublattice};
use kurbo::Point;

use super::{
    arc::Unrolled,
    figure::charts,
    options::{Options, select_angle},
    region::Region,
    work::crowd,
};
use crate::{
    drawing::{Gesture, Handle, Keystroke, Steering},
    notation::number::decade,
    state::{Action, ViewOptions},
    views::common::{Highlight, IndexAnswers, Scene, least, on_arc},
};

fn is_on(arc: &Unrolled, point: Point) -> bool {
    arc.chart.frame.inflate(20.0, 20.0).contains(point)
}

/// With the whole arc in sight any drag on it sets the angle. Zoomed in, only one from the
/// selection's stem does, and others pan.
pub fn handle_at(scene: &Scene, point: Point, reach: f64) -> Option<Handle> {
    let (_, arc) = charts(scene);
    let head = scene.state.selection.class().map(|class| arc.lifted(arc.head(class)));
    if head.is_some_and(|head| head.distance(point) <= reach + 8.0) && is_on(&arc, point) {
        return Some(Handle::Point(0));
    }
    let grabs = arc.ends.1 - arc.ends.0 > 29.9
        || head.is_some_and(|head| (head.x - point.x).abs() <= reach);
    (grabs && is_on(&arc, point)).then_some(Handle::Area(0))
}

pub fn highlight_at(scene: &Scene, point: Point) -> Highlight {
    let (region, arc) = charts(scene);
    let preview = if is_on(&arc, point) {
        arc.nearest(point).map(SimilarityClass::minimal_sublattice)
    } else {
        sublattice_at(scene, &region, point)
    };
    Highlight { preview, ..Highlight::default() }
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let (region, arc) = charts(scene);
    let is_for_arc = match gesture {
        Gesture::Tap(at) | Gesture::Pan(Some(at), _) | Gesture::Zoom(Some(at), _) => {
            is_on(&arc, at)
        }
        Gesture::Drag(..) => true,
        Gesture::Key(key) => matches!(key, Keystroke::Arrow(_, 0)),
        // The zoom buttons move both charts.
        _ => {
            let mut actions = along_arc(scene, &arc, gesture)?;
            actions.push(in_domain(scene, &region, gesture)?);
            return Some(actions);
        }
    };
    if is_for_arc {
        along_arc(scene, &arc, gesture)
    } else {
        Some(vec![in_domain(scene, &region, gesture)?])
    }
}

/// The sublattice that a click in the domain would select.
fn sublattice_at(scene: &Scene, region: &Region, point: Point) -> Option<Sublattice> {
    if !region.frame.inflate(12.0, 12.0).contains(point) {
        return None;
    }
    let answers = IndexAnswers::of(scene.state, scene.work);
    let distance = |tau| region.screen(tau).distance(point);
    let family = least(answers.classes.iter(), |family| distance(on_arc(family)));
    let well_rounded = family.and_then(|family| family.member(0));
    let Some(crowd) = crowd(scene.state, scene.work) else {
        return least(well_rounded.into_iter().chain([answers.best_of_all]), |lattice| {
            distance(lattice.tau())
        });
    };
    // A rhombus covers the dots round it, so a click on it means the class.
    let shape =
        match well_rounded.filter(|lattice| distance(lattice.tau()) < 8.0 * scene.theme.scale) {
            Some(lattice) => crowd.next(lattice.tau(), lattice.minimum(), 0),
            None => crowd.nearest(region, point),
        };
    next_of(scene, shape?)
}

/// The next sublattice of a shape after the selected one, so that a repeated tap visits them all.
fn next_of(scene: &Scene, shape: Shape) -> Option<Sublattice> {
    let all = Census::new(scene.state.index()).ok()?.sublattices(shape);
    let own = all.iter().position(|&lattice| lattice == scene.state.selection.lattice);
    all.get(own.map_or(0, |at| (at + 1) % all.len())).copied()
}

fn in_domain(scene: &Scene, region: &Region, gesture: Gesture) -> Option<Action> {
    let selected = scene.state.selection.lattice;
    let step = |way: i64| {
        let shape =
            crowd(scene.state, scene.work)?.next(selected.tau(), selected.minimum(), way)?;
        next_of(scene, shape).map(Action::Lattice)
    };
    match gesture {
        Gesture::Tap(at) => sublattice_at(scene, region, at).map(Action::Lattice),
        Gesture::Key(Keystroke::Enter) => step(0),
        Gesture::Key(Keystroke::Arrow(_, up)) => step(up),
        _ => {
            let camera = match region.steer(gesture, region.screen(selected.tau())) {
                Steering::Ignored => return None,
                Steering::Fitted => None,
                Steering::Moved(camera) => Some(camera),
            };
            Some(Options::look(move |options| options.camera = camera))
        }
    }
}

fn along_arc(scene: &Scene, arc: &Unrolled, gesture: Gesture) -> Option<Vec<Action>> {
    let look_at = |low: f64, high: f64| Options::look(move |options| options.set_arc(low, high));
    let (chart, (low, high)) = (&arc.chart, arc.ends);
    let current = scene.state.selection.class().map(SimilarityClass::degrees);
    Some(vec![match gesture {
        Gesture::Tap(at) => Action::Class(arc.nearest(at)?),
        Gesture::Drag(_, to) => {
            // No more digits than a pixel can tell.
            let step = decade((high - low) / chart.frame.width());
            let degrees =
                ((chart.x_at(to) / step).round() * step).clamp(low, high).clamp(60.0, 90.0);
            let select = Action::Edit(Box::new(move |state| select_angle(state, degrees)));
            // The arc stays as it is, even if the nearest class is out of sight.
            return Some(vec![select, look_at(low, high)]);
        }
        Gesture::Key(Keystroke::Arrow(right, _)) => {
            let ahead = |class: &SimilarityClass| {
                current.map_or(1.0, |from| (class.degrees() - from) * right as f64)
            };
            let next = least(arc.classes.iter().copied().filter(|class| ahead(class) > 0.0), ahead);
            next.map_or(look_at(low, high), Action::Class)
        }
        Gesture::Pan(_, by) => {
            let shift = -by.x / chart.frame.width() * (chart.x.to - chart.x.from);
            look_at(low + shift, high + shift)
        }
        Gesture::Zoom(about, factor) if factor < 1.0 || high - low > 1.5e-6 => {
            let focus = about.map(|at| chart.x_at(at)).or(current).unwrap_or(low.midpoint(high));
            let focus = focus.clamp(low, high);
            look_at(focus + (low - focus) / factor, focus + (high - focus) / factor)
        }
        Gesture::Zoom(..) => look_at(low, high),
        Gesture::Fit => look_at(60.0, 90.0),
        _ => return None,
    }])
}
