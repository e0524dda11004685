use hexwell::math::SimilarityClass;
use kurbo::{Point, Rect, Vec2};
use num_integer::gcd;

use super::{curves, map, pair::Pair, region};
use crate::{
    drawing::{Gesture, GroundPart, Handle, Keystroke, Mark, Paint, Rhombus, Viewport},
    views::{Pane, common::Scene, tests::Stage},
};

const FAR: &str = "m=1000000000&n=999999997";

fn open(link: &str) -> (Stage, Viewport) {
    let stage = Stage::new(&format!("{link}&view=pairs"));
    let viewport = map::target(&stage.scene(Pane::Companion));
    (stage, viewport)
}

/// Theorem 1.1's conditions, tried on every pair of a window.
fn by_brute_force(window: Rect) -> Vec<Pair> {
    let whole = |from: f64, to: f64| (from.ceil() as u64).max(1)..=to as u64;
    let all = whole(window.y0, window.y1)
        .flat_map(|n| whole(window.x0, window.x1).map(move |m| Pair { m, n }));
    all.filter(|&Pair { m, n }| n <= m && m <= 2 * n && gcd(m, n) == 1 && (m + n) % 3 != 0)
        .collect()
}

/// The angle between m + (m − n)ω and m − n + mω, or its supplement.
fn angle(Pair { m, n }: Pair) -> f64 {
    let plane = |x: u64, y: u64| Vec2::new(x as f64 - y as f64 / 2.0, y as f64 * 0.75_f64.sqrt());
    plane(m, m - n).normalize().dot(plane(m - n, m).normalize()).abs().acos().to_degrees()
}

fn ground(stage: &Stage) -> Vec<GroundPart> {
    stage.scene(Pane::Companion).figure().backdrop.unwrap().ground.clone()
}

fn rhombi(stage: &Stage, frame: Rect) -> Vec<Rhombus> {
    let lists = ground(stage).into_iter().flat_map(|part| match part {
        GroundPart::Rhombi(rhombi, _) => rhombi,
        _ => Vec::new(),
    });
    lists.filter(|rhombus| frame.contains(rhombus.centre)).collect()
}

#[test]
fn the_rhombi_are_the_admissible_pairs_and_a_click_on_one_selects_it() {
    for link in ["m=1&n=1", "m=5&n=3", "J=1925", "m=63&n=32", FAR, "m=5&n=3&map=0,0,41.3"] {
        let (mut stage, viewport) = open(link);
        let (frame, start) = (viewport.frame.inflate(-0.1, -0.1), stage.state.clone());
        let (drawn, expected) =
            (rhombi(&stage, frame), by_brute_force(region::window(&viewport, frame)));
        assert!(drawn.len() == expected.len() && drawn.len() > 20, "{link}: {}", drawn.len());
        for (rhombus, pair @ Pair { m, n }) in drawn.into_iter().zip(expected) {
            assert!(rhombus.centre.distance(viewport.screen(pair.place())) < 1e-3, "{pair}");
            let slack = if viewport.scale < 8.0 { 0.2 } else { 1e-5 };
            assert!((rhombus.degrees() - angle(pair)).abs() < slack, "{pair}");
            let is_within_limit = n * (2 * m - n) <= 10u64.pow(18);
            assert_eq!(rhombus.color.is_opaque(), is_within_limit, "{pair}");
            stage.state = start.clone();
            let outcome = stage.try_to_perform(Pane::Companion, Gesture::Tap(rhombus.centre));
            assert_eq!(outcome.is_ok(), is_within_limit, "{pair}");
            let wanted = if is_within_limit { Some((m, n)) } else { start.selection.pair() };
            assert_eq!(stage.state.selection.pair(), wanted, "{link}");
        }
    }
}

#[test]
fn a_hundred_thousand_classes_are_drawn_one_by_one() {
    let (mut stage, _) = open("map=0,0,460");
    stage.size = (720.0, 675.0).into();
    let viewport = map::target(&stage.scene(Pane::Companion));
    let expected =
        by_brute_force(region::window(&viewport, viewport.frame).inflate(0.5, 0.5)).len();
    let mut count = 0;
    for part in ground(&stage) {
        if let GroundPart::Stipple(dots, _) = part {
            dots.each(stage.size.to_rect(), &mut |_, _| count += 1);
        }
    }
    assert!(count == expected && count > 100_000, "{count} of {expected}");
    assert!((region::class_count(&viewport) / count as f64 - 1.0).abs() < 0.01);
}

#[test]
fn the_curves_hit_just_the_classes_of_the_index() {
    let is_norm = |k: u64| (0..60).any(|x| (0..=x).any(|y| x * x + y * y - x * y == k));
    for index in (1..200).chain([840, 1925]) {
        let (stage, viewport) = open(&format!("J={index}&map=0,0,33"));
        let mut expected = by_brute_force(Rect::new(0.0, 0.0, 60.0, 60.0));
        expected.retain(|&Pair { m, n }| {
            index % (n * (2 * m - n)) == 0 && is_norm(index / (n * (2 * m - n)))
        });
        let marks = stage.scene(Pane::Companion).figure().backdrop.unwrap().marks.clone();
        let mut ringed: Vec<Point> = marks
            .iter()
            .filter_map(|mark| match mark {
                Mark::Circle(centre, ..) => Some(*centre),
                _ => None,
            })
            .collect();
        ringed.dedup();
        assert_eq!(ringed.len(), expected.len(), "{index}");
        for pair @ Pair { m, n } in expected {
            let at = viewport.screen(pair.place());
            let curve = curves::polyline(&viewport, n * (2 * m - n));
            let passes = |ends: &[Point]| {
                ends[0].distance(at) + at.distance(ends[1]) - ends[0].distance(ends[1]) < 0.05
            };
            assert!(ringed.contains(&at) && curve.windows(2).any(passes), "{index}: {pair}");
        }
    }
}

#[test]
fn a_pair_that_is_left_out_says_why_and_is_selected_as_if_typed() {
    let (mut stage, viewport) = open("");
    for (pair, why) in [
        (Pair { m: 6, n: 4 }, "common factor 2, so it repeats (3, 2)"),
        (Pair { m: 5, n: 4 }, "3 divides 9, so it repeats (3, 2)"),
        (Pair { m: 4, n: 2 }, "common factor 2, so it repeats (1, 1)"),
        (Pair { m: 7, n: 2 }, "m > 2n"),
        (Pair { m: 3, n: 5 }, "m < n"),
    ] {
        let at = viewport.screen(pair.place());
        let figure = Scene { pointer: Some(at), ..stage.scene(Pane::Companion) }.figure();
        assert!(figure.tooltip.unwrap().1.contains(why), "{pair}");
        stage.perform(Pane::Companion, Gesture::Tap(at));
        assert_eq!(
            stage.state.selection,
            open(&format!("m={}&n={}", pair.m, pair.n)).0.state.selection
        );
    }
    let outside = (1..80).flat_map(|m| (1..80).map(move |n| Pair { m, n }));
    assert!(
        outside.filter(|&Pair { m, n }| m < n || m > 2 * n).all(|pair| pair.repeats().is_none())
    );
}

#[test]
fn a_drag_and_the_arrows_select_only_classes() {
    let mut rng = fastrand::Rng::with_seed(11);
    for link in ["m=6&n=4", FAR, "map=0,0,6e8"] {
        let (mut stage, viewport) = open(link);
        for _ in 0..100 {
            let at = Point::new(rng.f64() * 570.0, rng.f64() * 700.0);
            let drag = stage.scene(Pane::Companion).respond(Gesture::Drag(Handle::Area(0), at));
            stage.state = stage.state.after(drag.unwrap()).unwrap();
            let (m, n) = stage.state.selection.pair().unwrap();
            assert!(SimilarityClass::new(m, n).is_ok(), "{link}");
            assert_eq!(map::target(&stage.scene(Pane::Companion)).camera, viewport.camera);
        }
    }
    let (mut stage, _) = open("m=1&n=1");
    for _ in 0..60 {
        let before = stage.state.selection.pair().unwrap();
        stage.perform(Pane::Companion, Gesture::Key(Keystroke::Arrow(1, 0)));
        let pair = Pair::from(stage.state.selection.class().unwrap());
        let viewport = map::target(&stage.scene(Pane::Companion));
        assert!(pair.m > before.0 && viewport.frame.contains(viewport.screen(pair.place())));
    }
}

fn words_in(link: &str) -> String {
    let figure = open(link).0.scene(Pane::Companion).figure();
    let texts = figure.marks.iter().filter_map(|mark| match mark {
        Mark::Text(text) => Some(text.words()),
        _ => None,
    });
    texts.collect::<Vec<_>>().join(" | ")
}

#[test]
fn without_answers_the_map_is_the_same_for_every_index_and_points_to_no_class() {
    let small = "m=3&n=2&J=8&map=0,0,12";
    let large = "m=3&n=2&J=56&map=0,0,12";
    let marks = |link: &str| {
        let figure = open(link).0.scene(Pane::Companion).figure().merged();
        (figure.ground, figure.marks, figure.description)
    };
    assert!(marks(small) != marks(large));
    assert!(marks(&format!("{small}&hide=answers")) == marks(&format!("{large}&hide=answers")));

    assert!(words_in("m=5&n=4").contains("(3, 2)"));
    let words = words_in("m=5&n=4&hide=answers");
    assert!(
        words.contains("(5, 4)") && words.contains("90°") && !words.contains("(3, 2)"),
        "{words}"
    );
}

#[test]
fn without_labels_only_the_axes_and_the_selections_ring_lie_on_the_map() {
    let (mut stage, with_legend) = open("J=1925");
    stage.theme.omissions.labels = true;
    let scene = stage.scene(Pane::Companion);
    let marks = scene.figure().marks;
    let is_plate = |mark: &Mark| match mark {
        Mark::Path(corners, Paint::Fill(_)) => corners.iter().any(|at| at.y < stage.size.height),
        _ => false,
    };
    assert!(!marks.iter().any(|mark| matches!(mark, Mark::Text(_)) || is_plate(mark)));
    assert!(map::target(&scene).frame.height() > with_legend.frame.height());
}

#[test]
fn on_a_phone_a_thumb_and_the_arrows_reach_the_squarest_class_with_m_up_to_12() {
    let phone = || {
        let mut stage = open("hide=answers").0;
        stage.size = (360.0, 330.0).into();
        stage
    };
    let viewport = map::target(&phone().scene(Pane::Companion));
    let goal = viewport.screen((11.0, 8.0));
    for miss in [(-9.0, -9.0), (9.0, -9.0), (-9.0, 9.0), (9.0, 9.0)] {
        assert!(viewport.frame.contains(goal + miss));
        for gesture in [Gesture::Tap(goal + miss), Gesture::Drag(Handle::Area(0), goal + miss)] {
            let mut stage = phone();
            stage.perform(Pane::Companion, gesture);
            assert_eq!(stage.state.selection.pair(), Some((11, 8)), "{gesture:?}");
        }
    }

    let mut stage = phone();
    for _ in 0..12 {
        let (m, n) = stage.state.selection.pair().unwrap();
        let arrow = match (m, n) {
            (11, 8) => break,
            _ if n < 8 => Keystroke::Arrow(0, 1),
            _ if m < 11 => Keystroke::Arrow(1, 0),
            _ if n > 8 => Keystroke::Arrow(0, -1),
            _ => Keystroke::Arrow(-1, 0),
        };
        stage.perform(Pane::Companion, Gesture::Key(arrow));
    }
    assert_eq!(stage.state.selection.pair(), Some((11, 8)));
}

#[test]
fn a_pinned_class_is_ringed_from_near_and_from_afar() {
    for link in ["m=5&n=3&pin=3,1,1,3", "m=5&n=3&pin=3,1,1,3&map=0,0,300"] {
        let (stage, viewport) = open(link);
        let marks = stage.scene(Pane::Companion).figure().marks;
        let rings = marks.iter().filter_map(|mark| match mark {
            Mark::Circle(at, _, Paint::Stroke(pen)) if pen.dashed => Some(*at),
            _ => None,
        });
        assert_eq!(Vec::from_iter(rings), [viewport.screen((3.0, 2.0))], "{link}");
    }
}
