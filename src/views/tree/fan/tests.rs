use std::rc::Rc;

use hexwell::math::{Generator, SimilarityClass, TreePath};
use kurbo::{Point, Vec2};

use super::{
    camera::FanCamera,
    flight::Flight,
    labels::Subject,
    nodes::{FanNode, Nodes},
    placed::PlacedFan,
    top::HUB_DEPTH,
};
use crate::{
    drawing::{Blend, Gesture, GroundPart, Keystroke, Mark, Paint},
    state::Action,
    views::{
        Pane,
        tests::Stage,
        tree::tests::{PAIRS, class, phone, stages, texts},
    },
};

fn placed(stage: &Stage) -> Rc<PlacedFan> {
    PlacedFan::of(&stage.scene(Pane::Companion))
}

fn every_stage() -> impl Iterator<Item = Stage> {
    PAIRS.into_iter().flat_map(|(m, n)| Vec::from_iter(stages(&format!("m={m}&n={n}"))))
}

fn seen(nodes: &Nodes) -> impl Iterator<Item = (SimilarityClass, &FanNode)> {
    let inside = nodes.all.iter().filter(|node| nodes.frame.contains(node.pose.at));
    inside.filter_map(|node| Some((node.class?, node)))
}

#[test]
fn every_rhombus_has_the_angle_of_the_class_that_a_click_on_it_selects() {
    for (m, n) in PAIRS {
        let stage = stages(&format!("m={m}&n={n}")).next().unwrap();
        let (figure, fan) = (stage.scene(Pane::Companion).figure(), placed(&stage));
        let Some(GroundPart::Rhombi(rhombi, frame)) =
            figure.backdrop.as_ref().unwrap().ground.last()
        else {
            panic!("the rhombi lie on top");
        };
        assert!(rhombi.len() >= 2);
        for rhombus in rhombi.iter().filter(|rhombus| frame.contains(rhombus.centre)) {
            let [a, b, c] =
                fan.pick(rhombus.centre).unwrap().class.triple().sides().map(|side| side as f64);
            let angle = ((b - 2.0 * a).abs() / (2.0 * c)).acos().to_degrees();
            assert!((rhombus.degrees() - angle).abs() < 1e-9, "({m}, {n})");
        }
    }
}

#[test]
fn the_selection_is_in_sight_with_its_name_and_the_way_home() {
    for stage in every_stage() {
        let (fan, selected) = (placed(&stage), stage.state.selection.class().unwrap());
        let node = fan.nodes.find(selected).unwrap();
        let place = format!("{selected} in {:?}", stage.size);
        assert!(node.class == Some(selected) && node.radius > 7.0, "{place}");
        assert!(fan.nodes.frame.inflate(-9.0, -9.0).contains(node.pose.at), "{place}");
        let has = |subject| fan.labels.iter().any(|label| label.subject == subject);
        assert!(
            stage.size.height < 300.0 || has(Subject::Node(*fan.way.last().unwrap())),
            "{place}"
        );
        assert!(
            if node.depth < HUB_DEPTH {
                fan.camera == FanCamera::WHOLE
            } else if node.depth == HUB_DEPTH {
                // On a small pane the camera comes nearer, and the root may be out of sight.
                fan.nodes.frame.contains(fan.nodes.all[0].pose.at)
                    || stage.size.height < 300.0
                    || has(Subject::Signpost)
            } else {
                stage.size.height < 300.0 || has(Subject::Signpost)
            },
            "{place}"
        );
    }
}

#[test]
fn the_whole_tree_fills_its_pane_and_names_thirteen_triples_if_there_is_room() {
    for stage in stages("") {
        let (fan, figure) = (placed(&stage), stage.scene(Pane::Companion).figure());
        let (all, frame) = (&fan.nodes.all, fan.nodes.frame);
        let extent = all
            .iter()
            .fold(frame.with_size((0.0, 0.0)) + frame.center().to_vec2(), |extent, node| {
                extent.union_pt(node.pose.at)
            });
        assert!(frame.contains_rect(extent) && extent.area() > 0.8 * frame.area(), "{frame:?}");
        let triples =
            texts(&figure).filter(|text| text.text.starts_with("$⟨") && text.at.y < frame.y1);
        let is_cramped = frame.size().min_side() < 380.0 * stage.theme.scale;
        assert!(triples.count() >= if is_cramped { 3 } else { 13 }, "{frame:?}");
    }
}

#[test]
fn subtrees_do_not_overlap() {
    for stage in stages("").chain(stages("m=63&n=32").take(1)) {
        let fan = placed(&stage);
        let all = &fan.nodes.all;
        let stem = |node: &FanNode| node.link.map(|link| (all[link.parent].pose.at, node.pose.at));
        let side = |(a, b): (Point, Point), point: Point| (b - a).cross(point - a);
        let parts = |one, (a, b)| side(one, a) * side(one, b) < -1e-6;
        for (at, one) in all.iter().enumerate() {
            for other in &all[..at] {
                assert!(one.pose.at.distance(other.pose.at) > one.radius + other.radius);
                assert!(
                    stem(one).zip(stem(other)).is_none_or(|(a, b)| !(parts(a, b) && parts(b, a)))
                );
            }
        }
    }
}

#[test]
fn clicks_lead_fifteen_levels_down_even_with_a_finger_that_misses() {
    let mut rng = fastrand::Rng::with_seed(3);
    for mut stage in stages("m=1&n=1").take(3) {
        let mut class = SimilarityClass::HEXAGONAL.child(Generator::M2).unwrap();
        for depth in 2..=15 {
            class = class
                .child(rng.choice([Generator::M1, Generator::M2, Generator::M4]).unwrap())
                .unwrap();
            let at = placed(&stage).nodes.find(class).unwrap().pose.at;
            stage.perform(
                Pane::Companion,
                Gesture::Tap(at + Vec2::from_angle(7.0 * rng.f64()) * 6.0),
            );
            assert_eq!(stage.state.selection.class(), Some(class), "{depth} in {:?}", stage.size);
        }
        let fan = placed(&stage);
        assert!(
            seen(&fan.nodes).all(|(class, node)| fan.pick(node.pose.at).unwrap().class == class)
        );
    }
}

#[test]
fn zooming_keeps_its_point_down_to_the_index_limit_and_back() {
    let mut stage = stages("").next().unwrap();
    let mut deepest = 0;
    for _ in 0..40 {
        let before = placed(&stage);
        let tips = seen(&before.nodes).filter(|(_, node)| node.pose.arm > 1.0);
        let (class, node) = tips
            .min_by_key(|(_, node)| {
                node.pose.at.distance(before.nodes.frame.center()) as u64
                    + 99 * node.pose.arm as u64
            })
            .unwrap();
        stage.perform(Pane::Companion, Gesture::Zoom(Some(node.pose.at), 3.0));
        assert!(placed(&stage).nodes.find(class).unwrap().pose.at.distance(node.pose.at) < 1e-6);
        assert!(before.nodes.all.len() < 9000);
        deepest = deepest.max(class.index());
    }
    assert!(deepest > 10u64.pow(16), "{deepest}");
    for _ in 0..10 {
        stage.perform(Pane::Companion, Gesture::Zoom(None, 1e-3));
    }
    assert_eq!(placed(&stage).camera.anchor, SimilarityClass::HEXAGONAL);
}

#[test]
fn a_flight_leaves_and_arrives_smoothly_however_far_it_goes() {
    let fan = placed(&stages("").next().unwrap());
    let top = fan.top;
    let frame = fan.nodes.frame;
    for (from, to) in PAIRS.into_iter().flat_map(|from| PAIRS.map(|to| (class(from), class(to)))) {
        let [start, end] = [from, to].map(|class| Flight {
            camera: FanCamera::showing(class, &top, frame.height() / 2.0),
            top,
        });
        let at = |share| Nodes::new(start.blend(&end, share).camera, &top, frame, 1.0);
        for (class, ends) in [(from, [0.0, 0.002]), (to, [1.0, 0.998])] {
            let [rest, moved] = ends.map(|share| at(share).find(class).unwrap().pose.at);
            assert!(rest.distance(moved) < 15.0, "{from} to {to}");
        }
        assert!((1..6).all(|step| seen(&at(f64::from(step) / 6.0)).count() > 0), "{from} to {to}");
    }
}

#[test]
fn a_drag_shows_the_whole_tree_until_it_ends() {
    let mut stage = stages("m=63&n=32").next().unwrap();
    stage.motion.jump();
    assert_eq!(placed(&stage).camera, FanCamera::WHOLE);
    stage.motion.let_go();
    assert_eq!(TreePath::to(placed(&stage).camera.anchor).depth(), 30);
}

#[test]
fn the_rings_are_on_the_classes_of_the_index() {
    let stage = stages("m=7&n=4&J=840&near=1,1@0,0,1").next().unwrap();
    let (fan, figure) = (placed(&stage), stage.scene(Pane::Companion).figure());
    let mut ringed = Vec::from_iter(figure.marks.iter().filter_map(|mark| match *mark {
        Mark::Circle(at, _, Paint::Stroke(_)) if fan.nodes.frame.contains(at) => {
            Some(fan.pick(at)?.class.pair())
        }
        _ => None,
    }));
    let families = hexwell::math::Index::new(840).unwrap().classes();
    let drawn = families
        .iter()
        .map(|family| family.class())
        .filter(|&class| TreePath::to(class).depth() < 5);
    let mut expected = Vec::from_iter(drawn.map(SimilarityClass::pair));
    ringed.sort_unstable();
    expected.sort_unstable();
    assert!(ringed.len() > 1);
    assert_eq!(ringed, expected);
}

#[test]
fn the_arrows_reach_every_node() {
    let mut stage = stages("").next().unwrap();
    let (mut reached, mut next) = (vec![SimilarityClass::HEXAGONAL], 0);
    while let Some(&from) = reached.get(next) {
        for (right, up) in [(1, 0), (-1, 0), (0, 1), (0, -1)] {
            stage.state.apply(Action::Class(from)).unwrap();
            stage.perform(Pane::Companion, Gesture::Key(Keystroke::Arrow(right, up)));
            let to = stage.state.selection.class().unwrap();
            if TreePath::to(to).depth() <= 3 && !reached.contains(&to) {
                reached.push(to);
            }
        }
        next += 1;
    }
    assert_eq!(reached.len(), 1 + 2 + 10 + 50);
}

/// The root, the trunks and every class of the next two levels, and some far down.
fn selections() -> Vec<SimilarityClass> {
    let first = std::iter::successors(Some(SimilarityClass::HEXAGONAL), |class| class.next());
    let mut classes: Vec<_> =
        first.take(3000).filter(|&class| TreePath::to(class).depth() <= 3).collect();
    assert_eq!(classes.len(), 1 + 2 + 10 + 50);
    classes.extend([(63, 32), (7555, 5664)].map(class));
    classes
}

#[test]
fn the_five_children_of_the_selection_are_named_in_every_pane() {
    let mut faults = Vec::new();
    // Among these heights is that at which the camera only just stays back.
    let laptops = (560..720).step_by(6).map(|height| {
        let mut stage = phone("");
        stage.size = (720.0, f64::from(height)).into();
        stage
    });
    for mut stage in stages("").chain(stages("hide=answers")).chain(laptops) {
        for selected in selections() {
            stage.state.apply(Action::Class(selected)).unwrap();
            let fan = placed(&stage);
            let named = fan.labels.iter().filter_map(|label| match label.subject {
                Subject::Edge(at) => Some(&fan.edges[at]),
                _ => None,
            });
            let own = named.filter(|edge| fan.way.last() == Some(&edge.parent));
            let mut numbers = Vec::from_iter(own.map(|edge| edge.generator.number()));
            numbers.sort_unstable();
            if numbers != [1, 2, 3, 4, 5] {
                faults.push(format!("{selected} in {:?}: {numbers:?}", stage.size));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn on_a_phone_a_thumb_that_misses_a_child_by_20_pixels_still_takes_it() {
    let mut stage = phone("hide=answers");
    for selected in selections() {
        stage.state.apply(Action::Class(selected)).unwrap();
        let fan = placed(&stage);
        for child in Generator::ALL.map(|generator| selected.child(generator).unwrap()) {
            let node = fan.nodes.find(child).unwrap();
            assert!(node.radius > 9.0, "{child}: {}", node.radius);
            for turn in 0..12 {
                let at = node.pose.at + Vec2::from_angle(f64::from(30 * turn).to_radians()) * 20.0;
                assert!(fan.nodes.frame.contains(at), "{child}");
                // The root is its own child, and the names of its edges stand close round it.
                let is_on_name = fan.labels.iter().any(|label| label.rect.contains(at));
                assert!(is_on_name || fan.pick(at).unwrap().class == child, "{child} {turn}");
            }
        }
    }
}

#[test]
fn no_frame_of_a_flight_is_blank_on_a_phone() {
    let fan = placed(&phone(""));
    let frame = fan.nodes.frame;
    let flight = |pair| {
        let camera = FanCamera::showing(class(pair), &fan.top, frame.height() / 2.0);
        Flight { camera, top: fan.top }
    };
    let pairs = [(1, 1), (8, 5), (18, 11), (203, 102), (7555, 5664)];
    for (from, to) in pairs.into_iter().flat_map(|from| pairs.map(|to| (from, to))) {
        for step in 0..=25 {
            let camera = flight(from).blend(&flight(to), f64::from(step) / 25.0).camera;
            let nodes = Nodes::new(camera, &fan.top, frame, 1.0);
            assert!(seen(&nodes).count() > 0, "{from:?} to {to:?} at {step}");
        }
    }
}
