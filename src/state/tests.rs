use hexwell::math::Flaw;
use itertools::Itertools;

use super::{history::History, *};
use crate::views::opening_state;

/// The state of a link that must have no problem.
pub fn open(text: &str) -> State {
    let (state, problems) = link::read(text, &opening_state());
    assert!(problems.is_empty(), "{text}: {problems:?}");
    state
}

/// Any action that a control can send, at small and at extreme values.
pub fn random_action(rng: &mut fastrand::Rng) -> Action {
    #[rustfmt::skip]
    const COMMANDS: &[&str] = &[
        "view=pairs", "map=I,I,N", "pan=B", "classes=chart", "classes=tiles", "rank=S",
        "m=N", "n=N", "j=N", "j=N", "basis=I,I,I,I", "basis=N,0,I,1", "class=C", "row=C", "member=S", "next=m", "previous=n",
        "next=J", "previous=pair", "next=pair", "next=attained", "previous=attained", "next=member", "gauss=next",
        "gauss=previous", "reduce=none", "gauss=scramble", "hold=S", "point=I,I", "pin=I,I,I,I", "pin=none", "layer=packing",
        "layer=moire", "layer=walk", "turn=B", "mirror=1", "hold=none", "keep=B", "members=B", "layer=voronoi", "layer=cosets", "layer=interference", "shells=N", "camera=I,I,N", "view=lattice", "view=tree", "view=index",
        "view=shapes", "view=conic", "view=survey", "stage=companion", "stage=both", "theme=dark", "theme=system", "embed=B",
        "toggle=labels", "toggle=answers", "hide=",
        "layout=fan", "layout=fan", "layout=tiles", "layout=tiles", "layout=list", "near=C@I,I,S", "descent=next",
        "open=C", "closed=C", "tree=C@I,I,S", "domain=0.25,1,0.S", "arc=6S.5,8S", "angle=7S.S", "bound=N", "shade=B",
        "conic=I,I,I,I", "conic=1,0,3,1", "conic=1,-1,1,1", "line=I,I", "plane=I,I,N", "range=S,N", "filter=non-ideal",
        "filter=several", "chart=minimum", "chart=snr", "chart=share", "chart=best", "table=N", "lesson=S", "lesson=none", "next=lesson", "previous=lesson", "answer=S",
    ];

    let mut text = String::new();
    let (key, pattern) = COMMANDS[rng.usize(..COMMANDS.len())].split_once('=').unwrap();
    for c in pattern.chars() {
        let most = 10i64.pow(*rng.choice(&[1, 1, 1, 1, 2, 2, 3, 4, 9, 18]).unwrap());
        text += &match c {
            'N' => rng.i64(1..=most).to_string(),
            'I' => rng.i64(-most..=most).to_string(),
            'S' => rng.u8(1..6).to_string(),
            'B' => rng.u8(0..2).to_string(),
            'C' => {
                let (m, n) =
                    selection::with_m(rng.u64(1..=most as u64), rng.u64(1..=most as u64)).pair();
                format!("{m},{n}")
            }
            _ => c.to_string(),
        };
    }
    Action::Commands(Commands::one(key, &text))
}

pub fn after(start: &str, key: &str, value: &str) -> State {
    let mut state = open(start);
    state.run(key, value).unwrap();
    state
}

fn fields(state: &State) -> (Option<(u64, u64)>, u64) {
    (state.selection.pair(), state.index())
}

#[test]
fn setting_m_or_n_draws_the_smallest_member() {
    assert_eq!(fields(&after("m=5&n=3&J=84", "m", "4")), (Some((4, 3)), 15));
    assert_eq!(fields(&after("J=2", "m", "9")), (Some((9, 8)), 80));
    assert_eq!(fields(&after("J=2", "n", "5")), (Some((6, 5)), 35));
}

#[test]
fn a_pair_that_is_not_admissible_is_drawn_and_has_a_way_out() {
    let selection = open("m=6&n=4").selection;
    assert_eq!(selection.origin, Origin::Pair(6, 4, Flaw::CommonFactor(2)));
    assert_eq!((selection.lattice.index(), selection.nearest_class().pair()), (32, (3, 2)));
    assert_eq!(open("m=7&n=2").selection.nearest_class().pair(), (7, 4));
    assert!(opening_state().apply(Action::Pair(Some(1), None)).unwrap_err().contains("parallel"));
    assert_eq!(fields(&after("m=2&n=3", "next", "n")).0, Some((7, 4)));
}

#[test]
fn setting_the_index_follows_the_table() {
    assert_eq!(fields(&after("m=5&n=3", "j", "84")), (Some((5, 3)), 84));
    assert_eq!(fields(&after("m=3&n=2", "j", "1925")), (Some((18, 11)), 1925));
    let none = after("m=3&n=2", "j", "18");
    assert_eq!((fields(&none), none.selection.lattice.minimum()), ((None, 18), 13));
    let past = after("m=4&n=3&J=45", "j", "1000002");
    assert_eq!(
        (past.selection.lattice.index(), past.selection.lattice.minimum()),
        (1_000_002, 999_001)
    );
    let asked = open("m=4&n=3&J=45&asked=1000002");
    assert_eq!((asked.index(), asked.selection.lattice.index()), (1_000_002, 45));
}

#[test]
fn undo_and_redo_keep_the_theme() {
    let (mut history, mut state) = (History::default(), open("m=4&n=3&theme=dark"));
    history.record(opening_state());
    history.travel(Direction::Backward, &mut state);
    assert_eq!(state, open("theme=dark"));
    history.travel(Direction::Forward, &mut state);
    assert!(state.index() == 15 && !history.can_redo());
}

#[test]
fn no_key_shadows_another() {
    let state = opening_state();
    let names = state.keys().map(|key| key.name);
    assert_eq!(names.duplicates().collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn an_unknown_part_is_named_and_the_others_are_hidden() {
    let (state, problems) = link::read("hide=Size,sliders,answers", &opening_state());
    assert_eq!(state.hidden.names(","), "size,answers");
    assert!(problems.len() == 1 && problems[0].contains("sliders"), "{problems:?}");
}

#[test]
fn a_whole_play_is_one_step_of_undo() {
    for link in ["basis=7,5,10,6&reduce=0", "basis=7,5,10,6"] {
        let mut session = Session::new(&opening_state(), link);
        session.play("play".into(), Commands::parse("gauss=start"), Commands::parse("gauss=next"));
        while session.is_playing() {
            session.play_on();
        }
        assert_ne!(*session.state(), open(link));
        session.travel(Direction::Backward);
        assert_eq!(*session.state(), open(link));
        assert!(!session.history().can_undo());
    }
}
