use kurbo::Vec2;

use super::*;
use crate::{
    drawing::Mark,
    render::{svg, tikz},
    state::{
        link,
        tests::{open, random_action},
    },
};

/// A state with its long work done, ready to draw and to take gestures.
struct Stage {
    state: State,
    work: Work,
    theme: Theme,
    size: Size,
}

impl Stage {
    fn new(link: &str) -> Self {
        let theme =
            Theme::from_variables(&|name| if name == "--scale" { "1" } else { "#345" }.into());
        let mut stage =
            Self { state: open(link), work: Work::default(), theme, size: Size::new(570.0, 700.0) };
        while stage.work.advance(&stage.state) {}
        stage
    }

    fn scene(&self, pane: Pane) -> Scene<'_> {
        Scene {
            pane,
            state: &self.state,
            work: &self.work,
            theme: &self.theme,
            size: self.size,
            pointer: None,
            morph: None,
            hurried: false,
        }
    }

    fn perform(&mut self, pane: Pane, gesture: Gesture) {
        for action in self.scene(pane).respond(gesture) {
            let _ = self.state.apply(action);
        }
    }

    fn place_of(&self, words: &str) -> Point {
        let marks = self.scene(Pane::Companion).figure().marks;
        marks
            .iter()
            .find_map(|mark| {
                if let Mark::Text(text) = mark {
                    (text.text == words).then_some(text.at)
                } else {
                    None
                }
            })
            .expect(words)
    }
}

#[test]
fn the_cost_of_a_picture_follows_what_is_in_sight() {
    for link in [
        "J=10^18",
        "basis=1,0,0,10^18",
        "basis=1,0,0,10^18&camera=0,0,2",
        "J=10^18&camera=1e11,1e11,1",
        "J=1&camera=0,0,1e18",
    ] {
        let stage =
            Stage::new(&format!("{link}&layers=packing,voronoi,cosets,interference&hold=1"));
        let figure = stage.scene(Pane::Lattice).figure();
        let mut count = figure.marks.len();
        figure
            .stipples
            .iter()
            .for_each(|stipple| stipple.each(figure.clip, &mut |_, _| count += 1));
        assert!((10..60_000).contains(&count), "{link}: {count}");
    }
}

#[test]
fn a_tapped_node_stays_under_the_pointer() {
    let mut stage = Stage::new("m=18&n=11");
    for (words, pair) in
        [("⟨11, 35, 31⟩", (6, 5)), ("⟨72, 275, 247⟩", (18, 11)), ("⟨7, 15, 13⟩", (4, 3))]
    {
        let at = stage.place_of(words);
        stage.perform(Pane::Companion, Gesture::Tap(at));
        assert_eq!(stage.state.selection.pair(), Some(pair));
        assert!(stage.place_of(words).distance(at) < 1e-6);
    }
}

#[test]
fn a_peak_of_one_index_survives_in_a_range_of_a_million() {
    let mut stage = Stage::new("view=survey&range=1,1000000");
    let mut most = 0;
    for x in 52..548 {
        stage.perform(Pane::Companion, Gesture::Tap(Point::new(x.into(), 100.0)));
        most = most.max(stage.work.survey(&stage.state).unwrap().class_count(stage.state.index()));
    }
    let figure = stage.scene(Pane::Companion).figure();
    let chart = figure
        .marks
        .iter()
        .find_map(|mark| if let Mark::Chart(chart) = mark { Some(chart) } else { None })
        .unwrap();
    let tops = chart.series.iter().flat_map(|series| {
        if let crate::drawing::Series::Bars(bars, _) = series { &bars[..] } else { &[] }
    });
    assert_eq!((most, tops.map(|bar| bar[0].1).fold(0.0, f64::max)), (42, 42.0));
}

#[test]
fn labels_never_collide() {
    for selection in [
        "m=1&n=1",
        "m=3&n=2",
        "m=18&n=11",
        "J=2",
        "J=840",
        "J=1925",
        "J=10^18",
        "m=7555&n=5664",
        "basis=7,3,9,5",
    ] {
        for view in ["lattice", "tree", "index", "shapes", "conic", "conic&conic=1,0,3,1", "survey"]
        {
            let mut stage = Stage::new(&format!("{selection}&view={view}"));
            for size in [(570.0, 700.0), (358.0, 400.0), (1100.0, 600.0)] {
                stage.size = size.into();
                let marks = stage
                    .scene(if view == "lattice" { Pane::Lattice } else { Pane::Companion })
                    .figure()
                    .marks;
                let texts: Vec<_> = marks
                    .iter()
                    .filter_map(|mark| if let Mark::Text(text) = mark { Some(text) } else { None })
                    .collect();
                for (at, text) in texts.iter().enumerate() {
                    let inner = text.bounds().inflate(-0.5, -0.2 * text.size);
                    let hit = texts[..at].iter().find(|other| other.bounds().overlaps(inner));
                    assert!(hit.is_none(), "{selection} {view} {size:?}: {text:?} and {hit:?}");
                }
            }
        }
    }
}

#[test]
fn random_states_and_gestures_give_sound_figures_and_links() {
    let mut rng = fastrand::Rng::with_seed(13);
    let mut stage = Stage::new("");
    for round in 0..4000 {
        if round % 20 == 0 {
            stage.size = rng
                .choice([
                    (570.0, 700.0),
                    (358.0, 330.0),
                    (120.0, 120.0),
                    (1500.0, 130.0),
                    (0.0, 400.0),
                ])
                .unwrap()
                .into();
            stage.theme.scale = rng.choice([1.0, 1.4]).unwrap();
        }
        let _ = stage.state.apply(random_action(&mut rng));
        (0..20).take_while(|_| stage.work.advance(&stage.state)).count();
        let pane = rng.choice(Pane::BOTH).unwrap();
        let at = Point::new(rng.f64() * stage.size.width, rng.f64() * stage.size.height);
        let gesture = match rng.u8(..7) {
            0 => Gesture::Tap(at),
            1 => Gesture::Drag(stage.scene(pane).handle_at(at, 300.0).unwrap_or(Handle::Angle), at),
            2 => Gesture::Pan(Some(at), Vec2::new(rng.f64() - 0.5, rng.f64() - 0.5) * 3000.0),
            3 => Gesture::Zoom(rng.bool().then_some(at), 10f64.powf(rng.f64() * 12.0 - 6.0)),
            4 => Gesture::Key(
                rng.choice([Key::Enter, Key::Escape, Key::Char('1'), Key::Char('p')]).unwrap(),
            ),
            5 => Gesture::Key(
                rng.choice([
                    Key::Arrow(1, 0),
                    Key::Arrow(-1, 0),
                    Key::Arrow(0, 1),
                    Key::Arrow(0, -1),
                ])
                .unwrap(),
            ),
            _ => Gesture::Fit,
        };
        stage.perform(pane, gesture);

        let link = link::write(&stage.state);
        assert_eq!(link::write(&open(&link)), link);
        let mut figure =
            Scene { pointer: Some(at), morph: Some(0.5), ..stage.scene(pane) }.figure();
        figure.gather();
        let near = stage.size.to_rect().inflate(2500.0, 2500.0);
        assert!(
            figure.marks.iter().all(|mark| match mark {
                Mark::Path(points, _) => points.iter().all(|&point| near.contains(point)),
                Mark::Circle(centre, radius, _) =>
                    near.contains(*centre) && (0.0..2000.0).contains(radius),
                Mark::Text(text) => near.contains(text.at),
                Mark::Chart(chart) => chart.x.from < chart.x.to && chart.y.from < chart.y.to,
            }),
            "{link}"
        );
        if round % 5 == 0 {
            assert!(
                tikz::write(&figure).map(String::from_iter).map_or_else(
                    |why| why.contains("too many"),
                    |tex| tex.is_ascii() && !tex.contains('?')
                ),
                "{link}"
            );
            assert!(
                svg::write(&figure)
                    .map(String::from_iter)
                    .map_or_else(|why| why.contains("too many"), |svg| svg.ends_with("</svg>\n"))
            );
        }
    }
}
