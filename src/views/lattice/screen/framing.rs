//! The camera that fits what the pane shows, and the scales at which its finer layers can be drawn.

use hexwell::math::{ROW_HEIGHT, SimilarityClass, Sublattice};
use kurbo::{Rect, Size, Vec2};

use super::pose::plane;
use crate::{
    drawing::{Camera, Theme, Viewport, text_width},
    state::ViewOptions,
    views::{
        common::Scene,
        lattice::{
            mode::{Arrows, Mode, twisting::LAST_MINIMUM_IN_SIGHT},
            options::{Layer, Options},
        },
    },
};

/// How far one can zoom out and pan, in radii of the fitted camera.
const WIDEST_ZOOM: f64 = 130.0;
const FURTHEST_PAN: f64 = 900.0;
/// No point of a basis lies further out than this.
const EDGE_OF_THE_PLANE: f64 = 1e18;
/// Long arrows and a large pinned lattice widen the camera by at most these factors.
const MOST_FOR_ARROWS: f64 = 6.0;
const MOST_FOR_PINNED: f64 = 4.0;
/// The room round a thin rhombus, and round a walk with its labels, as factors.
const RHOMBUS_MARGIN: f64 = 1.35;
const WALK_MARGIN: f64 = 1.75;
/// More cosets' numbers than this cannot be written in a frame, nor more points of a sheet drawn.
const MOST_NUMBERS: f64 = 700.0;
const MOST_SHEET_POINTS: f64 = 32_000.0;

/// The viewport once every movement is over.
pub fn viewport(scene: &Scene, mode: Mode, arrows: &Arrows) -> Viewport {
    let fitted = match mode {
        Mode::Twisting(class) => centred(moire_radius(class, scene.size)),
        _ => fitted_camera(scene, mode, arrows),
    };
    let camera = Options::of(scene.state).camera.unwrap_or(fitted);
    let mut widest = WIDEST_ZOOM * fitted.radius;
    let mut furthest = FURTHEST_PAN * fitted.radius;
    if mode.is_twisting() {
        widest = widest_moire(scene.size);
    } else if mode.held().is_some() {
        // The limits shrink with the selection, and would move the camera under the hand.
        widest = widest.max(camera.radius.min(WIDEST_ZOOM * EDGE_OF_THE_PLANE));
        furthest = furthest.max(camera.x.abs()).max(camera.y.abs());
    }
    let far = furthest.min(EDGE_OF_THE_PLANE);
    Viewport::new(scene.size.to_rect(), camera, (1.0, widest), Rect::new(-far, -far, far, far))
}

fn centred(radius: f64) -> Camera {
    Camera { x: 0.0, y: 0.0, radius }
}

fn fitted_camera(scene: &Scene, mode: Mode, arrows: &Arrows) -> Camera {
    let own = selection_radius(scene, mode);
    let options = Options::of(scene.state);
    let pinned = options.pinned.map_or(0.0, |pinned| plain_radius(&pinned));
    let radius = own.max(pinned.min(MOST_FOR_PINNED * own));

    let [u, v] = arrows.tips.map(plane);
    let for_arrows = 1.25 * u.length().max(v.length());
    if let Mode::Reducing(_) = mode {
        return centred(radius.max(for_arrows));
    }
    // Very long arrows are let run out of the picture, or the points would be too fine to see.
    if for_arrows > MOST_FOR_ARROWS * own {
        return centred(MOST_FOR_ARROWS * own);
    }
    // A long rhombus is shown whole, with the circle of shortest vectors at one end of it.
    if arrows.make_thin_rhombus() && 1.15 * (u + v).length() > radius {
        let shortest = plane(arrows.minimal[0]).length();
        let corners = [Vec2::new(-shortest, -shortest), Vec2::new(shortest, shortest), u, v, u + v];
        let camera = holding_all(scene.size, &corners, RHOMBUS_MARGIN);
        return Camera { radius: camera.radius.max(radius), ..camera };
    }
    // The steps of a walk are there to be counted, so the camera comes close.
    let has_wider_needs = mode != Mode::Free || options.shows_members || options.pinned.is_some();
    if options.has(Layer::Walk) && !has_wider_needs {
        let bend = Vec2::new(arrows.tips[0].x as f64, 0.0);
        return holding_all(scene.size, &[bend, u, v, u + v], WALK_MARGIN);
    }
    centred(radius.max(for_arrows))
}

/// The camera on the middle of some points and the origin, wider than they need by a factor.
fn holding_all(size: Size, points: &[Vec2], margin: f64) -> Camera {
    let bounds = points.iter().fold(Rect::ZERO, |bounds, point| bounds.union_pt(point.to_point()));
    let units_a_pixel = (bounds.width() / size.width).max(bounds.height() / size.height);
    let radius = margin * units_a_pixel * size.min_side() / 2.0;
    Camera { x: bounds.center().x, y: bounds.center().y, radius }
}

/// The radius at which the circle of the shortest vectors is half the shorter side, unless the
/// minimal cell needs a greater one.
fn plain_radius(lattice: &Sublattice) -> f64 {
    let [u, v] = lattice.minimal_basis().map(plane);
    (2.0 * u.length()).max(1.15 * (u + v).length())
}

/// The radius that suits the selection with its layers.
fn selection_radius(scene: &Scene, mode: Mode) -> f64 {
    let options = Options::of(scene.state);
    let lattice = scene.state.selection.lattice;
    let [u, v] = lattice.minimal_basis().map(plane);
    let diagonal = (u + v).length();
    let mut radius = plain_radius(&lattice);
    if options.has(Layer::Cosets) {
        // The camera comes closer for the cosets' numbers, as long as u and v stay in sight.
        let hexagon = least_numbered_hexagon(scene.theme, scene.size, lattice.index());
        let numbered = 0.499 * scene.size.min_side() / hexagon;
        let closest = 1.1 * v.length() + 1.0;
        if numbered >= closest {
            radius = radius.min(numbered).min(1.15 * diagonal + 0.5).max(closest);
        }
    } else if options.has(Layer::Interference) {
        let last_norm = lattice.shells(options.shells).last().map_or(0, |shell| shell.norm);
        radius = radius.max(1.2 * (last_norm as f64).sqrt());
    }
    if let Mode::Keeping { class, .. } = mode {
        // There is room to grow, up to the landing points of norm 7.
        radius = radius.max(3.1 * (class.minimum() as f64).sqrt());
    }
    if options.shows_members && lattice.is_well_rounded() {
        // The cells point every way, so they and their numbers must clear the legend too.
        let half = scene.size.min_side() / 2.0;
        let clear = (half - 52.0 * scene.theme.scale).max(0.55 * half);
        radius = radius.max(diagonal * half / clear);
    }
    radius
}

/// The width of the smallest hexagon that has room for the number of its coset.
pub fn least_numbered_hexagon(theme: &Theme, size: Size, index: u64) -> f64 {
    let type_size = theme.least_type();
    let for_digits = text_width(&index.to_string(), type_size) + 0.5 * type_size;
    let for_speed = (size.area() / MOST_NUMBERS / ROW_HEIGHT).sqrt();
    for_digits.max(1.5 * type_size).max(for_speed)
}

/// The least distance on screen between a sheet's points. Any closer, and they would beat with the
/// pixels as well as with each other, or be too many to draw in a frame.
pub fn finest_sheet(size: Size) -> f64 {
    (size.area() / MOST_SHEET_POINTS).sqrt().max(3.0)
}

/// The radius of the widest camera in which the sheets can be drawn.
fn widest_moire(size: Size) -> f64 {
    (size.min_side() / 2.0 / finest_sheet(size)).max(2.0)
}

/// The radius of the camera that shows the shared cell, or if that is too large, the beats.
fn moire_radius(class: SimilarityClass, size: Size) -> f64 {
    let period = if class.minimum() > LAST_MINIMUM_IN_SIGHT {
        let beat = 0.5 / (class.twist_degrees().to_radians() / 2.0).sin();
        2.0 * beat
    } else {
        (class.minimum() as f64).sqrt()
    };
    (1.15 * period + 3.0).min(widest_moire(size))
}
