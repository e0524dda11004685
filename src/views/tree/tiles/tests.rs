use std::rc::Rc;

use hexwell::math::{Generator, SimilarityClass, TreePath};
use kurbo::{Point, Rect};

use super::{camera::TileCamera, pieces, placed::PlacedTiles};
use crate::{
    drawing::{Blend, Gesture, Keystroke, Mark, Paint},
    views::{
        Pane,
        tests::Stage,
        tree::tests::{PAIRS, class, stages},
    },
};

fn placed(stage: &Stage) -> Rc<PlacedTiles> {
    PlacedTiles::of(&stage.scene(Pane::Companion))
}

fn desktop((m, n): (u64, u64)) -> Stage {
    stages(&format!("m={m}&n={n}&layout=tiles")).next().unwrap()
}

#[test]
fn the_five_tiles_are_drawn_with_the_ends_of_the_proof() {
    let stage = desktop((1, 1));
    let (figure, tiles) = (stage.scene(Pane::Companion).figure(), placed(&stage));
    let (frame, row) = (tiles.frame, tiles.row(1).center().y);
    let boxes = figure.backdrop.as_ref().unwrap().marks.iter().filter_map(|mark| match mark {
        Mark::Path(points, Paint::Fill(_)) => Some(
            points
                .iter()
                .fold(Rect::from_points(points[0], points[0]), |all, &at| all.union_pt(at)),
        ),
        _ => None,
    });
    let drawn: Vec<_> = boxes.filter(|rect| (rect.y0..rect.y1).contains(&row)).collect();

    // The proof gives each end as t = c/b, and sin θ = √3/2t.
    let root = 3f64.sqrt();
    let ends =
        [1.0, (126.0 + root) / 143.0, 7.0 / 8.0, (126.0 - root) / 143.0, 13.0 / 15.0, root / 2.0]
            .map(|t| {
                frame.x0 + ((root / 2.0 / t).asin().to_degrees() - 60.0) / 30.0 * frame.width()
            });
    assert_eq!(drawn.len(), 5);
    for (rect, ends) in drawn.iter().zip(ends.windows(2)) {
        assert!((rect.x0 - 1.0 - ends[0]).abs() < 1e-3 && (rect.x1 + 1.0 - ends[1]).abs() < 1e-3);
    }
}

#[test]
fn every_row_covers_the_view_without_gap_or_overlap() {
    for (from, to) in PAIRS.into_iter().flat_map(|from| PAIRS.map(|to| (class(from), class(to)))) {
        for share in [0.0, 0.1, 0.3, 0.5] {
            let camera = TileCamera::showing(from, 5).blend(&TileCamera::showing(to, 5), share);
            for row in
                pieces::rows(camera, 680.0, camera.first_row as u64..camera.first_row as u64 + 6)
            {
                let covered: f64 = row
                    .iter()
                    .map(|piece| (piece.right.min(680.0) - piece.left.max(0.0)).max(0.0))
                    .sum();
                assert!(
                    (covered - 680.0).abs() < 0.5 && row.len() < 1000,
                    "{camera:?}: {covered} by {}",
                    row.len()
                );
            }
        }
    }
}

#[test]
fn a_click_on_a_tile_selects_its_product_times_the_root() {
    for pair in PAIRS {
        let tiles = placed(&desktop(pair));
        for (piece, cell) in tiles.pieces() {
            let (Some(factors), cell) = (&piece.factors, cell.intersect(tiles.frame)) else {
                continue;
            };
            let product = factors
                .iter()
                .rev()
                .copied()
                .try_fold(SimilarityClass::HEXAGONAL, SimilarityClass::descendant);
            assert!(
                cell.area() < 1.0 || tiles.class_at(cell.center()) == product,
                "{pair:?} {factors:?}"
            );
        }
    }
}

#[test]
fn the_selection_has_its_own_tile_in_sight_and_a_click_leaves_the_camera() {
    for pair in &PAIRS[1..] {
        let mut stage = desktop(*pair);
        let before = placed(&stage);
        let own = *before.tiles_spelling(class(*pair)).last().unwrap();
        let cell = before.cell_of(own);
        assert_eq!(
            (own.tile.class(), own.depth),
            (Some(class(*pair)), TreePath::to(class(*pair)).depth())
        );
        assert!(cell.width() > 4.0 && before.frame.contains(cell.center()));

        // The next tile past the open end belongs to another class, or to none.
        let beside = before.x(own.open) + (own.open - own.closed).signum() * 3.0;
        stage.perform(Pane::Companion, Gesture::Tap(Point::new(beside, cell.y1 + 30.0)));
        assert!(placed(&stage).cell_of(own).center().distance(cell.center()) < 1e-3);
    }
}

#[test]
fn zooming_keeps_its_point_and_shows_tiles_far_beyond_the_index_limit() {
    let mut stage = desktop((3, 2));
    let at = Point::new(431.0, 300.0);
    for _ in 0..45 {
        let before = placed(&stage);
        let (_, cell) = before.pieces().find(|(piece, _)| piece.is_tile()).unwrap();
        assert!(
            cell.width() > 0.0 && before.pieces().filter(|(piece, _)| piece.is_tile()).count() >= 5
        );
        let anchor = before.camera.anchor;
        stage.perform(Pane::Companion, Gesture::Zoom(Some(at), 3.0));
        let (was, is) = (before.x_of(anchor) - at.x, placed(&stage).x_of(anchor) - at.x);
        assert!((is - 3.0 * was).abs() < 1e-3 * (1.0 + was.abs()), "{was} {is}");
    }
    assert!(placed(&stage).camera.radius < 1e-20);
    for _ in 0..45 {
        stage.perform(Pane::Companion, Gesture::Zoom(Some(at), 0.3));
    }
    assert_eq!(
        (placed(&stage).camera.radius.round(), placed(&stage).camera.first_row),
        (15.0, 0.0)
    );
}

#[test]
fn the_arrows_go_along_the_angles_and_through_the_rows() {
    let mut stage = desktop((5, 3));
    let mut press = |right, up| {
        stage.perform(Pane::Companion, Gesture::Key(Keystroke::Arrow(right, up)));
        stage.state.selection.class().unwrap()
    };
    assert!(press(1, 0).degrees() > class((5, 3)).degrees());
    assert_eq!(press(-1, 0), class((5, 3)));
    let inner = [Generator::M4, Generator::M4, Generator::M1]
        .into_iter()
        .try_fold(class((1, 1)), SimilarityClass::child);
    assert_eq!(Some(press(0, -1)), inner);
    assert_eq!(press(0, 1), class((5, 3)));
}
