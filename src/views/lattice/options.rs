//! What the lattice pane remembers, and its link keys.

use hexwell::math::{Eisenstein, Error, Sublattice};

use super::{
    keep::kept_class,
    multiplier::{multiplier, named_basis},
};
use crate::{
    drawing::Camera,
    notation::number::{integer, integers},
    state::{
        Action, Key, Named, Origin, Selection, State, ViewOptions, named,
        values::{self, basis_text, is_word, list, optional, position, position_text},
    },
};

/// The most shells that the interference layer sums.
pub const MAX_SHELLS: usize = 40;

named! {
    Layer { Packing = "packing", Voronoi = "voronoi", Cosets = "cosets", Interference = "interference", Moire = "moire" }
}

/// The layers that are on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Layers(u8);

impl Layers {
    pub fn has(self, layer: Layer) -> bool {
        self.0 & 1 << layer as u8 != 0
    }

    /// Whether this layer is on, and no other.
    pub fn is_only(self, layer: Layer) -> bool {
        self.0 == 1 << layer as u8
    }

    fn toggled(self, layer: Layer) -> Self {
        Self(self.0 ^ 1 << layer as u8)
    }

    fn parse(text: &str) -> Result<Self, String> {
        let mut names = text.split([',', ';', ' ', '+']).filter(|name| !name.is_empty());
        names.try_fold(Self(0), |on, name| Ok(Self(on.0 | 1 << Layer::from_name(name)? as u8)))
    }

    fn text(self) -> String {
        list(Layer::ALL.iter().filter(|(layer, _)| self.has(*layer)).map(|(_, name)| name))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    /// `None` fits the figure.
    pub camera: Option<Camera>,
    pub layers: Layers,
    pub shells: usize,
    pub pinned: Option<Sublattice>,
    /// How many steps of Gauss reduction are shown.
    pub reduction: Option<usize>,
    /// The basis vector that the arrow keys move.
    pub held: Option<usize>,
    /// The point whose coordinates are shown.
    pub probe: Option<Eisenstein>,
    /// Whether a dragged tip carries the other with it.
    pub keeps_shape: bool,
    /// Whether all members of the class at this index are drawn.
    pub shows_members: bool,
    /// Which of the selection's multipliers a hand has chosen: α and −α give one lattice.
    pub alpha: Option<Eisenstein>,
    /// The top sheet's angle in degrees, while a hand holds it.
    pub free_twist: Option<f64>,
}

impl Default for Options {
    fn default() -> Self {
        let (camera, layers, pinned, reduction, held, probe) = Default::default();
        let (keeps_shape, shows_members, alpha, free_twist) = Default::default();
        Self {
            camera,
            layers,
            shells: 3,
            pinned,
            reduction,
            held,
            probe,
            keeps_shape,
            shows_members,
            alpha,
            free_twist,
        }
    }
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link(
            "layers",
            |state, text| Layers::parse(text).map(|layers| Self::of_mut(state).layers = layers),
            |state| Self::of(state).layers.text(),
        ),
        Key::link(
            "shells",
            |state, text| {
                position(text).map(|last| Self::of_mut(state).shells = MAX_SHELLS.min(last + 1))
            },
            |state| Self::of(state).shells.to_string(),
        ),
        Key::link("keep", keep, |state| Self::of(state).keeps_shape.name().into()),
        Key::link(
            "members",
            |state, text| {
                let is_on = bool::from_name(text)?;
                Self::set(state, |options| (options.shows_members, options.camera) = (is_on, None))
            },
            |state| Self::of(state).shows_members.name().into(),
        ),
        Key::link("pin", pin, |state| {
            optional(Self::of(state).pinned.map(|pinned| basis_text(pinned.basis())))
        }),
        Key::link(
            "reduce",
            |state, text| {
                let steps = (!is_word(text, "none")).then(|| integer(text)).transpose()?;
                reduce(state, steps.map(|steps| steps.clamp(0, 1000) as usize))
            },
            |state| optional(Self::of(state).reduction),
        ),
        Key::link(
            "hold",
            |state, text| position(text).map(|at| Self::of_mut(state).hold(Some(at.min(1)))),
            |state| position_text(Self::of(state).held),
        ),
        Key::link(
            "point",
            |state, text| {
                integers(text).map(|[x, y]| Self::of_mut(state).probe = Some(Eisenstein::new(x, y)))
            },
            |state| optional(Self::of(state).probe.map(|point| list([point.x, point.y]))),
        ),
        Key::link(
            "camera",
            |state, text| {
                Camera::parse(text).map(|camera| Self::of_mut(state).camera = Some(camera))
            },
            |state| optional(Self::of(state).camera.map(Camera::text)),
        ),
        Key::command("layer", |state, text| {
            let layer = Layer::from_name(text)?;
            Self::set(state, |options| {
                options.layers = options.layers.toggled(layer);
                // The moiré has a scale of its own, and no tips to hold.
                if layer == Layer::Moire {
                    (options.camera, options.held, options.reduction) = (None, None, None);
                }
            })
        }),
        Key::command("gauss", gauss),
    ];

    fn keeps_class(&self) -> bool {
        self.keeps_shape
    }

    fn follow(&mut self, _: &Selection, now: &Selection) {
        // A camera of the user's own stays while it shows the new minimal basis well.
        let length = (now.lattice.form().c as f64).sqrt();
        self.camera = self.camera.filter(|camera| {
            !self.layers.has(Layer::Moire)
                && camera.x.hypot(camera.y) + length < camera.radius
                && camera.radius < 60.0 * length
        });
        self.held = self.held.filter(|_| now.origin == Origin::Hand);
        (self.reduction, self.probe, self.alpha, self.free_twist) = (None, None, None, None);
    }
}

impl Options {
    pub fn hold(&mut self, vector: Option<usize>) {
        self.held = vector;
        self.reduction = self.reduction.filter(|_| vector.is_none());
    }
}

/// The basis that Gauss reduction has reached, or else the one whose tips can be dragged.
pub fn working_basis(state: &State) -> [Eisenstein; 2] {
    let lattice = state.selection.lattice;
    match Options::of(state).reduction {
        None if is_carried(state) => named_basis(state),
        None => state.selection.handles(),
        Some(0) => lattice.basis(),
        Some(steps) => lattice.reduction()[steps - 1].1,
    }
}

/// Whether the tips are those of u and v, in either order.
pub fn is_working_minimal(state: &State) -> bool {
    working_basis(state).iter().all(|vector| named_basis(state).contains(vector))
}

/// Whether the tips are those of α·Γ, and not of a basis of the user's own.
fn is_carried(state: &State) -> bool {
    let is_own = state.selection.origin == Origin::Hand;
    kept_class(state).is_some() || !is_own && multiplier(state).is_some()
}

fn keep(state: &mut State, text: &str) -> Result<(), String> {
    let is_on = bool::from_name(text)?;
    Options::set(state, |options| {
        (options.keeps_shape, options.held, options.reduction) = (is_on, None, None);
    })
}

fn pin(state: &mut State, text: &str) -> Result<(), String> {
    let read = || Sublattice::new(values::basis(text)?).map_err(|error| error.to_string());
    let pinned = (!is_word(text, "none")).then(read).transpose()?;
    Options::set(state, |options| options.pinned = pinned)
}

fn reduce(state: &mut State, steps: Option<usize>) -> Result<(), String> {
    let steps = steps.map(|steps| steps.min(state.selection.lattice.reduction().len()));
    Options::set(state, |options| (options.reduction, options.held) = (steps, None))
}

/// The buttons of Gauss reduction.
fn gauss(state: &mut State, button: &str) -> Result<(), String> {
    let (done, steps) = (Options::of(state).reduction, state.selection.lattice.reduction().len());
    match button {
        "next" => reduce(state, Some(done.map_or(0, |done| done + 1))),
        "previous" => reduce(state, Some(done.unwrap_or(0).saturating_sub(1))),
        "start" if steps > 0 => reduce(state, done.filter(|&done| done < steps).or(Some(0))),
        _ => scramble(state),
    }
}

/// Gives the selection a long, skew basis, and starts reducing it.
fn scramble(state: &mut State) -> Result<(), String> {
    let basis = state.selection.lattice.minimal_basis();
    let skew = |i, j| {
        Eisenstein::combination(basis, i, j).ok_or_else(|| Error::CoordinateTooLarge.to_string())
    };
    state.apply(Action::Basis([skew(2, 1)?, skew(5, 2)?]))?;
    Options::of_mut(state).camera = None;
    reduce(state, Some(0))
}
