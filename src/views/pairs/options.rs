//! What the Pairs view remembers, and its link key.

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

    fn follow(&mut self, before: &Selection, now: &Selection) {
        if let Some((m, n)) = now.pair().filter(|&pair| Some(pair) != before.pair()) {
            self.camera.take_if(|&mut Camera { x, y, radius }| {
                let is_out = |value: u64, centre: f64| {
                    (value as f64 - centre.max(radius)).abs() > radius - 0.5
                };
                is_out(m, x) || is_out(n, y)
            });
        }
    }
}
