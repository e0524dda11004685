//! `key=value` text to actions: the vocabulary that links, buttons and sliders share.

use hexwell::math::{Conic, Eisenstein, Error, SimilarityClass, Sublattice};

use super::{Action, Filter, Layer, Layers, Named, Stage, Stepper, ThemeName, View};
use crate::{
    drawing::Camera,
    notation::number::{self, integers, positive},
};

/// The greatest size of a line's m and n, at which Lemma 2.1's solution still fits 128 bits.
const MAX_LINE: i64 = 1_000_000_000;

impl Action {
    /// Reads one command. The key is in lower case.
    pub fn parse(key: &str, value: &str) -> Result<Self, String> {
        let say = |error: Error| error.to_string();
        // Positions count from 1 in text, and from 0 in the state.
        let position = |text| positive(text).map(|count| (count - 1).min(1 << 30) as usize);
        let word = |word: &str| value.trim().eq_ignore_ascii_case(word);
        Ok(match key {
            "m" => Self::Pair(Some(positive(value)?), None),
            "n" => Self::Pair(None, Some(positive(value)?)),
            "j" | "asked" => Self::Index(positive(value)?),
            "class" => Self::Class(class(value)?),
            "row" => Self::ClassAtIndex(class(value)?),
            "member" => Self::Member(position(value)?),
            "basis" => Self::Basis(basis(value)?),
            "next" | "previous" => Self::Step(stepper(value)?, key == "next"),
            "scramble" => Self::Scramble,
            "reduce" if word("none") => Self::Reduction(None),
            "reduce" => Self::Reduction(Some(number::integer(value)?.clamp(0, 1000) as usize)),
            "hold" => Self::Hold(Some(position(value)?.min(1))),
            "point" => Self::Probe(Some(integers(value).map(|[x, y]| Eisenstein::new(x, y))?)),
            "pin" if word("none") => Self::Pin(None),
            "pin" => Self::Pin(Some(Sublattice::new(basis(value)?).map_err(say)?)),
            "layers" => Self::Layers(layers(value)?),
            "shells" => Self::Shells(position(value)? + 1),
            "camera" => Self::Camera(Some(Camera::parse(value)?)),
            "view" if word("lattice") => Self::Stage(Stage::Lattice),
            "view" | "companion" => Self::View(View::from_name(value)?),
            "stage" => Self::Stage(Stage::from_name(value)?),
            "theme" if word("system") => Self::Theme(None),
            "theme" => Self::Theme(Some(ThemeName::from_name(value)?)),
            "embed" => Self::Embed(word("") || bool::from_name(value)?),
            "open" => Self::Open(classes(value)?),
            "closed" => Self::Close(classes(value)?),
            "tree" => {
                let (anchor, camera) =
                    value.split_once('@').ok_or("it must read m,n@x,y,radius.")?;
                Self::TreeCamera(Some((class(anchor)?, Camera::parse(camera)?)))
            }
            "domain" => Self::DomainCamera(Some(Camera::parse(value)?)),
            "arc" => number::decimals(value).map(|[low, high]| Self::Arc(low, high))?,
            "angle" => Self::Angle(number::decimal(value)?),
            "bound" => Self::Bound(positive(value)?),
            "shade" => Self::Shade(bool::from_name(value)?),
            "conic" => Self::Conic(Conic::new(integers(value)?).map_err(say)?),
            "line" => match integers(value)? {
                [m, n] if m.abs().max(n.abs()) <= MAX_LINE => Self::Line(m, n),
                _ => return Err("The line's m and n are too large: the limit is ±10⁹.".into()),
            },
            "plane" => Self::ConicCamera(Some(Camera::parse(value)?)),
            "range" => match integers(value)? {
                [from, to] if from.min(to) > 0 => Self::Range(from as u64, to as u64),
                _ => return Err(say(Error::ZeroIndex)),
            },
            "filter" => Self::Filter(Filter::from_name(value)?),
            "table" => Self::TableFrom(positive(value)?),
            "lesson" if word("none") => Self::Lesson(None),
            "lesson" => Self::Lesson(Some((position(value)?, 0))),
            "answer" => Self::Answer(position(value)?),
            layer => Self::Layer(Layer::from_name(layer)?, bool::from_name(value)?),
        })
    }
}

fn basis(text: &str) -> Result<[Eisenstein; 2], String> {
    integers(text).map(|[x1, y1, x2, y2]| [Eisenstein::new(x1, y1), Eisenstein::new(x2, y2)])
}

fn class(text: &str) -> Result<SimilarityClass, String> {
    let [m, n] = integers(text)?.map(|value| value.max(0) as u64);
    SimilarityClass::new(m, n).map_err(|error| error.to_string())
}

fn classes(text: &str) -> Result<Vec<SimilarityClass>, String> {
    text.split('/').map(class).collect()
}

fn layers(text: &str) -> Result<Layers, String> {
    let mut names = text.split([',', ';', ' ', '+']).filter(|name| !name.is_empty());
    names.try_fold(Layers::default(), |layers, name| Ok(layers.with(Layer::from_name(name)?, true)))
}

fn stepper(name: &str) -> Result<Stepper, String> {
    Ok(match name {
        "m" => Stepper::M,
        "n" => Stepper::N,
        "J" => Stepper::Index,
        "pair" => Stepper::AdmissiblePair,
        "attained" => Stepper::AttainedIndex,
        "member" => Stepper::Member,
        "reduction" => Stepper::Reduction,
        "lesson" => Stepper::Lesson,
        _ => return Err(format!("{} cannot be stepped through.", number::quoted(name))),
    })
}
