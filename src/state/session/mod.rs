//! One visit to the page: the state, its undo, and what a link does not carry.

mod playback;
mod typing;

use super::{
    Action, Direction, Slider, State, ThemeName, fields::FieldTexts, history::History,
    lesson::Place, link, sliders::Ranges,
};
use crate::notation::find::Found;
use playback::Playback;

/// Whether an action stands alone or is part of a drag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    Step,
    /// The whole drag is one step of undo.
    Drag,
    /// So is all that is typed into one text of a lesson, until [`Session::release`].
    Typing,
}

/// What an input did to the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    None,
    /// It moved a camera, or went on with a drag.
    Adjustment,
    /// It began a new step, for undo and for the browser's history.
    Step,
}

pub struct Session {
    state: State,
    history: History,
    field_texts: FieldTexts,
    ranges: Ranges,
    problems: Vec<String>,
    /// How something went that changes no state, such as saving a file.
    notice: Option<String>,
    /// The state before the drag that is under way, once that has changed something.
    before_drag: Option<State>,
    /// Whether the last change was typed, and so has had its step of undo.
    is_typing: bool,
    /// The theme that was chosen in Display. It outlasts a link that names none.
    chosen_theme: Option<ThemeName>,
    playback: Option<Playback>,
    /// The text that Find has just selected by, and how it was read.
    found: Option<(String, Found)>,
}

impl Session {
    /// A visit that starts with a link, which is no step to undo. The opening state has the theme
    /// that was chosen on an earlier visit.
    pub fn new(opening: &State, text: &str) -> Self {
        let (mut state, problems) = link::read(text, opening);
        state.theme = state.theme.or(opening.theme);
        let ranges = Ranges::new(&state);
        Self {
            state,
            history: History::default(),
            field_texts: FieldTexts::default(),
            ranges,
            problems,
            notice: None,
            before_drag: None,
            is_typing: false,
            chosen_theme: opening.theme,
            playback: None,
            found: None,
        }
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    /// The state without the drag that is under way. What changes the layout follows this one, so
    /// that no figure moves under the hand.
    pub fn state_at_rest(&self) -> &State {
        self.before_drag.as_ref().unwrap_or(&self.state)
    }

    pub fn chosen_theme(&self) -> Option<ThemeName> {
        self.chosen_theme
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn field_texts(&self) -> &FieldTexts {
        &self.field_texts
    }

    pub fn ranges(&self) -> Ranges {
        self.ranges
    }

    /// Why the last link or action was refused, in whole or in part.
    pub fn problems(&self) -> &[String] {
        &self.problems
    }

    pub fn notice(&self) -> Option<&str> {
        self.notice.as_deref()
    }

    pub fn found(&self) -> Option<(&str, &Found)> {
        self.found.as_ref().map(|(text, found)| (&text[..], found))
    }

    /// Whether a drag has changed the state, and has not been let go.
    pub fn is_dragging(&self) -> bool {
        self.before_drag.is_some()
    }

    /// Applies all of the actions or none.
    pub fn act(&mut self, actions: Vec<Action>, pace: Pace) -> Change {
        let only_looks = actions.iter().all(|action| matches!(action, Action::Look(_)));
        match self.state.after(actions) {
            Ok(next) if only_looks => {
                self.state = next;
                Change::Adjustment
            }
            Ok(next) => {
                if next.theme != self.state.theme {
                    self.chosen_theme = next.theme;
                }
                self.enter(next, pace)
            }
            Err(problem) => self.complain(problem),
        }
    }

    /// Moves a slider. Without a pointer on it, as with assistive tools, a nudge too small to reach
    /// another stop still goes to the next one.
    pub fn slide(&mut self, slider: Slider, position: u64, is_pressed: bool) -> Change {
        let thumb = self.ranges.track(slider, &self.state).thumb;
        let stop = self.ranges.stop(slider, &self.state, position);
        let change = self.act(Vec::from_iter(stop), Pace::Drag);
        if change != Change::None || is_pressed || position == thumb {
            return change;
        }
        let next_stop = slider.step(&self.state, Direction::forward_if(position > thumb));
        self.act(Vec::from_iter(next_stop), Pace::Drag)
    }

    pub fn complain(&mut self, problem: String) -> Change {
        self.problems = vec![problem];
        Change::None
    }

    pub fn tell(&mut self, notice: String) -> Change {
        self.problems.clear();
        self.notice = Some(notice);
        Change::None
    }

    /// Ends a drag, so that the next one is a new step of undo.
    pub fn release(&mut self) {
        self.before_drag = None;
        self.is_typing = false;
        // A drag in a figure can go further than any slider.
        self.ranges.digits = self.ranges.digits.max(self.state.index().ilog10() as usize / 2 + 1);
    }

    pub fn open(&mut self, text: &str) -> Change {
        let (mut state, problems) = link::read(text, &self.state);
        state.theme = state.theme.or(self.chosen_theme);
        self.field_texts.set_typing(None);
        let change = self.enter(state, Pace::Step);
        self.problems = problems;
        change
    }

    /// Goes to a place in a draft in place of the link that has just been opened, and so takes no
    /// step of undo.
    pub fn resume(&mut self, place: Place) -> Change {
        match self.state.at(place) {
            Ok(state) => {
                self.ranges = Ranges::new(&state);
                self.state = state;
                Change::Adjustment
            }
            Err(problem) => self.complain(problem),
        }
    }

    /// Undoes or redoes.
    pub fn travel(&mut self, direction: Direction) -> Change {
        self.history.travel(direction, &mut self.state);
        self.ranges = Ranges::new(&self.state);
        self.release();
        self.clear();
        Change::Step
    }

    fn enter(&mut self, next: State, pace: Pace) -> Change {
        self.clear();
        let before = std::mem::replace(&mut self.state, next);
        if before == self.state {
            return Change::None;
        }
        self.ranges = match pace {
            Pace::Drag => self.ranges.holding(&self.state),
            Pace::Step | Pace::Typing => Ranges::new(&self.state),
        };
        let goes_on = match pace {
            Pace::Step => false,
            Pace::Drag => self.is_dragging(),
            Pace::Typing => self.is_typing,
        };
        if goes_on {
            return Change::Adjustment;
        }
        self.before_drag = (pace == Pace::Drag).then(|| before.clone());
        self.is_typing = pace == Pace::Typing;
        let before = before.in_room_of(&self.state);
        if before != self.state {
            self.history.record(before);
        }
        Change::Step
    }

    fn clear(&mut self) {
        self.problems.clear();
        self.notice = None;
        self.field_texts.tidy();
        self.playback = None;
        self.found = None;
    }
}
