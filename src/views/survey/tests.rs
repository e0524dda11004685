use kurbo::Point;

use super::work::survey;
use crate::{
    drawing::{Gesture, Mark, Series},
    views::{Pane, tests::Stage},
};

#[test]
fn a_peak_of_one_index_survives_in_a_range_of_a_million() {
    let mut stage = Stage::new("view=survey&range=1,1000000");
    let mut most = 0;
    for x in 52..548 {
        stage.perform(Pane::Companion, Gesture::Tap(Point::new(x.into(), 100.0)));
        most =
            most.max(survey(&stage.state, &stage.work).unwrap().class_count(stage.state.index()));
    }
    let figure = stage.scene(Pane::Companion).figure();
    let chart = figure
        .marks
        .iter()
        .find_map(|mark| if let Mark::Chart(chart) = mark { Some(chart) } else { None })
        .unwrap();
    let tops = chart
        .series
        .iter()
        .flat_map(|series| if let Series::Bars(bars, _) = series { &bars[..] } else { &[] });
    assert_eq!((most, tops.map(|bar| bar[0].1).fold(0.0, f64::max)), (42, 42.0));
}
