use kurbo::{Size, Vec2};

use super::*;
use crate::{
    drawing::{Keystroke, Mark, Motion, Theme},
    render::{svg, tikz},
    state::{
        link,
        tests::{open, random_action},
    },
};

/// A state with its long work done, ready to draw and to take gestures.
pub struct Stage {
    pub state: State,
    pub work: Work,
    pub theme: Theme,
    pub motion: Motion,
    pub size: Size,
}

impl Stage {
    pub fn new(link: &str) -> Self {
        let theme =
            Theme::from_variables(&|name| if name == "--scale" { "1" } else { "#345" }.into());
        let mut stage = Self {
            state: open(link),
            work: Work::default(),
            motion: Motion::default(),
            theme,
            size: Size::new(570.0, 700.0),
        };
        stage.theme.omissions = omissions(&stage.state);
        while stage.work.advance(wanted_job(&stage.state, &stage.work)) {}
        stage
    }

    pub fn scene(&self, pane: Pane) -> Scene<'_> {
        Scene {
            view: pane.view(&self.state),
            state: &self.state,
            work: &self.work,
            theme: &self.theme,
            size: self.size,
            pointer: None,
            lit: Highlight::default(),
            motion: &self.motion,
        }
    }

    /// Fails the test if the gesture is refused, since the user would get an error for it.
    pub fn perform(&mut self, pane: Pane, gesture: Gesture) {
        if let Err(why) = self.try_to_perform(pane, gesture) {
            panic!("{gesture:?} at {} was refused: {why}", link::write(&self.state));
        }
    }

    pub fn try_to_perform(&mut self, pane: Pane, gesture: Gesture) -> Result<(), String> {
        self.state = self.state.after(self.scene(pane).respond(gesture).unwrap_or_default())?;
        Ok(())
    }

    /// A pane's figure in the frame at this time, which moves its glides on.
    pub fn frame(&mut self, pane: Pane, now: f64, pointer: Point) -> Figure {
        let mut motion = std::mem::take(&mut self.motion);
        let scene = Scene { pointer: Some(pointer), ..self.scene(pane) };
        let (figure, _) = motion.frame(now, false, |motion| Scene { motion, ..scene }.figure());
        self.motion = motion;
        figure
    }

    pub fn place_of(&self, words: &str) -> Point {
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

/// The links of every view, and of the other pictures that some views have.
pub fn links_of_all_views() -> Vec<String> {
    let variants = [
        "view=tree&layout=tiles",
        "view=tree&layout=list",
        "view=index&classes=chart",
        "view=conic&conic=1,0,3,1",
    ];
    let views = all().map(|view| format!("view={}", view.about().name));
    views.chain(variants.map(String::from)).collect()
}

/// The pane of the view that a state's link names.
pub fn named_pane(state: &State) -> Pane {
    if Pane::Companion.is_in_sight(state) { Pane::Companion } else { Pane::Lattice }
}

#[test]
fn the_cost_of_a_picture_follows_what_is_in_sight() {
    let selections = [
        "J=10^18",
        "basis=1,0,0,10^18",
        "basis=1,0,0,10^18&camera=0,0,2",
        "J=10^18&camera=1e11,1e11,1",
        "J=1&camera=0,0,1e18",
        "m=1&n=1&J=194963444966161417&members=1",
        "m=63&n=32",
    ];
    // A held tip ends the moiré, so each has its turn. The moiré has two sheets of dots.
    let modes = [
        ("layers=packing,voronoi,cosets,interference&hold=1", "hold=1", 60_000),
        ("layers=packing,voronoi,interference,moire", "moire", 2 * 60_000),
    ];
    for (selection, (mode, sign_of_mode, most)) in itertools::iproduct!(selections, modes) {
        let link = format!("{selection}&{mode}");
        let stage = Stage::new(&link);
        assert!(link::write(&stage.state).contains(sign_of_mode), "{link}");
        let figure = stage.scene(Pane::Lattice).figure();
        let mut count = figure.marks.len();
        for part in &figure.ground {
            match part {
                crate::drawing::GroundPart::Marks(marks) => count += marks.len(),
                crate::drawing::GroundPart::Stipple(dots, clip) => {
                    dots.each(*clip, &mut |_, _| count += 1)
                }
                crate::drawing::GroundPart::Rhombi(rhombi, _) => count += rhombi.len(),
            }
        }
        assert!((10..most).contains(&count), "{link}: {count}");
    }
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
        "J=56&keep=1&members=1&pin=3,1,1,3",
        "J=21&layers=cosets",
        "m=63&n=32&layers=moire",
    ] {
        for view in links_of_all_views() {
            let mut stage = Stage::new(&format!("{selection}&{view}"));
            for size in [(570.0, 700.0), (358.0, 400.0), (1100.0, 600.0)] {
                stage.size = size.into();
                let marks = stage.scene(named_pane(&stage.state)).figure().marks;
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
    let mut now = 0.0;
    let mut gliding_frames = 0;
    let mut pane = Pane::Lattice;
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
            pane = rng.choice(Pane::BOTH).unwrap();
            stage.motion = Motion::default();
            stage.theme.scale = rng.choice([1.0, 1.4]).unwrap();
        }
        // Many random actions are out of range, and leave the state as it was.
        let _ = stage.state.apply(random_action(&mut rng));
        (0..20).take_while(|_| stage.work.advance(wanted_job(&stage.state, &stage.work))).count();
        stage.theme.omissions = omissions(&stage.state);
        let at = Point::new(rng.f64() * stage.size.width, rng.f64() * stage.size.height);
        let gesture = match rng.u8(..7) {
            0 => Gesture::Tap(at),
            1 => {
                Gesture::Drag(stage.scene(pane).handle_at(at, 300.0).unwrap_or(Handle::Area(0)), at)
            }
            2 => Gesture::Pan(Some(at), Vec2::new(rng.f64() - 0.5, rng.f64() - 0.5) * 3000.0),
            3 => Gesture::Zoom(rng.bool().then_some(at), 10f64.powf(rng.f64() * 12.0 - 6.0)),
            4 => Gesture::Key(
                rng.choice([
                    Keystroke::Enter,
                    Keystroke::Escape,
                    Keystroke::Char('1'),
                    Keystroke::Char('p'),
                ])
                .unwrap(),
            ),
            5 => Gesture::Key(
                rng.choice([
                    Keystroke::Arrow(1, 0),
                    Keystroke::Arrow(-1, 0),
                    Keystroke::Arrow(0, 1),
                    Keystroke::Arrow(0, -1),
                ])
                .unwrap(),
            ),
            _ => Gesture::Fit,
        };
        if let Err(why) = stage.try_to_perform(pane, gesture) {
            // A hand can ask for no lattice at all, or for one past the limit, but for nothing else.
            assert!(why.contains("parallel") || why.contains("limit"), "{gesture:?}: {why}");
        }
        if let Gesture::Drag(handle, _) = gesture {
            stage.perform(pane, Gesture::Drop(handle));
        }

        let link = link::write(&stage.state);
        assert_eq!(link::write(&open(&link)), link);
        // The next gesture then meets a picture that is under way.
        now += rng.choice([16.0, 120.0, 900.0]).unwrap();
        let figure = stage.frame(pane, now, at);
        gliding_frames += u32::from(stage.motion.is_gliding());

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
                tikz::write(&figure, 1.0).map(String::from_iter).map_or_else(
                    |why| why.contains("too many"),
                    |tex| tex.is_ascii() && !tex.contains("[U+")
                ),
                "{link}"
            );
            assert!(
                svg::write(&figure, 1.0)
                    .map(String::from_iter)
                    .map_or_else(|why| why.contains("too many"), |svg| svg.ends_with("</svg>\n"))
            );
        }
    }
    assert!(gliding_frames > 400, "{gliding_frames}");
}
