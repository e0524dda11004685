//! What the Tree view remembers, and its link keys.

use hexwell::math::SimilarityClass;

use crate::{
    drawing::Camera,
    state::{
        Key, Selection, State, ViewOptions,
        values::{self, class_text, optional},
    },
};

/// The most nodes that each list remembers, so that a link stays within its limit. Forgetting the
/// oldest loses little: the way to an open node is always shown.
const REMEMBERED: usize = 40;

/// Which nodes of the tree are expanded, and where it is looked at.
///
/// The root, its two children and the ancestors of the selection are expanded unless `closed`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    pub opened: Vec<SimilarityClass>,
    pub closed: Vec<SimilarityClass>,
    /// The camera is relative to a node, which therefore stays put when the layout changes.
    pub camera: Option<(SimilarityClass, Camera)>,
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
        Key::link("tree", set_camera, |state| {
            let camera = Self::of(state).camera;
            optional(camera.map(|(at, camera)| format!("{}@{}", class_text(at), camera.text())))
        }),
    ];

    fn follow(&mut self, before: &Selection, now: &Selection) {
        if let Some(class) = now.class().filter(|&class| Some(class) != before.class()) {
            // Reopen whatever hides it.
            self.closed.retain(|&closed| !is_ancestor(closed, class));
            self.camera = None;
        }
    }
}

fn each_class(
    state: &mut State,
    text: &str,
    change: fn(&mut Options, SimilarityClass),
) -> Result<(), String> {
    let options = Options::of_mut(state);
    text.split('/').try_for_each(|text| values::class(text).map(|class| change(options, class)))
}

fn classes_text(classes: &[SimilarityClass]) -> String {
    classes.iter().copied().map(class_text).collect::<Vec<_>>().join("/")
}

fn set_camera(state: &mut State, text: &str) -> Result<(), String> {
    let (anchor, camera) = text.split_once('@').ok_or("It must read m,n@x,y,radius.")?;
    let camera = (values::class(anchor)?, Camera::parse(camera)?);
    Options::set(state, |options| options.camera = Some(camera))
}

impl Options {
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

fn is_ancestor(above: SimilarityClass, below: SimilarityClass) -> bool {
    let (start, whole) = (above.path(), below.path());
    let Some((last, before)) = start.split_last() else {
        return !whole.is_empty();
    };
    above != below
        && whole.starts_with(before)
        && whole
            .get(before.len())
            .is_some_and(|run| run.generator == last.generator && run.length >= last.length)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::tests::after;

    #[test]
    fn a_new_selection_reopens_the_way_to_it() {
        let class = |m, n| SimilarityClass::new(m, n).unwrap();
        let state = after("m=1&n=1&closed=3,2/4,3/18,11", "class", "18,11");
        assert_eq!(Options::of(&state).closed, [class(4, 3), class(18, 11)]);
    }
}
