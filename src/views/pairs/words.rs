//! The sentence, the choice of what a drag does, and Theorem 1.1 with the curves in a table.

use hexwell::math::Flaw;
use maud::{Markup, html};

use super::{
    curves::{Hits, level},
    options::Options,
};
use crate::{
    drawing::Camera,
    markup::{choice, class_button, int, prose, symbols, term},
    state::{Origin, ViewOptions},
    views::{
        Drawer, Words,
        common::{Context, Term},
    },
};

/// The drawer lists this many curves, and this many classes on each.
const MOST_LISTED: usize = 12;

pub fn words(context: &Context) -> Words {
    let hits = Hits::of(context.state, context.work);
    Words {
        controls: controls(Options::of(context.state), &hits),
        sentence: sentence(context, &hits),
        drawers: vec![Drawer::new("details", "Details", details)],
        ..Words::default()
    }
}

fn controls(options: &Options, hits: &Hits) -> Markup {
    html! {
        #pairs-drag {
            span aria-hidden="true" { "Drag to" }
            (choice("What a drag does", "pan", &[(false, "Select"), (true, "Pan")], options.pans))
            @if let Some(camera) = showing_all_curves(hits) {
                @if options.camera != Some(camera) {
                    button.answer type="button" data-do={ "map=" (camera.text()) } {
                        "Show " span.wide-only { "all " } "curves"
                    }
                }
            }
        }
    }
}

/// `None` if there are no curves.
fn showing_all_curves(hits: &Hits) -> Option<Camera> {
    // The outermost curve ends on the line m = 2n, at m = 2√(J/3k), and the map starts at m = 0.
    let half_width = (level(hits.families.last()?) as f64 / 3.0).sqrt();
    let with_margin = (1.08 * half_width).ceil() + 2.0;
    Some(Camera { x: 0.0, y: 0.0, radius: with_margin })
}

fn sentence(context: &Context, hits: &Hits) -> Markup {
    let selection = &context.state.selection;
    let index = term(Term::Index, html! { "index " (int(context.state.index())) });
    html! {
        p {
            @match (selection.origin, selection.class()) {
                (Origin::Pair(m, n, flaw), Some(class)) => {
                    "(" (m) ", " (n) ") has no rhombus: "
                    @if let Flaw::CommonFactor(factor) = flaw {
                        "with the common factor " (factor) ", it is a larger copy of "
                    } @else {
                        (prose("3 divides $m + n$, so it is a turned and larger copy of "))
                    }
                    span.whole { (class_button("class", class, class.to_string())) "." }
                }
                (Origin::Pair(m, n, _), None) => {
                    "(" (m) ", " (n) ") lies outside the wedge, where the two vectors of a pair are "
                    "no longer the shortest."
                }
                _ => {
                    "Every well-rounded shape is one rhombus of this wedge. "
                    @if hits.families.is_empty() { "None of them has " (index) "." }
                    @else if hits.families.len() == 1 { "The solid curve hits the " strong { "one class" } " of " (index) "." }
                    @else {
                        "The solid curves hit the " strong { (int(hits.families.len())) " classes" }
                        " of " (index) "."
                    }
                }
            }
        }
    }
}

fn details(context: &Context) -> Markup {
    let hits = Hits::of(context.state, context.work);
    let curves: Vec<_> = hits.families.chunk_by(|a, b| a.scale() == b.scale()).rev().collect();
    html! {
        h2 { "Theorem 1.1" }
        p { (prose(
            "Each class of well-rounded sublattices has exactly one pair $(m, n)$ that meets three \
             conditions. Its smallest member $Γ(m, n)$ has the index $n(2m − n)$."
        )) }
        ul {
            li { (prose("$n ≤ m ≤ 2n$. Outside this wedge, the basis of $Γ$ is no longer shortest.")) }
            li { (prose("$m$ and $n$ are coprime. A common factor only enlarges the lattice.")) }
            li { (prose(
                "3 does not divide $m + n$. If it does, the pair repeats $((m + n)/3, (2m − n)/3)$, \
                 with three times the index (Lemma 4.3)."
            )) }
        }
        p { (prose(
            "The angle depends on $m/n$ alone. It would be 90° on the dashed line \
             $m/n = (1 + √3)/2$, which is irrational and so meets no pair."
        )) }
        h2 { "The curves of index " (int(context.state.index())) }
        p {
            (prose(
                "A class has a member of index $J$ just if $n(2m − n) = J/k$, where $k$ is a norm \
                 $x² − xy + y²$ (Corollary 4.9). "
            ))
            @match curves.len() {
                0 => "Here no such curve hits a rhombus.",
                ..=MOST_LISTED => {},
                count => { "Here " (int(count)) " such curves hit a rhombus, and these are the outermost." }
            }
        }
        @if !curves.is_empty() {
            table #pairs-curves {
                thead {
                    tr {
                        th scope="col" { (symbols("k")) }
                        th scope="col" { (symbols("J/k")) }
                        th scope="col" { "Classes" }
                    }
                }
                tbody {
                    @for curve in curves.iter().take(MOST_LISTED) {
                        tr {
                            th scope="row" { (int(curve[0].scale())) }
                            td { (int(level(&curve[0]))) }
                            td {
                                @for hit in curve.iter().rev().take(MOST_LISTED) {
                                    (class_button("row", hit.class(), hit.class().to_string())) " "
                                }
                                @if curve.len() > MOST_LISTED { "and " (curve.len() - MOST_LISTED) " more" }
                            }
                        }
                    }
                }
            }
        }
    }
}
