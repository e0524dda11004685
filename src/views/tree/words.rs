//! The sentence, the choice of layout, the path, and the five matrices.

use hexwell::math::{Generator, SimilarityClass};
use maud::{Markup, html};

use super::{
    options::{Options, TreeLayout},
    product::edge_into,
};
use crate::{
    markup::{
        choice, class_button,
        math::{formula, matrix, mn},
        play_button, prose, rhombus, symbols,
    },
    notation::names::run_name,
    state::{State, ViewOptions, values::class_text},
    views::{Drawer, LessonTool, Words, common::Context},
};

const LAYOUTS: [(TreeLayout, &str); 3] =
    [(TreeLayout::Fan, "Fan"), (TreeLayout::Tiles, "Tiles"), (TreeLayout::List, "List")];

const TOOLS: &[LessonTool] = &[
    LessonTool { name: "descend", markup: descent_button },
    LessonTool { name: "parent", markup: parent_button },
];

pub fn words(context: &Context) -> Words {
    let layout = Options::of(context.state).layout;
    let sentence = match layout {
        TreeLayout::Fan => {
            "Five matrices grow every well-rounded shape from the root, each exactly once. Pick a rhombus, or zoom in for more."
        }
        TreeLayout::Tiles => {
            "Each matrix squeezes all angles into one tile, and the five leave no gap. So the tiles over a shape spell its path backwards."
        }
        TreeLayout::List => {
            "Each well-rounded shape is one triple of whole numbers, and five matrices grow every triple from the root. Press + for its children."
        }
    };
    Words {
        sentence: html! { p { (sentence) } },
        controls: html! {
            .tree-controls {
                (choice("Layout", "layout", &LAYOUTS, layout))
                @if layout == TreeLayout::Tiles { (descent_button(context)) }
                .path.answer role="group" aria-label="Path from the root" {
                    div { (path(context.state)) }
                }
            }
        },
        tools: TOOLS,
        drawers: vec![Drawer::new("details", "Details", details)],
        ..Words::default()
    }
}

fn selected_parent(state: &State) -> Option<SimilarityClass> {
    state.selection.class()?.parent().map(|(parent, _)| parent)
}

/// At the root there is nothing to play.
fn descent_button(context: &Context) -> Markup {
    html! {
        @if selected_parent(context.state).is_some() {
            (play_button(context.session, "descend", "descent=start", "descent=next", "Play the descent"))
        }
    }
}

fn parent_button(context: &Context) -> Markup {
    html! {
        @if let Some(parent) = selected_parent(context.state) { (class_button("class", parent, "Back one step")) }
    }
}

/// The root and the end of each run. All but the last, which is selected already, are buttons.
fn path(state: &State) -> Markup {
    let root = SimilarityClass::HEXAGONAL;
    let Some(selected) = state.selection.class() else {
        return html! {
            span.muted.outside { "Not in the tree." }
            (class_button("class", root, "Go to the root"))
        };
    };
    let stop = |class: SimilarityClass, name: Markup| {
        html! {
            @if class == selected {
                span.stop aria-current="true" { (rhombus(class)) (name) }
            } @else {
                button.stop type="button" data-do={ "class=" (class_text(class)) }
                    title={ "Go back to Γ" (class) } { (rhombus(class)) (name) }
            }
        }
    };
    let run_ends = selected.path().into_iter().scan(root, |class, run| {
        *class = class.descendant(run)?;
        Some((*class, run))
    });
    html! {
        (stop(root, html! { "root" }))
        @for (class, run) in run_ends {
            span.muted aria-hidden="true" { " › " }
            (stop(class, symbols(&run_name(run))))
        }
    }
}

fn entries(generator: Generator) -> Markup {
    matrix(&generator.matrix().as_flattened().iter().map(mn).collect::<Vec<_>>(), 3)
}

fn details(context: &Context) -> Markup {
    let column = |class: SimilarityClass| matrix(&class.triple().upper().sides().map(mn), 1);
    html! {
        .matrices {
            @for generator in Generator::ALL {
                span { (symbols(&format!("{generator} = "))) (entries(generator)) }
            }
        }
        p {
            (prose("Each class has one triple $⟨a, b, c⟩$ with $a² − ab + b² = c²$ and $2a < b$. Its smallest member \
                has the index $b$ and the minimum $c$. A matrix times a triple is another triple (Lemmas 6.1 and 6.2)."))
        }
        @if let Some(class) = context.state.selection.class() {
            @let (parent, generator) = edge_into(class);
            p { "The edge into the selected class is " (symbols(&generator.to_string())) ":" }
            (formula(html! { (entries(generator)) " " (column(parent)) " = " (column(class)) }))
        }
        p {
            (prose("$M₁$ fixes the root. $M₄$ and $M₅$ agree on it, as do $M₂$ and $M₃$; a path names the first of each pair."))
        }
        p {
            (prose("The paper conjectures that its Figure 3 holds every class once, and the tiles prove it. \
                $M₁$, $M₄$, $M₅$, $M₂$ and $M₃$ map all angles onto five tiles, which meet at 75.82°, 81.79°, 85.25° and \
                87.80°. So a class’s tile names its last step. Undoing that step lowers $c$, and so the descent ends, at the root."))
        }
    }
}
