//! The Index view's chart of angle against minimum, and the thumbnails of its table.

use hexwell::math::{Family, SimilarityClass};
use kurbo::{Point, Rect, Vec2};

use crate::{
    drawing::{Axis, Chart, Figure, Gesture, Key, Series, Swatch, Text, Viewport, World},
    notation::number::trimmed,
    state::Action,
    views::common::{IndexAnswers, Scene, least, on_arc},
};

/// minimum/J for a well-rounded lattice with this angle.
fn ratio_at(degrees: f64) -> f64 {
    0.75_f64.sqrt() / degrees.to_radians().sin()
}

fn place(family: &Family) -> World {
    let ratio = family.minimum() as f64 / family.index() as f64;
    let (cosine, sine) = on_arc(family);
    (sine.atan2(cosine).to_degrees(), ratio)
}

fn chart(scene: &Scene) -> Chart {
    let scale = scene.theme.scale;
    let frame = Chart::frame_in(
        Rect::new(0.0, 2.0, scene.size.width, scene.size.height - 26.0 * scale),
        scale,
    );
    let x = Axis::across(59.0, 91.0, frame.width(), scale, 5.0, "°");
    Chart::new(frame, x, Axis::round(0.845, 1.02, frame.height() / (25.0 * scale), 0.05, ""))
}

pub fn draw(scene: &Scene, figure: &mut Figure) {
    let (theme, answers) = (scene.theme, IndexAnswers::of(scene.state, scene.work));
    let index = answers.index.value();
    let mut chart = chart(scene);
    let curve = (60..=90).map(f64::from).map(|degrees| (degrees, ratio_at(degrees))).collect();
    chart.series.push(Series::Line(curve, figure.pen(theme.faint.fade(0.6), 1.0)));
    figure.chart(&chart, "Minimum ÷ J of each class, by its angle θ");

    let mut legend =
        vec![(Swatch::Dot(theme.warm, 4.0), "class".into()), (Swatch::Selected, "selected".into())];
    {
        let best = answers.best_of_all;
        let (ratio, pen) =
            (best.minimum() as f64 / index as f64, figure.pen(theme.cool, 1.25).dashed());
        figure.line(&[59.0, 91.0].map(|x| chart.screen((x, ratio))), pen);
        let below = if ratio < chart.y.from { ", off the chart" } else { "" };
        legend.push((Swatch::Line(pen), format!("best of all: {}{below}", best.minimum())));
    }
    let radius = if answers.classes.len() > 200 { 2.0 } else { 4.0 } * theme.scale;
    let (all, axes) = (answers.clone(), chart.clone());
    figure.scatter(
        all.classes.len(),
        move |at| axes.screen(place(&all.classes[at])),
        radius,
        theme.warm,
    );

    let selected = scene
        .state
        .selection
        .member
        .map(|(family, _)| family)
        .filter(|family| family.index() == index);
    if let Some(family) = &selected {
        figure.selected(chart.screen(place(family)));
    }
    for family in selected
        .iter()
        .chain(answers.classes.iter().take(6).filter(|&&family| Some(family) != selected))
    {
        let color = if Some(*family) == selected { theme.accent } else { theme.muted };
        let text = Text::new(
            chart.screen(place(family)),
            family.class().to_string(),
            12.0 * theme.scale,
            color,
        );
        if answers.classes.len() <= 6 || Some(*family) == selected {
            figure.label(text, Vec2::new(1.0, -1.0), 11.0 * theme.scale);
        }
    }
    if answers.classes.is_empty() {
        figure.notice(chart.frame, "No class has this index");
    }
    figure.legend(&legend);
    figure.description = format!(
        "A chart of minimum against angle for the {} classes of index {index}.",
        answers.classes.len()
    );
    if let Some((family, rank)) = selected.and_then(|family| Some((family, answers.rank(family)?)))
    {
        figure.description += &format!(
            " Selected: {}, number {} by its minimum, {}.",
            family.class(),
            rank + 1,
            family.minimum()
        );
    }
}

pub fn respond(scene: &Scene, gesture: Gesture) -> Option<Vec<Action>> {
    let answers = IndexAnswers::of(scene.state, scene.work);
    let family = match gesture {
        Gesture::Tap(at) => {
            let chart = chart(scene);
            least(answers.classes.iter(), |family| chart.screen(place(family)).distance(at))?
        }
        Gesture::Key(Key::Arrow(right, up)) => {
            let rank = scene.state.selection.member.and_then(|(family, _)| answers.rank(family));
            let last = answers.classes.len().checked_sub(1)?;
            &answers.classes
                [rank.map_or(0, |rank| rank.saturating_add_signed((right - up) as isize).min(last))]
        }
        _ => return None,
    };
    Some(vec![Action::ClassAtIndex(family.class())])
}

/// The path data of a class's rhombus, and of a few points round it, in a box of 44 by 40.
pub fn thumbnail(class: SimilarityClass) -> [String; 2] {
    let (sin, cos) = class.degrees().to_radians().sin_cos();
    let world = Rect::from_center_size(((1.0 + cos) / 2.0, sin / 2.0), (3.4, 3.1));
    let viewport = Viewport::fitting(Rect::new(0.0, 0.0, 44.0, 40.0), world);
    let text = |at: Point| format!("{} {}", trimmed(at.x, 1), trimmed(at.y, 1));
    let cell = [(0.0, 0.0), (1.0, 0.0), (1.0 + cos, sin), (cos, sin)]
        .map(|corner| text(viewport.screen(corner)));
    let mut points = String::new();
    let grid = viewport.grid([(1.0, 0.0), (cos, sin)]).0;
    grid.each(viewport.frame.inflate(-2.0, -1.0), |at, _| points += &format!("M{}h0", text(at)));
    [format!("M{}z", cell.join(" ")), points]
}
