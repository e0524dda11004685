//! Which drawer each pane has open. A drawer takes its room from the figure, and so covers nothing.

use maud::{Markup, html};

use crate::{
    markup::icon,
    views::{Drawer, Pane, common::Context},
};

#[derive(Default)]
pub struct Drawers {
    open: [Option<String>; 2],
    /// The drawer that each pane's state called for when it was last written.
    wanted: [Option<&'static str>; 2],
}

impl Drawers {
    pub fn toggle(&mut self, pane: Pane, id: String) {
        let open = &mut self.open[pane as usize];
        *open = if open.as_ref() == Some(&id) { None } else { Some(id) };
    }

    /// Opens a drawer when the state begins to call for it, and leaves closing it to the user.
    pub(super) fn follow(&mut self, pane: Pane, drawers: &[Drawer], may_open: bool) {
        let wanted = drawers.iter().find(|drawer| drawer.is_wanted).map(|drawer| drawer.id);
        let is_newly_wanted = wanted.is_some() && wanted != self.wanted[pane as usize];
        self.wanted[pane as usize] = wanted;
        if is_newly_wanted && may_open {
            self.open[pane as usize] = wanted.map(String::from);
        }
    }

    fn is_open(&self, pane: Pane, drawer: &Drawer) -> bool {
        self.open[pane as usize].as_deref() == Some(drawer.id)
    }

    pub(super) fn buttons(&self, pane: Pane, drawers: &[Drawer]) -> Markup {
        html! {
            @for drawer in drawers {
                button.quiet.answer[drawer.is_answer] #{ (drawer.id) "-button" } type="button" data-ui={ "drawer:" (drawer.id) }
                    aria-controls=(drawer.id) aria-expanded=(self.is_open(pane, drawer)) {
                    (drawer.title) (icon("chevron"))
                }
            }
        }
    }

    pub(super) fn contents(&self, pane: Pane, drawers: &[Drawer], context: &Context) -> Markup {
        html! {
            @for drawer in drawers {
                @let is_open = self.is_open(pane, drawer);
                .drawer.answer[drawer.is_answer] #(drawer.id) role="group" aria-label=(drawer.title) tabindex="0" hidden[!is_open] {
                    @let content = if is_open { drawer.content } else { drawer.while_closed };
                    (content(context))
                }
            }
        }
    }
}
