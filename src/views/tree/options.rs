//! What the Tree view remembers, and its link keys.

use hexwell::math::SimilarityClass;

use super::descent::Descent;
use crate::{
    drawing::Camera,
    state::{
        Action, Key, Named, Selection, State, ViewOptions, named,
        values::{self, class_text, optional},
    },
};

/// The most nodes that each list remembers, so that a link stays within its limit. Forgetting the
/// oldest loses little: the way to an open node is always shown.
const MOST_REMEMBERED: usize = 40;

/// The camera of the tiles that shows all angles, from 60° to 90°.
pub const ALL_TILES: AnchoredCamera = AnchoredCamera {
    anchor: SimilarityClass::HEXAGONAL,
    camera: Camera { x: 15.0, y: 0.0, radius: 15.0 },
};

named! {
    TreeLayout { Fan = "fan", Tiles = "tiles", List = "list" }
}

named! {
    /// What Play sends: the first only shows all tiles, and each next also moves the selection.
    DescentCommand { Start = "start", Next = "next" }
}

/// A camera that is relative to a class, so that no depth costs it precision.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AnchoredCamera {
    pub anchor: SimilarityClass,
    pub camera: Camera,
}

impl AnchoredCamera {
    fn parse(text: &str) -> Result<Self, String> {
        let (anchor, camera) = text.split_once('@').ok_or("It must read m,n@x,y,radius.")?;
        Ok(Self { anchor: values::class(anchor)?, camera: Camera::parse(camera)? })
    }

    fn text(self) -> String {
        format!("{}@{}", class_text(self.anchor), self.camera.text())
    }
}

/// How the tree is laid out, and where it is looked at.
#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    pub layout: TreeLayout,
    /// The camera of the fan or of the tiles. Without one, they follow the selection.
    pub near: Option<AnchoredCamera>,
    /// The list expands these, the first two levels and the way to the selection, unless `closed`.
    pub opened: Vec<SimilarityClass>,
    pub closed: Vec<SimilarityClass>,
    /// Its anchor stays put when other nodes are expanded.
    pub list_camera: Option<AnchoredCamera>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            layout: TreeLayout::Fan,
            near: None,
            opened: Vec::new(),
            closed: Vec::new(),
            list_camera: None,
        }
    }
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link(
            "open",
            |state, text| read_classes(state, text, Self::open),
            |state| classes_text(&Self::of(state).opened),
        ),
        Key::link(
            "closed",
            |state, text| read_classes(state, text, Self::close),
            |state| classes_text(&Self::of(state).closed),
        ),
        Key::link("tree", read_list_camera, |state| {
            optional(Self::of(state).list_camera.map(AnchoredCamera::text))
        }),
        // The three keys above choose the list, so this one comes after them.
        Key::link("layout", read_layout, |state| {
            let options = Self::of(state);
            optional((options.layout != options.implied_layout()).then(|| options.layout.name()))
        }),
        Key::link("near", read_near, |state| {
            optional(Self::of(state).near.map(AnchoredCamera::text))
        }),
        Key::command("descent", descend),
    ];

    fn follow(&mut self, before: &Selection, now: &Selection) {
        if let Some(class) = now.class()
            && now.class() != before.class()
        {
            // Reopen whatever hides it.
            self.closed.retain(|closed| !closed.is_ancestor_of(class));
            self.list_camera = None;
            self.near = None;
        }
    }
}

fn read_classes(
    state: &mut State,
    text: &str,
    change: fn(&mut Options, SimilarityClass),
) -> Result<(), String> {
    let options = Options::of_mut(state);
    options.show(TreeLayout::List);
    for class in text.split('/') {
        change(options, values::class(class)?);
    }
    Ok(())
}

fn classes_text(classes: &[SimilarityClass]) -> String {
    classes.iter().copied().map(class_text).collect::<Vec<_>>().join("/")
}

fn read_list_camera(state: &mut State, text: &str) -> Result<(), String> {
    let options = Options::of_mut(state);
    options.list_camera = Some(AnchoredCamera::parse(text)?);
    options.show(TreeLayout::List);
    Ok(())
}

fn read_layout(state: &mut State, text: &str) -> Result<(), String> {
    Options::of_mut(state).show(TreeLayout::from_name(text)?);
    Ok(())
}

fn read_near(state: &mut State, text: &str) -> Result<(), String> {
    Options::of_mut(state).near = Some(AnchoredCamera::parse(text)?);
    Ok(())
}

fn descend(state: &mut State, text: &str) -> Result<(), String> {
    let command = DescentCommand::from_name(text)?;
    let class = state.selection.class().ok_or("Only a well-rounded sublattice has a path.")?;
    if command == DescentCommand::Next
        && let Some(descent) = Descent::of(class)
    {
        state.apply(Action::Class(descent.to))?;
    }
    let options = Options::of_mut(state);
    options.layout = TreeLayout::Tiles;
    options.near = Some(ALL_TILES);
    Ok(())
}

impl Options {
    /// The action that moves the camera of the fan or of the tiles.
    pub fn aim(near: Option<AnchoredCamera>) -> Action {
        Self::look(move |options| options.near = near)
    }

    fn show(&mut self, layout: TreeLayout) {
        if self.layout != layout {
            self.layout = layout;
            // Each layout has its own units.
            self.near = None;
        }
    }

    /// The layout of a link that has the other keys but does not name one.
    fn implied_layout(&self) -> TreeLayout {
        if self.opened.is_empty() && self.closed.is_empty() && self.list_camera.is_none() {
            TreeLayout::Fan
        } else {
            TreeLayout::List
        }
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
    if list.len() == MOST_REMEMBERED {
        list.remove(0);
    }
    list.push(class);
}
