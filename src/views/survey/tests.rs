use hexwell::math::{Census, Index};
use kurbo::{Point, Vec2};

use super::{
    gestures::index_at,
    options::range,
    plot::Plot,
    work::{shortfalls, survey, task},
};
use crate::{
    drawing::{Gesture, Mark, Series},
    state::{Action, tests::open},
    views::{
        Pane,
        common::{Status, Work},
        tests::Stage,
    },
};

fn backdrop(stage: &Stage) -> Vec<Mark> {
    stage.scene(Pane::Companion).figure().backdrop.unwrap().marks.clone()
}

#[test]
fn a_peak_of_one_index_survives_in_a_range_of_a_million_and_small_indices_stand_alone() {
    let stage = Stage::new("view=survey&range=1,1000000");
    let (plot, survey) =
        (Plot::of(&stage.scene(Pane::Companion)), survey(&stage.state, &stage.work).unwrap());
    let picked: Vec<_> =
        (0..570).filter_map(|x| index_at(&plot, Point::new(f64::from(x) + 0.5, 100.0))).collect();
    assert_eq!(picked.iter().map(|&index| survey.class_count(index)).max(), Some(42));
    assert!((1..=9).all(|index| picked.contains(&index)));
    assert_eq!(
        plot.columns.iter().map(|column| column.to - column.from + 1).sum::<u64>(),
        1_000_000
    );

    let Some(Mark::Chart(chart)) =
        backdrop(&stage).into_iter().find(|mark| matches!(mark, Mark::Chart(_)))
    else {
        panic!("no chart")
    };
    let bars = chart
        .series
        .iter()
        .flat_map(|series| if let Series::Bars(bars, _) = series { &bars[..] } else { &[] });
    assert_eq!(bars.map(|bar| bar[0].1).fold(0.0, f64::max), 42.0);
}

#[test]
fn just_the_ideal_bars_have_heads() {
    let stage = Stage::new("view=survey&range=1,65");
    let plot = Plot::of(&stage.scene(Pane::Companion));
    let marks = backdrop(&stage);
    let tips = marks
        .iter()
        .filter_map(Mark::points)
        .filter(|corners| corners.len() == 4)
        .map(|corners| corners[0]);
    let headed = tips
        .filter(|&tip| plot.chart.frame.contains(tip))
        .map(|tip| plot.chart.x_at(tip).round() as u64);
    let is_norm = |&index: &u64| (0..9).any(|x| (0..9).any(|y| x * x + x * y + y * y == index));
    assert_eq!(headed.collect::<Vec<_>>(), (1..=65).filter(is_norm).collect::<Vec<_>>());
}

#[test]
fn each_point_has_the_angle_and_the_loss_of_the_best_class() {
    let stage = Stage::new("view=survey&range=1,5000&chart=snr");
    let plot = Plot::of(&stage.scene(Pane::Companion));
    assert!(plot.dots.len() > 1000);
    for dot in plot.dots.iter().filter(|dot| dot.degrees > 60.01) {
        let best = Index::new(dot.index).unwrap().classes()[0];
        let hexagonal = hexwell::math::snr_of_shape(dot.index as f64, 0.5, 0.75_f64.sqrt());
        assert!((dot.degrees - best.class().degrees()).abs() < 0.1);
        assert!(
            plot.chart.screen((dot.index as f64, hexagonal - best.snr())).distance(dot.at) < 0.5
        );
    }
}

#[test]
fn sums_and_shortfalls_agree_with_single_indices() {
    let stage = Stage::new("view=survey&chart=best");
    let (survey, lost) = (
        survey(&stage.state, &stage.work).unwrap(),
        shortfalls(&stage.state, &stage.work).unwrap(),
    );
    let best = |index| Index::new(index).unwrap().classes().first().map(|family| family.minimum());
    let loses =
        |index| best(index).is_some_and(|own| own < Census::new(index).unwrap().best().minimum());
    for (from, to) in [(1, 71), (72, 72), (200, 1100), (256, 513), (9500, 10_000)] {
        assert_eq!(
            survey.summary(from, to).classes().count as usize,
            (from..=to).filter_map(best).count()
        );
        assert_eq!(
            lost.tally(from, to).count as usize,
            (from..=to).filter(|&index| loses(index)).count()
        );
    }
    assert_eq!((lost.tally(1, 71).count, lost.tally(72, 72).most), (0, 100.0 / 64.0));
}

#[test]
fn a_pan_is_a_camera_move_that_a_pan_back_undoes() {
    let mut stage = Stage::new("view=survey&range=2,300");
    let pan = |by: f64| Gesture::Pan(Some(Point::new(300.0, 300.0)), Vec2::new(by, 0.0));
    assert!(matches!(
        stage.scene(Pane::Companion).respond(pan(1.0)).unwrap()[..],
        [Action::Look(_)]
    ));
    (0..50).for_each(|_| stage.perform(Pane::Companion, pan(-3.0)));
    assert!(range(&stage.state).0 > 5);
    stage.perform(Pane::Companion, pan(150.0));
    assert_eq!(range(&stage.state), (2, 300));
}

#[test]
fn cancelled_work_waits_until_it_is_resumed() {
    let (state, mut work) = (open("view=survey&range=1,50000"), Work::default());
    let wanted = task(&state, &work);
    work.advance(wanted);
    work.toggle_cancelled(wanted);
    assert!(!work.advance(wanted) && work.status(wanted) == Status::Cancelled);
    work.toggle_cancelled(wanted);
    while work.advance(task(&state, &work)) {}
    assert_eq!(work.status(task(&state, &work)), Status::Done);
}
