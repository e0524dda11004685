//! What the Shapes view remembers, and its link keys.

use hexwell::math::{Error, MAX_ANGLE_BOUND, nearest_class};

use crate::{
    drawing::Camera,
    notation::number::{decimal, decimals, positive, trimmed},
    state::{
        Action, Key, Named, Selection, State, ViewOptions,
        values::{list, optional},
    },
};

/// The narrowest part of the arc that can be looked at, in degrees.
const NARROWEST_ARC: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    /// The fundamental domain's. `None` fits it.
    pub camera: Option<Camera>,
    /// The part of the arc in sight, in degrees.
    pub arc: (f64, f64),
    /// The angle that was asked for, while its nearest class is selected.
    pub angle: Option<f64>,
    /// The greatest index of that class.
    pub bound: u64,
    pub shade: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { camera: None, arc: (60.0, 90.0), angle: None, bound: 1000, shade: false }
    }
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link(
            "domain",
            |state, text| {
                Camera::parse(text).map(|camera| Self::of_mut(state).camera = Some(camera))
            },
            |state| optional(Self::of(state).camera.map(Camera::text)),
        ),
        Key::link(
            "arc",
            |state, text| decimals(text).map(|[low, high]| Self::of_mut(state).set_arc(low, high)),
            |state| list(<[f64; 2]>::from(Self::of(state).arc).map(|end| trimmed(end, 11))),
        ),
        Key::link(
            "angle",
            |state, text| select_angle(state, decimal(text)?),
            |state| optional(Self::of(state).angle.map(|degrees| trimmed(degrees, 9))),
        )
        .early(),
        Key::link("bound", set_bound, |state| Self::of(state).bound.to_string()).early(),
        Key::link(
            "shade",
            |state, text| bool::from_name(text).map(|on| Self::of_mut(state).shade = on),
            |state| Self::of(state).shade.name().into(),
        ),
    ];

    fn follow(&mut self, before: &Selection, now: &Selection) {
        self.angle = None;
        if let Some(class) = now.class().filter(|&class| Some(class) != before.class())
            && !(self.arc.0 - 1e-9..=self.arc.1).contains(&class.degrees())
        {
            self.arc = (60.0, 90.0);
        }
    }
}

impl Options {
    pub fn set_arc(&mut self, low: f64, high: f64) {
        let width = (high - low).clamp(NARROWEST_ARC, 30.0);
        let low = low.clamp(60.0, 90.0 - width);
        self.arc = (low, (low + width).min(90.0));
    }
}

/// Selects the class nearest to an angle, under the bound.
pub fn select_angle(state: &mut State, degrees: f64) -> Result<(), String> {
    // Nine places are what a link keeps.
    let degrees = (degrees * 1e9).round() / 1e9;
    let class = nearest_class(degrees, Options::of(state).bound).map_err(|why| why.to_string())?;
    state.apply(Action::Class(class))?;
    Options::set(state, |options| options.angle = Some(degrees))
}

fn set_bound(state: &mut State, text: &str) -> Result<(), String> {
    let options = Options::of_mut(state);
    options.bound = positive(text)?;
    match options.angle {
        _ if options.bound > MAX_ANGLE_BOUND => Err(Error::BoundTooLarge.to_string()),
        Some(degrees) => select_angle(state, degrees),
        None => Ok(()),
    }
}
