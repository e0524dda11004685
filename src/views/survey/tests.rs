use std::collections::BTreeMap;

use hexwell::math::{Census, Index};
use kurbo::{Point, Vec2};

use super::{
    class_rows::occurrence_at,
    gestures::index_at,
    histogram::Frequency,
    options::{Quantity, range},
    plot::Plot,
    spread::Disc,
    work::{shortfalls, survey, totals, wanted_job},
};
use crate::{
    drawing::{Gesture, Mark},
    state::{Action, Named, tests::open},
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
    let along_the_top = (0..570).map(|x| Point::new(f64::from(x) + 0.5, plot.chart.frame.y0));
    let picked: Vec<_> = along_the_top.filter_map(|point| index_at(&plot, point)).collect();
    assert_eq!(picked.iter().map(|&index| survey.class_count(index)).max(), Some(42));
    assert!((1..=9).all(|index| picked.contains(&index)));
    assert_eq!(
        plot.columns.iter().map(|column| column.to - column.from + 1).sum::<u64>(),
        1_000_000
    );

    let peak = plot.discs.iter().max_by_key(|disc| disc.classes).unwrap();
    assert_eq!(survey.class_count(index_at(&plot, peak.centre).unwrap()), 42);
    let is_its_disc =
        |mark: &Mark| matches!(mark, Mark::Circle(centre, ..) if *centre == peak.centre);
    assert!(backdrop(&stage).iter().any(is_its_disc));
}

#[test]
fn the_discs_count_every_index_with_a_class_once() {
    for (from, to) in [(1, 1001), (1, 100_000), (20_000, 45_001)] {
        let stage = Stage::new(&format!("view=survey&range={from},{to}"));
        let plot = Plot::of(&stage.scene(Pane::Companion));
        let mut expected = BTreeMap::new();
        for index in (from..=to).map(|index| Index::new(index).unwrap()) {
            let classes = index.unranked_classes().len() as u8;
            if classes > 0 {
                let holds = |disc: &&Disc| (disc.from..=disc.to).contains(&index.value());
                let stretch = plot.discs.iter().find(holds).unwrap().from;
                let frequency: &mut Frequency = expected.entry((stretch, classes)).or_default();
                frequency.all += 1;
                frequency.ideal += u32::from(index.is_ideal());
            }
        }
        let discs = plot.discs.iter().map(|disc| ((disc.from, disc.classes), disc.frequency));
        assert!(discs.eq(expected), "{from} to {to}");
    }
}

#[test]
fn the_commonest_discs_are_as_large_at_the_ends_of_a_range_as_within_it() {
    let stage = Stage::new("view=survey&range=300,70000");
    let plot = Plot::of(&stage.scene(Pane::Companion));
    let row: Vec<_> = plot.discs.iter().filter(|disc| disc.classes == 1).collect();
    let middle = row[row.len() / 2].radius;
    assert!(row.iter().all(|disc| (disc.radius / middle - 1.0).abs() < 0.05));
}

#[test]
fn totals_agree_with_single_indices_between_the_stored_ones() {
    let stage = Stage::new("view=survey&chart=total");
    let totals = totals(&stage.state, &stage.work).unwrap();
    let mut sum = 0;
    for index in 1..=10_000 {
        sum += Index::new(index).unwrap().sublattice_count();
        assert_eq!(totals.up_to(index), sum);
    }
    assert_eq!(sum, 23_557);
}

#[test]
fn every_chart_draws_the_shortest_and_the_longest_ranges_in_finite_numbers() {
    for &(_, chart) in Quantity::ALL {
        for range in ["1,1", "2,2", "1,3", "9990,10000", "8000,9600", "1,10000"] {
            let stage = Stage::new(&format!("view=survey&chart={chart}&range={range}"));
            let figure = stage.scene(Pane::Companion).figure().merged();
            // This reaches every number, in the series and the crowds too.
            let all = format!("{:?}{:?}", figure.marks, figure.ground);
            assert!(!all.contains("NaN") && !all.contains("inf"), "{chart} {range}");
        }
    }
}

#[test]
fn the_rows_mark_the_indices_of_the_selected_and_the_pinned_class_and_a_tap_selects_them() {
    let mut stage = Stage::new("m=5&n=3&pin=3,1,1,3&view=survey&range=1,100");
    let plot = Plot::of(&stage.scene(Pane::Companion));
    let marked = |stage: &Stage, y: f64| {
        let scene = stage.scene(Pane::Companion);
        let at = |x: u32| occurrence_at(&scene, &plot, Point::new(x.into(), y));
        let mut indices: Vec<_> = (0..570).filter_map(at).map(|mark| mark.family.index()).collect();
        indices.dedup();
        indices
    };
    let [selected_row, pinned_row] = [10.0, 36.0].map(|below| plot.bottom + below);
    assert_eq!(marked(&stage, selected_row), [21, 63, 84]);
    assert_eq!(marked(&stage, pinned_row), [8, 24, 32, 56, 72, 96]);
    stage.perform(Pane::Companion, Gesture::Tap(Point::new(plot.x(56), pinned_row)));
    assert_eq!((stage.state.selection.pair(), stage.state.index()), (Some((3, 2)), 56));
}

#[test]
fn without_answers_no_value_verdict_or_class_is_written() {
    for chart in ["classes", "total"] {
        let stage = Stage::new(&format!("view=survey&chart={chart}&pin=3,1,1,3&hide=answers"));
        assert!(Plot::of(&stage.scene(Pane::Companion)).chart.y.ticks.is_empty());
        for mark in stage.scene(Pane::Companion).figure().merged().marks {
            let Mark::Text(text) = mark else { continue };
            let words = text.words();
            let is_given = ["J", "J = 8", "exact count"].contains(&&*words);
            assert!(is_given || words.starts_with("Number of"), "{words}");
        }
    }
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
        let hexagonal =
            hexwell::math::snr_of_shape(dot.index as f64, 0.5, hexwell::math::ROW_HEIGHT);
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
    let wanted = wanted_job(&state, &work);
    work.advance(wanted);
    work.toggle_cancelled(wanted);
    assert!(!work.advance(wanted) && work.status(wanted) == Status::Cancelled);
    work.toggle_cancelled(wanted);
    while work.advance(wanted_job(&state, &work)) {}
    assert_eq!(work.status(wanted_job(&state, &work)), Status::Done);
}
