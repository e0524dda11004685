//! A view's own part of the state.

use std::{any::Any, fmt::Debug};

use super::{Action, Key, Selection, State};

/// What one view remembers, such as its camera. Undo, links and lessons then include it.
pub trait ViewOptions: Any + Clone + Debug + Default + PartialEq {
    /// The view's link keys and commands, in the order in which a link applies them.
    const KEYS: &'static [Key];

    /// Adapts to a new selection, for example by dropping a camera that would hide it.
    fn follow(&mut self, _before: &Selection, _now: &Selection) {}

    /// Whether the slider and the stepper of J are to stay in the selection's class.
    fn keeps_class(&self) -> bool {
        false
    }

    fn of(state: &State) -> &Self {
        let mut all = state.options.iter().map(|(_, options)| &**options as &dyn Any);
        all.find_map(<dyn Any>::downcast_ref).expect("the view is registered")
    }

    fn of_mut(state: &mut State) -> &mut Self {
        let mut all = state.options.iter_mut().map(|(_, options)| &mut **options as &mut dyn Any);
        all.find_map(<dyn Any>::downcast_mut).expect("the view is registered")
    }

    /// Changes the options at once, as a [`Key`] does when it has read its value.
    fn set(state: &mut State, change: impl FnOnce(&mut Self)) -> Result<(), String> {
        change(Self::of_mut(state));
        Ok(())
    }

    /// The action that changes the options.
    fn edit(change: impl FnOnce(&mut Self) + 'static) -> Action {
        Action::Edit(Box::new(|state| Self::set(state, change)))
    }

    /// The action that only changes where the figure is looked at, which undo and Back pass over.
    fn look(change: impl FnOnce(&mut Self) + 'static) -> Action {
        Action::Look(Box::new(|state| Self::set(state, change)))
    }
}

/// [`ViewOptions`] of any view, in the form in which the state holds them.
pub trait AnyOptions: Any + Debug {
    fn keys(&self) -> &'static [Key];
    fn follow_selection(&mut self, before: &Selection, now: &Selection);
    fn keeps_class(&self) -> bool;
    fn opening(&self) -> Box<dyn AnyOptions>;
    fn duplicate(&self) -> Box<dyn AnyOptions>;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: ViewOptions> AnyOptions for T {
    fn keys(&self) -> &'static [Key] {
        T::KEYS
    }

    fn follow_selection(&mut self, before: &Selection, now: &Selection) {
        self.follow(before, now);
    }

    fn keeps_class(&self) -> bool {
        ViewOptions::keeps_class(self)
    }

    fn opening(&self) -> Box<dyn AnyOptions> {
        Box::<T>::default()
    }

    fn duplicate(&self) -> Box<dyn AnyOptions> {
        Box::new(self.clone())
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

impl Clone for Box<dyn AnyOptions> {
    fn clone(&self) -> Self {
        (**self).duplicate()
    }
}

impl PartialEq for dyn AnyOptions {
    fn eq(&self, other: &Self) -> bool {
        self.equals(other)
    }
}
