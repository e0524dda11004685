//! The heading, one plain sentence with the way out of any dead end, and the drawers.

use hexwell::math::{Flaw, SimilarityClass};
use maud::{Markup, html};

use super::{
    controls::controls,
    facts::facts,
    keep::kept_class,
    multiplier::multiplier,
    options::{Layer, Options, is_working_minimal},
    tools,
    twist::{LAST_IN_SIGHT, twist_text, twisted_class},
};
use crate::{
    markup::{class_button, int, prose, symbols, term},
    notation::number::degrees,
    state::{Origin, Selection, State, ViewOptions},
    views::{
        Drawer, Words,
        common::{Context, IndexAnswers, Term},
    },
};

pub fn words(context: &Context) -> Words {
    let (selection, options) = (&context.state.selection, Options::of(context.state));
    Words {
        heading: heading(selection),
        sentence: about_mode(context.state).unwrap_or_else(|| sentence(context)),
        controls: controls(context.state),
        tools: Vec::new(),
        drawers: vec![
            Drawer::new("layers", "Layers", tools::layers)
                .while_closed(tools::layers)
                .shows_givens()
                .wanted(options.layers.has(Layer::Interference)),
            Drawer::new("facts", "Facts", |context| facts(context.state, true))
                .while_closed(|context| facts(context.state, false)),
            Drawer::new("tools", "Tools", tools::tools)
                .while_closed(tools::tools)
                .wanted(options.reduction.is_some()),
        ],
    }
}

fn heading(selection: &Selection) -> Markup {
    let lattice = selection.lattice;
    html! {
        h2 #lattice-title {
            @match selection.class() {
                Some(class) if lattice == class.minimal_sublattice() => (symbols(&format!("Γ{class}"))),
                Some(class) => span.math { "Class " (class) },
                None => span.math { "Not well-rounded" },
            }
        }
        " "
        p #lattice-summary {
            span { (term(Term::Index, html! { "index " (int(lattice.index())) })) }
            span title="The squared length of the shortest vectors" { " · " (term(Term::Minimum, html! { "minimum " (int(lattice.minimum())) })) }
            span { " · " (term(Term::Angle, html! { var { "θ" } " = " (degrees(lattice.form().degrees())) })) }
        }
    }
}

/// The sentence of the moiré, or of the members α·Γ. A refused pair or index keeps its own.
fn about_mode(state: &State) -> Option<Markup> {
    let (options, selection) = (Options::of(state), &state.selection);
    if state.asked.is_some() || matches!(selection.origin, Origin::Pair(..)) {
        return None;
    }
    if let Some(class) = twisted_class(state) {
        return Some(about_moire(class, options.free_twist.is_some()));
    }
    let Some((family, position)) = selection.member else {
        let lack = match options {
            _ if options.held.is_some() => return None,
            _ if options.layers.has(Layer::Moire) => {
                "it has no twist, and there is no moiré to see"
            }
            _ if selection.origin == Origin::Census => return None,
            _ if options.keeps_shape || options.shows_members => {
                "it is in no class, and its tips move freely"
            }
            _ => return None,
        };
        let offered = selection.nearest_class();
        let offered =
            if offered.index() == 1 { Selection::default().nearest_class() } else { offered };
        return Some(html! {
            p { "This sublattice is " strong { "not well-rounded" } ", so " (lack) "." }
            p { (class_button("class", offered, html! { "Use " (offered) })) }
        });
    };
    let is_kept = kept_class(state).is_some();
    let alpha = multiplier(state).filter(|_| is_kept || options.shows_members)?;
    Some(html! {
        p {
            @if options.shows_members {
                "Member " (int(position + 1)) " of " (int(family.sublattice_count()))
            } @else { "This" }
            " is " (symbols(&format!("α·Γ{}", family.class()))) " with "
            b #alpha { (symbols(&format!("α = {alpha}"))) } ", of " b.whole { "norm " (int(alpha.norm())) } ". "
            @if is_kept {
                "Drag " (term(Term::U, symbols("u"))) " to a ring: the lattice turns and grows, and keeps its shape."
            } @else if family.sublattice_count() > 1 {
                "The others are the same rhombus, turned."
            } @else {
                "Every turn that fits gives it again."
            }
        }
    })
}

fn about_moire(class: SimilarityClass, is_held: bool) -> Markup {
    let twist = html! { strong { (twist_text(class)) } };
    let share = html! { strong { "1 point in " (int(class.minimum())) } };
    html! {
        p {
            @if is_held {
                "Let go, and the top sheet settles at " (twist) ", the twist of " (class) ", where the sheets share " (share) "."
            } @else if class.minimum() == 1 {
                "With no twist the two sheets share every point. Drag the handle to turn the top one."
            } @else if class.minimum() > LAST_IN_SIGHT {
                "Twisted by " (twist) ", the sheets share only " (share) ": too far apart to show."
            } @else {
                "Twisted by " (twist) ", two hexagonal sheets share " (share) ". "
                (prose("The shared points form a hexagonal lattice, which is not $Γ$."))
            }
        }
    }
}

fn sentence(&Context { state, work, .. }: &Context) -> Markup {
    let selection = &state.selection;
    let index = selection.lattice.index();
    let [u, v] = [(Term::U, "u"), (Term::V, "v")].map(|(name, letter)| term(name, symbols(letter)));
    let no_class = |picture: &str| {
        let answers = IndexAnswers::of(state, work);
        html! {
            p {
                strong { "No well-rounded sublattice" } " has index " (int(state.index())) ": "
                (answers.reason()) ". " (picture)
            }
            (answers.offers())
        }
    };
    let with_index = term(Term::Index, html! { "index " (int(index)) });
    let options = Options::of(state);
    let shows_two_bases =
        options.held.is_none() && options.reduction.is_none() && !is_working_minimal(state);
    let two_bases = html! { @if shows_two_bases { " Its minimal basis is " (u) ", " (v) "." } };
    match (selection.origin, selection.class()) {
        _ if state.asked.is_some() => no_class("This link keeps the last picture."),
        (Origin::Census, _) => no_class("This is the best of the others, by minimum."),
        (Origin::Pair(m, n, flaw), class) => html! {
            p {
                "(" (m) ", " (n) ") is " strong { "not admissible" } ": " (flaw)
                @if flaw == Flaw::SumDivisibleByThree { " = " (m + n) }
                @if let Some(class) = class { ". It repeats the class " (class) "." }
                @else { ". It is not well-rounded." }
            }
            @let offered = selection.nearest_class();
            p { (class_button("class", offered, html! { "Use " (offered) })) }
        },
        (Origin::Member, Some(_)) if index == 1 => html! {
            p {
                "This is the hexagonal lattice itself. It is " strong { "well-rounded" } ": "
                (u) " and " (v) " are two of its six shortest vectors."
            }
        },
        (Origin::Member, Some(_)) => html! {
            p {
                "This sublattice keeps " (term(Term::Index, html! { strong { "1 point in " (int(index)) } })) " and is "
                strong { "well-rounded" } ": " (u) " and " (v) " are both shortest, so its tile is a rhombus."
            }
        },
        (_, Some(class)) => html! {
            p {
                "This basis gives a " strong { "well-rounded" } " sublattice of " (with_index)
                ", in the class " (class) "." (two_bases)
            }
        },
        (_, None) => html! {
            p {
                "This sublattice of " (with_index) " is " strong { "not well-rounded" } ": its "
                (term(Term::Minimum, "shortest vectors")) " lie on one line." (two_bases)
            }
        },
    }
}
