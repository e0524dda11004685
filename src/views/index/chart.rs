//! The chart of minimum against angle.

use hexwell::math::ROW_HEIGHT;
use kurbo::{Point, Rect, Vec2};

use super::entry::{Entries, Entry};
use crate::{
    drawing::{self, Axis, Chart, Figure, Rhombus, Series, Swatch, Text, World},
    notation::number::spaced,
    views::common::{Scene, least},
};

/// The classes that the chart can tell apart, by position among the entries, with their places.
struct Distinct(Vec<(usize, World)>);

/// minimum/J for a well-rounded lattice with this angle.
fn ratio_at(degrees: f64) -> f64 {
    ROW_HEIGHT / degrees.to_radians().sin()
}

fn place(entries: &Entries, at: usize) -> World {
    let entry = entries.get(at);
    (entry.degrees(), entry.minimum() as f64 / entries.answers.index.value() as f64)
}

fn distinct(scene: &Scene, entries: &Entries) -> std::rc::Rc<Distinct> {
    scene.work.memo(entries.answers.index.value(), || {
        let all = (entries.first_class..entries.count()).map(|at| (at, place(entries, at)));
        let mut all: Vec<_> = all.collect();
        all.dedup_by(|next, kept| next.1.0 - kept.1.0 < 0.01);
        Distinct(all)
    })
}

fn legend(scene: &Scene, entries: &Entries) -> [drawing::LegendEntry; 2] {
    let (theme, best) = (scene.theme, entries.answers.best_of_all);
    let is_off = (best.minimum() as f64) < 0.845 * best.index() as f64;
    let words = format!(
        "best of all: {}{}",
        spaced(&best.minimum()),
        if is_off { ", off the chart" } else { "" }
    );
    [
        (Swatch::Rhombus(75.0), "class".into()),
        (Swatch::Line(theme.pen(theme.cool, 1.25).dashed()), words),
    ]
}

fn chart(scene: &Scene, entries: &Entries) -> Chart {
    let scale = scene.theme.scale;
    let frame = Chart::frame_in(scene.above_legend(&legend(scene, entries)), scale);
    let x = Axis::across(59.0, 92.0, frame.width(), scale, 5.0, "°");
    let y = Axis::round(0.845, 1.02, frame.height() / (25.0 * scale), 0.05, "");
    Chart::new(frame, x, y).titled("$θ$", "minimum ÷ $J$")
}

/// The class whose rhombus is nearest to a point of the plotting area.
pub fn entry_at(scene: &Scene, entries: &Entries, point: Point) -> Option<usize> {
    let (chart, all) = (chart(scene, entries), distinct(scene, entries));
    let nearest = least(all.0.iter(), |class| chart.screen(class.1).distance(point))?;
    chart.frame.contains(point).then_some(nearest.0)
}

pub fn draw(scene: &Scene, entries: &Entries, figure: &mut Figure) {
    let (theme, answers, all) = (scene.theme, &entries.answers, distinct(scene, entries));
    scene.motion.subject(("chart", answers.index.value()));
    let mut chart = chart(scene, entries);
    let curve = (60..=90).map(f64::from).map(|degrees| (degrees, ratio_at(degrees))).collect();
    chart.series.push(Series::Line(curve, figure.pen(theme.faint, 1.0)));
    figure.chart(&chart, "");
    let best = answers.best_of_all.minimum() as f64 / answers.index.value() as f64;
    let ends = [chart.x.from, chart.x.to].map(|x| chart.screen((x, best)));
    figure.line(&ends, figure.pen(theme.cool, 1.25).dashed());
    figure.reserve_line(ends[0], ends[1]);

    let radius = (60.0 / (all.0.len() as f64).sqrt()).clamp(3.0, 11.0) * theme.scale;
    figure.rhombi(all.0.iter().map(|&(_, at)| Rhombus::new(chart.screen(at), radius, at.0, theme)));
    let is_class = |at: &usize| matches!(entries.get(*at), Entry::Class(..));
    let selected = entries.selected.filter(is_class);
    let ring = selected.map(|at| Point::from(place(entries, at)));
    let ring = scene.motion.glide("ring", ring).map(|at| chart.screen(at.into()));
    let gap = ring.map_or(radius, |at| figure.selection_ring(at, radius)) + 2.0;
    let few = if all.0.len() <= 12 { &all.0[..] } else { &[] };
    for &(_, at) in few {
        figure.reserve(Rect::from_center_size(chart.screen(at), (1.4 * radius, 2.0 * radius)));
    }
    for at in selected
        .into_iter()
        .chain(few.iter().map(|class| class.0).filter(|&at| Some(at) != selected))
    {
        let color = if Some(at) == selected { theme.accent } else { theme.muted };
        let text = Text::math(
            chart.screen(place(entries, at)),
            entries.get(at).name(),
            theme.normal_type(),
            color,
        );
        figure.label(text, Vec2::new(1.0, -1.0), gap);
    }
    if let Some(at) =
        scene.lit.preview.and_then(|lattice| entries.position(lattice)).filter(is_class)
    {
        let centre = chart.screen(place(entries, at));
        figure.ring(centre, 1.2 * radius + 3.0, figure.pen(theme.ink, 1.5));
        figure.tooltip = scene.pointer.map(|_| (centre, entries.get(at).about()));
    }
    if answers.classes.is_empty() {
        figure.notice(chart.frame, "No class has this index");
    }
    figure.legend(&legend(scene, entries));
}
