//! What the Tree view remembers, and its link keys.

use hexwell::math::SimilarityClass;

use super::address::{descent, is_ancestor};
use crate::{
    drawing::Camera,
    state::{
        Action, Key, Named, Selection, State, ViewOptions, named,
        values::{self, class_text, optional},
    },
};

/// The most nodes that each list remembers, so that a link stays within its limit. Forgetting the
/// oldest loses little: the way to an open node is always shown.
const REMEMBERED: usize = 40;

named! {
    Layout { Fan = "fan", Tiles = "tiles", List = "list" }
}

/// A camera that is relative to a class, so that no depth costs it precision.
pub type Anchored = (SimilarityClass, Camera);

/// How the tree is laid out, and where it is looked at.
#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    pub layout: Layout,
    /// The camera of the fan or of the tiles. Without one, they follow the selection.
    pub near: Option<Anchored>,
    /// The list expands these, the first two levels and the way to the selection, unless `closed`.
    pub opened: Vec<SimilarityClass>,
    pub closed: Vec<SimilarityClass>,
    /// The camera of the list. Its node stays put when others are expanded.
    pub camera: Option<Anchored>,
}

impl Default for Options {
    fn default() -> Self {
        Self { layout: Layout::Fan, near: None, opened: vec![], closed: vec![], camera: None }
    }
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link(
            "open",
            |state, text| each_class(state, text, Self::open),
            |state| classes_text(&Self::of(state).opened),
        ),
        Key::link(
            "closed",
            |state, text| each_class(state, text, Self::close),
            |state| classes_text(&Self::of(state).closed),
        ),
        Key::link("tree", set_list_camera, |state| anchored_text(Self::of(state).camera)),
        // The three keys above choose the list, so this one comes after them.
        Key::link("layout", set_layout, |state| {
            let options = Self::of(state);
            optional((options.layout != options.implied_layout()).then(|| options.layout.name()))
        }),
        Key::link(
            "near",
            |state, text| anchored(text).map(|near| Self::of_mut(state).near = Some(near)),
            |state| anchored_text(Self::of(state).near),
        ),
        Key::command("descent", descend),
    ];

    fn follow(&mut self, before: &Selection, now: &Selection) {
        if let Some(class) = now.class().filter(|&class| Some(class) != before.class()) {
            // Reopen whatever hides it.
            self.closed.retain(|&closed| !is_ancestor(closed, class));
            (self.camera, self.near) = (None, None);
        }
    }
}

fn each_class(
    state: &mut State,
    text: &str,
    change: fn(&mut Options, SimilarityClass),
) -> Result<(), String> {
    let options = Options::of_mut(state);
    options.show(Layout::List);
    text.split('/').try_for_each(|text| values::class(text).map(|class| change(options, class)))
}

fn classes_text(classes: &[SimilarityClass]) -> String {
    classes.iter().copied().map(class_text).collect::<Vec<_>>().join("/")
}

fn anchored(text: &str) -> Result<Anchored, String> {
    let (anchor, camera) = text.split_once('@').ok_or("It must read m,n@x,y,radius.")?;
    Ok((values::class(anchor)?, Camera::parse(camera)?))
}

fn anchored_text(camera: Option<Anchored>) -> String {
    optional(camera.map(|(at, camera)| format!("{}@{}", class_text(at), camera.text())))
}

fn set_list_camera(state: &mut State, text: &str) -> Result<(), String> {
    let options = Options::of_mut(state);
    options.camera = Some(anchored(text)?);
    options.show(Layout::List);
    Ok(())
}

fn set_layout(state: &mut State, text: &str) -> Result<(), String> {
    Layout::from_name(text).map(|layout| Options::of_mut(state).show(layout))
}

/// Shows all of the tiles, and with `next` also moves the selection towards the root.
fn descend(state: &mut State, text: &str) -> Result<(), String> {
    let class = state.selection.class().ok_or("Only a well-rounded sublattice has a path.")?;
    if values::is_word(text, "next") && descent(class) != class {
        state.apply(Action::Class(descent(class)))?;
    }
    Options::set(state, |options| {
        (options.layout, options.near) = (Layout::Tiles, Some(super::tiles::WHOLE));
    })
}

impl Options {
    /// The action that moves the camera of the fan or of the tiles.
    pub fn aim(near: Option<Anchored>) -> Action {
        Self::look(move |options| options.near = near)
    }

    fn show(&mut self, layout: Layout) {
        if std::mem::replace(&mut self.layout, layout) != layout {
            self.near = None;
        }
    }

    /// The layout of a link that has the other keys but does not name one.
    fn implied_layout(&self) -> Layout {
        let is_plain = self.opened.is_empty() && self.closed.is_empty() && self.camera.is_none();
        if is_plain { Layout::Fan } else { Layout::List }
    }

    pub fn open(&mut self, class: SimilarityClass) {
        self.closed.retain(|&other| other != class);
        remember(&mut self.opened, class);
    }

    pub fn close(&mut self, class: SimilarityClass) {
        self.opened.retain(|&other| other != class);
        remember(&mut self.closed, class);
    }
}

fn remember(list: &mut Vec<SimilarityClass>, class: SimilarityClass) {
    list.retain(|&other| other != class);
    if list.len() == REMEMBERED {
        list.remove(0);
    }
    list.push(class);
}
