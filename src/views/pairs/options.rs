//! What the Pairs view remembers, and its link keys.

use crate::{
    drawing::Camera,
    state::{Key, Named, Selection, ViewOptions, values::optional},
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    /// `None` frames the selection.
    pub camera: Option<Camera>,
    /// Whether a drag in the wedge pans, as one outside it always does.
    pub pans: bool,
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link(
            "map",
            |state, text| {
                let camera = Camera::parse(text)?;
                Self::set(state, |options| options.camera = Some(camera))
            },
            |state| optional(Self::of(state).camera.map(Camera::text)),
        ),
        Key::link(
            "pan",
            |state, text| {
                let pans = bool::from_name(text)?;
                Self::set(state, |options| options.pans = pans)
            },
            |state| Self::of(state).pans.name().into(),
        ),
    ];

    /// The camera is given up when the selection moves out of its square.
    fn follow(&mut self, before: &Selection, now: &Selection) {
        if let Some((m, n)) = now.pair()
            && now.pair() != before.pair()
            && self.camera.is_some_and(|camera| !shows(camera, m, n))
        {
            self.camera = None;
        }
    }
}

/// Whether a pair's whole rhombus is in a camera's square, once that is moved off the negative pairs.
fn shows(Camera { x, y, radius }: Camera, m: u64, n: u64) -> bool {
    let is_within =
        |value: u64, centre: f64| (value as f64 - centre.max(radius)).abs() <= radius - 0.5;
    is_within(m, x) && is_within(n, y)
}
