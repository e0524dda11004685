//! What taps, drags and keys do in the two charts.

use hexwell::math::{Census, Shape, SimilarityClass, Sublattice, arc::shape_of_ratio};
use kurbo::Point;

use super::{
    arc_chart::ArcChart,
    domain_map::DomainMap,
    figure::charts,
    options::{Angles, NARROWEST_ARC, Options, select_angle},
    work::shape_grid,
};
use crate::{
    drawing::{Gesture, Handle, Keystroke, Steering},
    notation::number::decade,
    state::{Action, Direction, ViewOptions},
    views::common::{Highlight, IndexAnswers, Scene, least},
};

/// A gesture this many pixels outside the arc's chart is still for it.
const ARC_MARGIN: f64 = 20.0;
/// The selection's ring is larger than a point, and so is grabbed from this much further away.
const RING_ALLOWANCE: f64 = 8.0;
/// A rhombus in the domain covers the dots round it, so a click this near, before scaling, means
/// the class.
const RHOMBUS_REACH: f64 = 8.0;

fn is_on(arc: &ArcChart, point: Point) -> bool {
    arc.chart.frame.inset(ARC_MARGIN).contains(point)
}

/// With the whole arc in sight any drag on it sets the angle. Zoomed in, only one from the
/// selection's stem does, and others pan.
pub fn handle_at(scene: &Scene, point: Point, reach: f64) -> Option<Handle> {
    let (_, arc) = charts(scene);
    if !is_on(&arc, point) {
        return None;
    }
    let head = scene.state.selection.class().map(|class| arc.lifted(arc.head(class)));
    if head.is_some_and(|head| head.distance(point) <= reach + RING_ALLOWANCE) {
        return Some(Handle::Point(0));
    }
    let is_all_in_sight = arc.angles.width() > Angles::ALL.width() - 0.1;
    let is_on_stem = head.is_some_and(|head| (head.x - point.x).abs() <= reach);
    (is_all_in_sight || is_on_stem).then_some(Handle::Area(0))
}

pub fn highlight_at(scene: &Scene, point: Point) -> Highlight {
    let (domain, arc) = charts(scene);
    let preview = if is_on(&arc, point) {
        arc.nearest(point).map(SimilarityClass::minimal_sublattice)
    } else {
        sublattice_at(scene, &domain, point)
    };
    Highlight { preview, ..Highlight::default() }
}

/// Which chart a gesture is for.
enum Target {
    Domain,
    Arc,
    Both,
}

fn target_of(gesture: Gesture, arc: &ArcChart) -> Target {
    match gesture {
        Gesture::Tap(at) | Gesture::Pan(Some(at), _) | Gesture::Zoom(Some(at), _) => {
            if is_on(arc, at) { Target::Arc } else { Target::Domain }
        }
        Gesture::Drag(..) | Gesture::Drop(_) | Gesture::Key(Keystroke::Arrow(_, 0)) => Target::Arc,
        Gesture::Key(_) => Target::Domain,
        // These come from the buttons under the figure.
        Gesture::Pan(None, _) | Gesture::Zoom(None, _) | Gesture::Fit => Target::Both,
    }
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let (domain, arc) = charts(scene);
    match target_of(gesture, &arc) {
        Target::Domain => Some(vec![in_domain(scene, &domain, gesture)?]),
        Target::Arc => along_arc(scene, &arc, gesture),
        Target::Both => {
            let mut actions = along_arc(scene, &arc, gesture)?;
            actions.push(in_domain(scene, &domain, gesture)?);
            Some(actions)
        }
    }
}

/// The sublattice that a click in the domain would select.
fn sublattice_at(scene: &Scene, domain: &DomainMap, point: Point) -> Option<Sublattice> {
    if !domain.is_within_reach(point) {
        return None;
    }
    let answers = IndexAnswers::of(scene.state, scene.work);
    let distance = |tau| domain.screen(tau).distance(point);
    let family = least(answers.classes.iter(), |family| distance(shape_of_ratio(family.ratio())));
    let well_rounded = family.and_then(|family| family.member(0));
    let Some(grid) = shape_grid(scene.state, scene.work) else {
        let plotted = well_rounded.into_iter().chain([answers.best_of_all]);
        return least(plotted, |lattice| distance(lattice.tau()));
    };
    let shape = match well_rounded {
        Some(lattice) if distance(lattice.tau()) < RHOMBUS_REACH * scene.theme.scale => {
            grid.shape_of(lattice)
        }
        _ => grid.nearest(domain, point),
    };
    next_of_shape(scene, shape?)
}

/// The next sublattice of a shape after the selected one, so that a repeated tap visits them all.
fn next_of_shape(scene: &Scene, shape: Shape) -> Option<Sublattice> {
    let all = Census::new(scene.state.index()).ok()?.sublattices(shape);
    let selected = all.iter().position(|&lattice| lattice == scene.state.selection.lattice);
    all.get(selected.map_or(0, |position| (position + 1) % all.len())).copied()
}

fn in_domain(scene: &Scene, domain: &DomainMap, gesture: Gesture) -> Option<Action> {
    let selected = scene.state.selection.lattice;
    let grid = shape_grid(scene.state, scene.work);
    let lattice = match gesture {
        Gesture::Tap(point) => sublattice_at(scene, domain, point),
        Gesture::Key(Keystroke::Enter) => next_of_shape(scene, grid?.shape_of(selected)?),
        Gesture::Key(Keystroke::Arrow(_, up)) => {
            next_of_shape(scene, grid?.next(selected, Direction::forward_if(up > 0))?)
        }
        _ => {
            let camera = match domain.steer(gesture, domain.screen(selected.tau())) {
                Steering::Ignored => return None,
                Steering::Fitted => None,
                Steering::Moved(camera) => Some(camera),
            };
            return Some(Options::look(move |options| options.camera = camera));
        }
    };
    lattice.map(Action::Lattice)
}

fn look_at(low: f64, high: f64) -> Action {
    Options::look(move |options| options.arc = Angles::within_arc(low, high))
}

fn along_arc(scene: &Scene, arc: &ArcChart, gesture: Gesture) -> Option<Vec<Action>> {
    let ArcChart { angles, chart, classes } = arc;
    let Angles { low, high } = *angles;
    let selected = scene.state.selection.class().map(SimilarityClass::degrees);
    let action = match gesture {
        Gesture::Tap(point) => Action::Class(arc.nearest(point)?),
        Gesture::Drag(_, point) => {
            // No more digits than a pixel can tell.
            let step = decade(angles.width() / chart.frame.width());
            let degrees =
                Angles::ALL.clamp(angles.clamp((chart.x_at(point) / step).round() * step));
            let select = Action::Edit(Box::new(move |state| select_angle(state, degrees)));
            // The arc stays as it is, even if the nearest class is out of sight.
            return Some(vec![select, look_at(low, high)]);
        }
        Gesture::Key(Keystroke::Arrow(right, _)) => {
            let lead = |class: &SimilarityClass| {
                selected.map_or(1.0, |from| (class.degrees() - from) * right as f64)
            };
            match least(classes.iter().copied().filter(|class| lead(class) > 0.0), lead) {
                Some(class) => Action::Class(class),
                None => look_at(low, high),
            }
        }
        Gesture::Pan(_, by) => {
            let shift = -by.x / chart.frame.width() * (chart.x.to - chart.x.from);
            look_at(low + shift, high + shift)
        }
        // At the narrowest, a zoom in would only slide the arc towards its focus.
        Gesture::Zoom(_, factor) if factor >= 1.0 && angles.width() <= 1.5 * NARROWEST_ARC => {
            look_at(low, high)
        }
        Gesture::Zoom(about, factor) => {
            let focus = about.map(|point| chart.x_at(point)).or(selected);
            let focus = angles.clamp(focus.unwrap_or(angles.middle()));
            look_at(focus + (low - focus) / factor, focus + (high - focus) / factor)
        }
        Gesture::Fit => look_at(Angles::ALL.low, Angles::ALL.high),
        Gesture::Drop(_) | Gesture::Key(_) => return None,
    };
    Some(vec![action])
}
