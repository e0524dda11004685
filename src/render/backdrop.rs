//! The pixels of backdrops, kept for as long as their figures live.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

use web_sys::HtmlCanvasElement;

use super::canvas;
use crate::drawing::Figure;

struct Painted {
    figure: Weak<Figure>,
    ratio: f64,
    canvas: HtmlCanvasElement,
}

thread_local! {
    static PAINTED: RefCell<Vec<Painted>> = const { RefCell::new(Vec::new()) };
}

/// Has every backdrop painted anew, as it must be once a font has arrived or a context was lost.
pub fn forget() {
    PAINTED.take();
}

/// A canvas that shows the figure.
pub(super) fn canvas(figure: &Rc<Figure>, ratio: f64) -> Option<HtmlCanvasElement> {
    let weak = Rc::downgrade(figure);
    // The entry is taken out while it is painted, since a backdrop may have one of its own.
    let old =
        take(|old| old.figure.ptr_eq(&weak)).or_else(|| take(|old| old.figure.strong_count() == 0));
    let painted = match old {
        Some(old) if old.figure.ptr_eq(&weak) && old.ratio == ratio => old,
        spare => {
            let canvas = spare.map(|spare| spare.canvas).or_else(canvas::blank)?;
            canvas::paint(figure, &canvas, ratio);
            Painted { figure: weak, ratio, canvas }
        }
    };
    let canvas = painted.canvas.clone();
    PAINTED.with_borrow_mut(|all| all.push(painted));
    Some(canvas)
}

fn take(wanted: impl Fn(&Painted) -> bool) -> Option<Painted> {
    PAINTED.with_borrow_mut(|all| Some(all.swap_remove(all.iter().position(wanted)?)))
}
