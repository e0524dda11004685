//! The choices that links and buttons name by a word.

/// A choice among fixed words.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [(Self, &'static str)];

    fn all() -> impl Iterator<Item = Self> {
        Self::ALL.iter().map(|&(choice, _)| choice)
    }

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

/// Declares an enum whose variants each have a word.
macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $word:literal),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($variant),+ }

        impl $crate::state::Named for $name {
            const ALL: &'static [(Self, &'static str)] = &[$((Self::$variant, $word)),+];
        }
    };
}

pub(crate) use named;

named! {
    /// Which panes are in sight.
    Stage { Both = "both", Lattice = "lattice", Companion = "companion" }
}

named! {
    ThemeName { Light = "light", Dark = "dark", Projector = "projector" }
}

impl Named for bool {
    const ALL: &'static [(Self, &'static str)] =
        &[(true, "1"), (false, "0"), (true, "true"), (false, "false")];
}
