use kurbo::Point;

use super::*;
use crate::{
    drawing::PointerReport,
    state::{Action, Commands, Direction, Pace, Stepper},
};

const SIZE: Size = Size::new(600.0, 600.0);

fn open(link: &str) -> App {
    let mut app = App::new(&views::opening_state(), link);
    app.set_theme(Theme::paper(1.0));
    frame(&mut app, 0.0);
    app
}

/// Which panes got a new picture.
fn frame(app: &mut App, now: f64) -> [bool; 2] {
    app.light_up();
    Pane::BOTH.map(|pane| app.picture(pane, SIZE, now, false).is_some())
}

fn point(app: &mut App, report: PointerReport) -> Change {
    let pointer = Pointer { id: 1, kind: PointerKind::Mouse, scrolls_host: false, report };
    app.handle(Message::Pointer(Pane::Lattice, pointer), 0.0)
}

#[test]
fn a_step_glides_and_then_nothing_more_is_drawn() {
    let mut app = open("");
    assert_eq!(frame(&mut app, 16.0), [false; 2]);
    let step = Message::action(Action::Step(Stepper::M, Direction::Forward), Pace::Step);
    assert_eq!(app.handle(step, 100.0), Change::Step);
    assert!(frame(&mut app, 100.0) == [true; 2] && app.is_gliding());
    frame(&mut app, 600.0);
    assert!(!app.is_moving() && frame(&mut app, 616.0) == [false; 2]);
}

#[test]
fn a_pan_follows_the_hand_and_leaves_the_other_pane_alone() {
    let mut app = open("");
    point(&mut app, PointerReport::Down(Point::new(50.0, 50.0), None));
    assert_eq!(point(&mut app, PointerReport::Move(Point::new(90.0, 50.0))), Change::Adjustment);
    assert_eq!(frame(&mut app, 16.0), [true, false]);
    assert!(!app.is_moving() && !app.session().history().can_undo());
}

#[test]
fn a_dragged_tip_is_one_step_however_far_it_goes() {
    // The tip of u = 3 + ω, at 50 pixels to the unit.
    let mut app = open("camera=0,0,6");
    point(&mut app, PointerReport::Down(Point::new(425.0, 257.0), None));
    let changes =
        [475.0, 525.0].map(|x| point(&mut app, PointerReport::Move(Point::new(x, 257.0))));
    point(&mut app, PointerReport::Up);
    assert_eq!((changes, app.state().index()), ([Change::Step, Change::Adjustment], 14));
    app.handle(Message::edit(|session| session.travel(Direction::Backward)), 0.0);
    assert_eq!(app.state().index(), 8);
}

#[test]
fn a_resting_palm_does_not_turn_a_pen_drag_into_a_pinch() {
    let mut app = open("camera=0,0,6");
    let mut send = |id, kind, report| {
        let pointer = Pointer { id, kind, scrolls_host: false, report };
        app.handle(Message::Pointer(Pane::Lattice, pointer), 0.0);
    };
    send(1, PointerKind::Finger, PointerReport::Down(Point::new(500.0, 500.0), None));
    send(2, PointerKind::Pen, PointerReport::Down(Point::new(425.0, 257.0), None));
    send(3, PointerKind::Finger, PointerReport::Down(Point::new(550.0, 500.0), None));
    send(2, PointerKind::Pen, PointerReport::Move(Point::new(475.0, 257.0)));
    send(1, PointerKind::Finger, PointerReport::Move(Point::new(400.0, 550.0)));
    send(3, PointerKind::Finger, PointerReport::Up);
    send(2, PointerKind::Pen, PointerReport::Move(Point::new(525.0, 257.0)));
    send(2, PointerKind::Pen, PointerReport::Up);
    assert_eq!(app.state().index(), 14);
    app.handle(Message::edit(|session| session.travel(Direction::Backward)), 0.0);
    assert_eq!(*app.state(), crate::state::tests::open("camera=0,0,6"));
}

#[test]
fn a_tip_can_be_taken_where_it_is_gliding_to() {
    let mut app = open("m=9&n=7&camera=0,0,30");
    app.handle(Message::edit(|session| session.open("m=3&n=2&camera=0,0,6")), 0.0);
    frame(&mut app, 16.0);
    assert!(app.is_gliding());
    point(&mut app, PointerReport::Down(Point::new(425.0, 257.0), None));
    for (now, x) in [(32.0, 475.0), (48.0, 525.0)] {
        point(&mut app, PointerReport::Move(Point::new(x, 257.0)));
        frame(&mut app, now);
    }
    assert_eq!(app.state().index(), 14);
}

/// The values of an attribute, wherever it stands in some markup.
fn values_of(attribute: &str, markup: &str) -> Vec<String> {
    let start = format!(" {attribute}=\"");
    let values = markup.split(&start).skip(1).map(|rest| rest.split('"').next().unwrap());
    values.map(|value| value.replace("&amp;", "&")).collect()
}

#[test]
fn every_button_names_a_known_command() {
    let mut count = 0;
    for view in views::tests::links_of_all_views() {
        for selection in ["", "J=56&pin=3,1,1,3", "J=10&hide=answers", "m=6&n=4&layers=moire"] {
            let mut app = open(&format!("{selection}&{view}"));
            for (pane, drawer) in [(Pane::Lattice, "facts"), (Pane::Companion, "details")] {
                app.handle(Message::Drawer(pane, drawer.into()), 0.0);
            }
            let markup: String = app.regions(0).into_iter().map(|(_, markup)| markup.0).collect();
            for text in ["data-do", "data-play"].iter().flat_map(|name| values_of(name, &markup)) {
                let outcome = app.state().after([Action::Commands(Commands::parse(&text))]);
                let why = outcome.err().unwrap_or_default();
                assert!(
                    !why.contains("not a command") && !why.contains("not one of"),
                    "{text}: {why}"
                );
                count += 1;
            }
        }
    }
    assert!(count > 1000, "{count}");
}
