//! The changes that can be made to the state.

use hexwell::math::{Eisenstein, Error, SimilarityClass, Sublattice};

use super::{Commands, Direction, Origin, Part, Selection, State, Stepper, lesson::Place};

type Edit = Box<dyn FnOnce(&mut State) -> Result<(), String>>;

/// One change of the state.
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
    /// Selects a basis. If it is the very basis of a class's member, the selection is that member.
    Span([Eisenstein; 2]),
    /// Selects a sublattice, whatever basis it comes with.
    Lattice(Sublattice),
    /// Goes one step, and stays put at the end.
    Step(Stepper, Direction),
    /// Goes to a step of a lesson, and sets its scene.
    Lesson(Place),
    LeaveLesson,
    /// Picks a choice, counted from 0. One past the last reveals the answer without a guess.
    Answer(usize),
    /// Shows the hidden answers until the selection changes.
    Reveal,
    /// What a button or an input of the page sends.
    Commands(Commands),
    /// A change that a view or the editor defines.
    Edit(Edit),
    /// A view's change of where its figure is looked at, which undo and Back pass over.
    Look(Edit),
}

impl State {
    /// Applies an action, or says why it is refused.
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
            Action::Span(basis) => {
                let lattice = Sublattice::new(basis).map_err(say)?;
                let member = Selection::of_lattice(lattice);
                let is_its_basis = member.lattice.basis() == basis;
                self.select(if is_its_basis {
                    member
                } else {
                    Selection::new(lattice, Origin::Hand)
                });
            }
            Action::Lattice(lattice) => self.select(Selection::of_lattice(lattice)),
            Action::Step(stepper, direction) => {
                if let Some(action) = self.step(stepper, direction) {
                    self.apply(action)?;
                }
            }
            Action::Lesson(place) => *self = self.at(place)?,
            Action::LeaveLesson => self.leave_lesson()?,
            Action::Answer(choice) => self.answer(choice)?,
            Action::Reveal => self.is_revealed = self.hidden.has(Part::Answers),
            Action::Commands(commands) => commands.run(self)?,
            Action::Edit(edit) | Action::Look(edit) => edit(self)?,
        }
        Ok(())
    }

    /// The state after all of the actions, or why one of them is refused.
    pub fn after(&self, actions: impl IntoIterator<Item = Action>) -> Result<Self, String> {
        let mut next = self.clone();
        actions.into_iter().try_for_each(|action| next.apply(action))?;
        next.keep_picture_as_scene(self)?;
        Ok(next)
    }
}
