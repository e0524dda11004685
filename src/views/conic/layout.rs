//! How the pane is shared between the conic, its inset and its legend.

use hexwell::math::Conic;
use kurbo::Rect;

use super::{lines::is_papers, options::Options};
use crate::{
    drawing::{Camera, Chart, LegendEntry, Role, Swatch},
    state::ViewOptions,
    views::common::Scene,
};

/// In a pane that is this much wider than high, the inset stands beside the conic.
const WIDE_RATIO: f64 = 1.45;
/// The conic's share of the pane, where the inset is beside it or below it.
const SHARE_OF_WIDTH: f64 = 0.64;
const SHARE_OF_HEIGHT: f64 = 0.66;
/// The pixels round an inset.
const INSET_MARGIN: f64 = 8.0;
/// The pixels that an inset in the conic's corner has across, if there is room.
const LEAST_CORNER_INSET: f64 = 130.0;

pub struct ConicLayout {
    /// The conic's plotting area.
    pub frame: Rect,
    /// The room for the picture that goes with one of the paper's conics.
    pub inset: Option<Rect>,
}

pub fn legend(scene: &Scene) -> Vec<LegendEntry> {
    let theme = scene.theme;
    let base = (Swatch::Dot(theme.ink, 4.5), "base point".into());
    if is_papers(Options::of(scene.state).conic) {
        return vec![base, (Swatch::Angles, "classes".into())];
    }
    let solutions = (Swatch::Dot(theme.warm, 3.5), "simple solutions".into());
    theme.keeps(Role::Answer, vec![base, solutions]).unwrap_or_default()
}

impl ConicLayout {
    pub fn new(scene: &Scene) -> Self {
        let conic = Options::of(scene.state).conic;
        let whole = scene.above_legend(&legend(scene));
        let frame_in = |part: Rect| Chart::frame_in(part, scene.theme);
        let inset_in = |part: Rect| Some(part.inset(-INSET_MARGIN).abs());
        if !is_papers(conic) {
            Self { frame: frame_in(whole), inset: None }
        } else if whole.width() > WIDE_RATIO * whole.height() {
            let cut = SHARE_OF_WIDTH * whole.width();
            let inset = inset_in(Rect { x0: cut - INSET_MARGIN, ..whole });
            Self { frame: frame_in(Rect { x1: cut, ..whole }), inset }
        } else if conic == Conic::ANGLE_FORM {
            let cut = SHARE_OF_HEIGHT * whole.height();
            let inset = inset_in(Rect { y0: cut, ..whole });
            Self { frame: frame_in(Rect { y1: cut, ..whole }), inset }
        } else {
            // The slanting ellipse leaves the top left corner free.
            let frame = frame_in(whole);
            let width = (0.36 * frame.width())
                .max(LEAST_CORNER_INSET * scene.theme.scale)
                .min(0.6 * frame.size().min_side());
            let inset = Rect::from_origin_size((frame.x0 + 6.0, frame.y0), (width, 0.9 * width));
            Self { frame, inset: Some(inset) }
        }
    }

    /// If the inset is in the corner, the closest camera that keeps the norm form's ellipse clear
    /// of it.
    pub fn camera_clear_of_inset(&self) -> Option<Camera> {
        // The view ends here at the right and at the bottom, and is at least this wide and high.
        const RIGHT: f64 = 1.45;
        const BOTTOM: f64 = -1.25;
        const LEAST_WIDTH: f64 = 2.8;
        const LEAST_HEIGHT: f64 = 2.6;
        /// On the ellipse y − x is at most 2/√3, so at the inset's inner corner it is a little more.
        const CORNER_Y_LESS_X: f64 = 1.22;

        let frame = self.frame;
        let inset = self.inset.filter(|inset| inset.overlaps(frame))?;
        let pixels_from_corner = frame.x1 - inset.x1 + frame.y1 - inset.y1;
        let scale = (pixels_from_corner / (RIGHT - BOTTOM + CORNER_Y_LESS_X))
            .min(frame.width() / LEAST_WIDTH)
            .min(frame.height() / LEAST_HEIGHT)
            .max(1.0);
        let half = frame.size() / 2.0 / scale;
        Some(Camera { x: RIGHT - half.width, y: BOTTOM + half.height, radius: half.min_side() })
    }
}
