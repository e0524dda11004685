//! The pane's link keys and commands, and how its options follow the selection.

use hexwell::math::{Eisenstein, Error, Sublattice};

use super::{
    comparison,
    mode::{Arrows, reducing},
    options::{Layer, MAX_SHELLS, Options, Tip, Tool},
};
use crate::{
    drawing::Camera,
    notation::number::{integer, integers},
    state::{
        Action, Key, Named, Origin, Selection, State, ViewOptions, named,
        values::{self, basis_text, is_word, list, optional, position, position_text},
    },
};

/// A camera is too wide once its radius is this many times the longer arrow.
const WIDEST_KEPT_CAMERA: f64 = 60.0;

named! {
    /// The buttons of Gauss reduction.
    GaussButton { Scramble = "scramble", Start = "start", Next = "next", Previous = "previous" }
}

impl ViewOptions for Options {
    // Where a link names several tools, the last of them in this list is the one in use.
    const KEYS: &'static [Key] = &[
        Key::link("keep", keep, |state| Self::of(state).keeps_class().name().into()),
        Key::link("layers", layers, layers_text),
        Key::link("shells", shells, |state| Self::of(state).shells.to_string()),
        Key::link("members", members, |state| Self::of(state).shows_members.name().into()),
        Key::link("pin", pin, |state| {
            optional(Self::of(state).pinned.map(|pinned| basis_text(pinned.basis())))
        }),
        Key::link("turn", turn, |state| Self::of(state).is_turned.name().into()),
        Key::link("reduce", reduce, |state| optional(Self::of(state).steps_done())),
        Key::link("hold", hold, |state| position_text(Self::of(state).held().map(Tip::index))),
        Key::link("point", point, |state| {
            optional(Self::of(state).marked.map(|point| list([point.x, point.y])))
        }),
        Key::link("camera", camera, |state| optional(Self::of(state).camera.map(Camera::text))),
        Key::command("layer", toggle_layer),
        Key::command("gauss", gauss),
        Key::command("mirror", mirror),
    ];

    fn keeps_class(&self) -> bool {
        self.tool() == Tool::KeepShape
    }

    fn follow(&mut self, _: &Selection, now: &Selection) {
        // The moiré of each class has a scale of its own.
        if self.has(Layer::Moire) || self.camera.is_some_and(|camera| !shows_well(camera, now)) {
            self.camera = None;
        }
        if now.origin != Origin::Hand {
            self.let_go();
        }
        self.is_turned &= comparison::similar_lattice(self, now).is_some();
        self.end_reduction();
        self.marked = None;
        self.alpha = None;
        self.free_twist = None;
    }
}

/// Whether a camera holds both arrows of a selection, and not as a speck.
fn shows_well(camera: Camera, selection: &Selection) -> bool {
    let [u, v] = selection.handles();
    let length = (u.norm().max(v.norm()) as f64).sqrt();
    camera.x.hypot(camera.y) + length < camera.radius && camera.radius < WIDEST_KEPT_CAMERA * length
}

fn keep(state: &mut State, text: &str) -> Result<(), String> {
    if bool::from_name(text)? {
        Options::of_mut(state).take_up(Tool::KeepShape);
    } else {
        Options::of_mut(state).put_away(Tool::KeepShape);
    }
    Ok(())
}

fn layers(state: &mut State, text: &str) -> Result<(), String> {
    let names = text.split([',', ';', ' ', '+']).filter(|name| !name.is_empty());
    let named: Vec<Layer> = names.map(Layer::from_name).collect::<Result<_, _>>()?;
    for &(layer, _) in Layer::ALL {
        Options::of_mut(state).switch(layer, named.contains(&layer));
    }
    Ok(())
}

fn layers_text(state: &State) -> String {
    let on = Layer::ALL.iter().filter(|&&(layer, _)| Options::of(state).has(layer));
    list(on.map(|(_, name)| name))
}

fn toggle_layer(state: &mut State, text: &str) -> Result<(), String> {
    let layer = Layer::from_name(text)?;
    let options = Options::of_mut(state);
    let had_moire = options.has(Layer::Moire);
    options.switch(layer, !options.has(layer));
    if options.has(Layer::Moire) != had_moire {
        options.camera = None;
    }
    Ok(())
}

fn shells(state: &mut State, text: &str) -> Result<(), String> {
    Options::of_mut(state).shells = MAX_SHELLS.min(position(text)? + 1);
    Ok(())
}

fn members(state: &mut State, text: &str) -> Result<(), String> {
    let options = Options::of_mut(state);
    options.shows_members = bool::from_name(text)?;
    options.camera = None;
    Ok(())
}

fn pin(state: &mut State, text: &str) -> Result<(), String> {
    let pinned = if is_word(text, "none") {
        None
    } else {
        Some(Sublattice::new(values::basis(text)?).map_err(|error| error.to_string())?)
    };
    set_pin(state, pinned);
    Ok(())
}

fn set_pin(state: &mut State, pinned: Option<Sublattice>) {
    let options = Options::of_mut(state);
    options.pinned = pinned;
    options.is_turned = false;
}

fn turn(state: &mut State, text: &str) -> Result<(), String> {
    let is_on = bool::from_name(text)?;
    if is_on && comparison::similar_lattice(Options::of(state), &state.selection).is_none() {
        return Err("There is no other lattice of this shape to turn onto it: pin one.".into());
    }
    Options::of_mut(state).is_turned = is_on;
    Ok(())
}

/// Pins the selection, and selects its mirror image.
fn mirror(state: &mut State, text: &str) -> Result<(), String> {
    if !bool::from_name(text)? {
        return Ok(());
    }
    let original = Sublattice::new(Arrows::of(state).tips).map_err(|error| error.to_string())?;
    let image = original.mirrored().map_err(|error| error.to_string())?;
    state.apply(Action::Basis(image.basis()))?;
    set_pin(state, Some(original));
    Ok(())
}

fn hold(state: &mut State, text: &str) -> Result<(), String> {
    if is_word(text, "none") {
        Options::of_mut(state).let_go();
    } else {
        let tip = if position(text)? == 0 { Tip::U } else { Tip::V };
        Options::of_mut(state).hold(tip);
    }
    Ok(())
}

fn point(state: &mut State, text: &str) -> Result<(), String> {
    let [x, y] = integers(text)?;
    Options::of_mut(state).marked = Some(Eisenstein::new(x, y));
    Ok(())
}

fn camera(state: &mut State, text: &str) -> Result<(), String> {
    Options::of_mut(state).camera = Some(Camera::parse(text)?);
    Ok(())
}

fn reduce(state: &mut State, text: &str) -> Result<(), String> {
    if is_word(text, "none") {
        Options::of_mut(state).end_reduction();
    } else {
        show_step(state, usize::try_from(integer(text)?.max(0)).unwrap_or(usize::MAX));
    }
    Ok(())
}

/// Shows the reduction with this many steps done, or all of them if there are fewer.
fn show_step(state: &mut State, done: usize) {
    let count = reducing::steps(state.selection.handles()).len();
    Options::of_mut(state).take_up(Tool::Reduce(done.min(count)));
}

fn gauss(state: &mut State, text: &str) -> Result<(), String> {
    let done = Options::of(state).steps_done();
    let count = reducing::steps(state.selection.handles()).len();
    match (GaussButton::from_name(text)?, done) {
        (GaussButton::Scramble, _) => scramble(state)?,
        (GaussButton::Start, _) if count == 0 => scramble(state)?,
        (GaussButton::Start, Some(done)) if done < count => {}
        (GaussButton::Start, _) | (GaussButton::Next | GaussButton::Previous, None) => {
            show_step(state, 0);
        }
        (GaussButton::Next, Some(done)) => show_step(state, done + 1),
        (GaussButton::Previous, Some(done)) => show_step(state, done.saturating_sub(1)),
    }
    Ok(())
}

/// Gives the selection a long, skew basis, and starts reducing it.
fn scramble(state: &mut State) -> Result<(), String> {
    let basis = state.selection.lattice.minimal_basis();
    let skew = |i, j| {
        Eisenstein::combination(basis, i, j).ok_or_else(|| Error::CoordinateTooLarge.to_string())
    };
    state.apply(Action::Basis([skew(2, 1)?, skew(5, 2)?]))?;
    Options::of_mut(state).camera = None;
    show_step(state, 0);
    Ok(())
}
