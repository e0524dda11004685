//! What the Conic view remembers, and its link keys.

use hexwell::math::Conic;

use crate::{
    drawing::Camera,
    notation::number::integers,
    state::{
        Key, State, ViewOptions,
        values::{exactly, list, optional},
    },
};

/// The greatest size of a line's m and n, at which Lemma 2.1's solution still fits 128 bits.
const MAX_LINE: u64 = 1_000_000_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    pub conic: Conic,
    /// The direction of the line on a conic of the user's own.
    pub line: (i64, i64),
    /// `None` fits the figure.
    pub camera: Option<Camera>,
}

impl Default for Options {
    fn default() -> Self {
        Self { conic: Conic::NORM_FORM, line: (1, 2), camera: None }
    }
}

impl ViewOptions for Options {
    const KEYS: &'static [Key] = &[
        Key::link(
            "conic",
            |state, text| set_conic(state, integers(text)?),
            |state| list(Self::of(state).conic.coefficients()),
        )
        .with_integers(|state, numbers| set_conic(state, exactly(numbers)?)),
        Key::link(
            "line",
            |state, text| set_line(state, integers(text)?),
            |state| list(<[i64; 2]>::from(Self::of(state).line)),
        )
        .with_integers(|state, numbers| set_line(state, exactly(numbers)?)),
        Key::link(
            "plane",
            |state, text| {
                Self::of_mut(state).camera = Some(Camera::parse(text)?);
                Ok(())
            },
            |state| optional(Self::of(state).camera.map(Camera::text)),
        ),
    ];
}

fn set_conic(state: &mut State, coefficients: [i64; 4]) -> Result<(), String> {
    let conic = Conic::new(coefficients).map_err(|error| error.to_string())?;
    let options = Options::of_mut(state);
    options.conic = conic;
    options.camera = None;
    Ok(())
}

fn set_line(state: &mut State, line: [i64; 2]) -> Result<(), String> {
    match line {
        [0, 0] => Err("A line needs m or n to be other than 0.".into()),
        [m, n] if m.unsigned_abs().max(n.unsigned_abs()) > MAX_LINE => {
            Err("The line’s m and n are too large: the limit is ±10⁹.".into())
        }
        [m, n] => Options::set(state, |options| options.line = (m, n)),
    }
}
