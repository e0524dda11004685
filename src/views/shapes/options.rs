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
pub const NARROWEST_ARC: f64 = 1e-6;
/// The decimal places that a link keeps of an angle that was asked for, and of the arc's ends.
pub const ANGLE_PLACES: usize = 9;
const END_PLACES: usize = 11;
const DEFAULT_BOUND: u64 = 1000;

/// A part of the well-rounded arc, in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Angles {
    pub low: f64,
    pub high: f64,
}

impl Angles {
    pub const ALL: Self = Self { low: 60.0, high: 90.0 };

    /// The nearest to these ends that lies on the arc, and is not too narrow.
    pub fn within_arc(low: f64, high: f64) -> Self {
        let width = (high - low).clamp(NARROWEST_ARC, Self::ALL.width());
        let low = low.clamp(Self::ALL.low, Self::ALL.high - width);
        Self { low, high: (low + width).min(Self::ALL.high) }
    }

    pub fn width(self) -> f64 {
        self.high - self.low
    }

    pub fn middle(self) -> f64 {
        self.low.midpoint(self.high)
    }

    pub fn clamp(self, degrees: f64) -> f64 {
        degrees.clamp(self.low, self.high)
    }

    /// The hexagonal class's angle comes out a rounding error below 60°, and still counts.
    fn contains(self, degrees: f64) -> bool {
        (self.low - 1e-9..=self.high).contains(&degrees)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    /// The fundamental domain's. `None` fits it.
    pub camera: Option<Camera>,
    /// The part of the arc in sight.
    pub arc: Angles,
    /// The angle that was asked for, while its nearest class is selected.
    pub angle: Option<f64>,
    /// The greatest index of that class.
    pub bound: u64,
    pub shade: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { camera: None, arc: Angles::ALL, angle: None, bound: DEFAULT_BOUND, shade: false }
    }
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link("domain", set_camera, |state| optional(Self::of(state).camera.map(Camera::text))),
        Key::link("arc", set_arc, |state| {
            let Angles { low, high } = Self::of(state).arc;
            list([low, high].map(|end| trimmed(end, END_PLACES)))
        }),
        Key::link(
            "angle",
            |state, text| select_angle(state, decimal(text)?),
            |state| optional(Self::of(state).angle.map(|degrees| trimmed(degrees, ANGLE_PLACES))),
        )
        .early(),
        Key::link("bound", set_bound, |state| Self::of(state).bound.to_string()).early(),
        Key::link("shade", set_shade, |state| Self::of(state).shade.name().into()),
    ];

    fn follow(&mut self, before: &Selection, now: &Selection) {
        self.angle = None;
        if let Some(class) = now.class()
            && before.class() != Some(class)
            && !self.arc.contains(class.degrees())
        {
            self.arc = Angles::ALL;
        }
    }
}

/// Selects the class nearest to an angle, under the bound.
pub fn select_angle(state: &mut State, degrees: f64) -> Result<(), String> {
    // It is rounded as a link would round it, so that the link selects the same class.
    let unit = 10f64.powi(ANGLE_PLACES as i32);
    let degrees = (degrees * unit).round() / unit;
    let class = nearest_class(degrees, Options::of(state).bound).map_err(|why| why.to_string())?;
    state.apply(Action::Class(class))?;
    Options::of_mut(state).angle = Some(degrees);
    Ok(())
}

fn set_camera(state: &mut State, text: &str) -> Result<(), String> {
    Options::of_mut(state).camera = Some(Camera::parse(text)?);
    Ok(())
}

fn set_arc(state: &mut State, text: &str) -> Result<(), String> {
    let [low, high] = decimals(text)?;
    Options::of_mut(state).arc = Angles::within_arc(low, high);
    Ok(())
}

fn set_bound(state: &mut State, text: &str) -> Result<(), String> {
    let bound = positive(text)?;
    if bound > MAX_ANGLE_BOUND {
        return Err(Error::BoundTooLarge.to_string());
    }
    Options::of_mut(state).bound = bound;
    match Options::of(state).angle {
        Some(degrees) => select_angle(state, degrees),
        None => Ok(()),
    }
}

fn set_shade(state: &mut State, text: &str) -> Result<(), String> {
    Options::of_mut(state).shade = bool::from_name(text)?;
    Ok(())
}
