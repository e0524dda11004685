use hexwell::math::{
    Census, Conic, Eisenstein, Error, Index, MAX_ANGLE_BOUND, MAX_SURVEY, SimilarityClass,
    Sublattice, nearest_class,
};

use super::{
    Camera, Filter, Layer, Layers, MAX_SHELLS, Origin, Selection, Stage, State, ThemeName, View,
    lesson, selection,
};

/// The narrowest part of the arc that can be looked at, in degrees.
const NARROWEST_ARC: f64 = 1e-6;

/// A sequence that can be stepped through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stepper {
    M,
    N,
    Index,
    AdmissiblePair,
    AttainedIndex,
    Member,
    Reduction,
    Lesson,
}

/// One change of the state.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Sets m, n or both. One that is left out is kept.
    Pair(Option<u64>, Option<u64>),
    Index(u64),
    /// Selects Γ(m, n).
    Class(SimilarityClass),
    /// Selects a member of the class at the current index.
    ClassAtIndex(SimilarityClass),
    Member(usize),
    Basis([Eisenstein; 2]),
    /// Selects a sublattice, whatever basis it comes with.
    Lattice(Sublattice),
    /// Steps forwards (`true`) or back.
    Step(Stepper, bool),
    /// Gives the selection a long, skew basis, and starts reducing it.
    Scramble,
    Reduction(Option<usize>),
    Hold(Option<usize>),
    Probe(Option<Eisenstein>),
    Pin(Option<Sublattice>),
    Layers(Layers),
    Layer(Layer, bool),
    Shells(usize),
    Camera(Option<Camera>),
    View(View),
    Stage(Stage),
    Theme(Option<ThemeName>),
    Embed(bool),
    Open(Vec<SimilarityClass>),
    Close(Vec<SimilarityClass>),
    TreeCamera(Option<(SimilarityClass, Camera)>),
    DomainCamera(Option<Camera>),
    Arc(f64, f64),
    Angle(f64),
    Bound(u64),
    Shade(bool),
    Conic(Conic),
    Line(i64, i64),
    ConicCamera(Option<Camera>),
    Range(u64, u64),
    Filter(Filter),
    TableFrom(u64),
    /// Goes to a lesson and step, both counted from 0, and sets its scene.
    Lesson(Option<(usize, usize)>),
    Answer(usize),
}

impl Action {
    /// Whether it only changes where a figure is looked at, which undo and Back pass over.
    pub fn only_looks(&self) -> bool {
        use Action::*;
        matches!(
            self,
            Camera(_)
                | TreeCamera(_)
                | DomainCamera(_)
                | ConicCamera(_)
                | Arc(..)
                | Probe(_)
                | Hold(_)
        )
    }
}

impl State {
    /// Applies an action. If it is refused, the state is unchanged and the error says why.
    pub fn apply(&mut self, action: Action) -> Result<(), String> {
        let say = |error: Error| error.to_string();
        match action {
            Action::Pair(m, n) => self.set_pair(m, n)?,
            Action::Index(index) => self.set_index(index).map_err(say)?,
            Action::Class(class) => self.select(Selection::of_class(class)),
            Action::ClassAtIndex(class) => {
                let member = class.at_index(self.index()).and_then(|f| Selection::of_member(f, 0));
                self.select(member.unwrap_or_else(|| Selection::of_class(class)));
            }
            Action::Member(position) => {
                let member =
                    self.selection.member.and_then(|(f, _)| Selection::of_member(f, position));
                self.select(member.ok_or("The class has no such member at this index.")?);
            }
            Action::Basis(basis) => {
                self.select(Selection::new(Sublattice::new(basis).map_err(say)?, Origin::Hand));
            }
            Action::Lattice(lattice) => {
                let picked = Selection::new(lattice, Origin::Hand);
                let member = picked.member.and_then(|(f, at)| Selection::of_member(f, at));
                self.select(member.unwrap_or(picked));
            }
            Action::Step(stepper, forwards) => return self.apply(self.step(stepper, forwards)?),
            Action::Scramble => {
                let basis = self.selection.lattice.minimal_basis();
                let skew = |i, j| {
                    Eisenstein::combination(basis, i, j).ok_or(say(Error::CoordinateTooLarge))
                };
                self.apply(Action::Basis([skew(2, 1)?, skew(5, 2)?]))?;
                (self.reduction, self.held, self.camera) = (Some(0), None, None);
            }
            Action::Reduction(steps) => {
                self.reduction =
                    steps.map(|steps| steps.min(self.selection.lattice.reduction().len()));
                self.held = None;
            }
            Action::Hold(vector) => {
                self.held = vector;
                self.reduction = self.reduction.filter(|_| vector.is_none());
            }
            Action::Probe(point) => self.probe = point,
            Action::Pin(lattice) => self.pinned = lattice,
            Action::Layers(layers) => self.layers = layers,
            Action::Layer(layer, on) => self.layers = self.layers.with(layer, on),
            Action::Shells(count) => self.shells = count.clamp(1, MAX_SHELLS),
            Action::Camera(camera) => self.camera = camera,
            Action::View(view) => {
                self.view = view;
                if self.stage == Stage::Lattice {
                    self.stage = Stage::Both;
                }
            }
            Action::Stage(stage) => self.stage = stage,
            Action::Theme(theme) => self.theme = theme,
            Action::Embed(embed) => self.embed = embed,
            Action::Open(classes) => classes.into_iter().for_each(|class| self.tree.open(class)),
            Action::Close(classes) => classes.into_iter().for_each(|class| self.tree.close(class)),
            Action::TreeCamera(camera) => self.tree.camera = camera,
            Action::DomainCamera(camera) => self.domain_camera = camera,
            Action::Arc(low, high) => {
                let width = (high - low).clamp(NARROWEST_ARC, 30.0);
                let low = low.clamp(60.0, 90.0 - width);
                self.arc = (low, (low + width).min(90.0));
            }
            Action::Angle(degrees) => {
                // Nine places are what a link keeps.
                let degrees = (degrees * 1e9).round() / 1e9;
                self.select(Selection::of_class(nearest_class(degrees, self.bound).map_err(say)?));
                self.angle = Some(degrees);
            }
            Action::Bound(bound) if bound > MAX_ANGLE_BOUND => {
                return Err(say(Error::BoundTooLarge));
            }
            Action::Bound(bound) => {
                self.bound = bound;
                return self.angle.map_or(Ok(()), |degrees| self.apply(Action::Angle(degrees)));
            }
            Action::Shade(on) => self.shade = on,
            Action::Conic(conic) => (self.conic, self.conic_camera) = (conic, None),
            Action::Line(0, 0) => return Err("A line needs m or n to be other than 0.".into()),
            Action::Line(m, n) => self.line = (m, n),
            Action::ConicCamera(camera) => self.conic_camera = camera,
            Action::Range(from, to) if from.max(to) > MAX_SURVEY => {
                return Err(say(Error::SurveyTooLarge));
            }
            Action::Range(from, to) if from > to => {
                return Err(format!("The range starts at {from}, which is after its end, {to}."));
            }
            Action::Range(from, to) => {
                (self.chosen_range, self.table_from) = (Some((from, to)), None)
            }
            Action::Filter(filter) => (self.filter, self.table_from) = (filter, None),
            Action::TableFrom(index) => self.table_from = Some(index),
            Action::Lesson(None) => self.lesson = None,
            Action::Lesson(Some((lesson, step))) => *self = lesson::enter(self, lesson, step)?,
            Action::Answer(choice) => *self = lesson::answer(self, choice)?,
        }
        Ok(())
    }

    fn select(&mut self, selection: Selection) {
        self.asked = None;
        if selection == self.selection {
            return;
        }
        // A camera of the user's own stays while it shows the new minimal basis well.
        let length = (selection.lattice.form().c as f64).sqrt();
        self.camera = self.camera.filter(|camera| {
            camera.x.hypot(camera.y) + length < camera.radius && camera.radius < 60.0 * length
        });
        if let Some(class) =
            selection.class().filter(|&class| Some(class) != self.selection.class())
        {
            self.tree.reveal(class);
            self.tree.camera = None;
            let (low, high) = self.arc;
            if !(low - 1e-9..=high).contains(&class.degrees()) {
                self.arc = (60.0, 90.0);
            }
        }
        self.held = self.held.filter(|_| selection.origin == Origin::Hand);
        (self.selection, self.reduction, self.probe, self.angle) = (selection, None, None, None);
    }

    fn set_pair(&mut self, m: Option<u64>, n: Option<u64>) -> Result<(), String> {
        let (m, n) = match (m, n, self.selection.pair()) {
            (Some(m), Some(n), _) => (m, n),
            (m, n, Some(kept)) => (m.unwrap_or(kept.0), n.unwrap_or(kept.1)),
            (Some(m), None, None) => (m, selection::with_m(m, m).pair().1),
            (None, n, None) => (selection::with_n(n.unwrap_or(1)).pair().0, n.unwrap_or(1)),
        };
        let selection = Selection::of_pair(m, n).map_err(|error| match error {
            Error::Parallel => {
                format!("({m}, {n}) gives no lattice: with n = 2m the two vectors are parallel.")
            }
            _ => format!(
                "({m}, {n}) is too large: its index n(2m − n) would pass the limit of 10¹⁸."
            ),
        })?;
        self.select(selection);
        Ok(())
    }

    fn set_index(&mut self, value: u64) -> Result<(), Error> {
        if value == self.selection.lattice.index() && self.selection.member.is_some() {
            self.asked = None;
            return Ok(());
        }
        let family = match self.selection.class().and_then(|class| class.at_index(value)) {
            None => Index::new(value)?.unranked_classes().into_iter().max_by_key(|f| f.minimum()),
            kept => kept,
        };
        match (family.and_then(|family| Selection::of_member(family, 0)), Census::new(value)) {
            (Some(selection), _) => self.select(selection),
            (None, Ok(census)) => self.select(Selection::new(census.best(), Origin::Census)),
            (None, Err(_)) => self.asked = Some(value),
        }
        Ok(())
    }

    /// The action that one step comes to, or why there is no further step.
    fn step(&self, stepper: Stepper, forwards: bool) -> Result<Action, String> {
        let moved = |value: u64| if forwards { Some(value + 1) } else { value.checked_sub(1) };
        let positive = |value: u64| moved(value).filter(|&value| value > 0);
        let (m, n) = self.selection.pair().unwrap_or((1, 1));
        // A step passes over the pair whose vectors are parallel.
        let past = |value: u64, parallel: &dyn Fn(u64) -> bool| {
            positive(value)
                .and_then(|next| if parallel(next) { positive(next) } else { Some(next) })
        };
        let (action, what) = match stepper {
            Stepper::M => (past(m, &|m| 2 * m == n).map(|m| Action::Pair(Some(m), Some(n))), "m"),
            Stepper::N => (past(n, &|n| 2 * m == n).map(|n| Action::Pair(Some(m), Some(n))), "n"),
            Stepper::Index => (positive(self.index()).map(Action::Index), "index"),
            Stepper::AdmissiblePair => {
                let class = self.selection.nearest_class();
                let next = match self.selection.class() {
                    None => Some(class),
                    _ if forwards => class.next(),
                    _ => class.previous(),
                };
                (next.map(Action::Class), "admissible pair")
            }
            Stepper::AttainedIndex => {
                let index = Index::new(self.index()).map_err(|error| error.to_string())?;
                let next = if forwards { index.next_attained() } else { index.previous_attained() };
                (next.map(Action::Index), "index that works")
            }
            Stepper::Member => {
                let around = self.selection.member.map(|(family, position)| {
                    let count = family.sublattice_count() as usize;
                    Action::Member((position + if forwards { 1 } else { count - 1 }) % count)
                });
                (around, "member")
            }
            Stepper::Reduction => {
                let steps = self.reduction.map_or(0, |steps| moved(steps as u64).unwrap_or(0));
                (Some(Action::Reduction(Some(steps as usize))), "step")
            }
            Stepper::Lesson => {
                (self.lesson.and_then(|place| place.step(forwards)), "step of a lesson")
            }
        };
        action.ok_or_else(|| {
            format!(
                "There is no {} {what} within the limits.",
                if forwards { "next" } else { "previous" }
            )
        })
    }
}
