//! The page's typefaces and their widths, so that labels are laid out without a browser.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    /// Words, in Source Sans 3.
    Text,
    /// Digits, signs and names in mathematics, in STIX Two.
    Upright,
    /// Variables, in STIX Two.
    Italic,
}

// The advances of ASCII from the space on, and of α to ω, in hundredths of an em.
// tests/browser/fonts.spec.js compares them with the fonts, and prints any that are wrong.
const TEXT: [u8; 95] = [
    20, 29, 43, 50, 50, 82, 61, 25, 30, 30, 42, 50, 25, 31, 25, 35, 50, 50, 50, 50, 50, 50, 50, 50,
    50, 50, 25, 25, 50, 50, 50, 43, 85, 54, 59, 57, 62, 53, 49, 62, 65, 26, 48, 58, 49, 73, 65, 66,
    57, 66, 57, 53, 54, 65, 52, 79, 51, 48, 54, 30, 35, 30, 50, 50, 54, 50, 55, 46, 56, 50, 29, 50,
    54, 25, 25, 50, 26, 83, 55, 54, 56, 56, 35, 42, 34, 54, 47, 72, 45, 47, 43, 30, 24, 30, 50,
];
const SEMIBOLD: [u8; 95] = [
    20, 32, 48, 51, 51, 84, 64, 28, 32, 32, 44, 51, 28, 32, 28, 34, 51, 51, 51, 51, 51, 51, 51, 51,
    51, 51, 28, 28, 51, 51, 51, 44, 88, 56, 60, 58, 63, 54, 51, 63, 66, 28, 49, 60, 50, 75, 66, 67,
    58, 67, 59, 55, 55, 66, 54, 80, 54, 50, 54, 32, 34, 32, 51, 50, 55, 52, 56, 46, 56, 51, 32, 52,
    56, 26, 26, 52, 27, 84, 56, 55, 56, 56, 37, 43, 36, 56, 50, 75, 48, 50, 44, 32, 26, 32, 51,
];
const UPRIGHT: [u8; 95] = [
    24, 28, 33, 70, 50, 69, 74, 19, 36, 36, 41, 72, 25, 32, 25, 39, 50, 50, 50, 50, 50, 50, 50, 50,
    50, 50, 25, 25, 72, 72, 72, 41, 91, 72, 62, 67, 73, 63, 59, 72, 78, 36, 40, 70, 59, 90, 74, 74,
    57, 74, 66, 50, 60, 75, 68, 94, 66, 65, 59, 35, 39, 35, 48, 51, 22, 48, 52, 45, 54, 46, 31, 48,
    58, 29, 26, 54, 28, 85, 58, 51, 54, 52, 38, 40, 32, 57, 48, 75, 48, 48, 46, 33, 27, 33, 56,
];
const ITALIC: [u8; 95] = [
    23, 27, 33, 57, 50, 69, 72, 19, 34, 34, 39, 72, 24, 32, 24, 39, 50, 50, 50, 50, 50, 50, 49, 50,
    50, 50, 24, 24, 70, 72, 70, 40, 92, 68, 59, 66, 70, 61, 58, 70, 76, 34, 40, 66, 57, 87, 71, 71,
    57, 71, 62, 53, 61, 73, 64, 91, 64, 61, 61, 35, 42, 35, 48, 51, 22, 53, 50, 41, 54, 41, 29, 45,
    55, 28, 27, 50, 27, 83, 56, 49, 52, 52, 38, 37, 30, 56, 43, 69, 45, 45, 43, 31, 27, 31, 55,
];
const GREEK: [u8; 25] = [
    56, 51, 47, 47, 36, 35, 50, 51, 27, 48, 50, 56, 47, 38, 45, 59, 50, 36, 53, 40, 50, 60, 47, 63,
    66,
];

impl Face {
    /// The CSS font family: the page's own, then what comes closest on a machine without it.
    pub fn family(self) -> &'static str {
        match self {
            Self::Text => {
                "'Hexwell Text','Source Sans 3','Source Sans Pro',Calibri,Carlito,Arial,sans-serif"
            }
            Self::Upright | Self::Italic => {
                "'Hexwell Math','STIX Two Text','STIX Two Math','Times New Roman',serif"
            }
        }
    }

    /// The width of a character, in ems.
    pub fn advance(self, c: char, bold: bool) -> f64 {
        let ascii = match self {
            Self::Text if bold => &SEMIBOLD,
            Self::Text => &TEXT,
            Self::Upright => &UPRIGHT,
            Self::Italic => &ITALIC,
        };
        let like = |c: char| ascii[c as usize - ' ' as usize];
        let hundredths = match c {
            ' '..='~' => like(c),
            'α'..='ω' => GREEK[c as usize - 'α' as usize],
            // The other signs are few in any line, so an estimate serves.
            '−' | '×' | '±' | '÷' => like('+'),
            '·' | '’' | '‘' | '′' | '›' | '‹' => like('.') + 3,
            '\u{a0}' | '\u{2009}' | '\u{202f}' => like(' '),
            '°' if self == Self::Text => 34,
            '°' | '‖' | '∤' | '“' | '”' => 42,
            '⟨' | '⟩' => 34,
            '–' | '↑' | '↓' | 'à'..='ÿ' => 52,
            'Γ' | 'Σ' => 59,
            '√' | 'Ω' | 'Π' => 78,
            '…' | '∞' | '→' | '←' | '—' => 95,
            _ => 72,
        };
        f64::from(hundredths) / 100.0
    }
}
