//! One plain sentence about the selection, with the way out of any dead end.

use hexwell::math::{Eisenstein, Family, Flaw, SimilarityClass};
use maud::{Markup, html};

use crate::{
    markup::{class_button, int, prose, symbols, term},
    state::{Origin, Selection, State, ViewOptions},
    views::{
        common::{Context, IndexAnswers, Term},
        lattice::{
            mode::{
                Arrows, Mode,
                twisting::{LAST_MINIMUM_IN_SIGHT, twist_text},
            },
            options::{Options, Tool},
        },
    },
};

pub fn sentence(context: &Context) -> Markup {
    let state = context.state;
    // A refused index or pair comes before any mode.
    if state.asked.is_some() {
        return no_class(context, "This link keeps the last picture.");
    }
    if let Origin::Pair(m, n, flaw) = state.selection.origin {
        return not_admissible(state, m, n, flaw);
    }
    let options = Options::of(state);
    let mode = Mode::of(state);
    let arrows = Arrows::of(state);
    let is_kept = matches!(mode, Mode::Keeping { .. });
    if let Mode::Twisting(class) = mode {
        return about_moire(class, options.free_twist.is_some());
    }
    if let (Some((family, position)), Some(alpha)) = (state.selection.member, arrows.alpha)
        && (is_kept || options.shows_members)
    {
        return about_multiple(family, options.shows_members.then_some(position), alpha, is_kept);
    }
    if mode == Mode::Free
        && let Some(consequence) = what_needs_a_class(options, &state.selection)
    {
        return offer_class(&state.selection, consequence);
    }
    match state.selection.origin {
        Origin::Census => no_class(context, "This is the best of the others, by minimum."),
        Origin::Member => about_member(state.selection.lattice.index()),
        Origin::Hand | Origin::Pair(..) => about_basis(&state.selection, &arrows),
    }
}

fn u_and_v() -> Markup {
    html! { (term(Term::U, symbols("u"))) " and " (term(Term::V, symbols("v"))) }
}

fn use_button(class: SimilarityClass) -> Markup {
    html! { p { (class_button("class", class, html! { "Use " (class) })) } }
}

fn no_class(&Context { state, work, .. }: &Context, about_picture: &str) -> Markup {
    let answers = IndexAnswers::of(state, work);
    html! {
        p {
            strong { "No well-rounded sublattice" } " has index " (int(state.index())) ": "
            (answers.reason()) ". " (about_picture)
        }
        (answers.offers())
    }
}

fn not_admissible(state: &State, m: u64, n: u64, flaw: Flaw) -> Markup {
    html! {
        p {
            "(" (m) ", " (n) ") is " strong { "not admissible" } ": " (flaw)
            @if flaw == Flaw::SumDivisibleByThree { " = " (m + n) }
            @match state.selection.class() {
                Some(class) => { ". It repeats the class " (class) "." },
                None => ". It is not well-rounded: a vector is shorter than its equal arrows.",
            }
        }
        (use_button(state.selection.nearest_class()))
    }
}

/// What a switch that is on cannot do, if the selection has no class.
fn what_needs_a_class(options: &Options, selection: &Selection) -> Option<&'static str> {
    if selection.class().is_some() {
        return None;
    }
    if options.tool() == Tool::Twist {
        return Some("it has no twist, and there is no moiré to see");
    }
    // An index that has no class has more to say.
    let wants_class = options.tool() == Tool::KeepShape || options.shows_members;
    (wants_class && selection.origin != Origin::Census)
        .then_some("it is in no class, and its tips move freely")
}

fn offer_class(selection: &Selection, consequence: &str) -> Markup {
    // The hexagonal class has no twist, and no other members to show.
    let offered = match selection.nearest_class() {
        SimilarityClass::HEXAGONAL => Selection::default().nearest_class(),
        nearest => nearest,
    };
    html! {
        p { "This sublattice is " strong { "not well-rounded" } ", so " (consequence) "." }
        (use_button(offered))
    }
}

/// The selection as α·Γ, with its position if all members are shown.
fn about_multiple(
    family: Family,
    position: Option<usize>,
    alpha: Eisenstein,
    is_kept: bool,
) -> Markup {
    html! {
        p {
            @match position {
                Some(position) => { "Member " (int(position + 1)) " of " (int(family.sublattice_count())) " at this index" },
                None => "This",
            }
            " is " (symbols(&format!("α·Γ{}", family.class()))) " with "
            b #alpha { (symbols(&format!("α = {alpha}"))) } ", of " b.whole { "norm " (int(alpha.norm())) } ". "
            @if is_kept {
                "Drag " (term(Term::U, symbols("u"))) " to a ring: the lattice turns and grows, and keeps its shape."
            } @else {
                "The class has more members at other indices."
            }
        }
    }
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
            } @else if class.minimum() > LAST_MINIMUM_IN_SIGHT {
                "Twisted by " (twist) ", the sheets share only " (share) ": too far apart to show."
            } @else {
                "Twisted by " (twist) ", two hexagonal sheets share " (share) ". "
                (prose("The shared points form a hexagonal lattice, which is not $Γ$."))
            }
        }
    }
}

fn about_member(index: u64) -> Markup {
    html! {
        p {
            @if index == 1 {
                "This is the hexagonal lattice itself. It is " strong { "well-rounded" } ": "
                (u_and_v()) " are two of its six shortest vectors."
            } @else {
                "This sublattice keeps " (term(Term::Index, html! { strong { "1 point in " (int(index)) } })) " and is "
                strong { "well-rounded" } ": " (u_and_v()) " are both shortest, so its cell is a rhombus."
            }
        }
    }
}

fn about_basis(selection: &Selection, arrows: &Arrows) -> Markup {
    let index = term(Term::Index, html! { "index " (int(selection.lattice.index())) });
    html! {
        p {
            @if let Some(class) = selection.class() {
                "This basis gives a " strong { "well-rounded" } " sublattice of " (index) ", in the class " (class) "."
                @if arrows.are_too_long() { " Its " (term(Term::Minimum, "shortest vectors")) " are the dots on the circle." }
            } @else {
                "This sublattice of " (index) " is " strong { "not well-rounded" } ": "
                @if arrows.make_thin_rhombus() {
                    (u_and_v()) " are equally long, but " (term(Term::Minimum, "a shorter vector")) " exists."
                } @else {
                    "its " (term(Term::Minimum, "shortest vectors")) " lie on one line."
                }
            }
        }
    }
}
