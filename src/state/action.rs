use hexwell::math::{
    Conic, Eisenstein, Error, MAX_ANGLE_BOUND, MAX_SURVEY, SimilarityClass, Sublattice,
    nearest_class,
};

use super::{
    Filter, Layer, Layers, MAX_SHELLS, Origin, Selection, Stage, State, Stepper, ThemeName, View,
    lesson,
};
use crate::drawing::Camera;

/// The narrowest part of the arc that can be looked at, in degrees.
const NARROWEST_ARC: f64 = 1e-6;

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
            // A step may have hidden a pane, and a newcomer would not know to look for it.
            Action::Lesson(None) => (self.lesson, self.stage) = (None, Stage::Both),
            Action::Lesson(Some((lesson, step))) => *self = lesson::enter(self, lesson, step)?,
            Action::Answer(choice) => *self = lesson::answer(self, choice)?,
        }
        Ok(())
    }
}
