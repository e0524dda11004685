//! The choices that links and buttons name by a word.

/// A choice among fixed words.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [(Self, &'static str)];

    fn name(self) -> &'static str {
        Self::ALL.iter().find(|(choice, _)| *choice == self).map_or("", |(_, name)| name)
    }

    fn from_name(word: &str) -> Result<Self, String> {
        let found = Self::ALL.iter().find(|(_, name)| name.eq_ignore_ascii_case(word.trim()));
        found.map(|&(choice, _)| choice).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|&(_, name)| name).collect();
            format!("{} is not one of {}.", crate::notation::number::quoted(word), names.join(", "))
        })
    }
}

macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $word:literal),+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($variant),+ }

        impl Named for $name {
            const ALL: &'static [(Self, &'static str)] = &[$((Self::$variant, $word)),+];
        }
    };
}

named! {
    /// What the companion pane shows.
    View { Tree = "tree", Index = "index", Shapes = "shapes", Conic = "conic", Survey = "survey" }
}

named! {
    /// Which panes are in sight.
    Stage { Both = "both", Lattice = "lattice", Companion = "companion" }
}

named! {
    ThemeName { Light = "light", Dark = "dark", Projector = "projector" }
}

named! {
    /// Which indices the survey's table lists.
    Filter { Attained = "attained", Ideal = "ideal", NonIdeal = "non-ideal", Several = "several" }
}

named! {
    Layer { Packing = "packing", Voronoi = "voronoi", Cosets = "cosets", Interference = "interference" }
}

impl Named for bool {
    const ALL: &'static [(Self, &'static str)] =
        &[(true, "1"), (false, "0"), (true, "true"), (false, "false")];
}

/// The layers that are on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layers(u8);

impl Layers {
    pub fn has(self, layer: Layer) -> bool {
        self.0 & 1 << layer as u8 != 0
    }

    pub fn with(self, layer: Layer, on: bool) -> Self {
        Self(self.0 & !(1 << layer as u8) | u8::from(on) << layer as u8)
    }
}
