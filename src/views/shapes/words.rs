use maud::html;

use super::options::Options;
use crate::{
    markup::{checkbox, error, field, fixed, int},
    notation::number::trimmed,
    state::{ViewOptions, values::optional},
    views::{Drawer, Words, common::Context},
};

pub fn words(&Context { session, state, .. }: &Context) -> Words {
    let (options, class) = (Options::of(state), state.selection.class());
    let own_angle = || class.map(|class| trimmed(class.degrees(), 4));
    let angle = optional(options.angle.map(|degrees| trimmed(degrees, 9)).or_else(own_angle));
    Words {
        sentence: html! {
            p {
                "Every lattice shape is one point of this region, and the well-rounded shapes lie "
                "on its arc from 60° to 90°."
            }
        },
        controls: html! {
            .fields {
                label { "Angle in degrees " (field(session, "angle", "angle", "Angle in degrees", &angle)) }
                label.wide {
                    "index up to "
                    (field(session, "bound", "bound", "index up to", &options.bound.to_string()))
                }
                (checkbox("shade", "shade", options.shade, "Shade by SNR"))
            }
            (error(session, "angle"))
            (error(session, "bound"))
        },
        drawers: vec![Drawer::new("details", "Details", details)],
        ..Words::default()
    }
}

fn details(&Context { state, .. }: &Context) -> maud::Markup {
    let (options, class) = (Options::of(state), state.selection.class());
    html! {
        @if let Some((asked, class)) = options.angle.zip(class) {
            p {
                "Nearest to " (trimmed(asked, 9)) "° with an index up to " (int(options.bound))
                ": the class " strong { (class) } ", at "
                (fixed(class.degrees(), 4 + options.bound.ilog10() as usize * 2 / 3)) "°."
            }
        }
        p {
            "A lattice’s shape is τ = v/u for its minimal basis. Sublattices of one shape share a "
            "point: click it again for the next. Zoom in on the arc for more classes. No class "
            "has 90°, since √3 is irrational (Remark 1.1)."
        }
        @if options.shade {
            p {
                "The shading steps at 0.02, 0.05, 0.1, 0.15, 0.3, 1 and 3 dB below the hexagonal "
                "shape, at equal index. Along the arc the SNR only falls from 60° to 90°, as the "
                "minimum does: that is Lemma 5.2."
            }
        }
    }
}
