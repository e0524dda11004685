use std::{cell::RefCell, collections::BTreeMap};

use super::*;
use crate::{
    state::{
        Action, Commands, Direction, Pace, Session,
        lesson::{DraftId, Place, Provenance, file, tests::random_lesson},
        tests::{open, random_action},
    },
    views::opening_state,
};

/// A session with the editor open on a new lesson.
struct Author(Session);

impl Author {
    fn new(link: &str) -> Self {
        let mut session = Session::new(&opening_state(), link);
        let lesson = Rc::new(new_lesson(session.state()));
        let place = Place::start(lesson, Provenance::Edited(DraftId(0)));
        session.act(vec![Action::Lesson(place)], Pace::Step);
        Self(session)
    }

    fn press(&mut self, edit: &str) {
        self.0.act(vec![Edit::parse(edit).unwrap().action()], Pace::Step);
    }

    fn send(&mut self, commands: &str) {
        self.0.act(vec![Action::Commands(Commands::parse(commands))], Pace::Step);
    }

    fn type_in(&mut self, slot: &str, text: &str) {
        self.0.act(vec![TextSlot::parse(slot).unwrap().write(text.into())], Pace::Typing);
    }

    fn lesson(&self) -> &Lesson {
        &self.0.state().lesson.as_ref().unwrap().lesson
    }

    fn indices(&self) -> Vec<u64> {
        self.lesson().steps.iter().map(|step| open(&step.scene).index()).collect()
    }
}

#[test]
fn what_is_done_to_the_picture_is_the_chosen_step() {
    let mut author = Author::new("J=7&theme=dark");
    for index in [8, 10] {
        author.press("add-step");
        author.send(&format!("j={index}"));
    }
    assert_eq!(author.indices(), [7, 8, 10]);
    assert!(!author.lesson().steps[0].scene.contains("theme"));
    author.press("up");
    author.press("choose:1");
    assert_eq!((author.indices(), author.0.state().index()), (vec![7, 10, 8], 7));
    author.press("delete-step");
    assert_eq!((author.indices(), author.0.state().index()), (vec![10, 8], 10));
    author.0.travel(Direction::Backward);
    assert_eq!(author.indices(), [7, 10, 8]);
}

#[test]
fn typing_in_one_field_is_one_step_of_undo_and_stops_at_the_limit() {
    let mut author = Author::new("");
    author.type_in("title", "Week");
    author.0.release();
    for text in ["a", "ab", &"c".repeat(2001)] {
        author.type_in("text", text);
    }
    assert!(author.0.problems()[0].contains("2,000") && author.lesson().steps[0].text == "ab");
    author.0.travel(Direction::Backward);
    assert_eq!((&author.lesson().title[..], &author.lesson().steps[0].text[..]), ("Week", ""));
}

#[test]
fn a_question_hides_the_answers_and_its_answer_can_have_a_picture_of_its_own() {
    let mut author = Author::new("J=10");
    author.press("add-question");
    assert!(author.0.state().can_reveal());
    for edit in ["add-choice", "right:3", "remove-choice:1", "show-answer"] {
        author.press(edit);
    }
    assert!(!author.0.state().can_reveal());
    author.send("j=12");
    let question = author.lesson().steps[0].question.clone().unwrap();
    assert_eq!((question.right, open(&question.scene.unwrap()).index()), (2, 12));
    assert_eq!(author.indices(), [10]);
}

#[test]
fn a_goal_is_picked_from_the_picture() {
    let mut author = Author::new("m=9&n=7&J=1925");
    for (goal, met, unmet) in [
        ("any", "m=5&n=3", "J=10"),
        ("class", "m=9&n=7", "J=1925"),
        ("index", "m=9&n=7&J=1925", "m=9&n=7"),
        ("best", "J=1925", "m=9&n=7&J=1925"),
    ] {
        author.press(&format!("goal:{goal}"));
        let task = author.lesson().steps[0].task.as_ref().unwrap();
        assert!(
            task.is_met_by(&open(met).selection) && !task.is_met_by(&open(unmet).selection),
            "{goal}"
        );
    }
}

#[test]
fn presenting_changes_nothing_and_ends_in_the_editor() {
    let mut author = Author::new("J=7");
    let before = author.lesson().clone();
    author.press("present");
    author.send("j=21");
    author.send("next=lesson");
    assert!(author.0.state().is_editing() && *author.lesson() == before);
}

#[test]
fn whatever_an_author_does_the_lesson_opens_again_and_the_picture_is_its_step() {
    #[rustfmt::skip]
    const EDITS: &[&str] = &[
        "choose:1", "choose:3", "add-step", "up", "down", "delete-step", "add-question", "remove-question",
        "add-choice", "remove-choice:1", "right:2", "show-question", "show-answer", "goal:any",
        "goal:class", "goal:best", "remove-task", "toggle-reveal", "toggle-tool:turn",
    ];
    let mut rng = fastrand::Rng::with_seed(6);
    let mut author = Author::new("");
    for _ in 0..1500 {
        match rng.u8(..8) {
            0 => drop(author.0.travel(Direction::Backward)),
            1..4 => author.press(rng.choice(EDITS).unwrap()),
            _ => drop(author.0.act(vec![random_action(&mut rng)], Pace::Step)),
        }
        if !author.0.state().is_editing() {
            author = Author::new("");
        }
        assert_eq!(
            file::read(file::write(author.lesson()).as_bytes()).as_ref(),
            Ok(author.lesson())
        );
        let state = author.0.state();
        let stored = state.at(state.lesson.clone().unwrap()).unwrap();
        assert_eq!(link::write_scene(&stored), link::write_scene(state));
    }
}

#[test]
fn any_lesson_survives_the_offline_page_and_cannot_leave_its_element() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..300 {
        let lesson = random_lesson(&mut rng);
        let page = offline::enclose("<head></head><body></body>", &lesson).unwrap();
        let (_, inside) = page.split_once("id=\"own-lesson\">").unwrap();
        let (json, rest) = inside.split_once('<').unwrap();
        assert_eq!((file::read_json(json), rest), (Ok(lesson), "/script></head><body></body>"));
    }
}

/// The storage that several tabs share.
#[derive(Clone, Default)]
struct Shared(Rc<RefCell<Disk>>);

#[derive(Default)]
struct Disk {
    entries: BTreeMap<DraftKey, String>,
    keys_made: u64,
    fault: Option<StorageFault>,
}

impl Storage for Shared {
    fn keys(&self) -> Vec<DraftKey> {
        self.0.borrow().entries.keys().copied().collect()
    }

    fn new_key(&self) -> DraftKey {
        self.0.borrow_mut().keys_made += 1;
        DraftKey(self.0.borrow().keys_made)
    }

    fn read(&self, key: DraftKey) -> Option<String> {
        self.0.borrow().entries.get(&key).cloned()
    }

    fn write(&self, key: DraftKey, text: &str) -> Result<(), StorageFault> {
        let mut disk = self.0.borrow_mut();
        disk.fault.map_or(Ok(()), Err)?;
        disk.entries.insert(key, text.into());
        Ok(())
    }

    fn remove(&self, key: DraftKey) {
        self.0.borrow_mut().entries.remove(&key);
    }
}

fn titled(title: &str) -> Rc<Lesson> {
    Rc::new(Lesson { title: title.into(), ..new_lesson(&opening_state()) })
}

fn titles(drafts: &Drafts) -> Vec<String> {
    drafts.list().iter().map(|(_, lesson)| lesson.title.clone()).collect()
}

#[test]
fn two_tabs_that_change_one_draft_both_keep_their_versions() {
    let storage = Shared::default();
    let [mut first, mut second] = [(); 2].map(|()| Drafts::new(Box::new(storage.clone())));
    let in_first = first.begin(titled("start"));
    let (in_second, _) = second.resume(first.stored_key(in_first).unwrap()).unwrap();
    assert_eq!(first.keep(in_first, &titled("one")), Keeping::Kept);
    assert_eq!(second.keep(in_second, &titled("two")), Keeping::KeptApart);
    first.keep(in_first, &titled("one more"));
    second.keep(in_second, &titled("two more"));
    assert_eq!(titles(&first), ["two more", "one more"]);
}

#[test]
fn a_new_draft_replaces_none_and_a_deleted_one_can_come_back() {
    let mut drafts = Drafts::new(Box::new(Shared::default()));
    for title in ["a", "b", "a"] {
        drafts.begin(titled(title));
    }
    assert_eq!(titles(&drafts), ["b", "a"]);
    drafts.discard(drafts.list()[1].0);
    assert_eq!(titles(&drafts), ["b"]);
    drafts.restore();
    assert_eq!(titles(&drafts), ["a", "b"]);
}

#[test]
fn a_draft_that_storage_cannot_take_stays_in_the_list_until_it_can() {
    let storage = Shared::default();
    let mut drafts = Drafts::new(Box::new(storage.clone()));
    let draft = drafts.begin(titled("short"));
    storage.0.borrow_mut().fault = Some(StorageFault::Full);
    assert_eq!(drafts.keep(draft, &titled("long")), Keeping::Failed(StorageFault::Full));
    assert_eq!((titles(&drafts), drafts.stored_key(draft)), (vec!["long".into()], None));
    storage.0.borrow_mut().fault = None;
    assert_eq!(drafts.keep(draft, &titled("longer")), Keeping::Kept);
    assert_eq!(drafts.unkept_lessons().count(), 0);
}
