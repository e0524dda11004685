//! The small pictures in the editor's list of steps. Only those in sight are painted, one a frame.

use kurbo::Size;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::{dom, schedule};
use crate::{
    app::App,
    drawing::Theme,
    render::canvas,
    state::{Part, Stage, State, lesson::Place},
    views::{
        Pane,
        common::{Work, still_figure},
    },
};

/// The layout of a thumbnail's figure, which is shown at a third of that size.
const SIZE: Size = Size::new(192.0, 144.0);

/// So small a picture does without the results of a larger job, which would take tens of megabytes
/// beside the page's own.
const LARGEST_JOB: u64 = 20_000;

#[derive(Default)]
pub struct Thumbnails {
    /// The canvases in the list that have a picture, each with the scene that it shows.
    painted: Vec<(HtmlCanvasElement, String)>,
    /// The theme that they are painted in.
    theme: Theme,
}

impl Thumbnails {
    /// Paints one that is missing or out of date, and says whether there may be more.
    pub fn paint_next(&mut self, app: &App) -> bool {
        let state = app.session().state_at_rest();
        let Some(place) = state.place_in_editor() else {
            self.painted.clear();
            return false;
        };
        let theme =
            Theme { scale: 1.0, omissions: Default::default(), ..*app.scene(Pane::Lattice).theme };
        if theme != self.theme {
            self.theme = theme;
            self.painted.clear();
        }
        let canvases = dom::select_all::<HtmlCanvasElement>("[data-thumbnail]");
        for (step, target) in canvases.enumerate().filter(|(_, target)| is_in_sight(target)) {
            let Some(content) = place.lesson.steps.get(step) else { continue };
            if self.painted.iter().any(|(known, scene)| *known == target && *scene == content.scene)
            {
                continue;
            }
            self.paint(&target, state, place.at_step(step));
            self.painted.retain(|(known, _)| *known != target && known.is_connected());
            self.painted.push((target, content.scene.clone()));
            return true;
        }
        false
    }

    fn paint(&self, target: &HtmlCanvasElement, page: &State, place: Place) -> Option<()> {
        let mut state = page.at(place).ok()?;
        state.set_hidden(state.hidden.with(Part::Labels, true));
        // Beside the lattice, a view that the author has chosen says more about the step.
        let has_chosen_view = state.stage == Stage::Both && state.view != state.opening().view;
        let pane = if state.stage == Stage::Companion || has_chosen_view {
            Pane::Companion
        } else {
            Pane::Lattice
        };
        let mut work = Work::default();
        schedule::slice(&mut || {
            let wanted = pane.view(&state).wanted_job(&state, &work);
            work.advance(wanted.filter(|job| job.size <= LARGEST_JOB))
        });
        // Painting sets a canvas's attributes, which the list's markup would then set back.
        let source: HtmlCanvasElement = dom::create("canvas");
        canvas::paint(&still_figure(&state, pane, &work, &self.theme, SIZE), &source, 1.0);
        let context: CanvasRenderingContext2d = target.get_context("2d").ok()??.unchecked_into();
        context.draw_image_with_html_canvas_element(&source, 0.0, 0.0).ok()
    }
}

fn is_in_sight(canvas: &HtmlCanvasElement) -> bool {
    let rect = canvas.get_bounding_client_rect();
    rect.bottom() > 0.0 && rect.top() < f64::from(dom::root().client_height())
}
