use hexwell::math::{SimilarityClass, Sublattice};

use super::*;
use crate::{
    state::{Action, Direction, Part, State, Stepper, link, tests::open},
    views::opening_state,
};

/// Text that has broken other programs.
const AWKWARD: &[&str] = &[
    "</script>",
    "<!--",
    "<b>",
    "&amp;",
    "\"",
    "\\",
    "\\u003c",
    "\n",
    "\r\n",
    "\t",
    "\0",
    "$x^2$",
    "$",
    "%26",
    "=3D",
    "#",
    " ",
    "é",
    "שלום",
    "مرحبا",
    "格子",
    "😀",
    "\u{2028}",
    "\u{feff}",
    "word",
];

/// A lesson with every kind of step, and awkward text in every place.
pub fn random_lesson(rng: &mut fastrand::Rng) -> Lesson {
    fn text(rng: &mut fastrand::Rng) -> String {
        (0..rng.usize(..12)).map(|_| *rng.choice(AWKWARD).unwrap()).collect()
    }
    fn scene(rng: &mut fastrand::Rng) -> String {
        format!("J={}&view=index&hide=answers", rng.u32(1..2000))
    }
    let step = |rng: &mut fastrand::Rng| Step {
        text: text(rng),
        scene: scene(rng),
        tools: Vec::from_iter(rng.bool().then(|| "turn".into())),
        skip_reveal: rng.bool(),
        question: rng.bool().then(|| Question {
            choices: vec![text(rng), text(rng), text(rng)],
            right: rng.usize(1..=3),
            reveal: text(rng),
            scene: rng.bool().then(|| scene(rng)),
        }),
        task: rng.bool().then(|| Task {
            index: rng.bool().then(|| rng.u64(1..=10u64.pow(18))),
            class: rng.bool().then_some([5, 3]),
            best: rng.bool().then(|| rng.bool()),
            hint: text(rng),
            done: text(rng),
            ..Task::default()
        }),
    };
    Lesson {
        title: text(rng),
        summary: rng.bool().then(|| text(rng)),
        needs: None,
        steps: (0..rng.usize(1..8)).map(|_| Rc::new(step(rng))).collect(),
    }
}

/// The link of a lesson file's text.
fn link_of(json: &str) -> String {
    use base64::Engine;
    let deflated = miniz_oxide::deflate::compress_to_vec(json.as_bytes(), 6);
    format!("own={}", base64::prelude::BASE64_URL_SAFE_NO_PAD.encode(deflated))
}

fn file_with(steps: &str) -> String {
    format!(r#"{{"format": "hexwell-lesson", "version": 1, "title": "T", "steps": [{steps}]}}"#)
}

fn lesson_of(state: &State) -> &Lesson {
    &state.lesson.as_ref().unwrap().lesson
}

fn go_on(state: &State) -> State {
    state.after([Action::Step(Stepper::Lesson, Direction::Forward)]).unwrap()
}

#[test]
fn any_lesson_survives_its_link_and_its_file() {
    let mut rng = fastrand::Rng::with_seed(19);
    for _ in 0..300 {
        let lesson = random_lesson(&mut rng);
        assert_eq!(file::read(file::write(&lesson).as_bytes()).as_ref(), Ok(&lesson));

        let step = rng.usize(..lesson.steps.len());
        let place = Place::start(Rc::new(lesson), Provenance::Sent);
        let start = link::write_start(&place, false).unwrap();
        assert_eq!(open(&start).lesson.as_ref(), Some(&place));
        let state = opening_state().at(place.at_step(step)).unwrap();
        assert_eq!(open(&link::write(&state)), state);

        // Others may end a link with the lesson, and mail wraps it.
        let start = start.strip_suffix("&step=1").unwrap();
        let lines: Vec<_> = start.as_bytes().chunks(72).map(String::from_utf8_lossy).collect();
        assert_eq!(open(&lines.join("\r\n")).lesson, Some(place));
    }
}

#[test]
fn a_file_opens_however_an_editor_has_saved_it() {
    let lesson = random_lesson(&mut fastrand::Rng::with_seed(2));
    let text = file::write(&lesson);
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    for text in [text.clone(), text.replace('\n', "\r\n"), format!("\u{feff}{text}")] {
        for bytes in [
            text.clone().into_bytes(),
            utf16(&text, u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
        ] {
            assert_eq!(file::read(&bytes).as_ref(), Ok(&lesson));
        }
    }
    let latin = file_with(r#"{"text": "?", "scene": ""}"#)
        .bytes()
        .map(|byte| if byte == b'?' { 0xe9 } else { byte })
        .collect::<Vec<_>>();
    assert!(file::read(&latin).unwrap_err().contains("UTF-8"));
}

#[test]
fn the_stored_file_and_link_of_version_1_open_whole() {
    let text = include_str!("../../../tests/data/lesson-v1.json");
    let lesson = file::read(text.as_bytes()).unwrap();
    let as_value = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(as_value(&file::write(&lesson)), as_value(text));
    assert_eq!(*lesson_of(&open(include_str!("../../../tests/data/lesson-v1.link"))), lesson);
}

#[test]
fn a_bad_lesson_is_refused_with_its_cause_and_step_and_changes_nothing() {
    let good = r#"{"text": "", "scene": ""}"#;
    let second = |step: &str| file_with(&format!("{good}, {step}"));
    let current = open("m=5&n=3&view=pairs");
    for (json, words) in [
        (String::new(), &["empty"][..]),
        ("[1, 2]".into(), &["not a lesson"]),
        (r#"{"format": "other"}"#.into(), &["not a lesson"]),
        (file_with("3").replace(": 1,", ": 2,"), &["version 2", "later"]),
        (file_with(""), &["no steps"]),
        (file_with(&[good; 101].join(",")), &["101 steps", "100"]),
        (second(r#"{"text": 3, "scene": ""}"#), &["step 2", "“text”"]),
        (second(r#"{"scene": ""}"#), &["step 2", "`text`"]),
        (second(r#"{"text": "a" "scene": ""}"#), &["step 2", "broken"]),
        (second(r#"{"text": "#).replace("]}", ""), &["step 2", "cut short"]),
        (
            second(&format!(r#"{{"text": "{}", "scene": ""}}"#, "é".repeat(2001))),
            &["step 2", "2,000"],
        ),
        (
            second(r#"{"text": "", "scene": "", "question": {"choices": ["a"], "right": 2}}"#),
            &["step 2", "right choice"],
        ),
        (file_with(good) + &" ".repeat(20_000_000), &["256 kB"]),
    ] {
        let (state, problems) = link::read(&link_of(&json), &current);
        assert_eq!(state, current);
        for message in [&problems[0], &file::read(json.as_bytes()).unwrap_err()] {
            assert!(words.iter().all(|word| message.contains(word)), "{words:?}: {message}");
        }
    }
}

#[test]
fn a_link_that_is_cut_anywhere_says_so() {
    let whole = link_of(&file::write(&random_lesson(&mut fastrand::Rng::with_seed(3))));
    let current = open("m=5&n=3");
    for length in 4..whole.len() - 1 {
        let (state, problems) = link::read(&format!("J=10&{}", &whole[..length]), &current);
        assert!(state == current && problems[0].contains("cut short"), "{length}: {problems:?}");
    }
    assert!(link::read(&format!("own={}", "A".repeat(32_000)), &current).1[0].contains("too long"));
}

#[test]
fn a_lesson_at_the_limits_opens_and_one_too_long_for_a_link_is_left_out_of_it() {
    let mut rng = fastrand::Rng::with_seed(4);
    let mut step =
        || Step { text: (0..2000).map(|_| rng.alphanumeric()).collect(), ..Step::default() };
    let lesson = Lesson { steps: (0..100).map(|_| Rc::new(step())).collect(), ..Lesson::default() };
    assert_eq!(file::read(file::write(&lesson).as_bytes()).as_ref(), Ok(&lesson));
    let state = opening_state().at(Place::start(Rc::new(lesson), Provenance::Sent)).unwrap();
    assert!(!link::holds_lesson(&state));
    assert_eq!(open(&link::write(&state)), opening_state());
}

#[test]
fn one_bad_scene_costs_no_other_step_and_none_holds_a_lesson() {
    let steps = r#"{"text": "", "scene": "J=9^9^9&view=pairs", "colour": "red"},
        {"text": "", "scene": "lesson=3&J=21&theme=dark"}, {"text": "", "scene": "J=56"}"#;
    let first = open(&link_of(&file_with(steps)));
    let second = go_on(&first);
    let third = go_on(&second);
    let problems = |state: &State| state.lesson.as_ref().unwrap().problems.concat();
    assert!(first.view == "pairs" && problems(&first).contains("J was left out"));
    assert!(
        second.index() == 21
            && second.theme.is_none()
            && problems(&second).contains("another lesson")
    );
    assert!(third.index() == 56 && problems(&third).is_empty());
}

#[test]
fn going_on_first_reveals_and_a_new_selection_hides_again() {
    let steps =
        r#"{"text": "", "scene": "J=10&hide=answers,tools"}, {"text": "", "scene": "J=12"}"#;
    let revealed = go_on(&open(&link_of(&file_with(steps))));
    assert_eq!((revealed.index(), revealed.hidden_now().names(",")), (10, "tools".into()));
    assert!(revealed.after([Action::Index(11)]).unwrap().hidden_now().has(Part::Answers));
    assert_eq!(go_on(&revealed).index(), 12);
}

#[test]
fn a_page_with_a_lesson_inside_opens_at_its_start_and_has_short_links() {
    let mut page = opening_state();
    page.enclosed = Some(Rc::new(random_lesson(&mut fastrand::Rng::with_seed(5))));
    let read = |link: &str| link::read(link, &page).0;
    for blank in ["", "#theme=dark", "?utm_source=course"] {
        assert_eq!(read(blank).lesson.unwrap().provenance, Provenance::Enclosed);
    }
    let link = link::write(&read(""));
    assert!(link.ends_with("&lesson=own&step=1") && read(&link) == read(""), "{link}");
    assert_eq!(read("J=10").lesson, None);
}

#[test]
fn every_step_of_release_280099f_keeps_its_number_and_its_selection() {
    let stored: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/data/lesson-steps-280099f.json"))
            .unwrap();
    assert_eq!(stored.len(), 42);
    for entry in stored {
        let [now, then] = ["link", "scene"].map(|key| open(entry[key].as_str().unwrap()));
        assert_eq!((now.selection, now.view_name()), (then.selection, then.view_name()), "{entry}");
    }
}

#[test]
fn built_in_lessons_have_clean_scenes_and_show_no_answer_too_soon() {
    assert_eq!(built_in().len(), 8);
    for (number, lesson) in built_in().iter().enumerate() {
        assert_eq!(file::check(lesson), Ok(()));
        assert_eq!(lesson.needs.is_some(), number > 0);
        assert!(lesson.steps.iter().any(|step| step.question.is_some()));
        assert!(lesson.steps.iter().any(|step| step.task.is_some()));
        for step in &lesson.steps {
            let scene = open(&step.scene);
            if let Some(task) = &step.task {
                assert!(!task.is_met_by(&scene.selection) && scene.can_reveal(), "{}", step.text);
            }
            if let Some(question) = &step.question {
                assert_ne!(open(question.scene.as_ref().unwrap()), scene);
            }
        }
    }
}

#[test]
fn a_wrong_move_gets_a_true_response() {
    let response =
        |task: &Task, link: &str| task.response_to(&open(link).selection).unwrap_or_default();
    let any = Task::default();
    assert!(response(&any, "basis=4,1,4,3").contains("equal, but a shorter one exists"));
    assert!(response(&any, "basis=2,0,2,3").contains("just two"));
    assert_eq!(response(&any, "m=5&n=3"), "");
    let best = Task { index: Some(1925), best: Some(true), ..Task::default() };
    assert!(response(&best, "m=5&n=3").contains("its index is 21"));
    assert!(response(&best, "m=9&n=7&J=1925").contains("minimum is 1675"));
    assert_eq!(response(&best, "J=1925"), "");
    let path = Task { path: Some("241".into()), ..Task::default() };
    assert!(response(&path, "m=5&n=3").ends_with("is $M_4$, $M_1$."));
    assert!(response(&path, "m=203&n=102").contains("101 steps long"));
}

#[test]
fn the_numbers_that_lessons_state_are_those_of_their_scenes() {
    let lessons = built_in();
    let step = |lesson: usize, step: usize| &lessons[lesson - 1].steps[step - 1];
    let scene = |lesson, number| (&step(lesson, number).text, step(lesson, number).scene.clone());
    let reveal = |lesson, number| {
        let question = step(lesson, number).question.as_ref().unwrap();
        (&question.reveal, question.scene.clone().unwrap())
    };
    // What a task says when it is done, and the first lattice that does it.
    let done = |lesson, number| {
        let task = step(lesson, number).task.as_ref().unwrap();
        let classes = std::iter::successors(Some(SimilarityClass::HEXAGONAL), |class| class.next());
        let mut links = classes.take(200).map(|class| {
            let (m, n) = class.pair();
            format!("m={m}&n={n}&J={}", task.index.unwrap_or(class.index()))
        });
        (&task.done, links.find(|link| task.is_met_by(&open(link).selection)).unwrap())
    };
    type Fact = fn(Sublattice) -> String;
    let index: Fact = |lattice| format!(" {}", lattice.index());
    let minimum: Fact = |lattice| format!(" {}", lattice.minimum());
    let rough_angle: Fact = |lattice| format!(" {:.1}°", lattice.form().degrees());
    let angle: Fact = |lattice| format!(" {:.2}°", lattice.form().degrees());
    let twist: Fact = |lattice| format!(" {:.2}°", lattice.form().degrees() - 60.0);
    let triple: Fact = |lattice| {
        let [a, b, c] = lattice.class().unwrap().triple().upper().sides();
        format!("{a}, {b}, {c}")
    };
    for ((words, link), fact) in [
        (scene(1, 2), index),
        (scene(2, 2), minimum),
        (scene(2, 4), rough_angle),
        (reveal(2, 4), angle),
        (scene(2, 5), index),
        (scene(2, 6), index),
        (scene(3, 1), triple),
        (done(3, 4), triple),
        (scene(4, 1), index),
        (scene(4, 3), minimum),
        (reveal(4, 3), minimum),
        (done(4, 4), minimum),
        (scene(5, 3), rough_angle),
        (reveal(5, 3), angle),
        (done(5, 4), triple),
        (reveal(6, 3), index),
        (scene(6, 4), index),
        (done(6, 5), angle),
        (reveal(7, 2), angle),
        (scene(8, 1), twist),
        (scene(8, 1), minimum),
        (scene(8, 2), twist),
        (scene(8, 2), minimum),
        (reveal(8, 3), twist),
        (reveal(8, 3), minimum),
        (scene(8, 4), minimum),
        (done(8, 4), twist),
    ] {
        let stated = fact(open(&link).selection.lattice);
        let ends_there = |after: &str| !after.starts_with(|next: char| next.is_ascii_digit());
        assert!(words.split(&stated).skip(1).any(ends_there), "{stated} is not in: {words}");
    }
    assert_eq!(open(&reveal(4, 3).1).index(), 72);
}
