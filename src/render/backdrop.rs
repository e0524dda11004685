//! The pixels of backdrops, kept for as long as their figures live.

use std::{
    cell::{LazyCell, RefCell},
    rc::{Rc, Weak},
};

use web_sys::HtmlCanvasElement;

use super::canvas::{self, Painting, context};
use crate::drawing::Figure;

struct Painted {
    figure: Weak<Figure>,
    ratio: f64,
    canvas: HtmlCanvasElement,
    /// Read back when a figure with a ground first lies on it.
    pixels: Option<Rc<[u8]>>,
}

thread_local! {
    static PAINTED: RefCell<Vec<Painted>> = const { RefCell::new(Vec::new()) };
    static CAN_BE_READ: LazyCell<bool> = LazyCell::new(canvas::can_be_read);
}

/// Whether [`pixels`] gives a backdrop's true pixels in this browser.
pub(super) fn can_be_read() -> bool {
    CAN_BE_READ.with(|answer| **answer)
}

/// Has every backdrop painted anew, as it must be once a font has arrived or a context was lost.
pub fn forget() {
    PAINTED.take();
}

/// A canvas that shows the figure.
pub(super) fn canvas(figure: &Rc<Figure>, ratio: f64) -> Option<HtmlCanvasElement> {
    with_painted(figure, ratio, |painted| Some(painted.canvas.clone()))
}

/// The bytes of that canvas.
pub(super) fn pixels(figure: &Rc<Figure>, ratio: f64) -> Option<Rc<[u8]>> {
    with_painted(figure, ratio, |Painted { canvas, pixels, .. }| {
        if pixels.is_none() {
            let (width, height) = (canvas.width().into(), canvas.height().into());
            let image = context(canvas)?.get_image_data(0.0, 0.0, width, height).ok()?;
            *pixels = Some(image.data().0.into());
        }
        pixels.clone()
    })
}

fn with_painted<T>(
    figure: &Rc<Figure>,
    ratio: f64,
    read: impl FnOnce(&mut Painted) -> Option<T>,
) -> Option<T> {
    let weak = Rc::downgrade(figure);
    // The entry is taken out while it is painted, since a backdrop may have one of its own.
    let old =
        take(|old| old.figure.ptr_eq(&weak)).or_else(|| take(|old| old.figure.strong_count() == 0));
    let mut painted = match old {
        Some(old) if old.figure.ptr_eq(&weak) && old.ratio == ratio => old,
        spare => {
            let canvas = spare.map(|spare| spare.canvas).or_else(canvas::blank)?;
            let mut painting = Painting::new(figure, canvas.clone(), ratio)?;
            while painting.advance() {}
            Painted { figure: weak, ratio, canvas, pixels: None }
        }
    };
    let result = read(&mut painted);
    PAINTED.with_borrow_mut(|all| all.push(painted));
    result
}

fn take(wanted: impl Fn(&Painted) -> bool) -> Option<Painted> {
    PAINTED.with_borrow_mut(|all| Some(all.swap_remove(all.iter().position(wanted)?)))
}
