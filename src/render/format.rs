//! The kinds of file that can be exported.

use crate::state::Named;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FigureFormat {
    Svg,
    Png,
    Tikz,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableFormat {
    Csv,
    Json,
    Gp,
    Sage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Figure(FigureFormat),
    Table(TableFormat),
}

impl Named for Format {
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::Figure(FigureFormat::Svg), "svg"),
        (Self::Figure(FigureFormat::Png), "png"),
        (Self::Figure(FigureFormat::Tikz), "tikz"),
        (Self::Table(TableFormat::Csv), "csv"),
        (Self::Table(TableFormat::Json), "json"),
        (Self::Table(TableFormat::Gp), "gp"),
        (Self::Table(TableFormat::Sage), "sage"),
    ];
}

impl Format {
    /// Its name on a button.
    pub fn title(self) -> &'static str {
        match self {
            Self::Figure(FigureFormat::Svg) => "SVG",
            Self::Figure(FigureFormat::Png) => "PNG",
            Self::Figure(FigureFormat::Tikz) => "TikZ",
            Self::Table(TableFormat::Csv) => "CSV",
            Self::Table(TableFormat::Json) => "JSON",
            Self::Table(TableFormat::Gp) => "PARI/GP",
            Self::Table(TableFormat::Sage) => "SageMath",
        }
    }

    pub fn extension(self) -> &'static str {
        if self == Self::Figure(FigureFormat::Tikz) { "tex" } else { self.name() }
    }
}
