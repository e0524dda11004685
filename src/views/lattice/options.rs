//! What the lattice pane remembers. Choices that exclude each other are changed only here.

use hexwell::math::{Eisenstein, Sublattice};

use crate::{drawing::Camera, state::named};

/// The most shells that the interference layer sums.
pub const MAX_SHELLS: usize = 40;
const DEFAULT_SHELLS: usize = 3;

named! {
    /// What can be switched on over the lattice, by its name in links.
    Layer {
        Packing = "packing", Voronoi = "voronoi", Cosets = "cosets",
        Interference = "interference", Walk = "walk", Moire = "moire"
    }
}

/// The tip of one of the two arrows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tip {
    U,
    V,
}

impl Tip {
    pub const BOTH: [Self; 2] = [Self::U, Self::V];

    /// Its place in a basis.
    pub fn index(self) -> usize {
        self as usize
    }

    pub fn other(self) -> Self {
        match self {
            Self::U => Self::V,
            Self::V => Self::U,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::U => "u",
            Self::V => "v",
        }
    }
}

/// What the user has asked to do with the lattice. Choosing one puts the last one away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    /// Each tip moves by itself.
    Drag,
    /// One tip carries the other with it.
    KeepShape,
    /// Gauss reduction, with this many steps done.
    Reduce(usize),
    /// The moiré.
    Twist,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    tool: Tool,
    /// The tip that has a hand on it, or follows the arrow keys.
    held: Option<Tip>,
    /// One bit for each layer that is on. The moiré is a tool, and has none.
    layers: u8,
    /// `None` fits the figure.
    pub camera: Option<Camera>,
    pub shells: usize,
    pub pinned: Option<Sublattice>,
    /// Whether the lattice that the selection is compared with lies turned onto it.
    pub is_turned: bool,
    /// Whether all members of the class at this index are drawn.
    pub shows_members: bool,
    /// The point whose coordinates are shown.
    pub marked: Option<Eisenstein>,
    /// Which of the selection's multipliers a hand has chosen: α and −α give one lattice.
    pub alpha: Option<Eisenstein>,
    /// The top sheet's angle in degrees, while a hand holds it.
    pub free_twist: Option<f64>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            tool: Tool::Drag,
            held: None,
            layers: 0,
            camera: None,
            shells: DEFAULT_SHELLS,
            pinned: None,
            is_turned: false,
            shows_members: false,
            marked: None,
            alpha: None,
            free_twist: None,
        }
    }
}

impl Options {
    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub fn take_up(&mut self, tool: Tool) {
        self.tool = tool;
        self.held = None;
        self.free_twist = None;
        // The sheets' dots would lie on the cosets' numbers.
        if tool == Tool::Twist {
            self.switch(Layer::Cosets, false);
        }
    }

    /// Puts a tool away, if it is the one in use.
    pub fn put_away(&mut self, tool: Tool) {
        if self.tool == tool {
            self.take_up(Tool::Drag);
        }
    }

    /// The steps of Gauss reduction that are done, while it is shown.
    pub fn steps_done(&self) -> Option<usize> {
        if let Tool::Reduce(done) = self.tool { Some(done) } else { None }
    }

    pub fn end_reduction(&mut self) {
        if let Tool::Reduce(_) = self.tool {
            self.take_up(Tool::Drag);
        }
    }

    pub fn held(&self) -> Option<Tip> {
        self.held
    }

    /// Takes hold of a tip, which ends a reduction or the moiré.
    pub fn hold(&mut self, tip: Tip) {
        if self.tool != Tool::KeepShape {
            self.take_up(Tool::Drag);
        }
        self.held = Some(tip);
    }

    pub fn let_go(&mut self) {
        self.held = None;
    }

    pub fn has(&self, layer: Layer) -> bool {
        match layer {
            Layer::Moire => self.tool == Tool::Twist,
            _ => self.layers & bit(layer) != 0,
        }
    }

    pub fn switch(&mut self, layer: Layer, is_on: bool) {
        match (layer, is_on) {
            (Layer::Moire, true) => self.take_up(Tool::Twist),
            (Layer::Moire, false) => self.put_away(Tool::Twist),
            (_, true) => self.layers |= bit(layer),
            (_, false) => self.layers &= !bit(layer),
        }
        if layer == Layer::Cosets && is_on {
            self.put_away(Tool::Twist);
        }
    }
}

fn bit(layer: Layer) -> u8 {
    1 << layer as u8
}
