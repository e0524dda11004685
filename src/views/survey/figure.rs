//! The Survey view: four charts over a range of indices, binned by pixel so that peaks survive.

use hexwell::math::snr_of_shape;
use kurbo::{Point, Rect};

use super::{
    gestures,
    options::range,
    summary::{Summary, SurveyAnswers},
    work::survey,
};
use crate::{
    drawing::{Axis, Chart, Entry, Figure, Series, Swatch, World},
    views::common::Scene,
};

const TITLES: [&str; 4] = [
    "Number of classes of index J",
    "Greatest minimum ÷ J",
    "Highest SNR, in dB",
    "Share of the indices up to J that have a class",
];

/// The indices that one bar stands for.
struct Bin {
    from: u64,
    to: u64,
    summary: Summary,
}

fn legend(scene: &Scene) -> [Entry; 4] {
    let (theme, (from, to)) = (scene.theme, range(scene.state));
    let in_range = (from..=to).contains(&scene.state.index());
    [
        (Swatch::Dot(theme.warm, 3.5), "ideal".into()),
        (Swatch::Patch(theme.muted), "not ideal".into()),
        (Swatch::Line(theme.pen(theme.ink, 2.0)), "both".into()),
        (
            Swatch::Line(theme.pen(theme.accent, 1.5)),
            if in_range { "selected J" } else { "J is out of range" }.into(),
        ),
    ]
}

pub fn frame(scene: &Scene, row: usize) -> Rect {
    let scale = scene.theme.scale;
    // Only the last chart has labels under it.
    let height = (scene.above_legend(&legend(scene)).y1 - 18.0 * scale) / 4.0;
    let top = height * row as f64;
    Chart::frame_in(Rect::new(0.0, top, scene.size.width, top + height + 18.0 * scale), scale)
}

pub fn index_axis(scene: &Scene) -> Axis {
    let (from, to) = range(scene.state);
    Axis::across(
        from as f64 - 0.5,
        to as f64 + 0.5,
        frame(scene, 0).width(),
        scene.theme.scale,
        1.0,
        "",
    )
}

fn bins(scene: &Scene, survey: &SurveyAnswers) -> Vec<Bin> {
    let (first, last) = range(scene.state);
    let length = last - first + 1;
    let count = length.min(frame(scene, 0).width() as u64);
    let bin = |at: u64| {
        let (from, to) = (first + length * at / count, first + length * (at + 1) / count - 1);
        Bin { from, to, summary: survey.summary(from, to) }
    };
    (0..count).map(bin).collect()
}

/// The SNR of a well-rounded lattice of this index and minimum/J.
fn snr(index: u64, ratio: f32) -> f64 {
    let sine = (0.75_f64.sqrt() / f64::from(ratio)).min(1.0);
    snr_of_shape(index as f64, (1.0 - sine * sine).sqrt(), sine)
}

/// The least and the greatest value in a bin, among the indices that are ideal (kind 1) or not.
fn span(row: usize, bin: &Bin, kind: usize) -> Option<(f64, f64)> {
    let (low, high) = if kind == 1 { (1.0, 1.0) } else { bin.summary.ratios };
    (bin.summary.attained[kind] > 0).then(|| match row {
        0 => (0.0, bin.summary.most[kind].into()),
        1 => (low.into(), high.into()),
        _ => (snr(bin.from, low), snr(bin.to, high)),
    })
}

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let (theme, (from, to)) = (scene.theme, range(scene.state));
    let kept = survey(scene.state, scene.work);
    let survey = kept.as_deref();
    let bins = survey.map_or_else(Vec::new, |survey| bins(scene, survey));
    let total = bins.iter().fold(Summary::EMPTY, |sum, bin| sum.join(bin.summary));
    let most = total.most[0].max(total.most[1]);
    let colors = [theme.muted, theme.warm];
    // Once a pixel holds many indices, their minima fill the whole band, and the mean says more.
    let crowded = to - from > 20 * bins.len() as u64;

    for (row, title) in TITLES.into_iter().enumerate() {
        let frame = frame(scene, row);
        let (low, high, finest, unit) = match row {
            0 => (0.0, f64::from(most.max(2)) * 1.1, 1.0, ""),
            1 => (0.855, 1.012, 0.05, ""),
            2 => {
                let (low, high) = (snr(from, 0.86), snr(to, 1.0));
                (low - 0.06 * (high - low), high + 0.06 * (high - low), 0.0, "")
            }
            _ => (0.0, 100.0, 0.0, "%"),
        };
        let mut x = index_axis(scene);
        if row < 3 {
            x.ticks.iter_mut().for_each(|(_, words)| words.clear());
        }
        let y =
            Axis::round(low, high, (frame.height() / (20.0 * theme.scale)).max(2.0), finest, unit);
        let mut chart = Chart::new(frame, x, y);
        chart.series = match survey {
            Some(survey) if row == 3 => {
                let [all, ideal] = shares(survey, &bins);
                vec![
                    Series::Line(all, figure.pen(theme.ink, 2.0)),
                    Series::Line(ideal, figure.pen(theme.warm, 1.0)),
                ]
            }
            _ => bars(&chart, row, &bins)
                .into_iter()
                .zip([0, 1, 0])
                .map(|(bars, kind)| Series::Bars(bars, colors[kind]))
                .collect(),
        };
        let mut title = String::from(title);
        if row == 1 && crowded {
            if let Series::Bars(_, color) = &mut chart.series[0] {
                *color = theme.tint(theme.muted, 0.3);
            }
            let means =
                bins.iter().filter_map(|bin| Some((bin.to as f64, bin.summary.mean_ratio()?)));
            chart.series.push(Series::Line(means.collect(), figure.pen(theme.muted, 1.0)));
            title += ": range, and mean where not ideal";
        }
        figure.chart(&chart, &title);
        // Where bars are wide enough, an ideal's also has a head, so colour is not the only sign.
        for bin in bins.iter().filter(|bin| {
            row == 0 && bin.summary.attained[1] > 0 && frame.width() > 2.0 * bins.len() as f64
        }) {
            figure.disc(
                chart.screen((bin.from as f64, bin.summary.most[1].into())),
                2.5 * theme.scale,
                theme.warm,
            );
        }
        let x = chart.screen((scene.state.index() as f64, 0.0)).x;
        figure.line(
            &[Point::new(x, frame.y0), Point::new(x, frame.y1)],
            figure.pen(theme.accent, 1.5),
        );
    }
    figure.legend(&legend(scene));

    figure.description = format!("Four charts over the indices {from} to {to}.");
    let Some(survey) = survey else { return figure.notice(frame(scene, 1), "Not worked out yet") };
    figure.description += &format!(
        " {} of them have a class, of which {} are ideal. The most classes at one index is {most}. Selected: J = {}.",
        total.attained[0] + total.attained[1],
        total.attained[1],
        scene.state.index(),
    );
    if let Some((pointer, index)) =
        scene.pointer.and_then(|at| Some((at, gestures::peak_at(scene, survey, at)?)))
    {
        let (count, ideal) =
            (survey.class_count(index), if survey.is_ideal(index) { ", ideal" } else { "" });
        figure.tooltip = Some((
            pointer,
            format!("J = {index}: {count} {}{ideal}", if count == 1 { "class" } else { "classes" }),
        ));
    }
}

/// Bars in three coats: not ideal, ideal, and those not ideal that an ideal's would hide.
fn bars(chart: &Chart, row: usize, bins: &[Bin]) -> [Vec<[World; 2]>; 3] {
    let pixel = (
        (chart.x.to - chart.x.from) / chart.frame.width(),
        (chart.y.to - chart.y.from) / chart.frame.height(),
    );
    let mut coats = [Vec::new(), Vec::new(), Vec::new()];
    for bin in bins {
        let half = ((bin.to - bin.from + 1) as f64 / 2.0)
            .min(if pixel.0 < 0.3 { 0.36 } else { f64::MAX })
            .min(9.0 * pixel.0);
        let middle = (bin.from + bin.to) as f64 / 2.0;
        let spans = [0, 1].map(|kind| span(row, bin, kind));
        let hidden = row == 0 && bin.summary.most[1] > bin.summary.most[0];
        for (span, coat) in spans.into_iter().zip([
            if hidden || row == 0 && bin.summary.most[0] == bin.summary.most[1] { 2 } else { 0 },
            1,
        ]) {
            let Some((low, high)) = span else { continue };
            let pad = if row == 0 { 0.0 } else { (1.5 * pixel.1 - (high - low) / 2.0).max(0.0) };
            let (low, high) = ((low - pad).max(chart.y.from), (high + pad).min(chart.y.to));
            coats[coat].push([(middle - half, high), (middle + half, low)]);
        }
    }
    coats
}

/// The percentage of the indices up to each bin's end that are attained, and that are ideal.
fn shares(survey: &SurveyAnswers, bins: &[Bin]) -> [Vec<World>; 2] {
    let mut sum = survey.summary(1, bins[0].from - 1);
    let mut lines = [Vec::new(), Vec::new()];
    for bin in bins {
        sum = sum.join(bin.summary);
        for (line, count) in
            lines.iter_mut().zip([sum.attained[0] + sum.attained[1], sum.attained[1]])
        {
            line.push((bin.to as f64, 100.0 * f64::from(count) / bin.to as f64));
        }
    }
    lines
}
