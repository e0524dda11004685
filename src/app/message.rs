//! What listeners tell the frame loop.

use kurbo::Point;

use crate::{
    drawing::{FINGER_REACH, Gesture, Handle, MOUSE_REACH, PointerReport},
    state::{Action, Change, Commands, Pace, Session, State},
    views::{
        Pane,
        common::{Highlight, Scene, Term},
    },
};

pub enum Message {
    /// Any of the session's own inputs: an action, a link, undo, typing.
    Edit(Box<dyn FnOnce(&mut Session) -> Change>),
    /// A slider has been let go.
    Release,
    Pointer(Pane, Pointer),
    Gesture(Pane, Gesture),
    Hover(Pane, Option<Point>),
    PointedAt(PointedAt),
    /// Opens or closes the drawer with this id.
    Drawer(Pane, String),
    ToggleWork,
    /// Long work has got further, or a list has been scrolled.
    Reword,
    /// Time has passed.
    Tick,
}

impl Message {
    pub fn edit(edit: impl FnOnce(&mut Session) -> Change + 'static) -> Self {
        Self::Edit(Box::new(edit))
    }

    pub fn ends_drag(&self) -> bool {
        matches!(self, Self::Release | Self::Pointer(_, Pointer { report: PointerReport::Up, .. }))
    }

    pub fn action(action: Action, pace: Pace) -> Self {
        Self::edit(move |session| session.act(vec![action], pace))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PointerKind {
    Mouse,
    Pen,
    Finger,
}

/// What one mouse, pen or finger did. A press does not know its handle yet.
#[derive(Clone, Copy)]
pub struct Pointer {
    pub id: i32,
    pub kind: PointerKind,
    /// Whether it is a finger in an embedded page, which scrolls the host unless it is one of a
    /// pinch or has taken hold of a small handle.
    pub scrolls_host: bool,
    pub report: PointerReport,
}

impl Pointer {
    /// The handle that it takes hold of.
    pub fn grab(self, scene: &Scene) -> Option<Handle> {
        let PointerReport::Down(at, _) = self.report else { return None };
        scene.handle_at(
            at,
            if self.kind == PointerKind::Finger { FINGER_REACH } else { MOUSE_REACH },
        )
    }
}

/// What the pointer or the focus is on, outside the canvases.
#[derive(Default)]
pub struct PointedAt {
    pub term: Option<Term>,
    /// The commands of a button or a row.
    pub commands: Option<Commands>,
}

impl PointedAt {
    pub fn highlight(&self, state: &State) -> Highlight {
        let after = |commands: &Commands| state.after([Action::Commands(commands.clone())]).ok();
        let preview = self.commands.as_ref().and_then(after).map(|next| next.selection.lattice);
        Highlight { term: self.term, preview }
    }
}
