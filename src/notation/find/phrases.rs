//! The many ways in which programs, papers and the page say one thing, rewritten as one way.

use super::token::Token;

/// Each phrase and what replaces it, applied in this order. Tokens are parted by spaces. `#a` is
/// any number and `?a` any word, the same one wherever it comes again.
#[rustfmt::skip]
const PHRASES: &[(&str, &str)] = &[
    // LaTeX.
    ("begin ( array ) ( ?a )", "("), ("begin ( bmatrix )", "bmatrix ("), ("begin ( ?a )", "("),
    ("end ( ?a )", ")"), ("langle", "("), ("rangle", ")"), ("approx", "="), ("lvert", "|"), ("rvert", "|"),
    ("text ( ?a )", "?a"), ("mathrm ( ?a )", "?a"), ("mathbf ( ?a )", "?a"), ("mathbb ( ?a )", "?a"),
    ("operatorname ( ?a )", "?a"), ("tfrac", "frac"), ("dfrac", "frac"),
    ("^ ( #a )", "^ #a"), ("sqrt ( #a )", "sqrt #a"), ("^ °", "°"), ("#a half", "( #a + 1 / 2 )"), ("half", "( 1 / 2 )"),
    // The paper's formulas. Λ's own basis stands before the coordinates, whose columns are vectors.
    ("( 1 \t - frac ( 1 ) ( 2 ) \n 0 \t frac ( sqrt 3 ) ( 2 ) )", ""), ("z ^ 2", "columns"),
    ("lambda _ h", "lambda"), ("lambda _ ( h )", "lambda"), ("gamma _ theta", "gamma"), ("gamma _ ( theta )", "gamma"),
    ("| lambda : gamma |", "index"), ("( lambda : gamma )", "index"), ("| gamma |", "minimum"),
    ("gamma =", ""), ("lambda", "gamma ( 1 , 1 )"),
    ("#a ^ 2 - #a * #b + #b ^ 2 = #c ^ 2", "triple ( #a , #b , #c )"),
    ("#a ^ 2 + #a * #b + #b ^ 2 = #c ^ 2", "triple ( #a , #b , #c )"),
    // Prompts and types of GP, Mathematica, NumPy and Sage.
    ("% gram", "gram"), ("% #a =", ""), ("out ( #a )", ""), ("in ( #a )", ""), ("/ / matrixform", ""), ("sage :", ""),
    ("np .", ""), ("numpy .", ""), (", dtype = ?a", ""), (", \n dtype = ?a", ""), ("zz ,", ""), ("qq ,", ""),
    ("matrix ( 2 , 2 , (", "( ("), ("matrix ( 2 , (", "( ("),
    ("free module of degree 2 and rank 2 over integer ring", ""), ("qfb", "form"), ("binaryqf", "form"),
    ("x ^ 2", "xx"), ("x * y", "xy"), ("x y", "xy"), ("y ^ 2", "yy"),
    // ω and √−3.
    ("w", "omega"), ("zeta3", "omega"), ("e ( 3 )", "omega"), ("( - 1 ) ^ ( 2 / 3 )", "omega"),
    ("i * pi", "pi i"), ("i pi", "pi i"), ("pi * i", "pi i"), ("2 * pi", "2 pi"), ("2 / 3 * pi i", "2 pi i / 3"),
    ("frac ( 2 pi i ) ( 3 )", "2 pi i / 3"), ("( 2 pi i )", "2 pi i"),
    ("exp ( 2 pi i / 3 )", "omega"), ("e ^ ( 2 pi i / 3 )", "omega"),
    ("sqrt - 3", "surd"), ("sqrt ( - 3 )", "surd"), ("i * sqrt 3", "surd"), ("i sqrt 3", "surd"),
    ("sqrt 3 * i", "surd"), ("sqrt 3 i", "surd"),
    // Angles.
    ("deg", "°"), ("degree", "°"), ("degrees", "°"), ("* °", "°"), ("angle", "theta"), ("phi", "twist"), ("varphi", "twist"),
    ("cos ( theta )", "cos"), ("cosine", "cos"), ("arccos", "cos"), ("acos", "cos"), ("theta = cos", "cos"),
    // The page's words, and the line breaks in a copy of its MathML.
    ("\n /", "/"), ("/ \n", "/"), ("\n =", "="),
    ("minimum ( length ^ 2 )", "minimum"), ("min", "minimum"), ("1 point in", "index"), ("j", "index"),
    ("not well - rounded", "skew"), ("well - rounded", ""), ("a sublattice", ""), ("triple pair", "triple"),
    ("member #a of #b", "member #a"), ("triples", "triple"), ("gramian", "gram"),
    ("u * u", "uu"), ("u * v", "uv"), ("v * v", "vv"),
    ("u =", "basis"), ("v =", "basis"), ("b1 =", "basis"), ("b2 =", "basis"), ("v1 =", "basis"), ("v2 =", "basis"),
    ("( m , n )", "pair"), ("( a , b , c )", "triple"), ("( p , r , q )", "triple"), ("alpha =", ""),
    ("a =", ""), ("b =", ""), ("c =", ""),
];

/// Words that add nothing to the numbers beside them.
#[rustfmt::skip]
const FILLERS: &[&str] = &[
    "the", "of", "in", "is", "at", "to", "by", "and", "with", "its", "it", "keeps", "selected", "reached",
    "path", "rows", "lattice", "sublattice", "minimal", "eisenstein", "similarity", "quadratic", "fractional",
    "principal", "echelon", "user", "span", "array", "matrix", "pmatrix", "mat", "matrixform", "vector", "list",
    "int32", "int64", "uint32", "uint64", "float32", "float64", "displaystyle", "text", "mathrm", "operatorname",
    "bigl", "bigr", "big",
];

pub fn simplified(mut tokens: Vec<Token>) -> Vec<Token> {
    // `M = [[…]]` and `G = matrix(…)` name a variable, which is not the m of a pair.
    if let [name, equals, value, ..] = &tokens[..]
        && name.is_word()
        && name.text.len() == 1
        && !"juv".contains(&name.text)
        && equals.is("=")
        && (value.is_word() || value.is("(") || value.is("\n"))
    {
        tokens.drain(..2);
    }
    // GP's Mod(x + 3, x^2 + x + 1) is 3 + ω.
    if let Some(variable) = rewrite(&mut tokens, ", ?a ^ 2 + ?a + 1 )", ")").first() {
        rewrite(&mut tokens, &variable.text, "omega");
        rewrite(&mut tokens, "mod", "");
    }
    for (phrase, replacement) in PHRASES {
        rewrite(&mut tokens, phrase, replacement);
    }
    for filler in FILLERS {
        rewrite(&mut tokens, filler, "");
    }
    tokens
}

/// If the tokens start with the phrase, what stood for each of its variables.
pub fn matched<'a>(tokens: &[Token], phrase: &'a str) -> Option<Vec<(&'a str, Token)>> {
    let mut variables: Vec<(&str, Token)> = Vec::new();
    for (at, part) in phrase.split(' ').enumerate() {
        let token = tokens.get(at)?;
        let known = variables.iter().find(|(name, _)| *name == part);
        match (known, part.as_bytes()) {
            (Some((_, earlier)), _) if token.is(&earlier.text) => {}
            (None, [b'#', _]) if token.is_number() => variables.push((part, token.clone())),
            (None, [b'?', _]) if token.is_word() => variables.push((part, token.clone())),
            _ if token.is(part) => {}
            _ => return None,
        }
    }
    Some(variables)
}

/// Replaces the phrase wherever it stands, and gives the tokens that its variables stood for.
fn rewrite(tokens: &mut Vec<Token>, phrase: &str, replacement: &str) -> Vec<Token> {
    // This runs for every phrase at every keystroke, and most texts lack most phrases' words.
    let is_missing =
        |part: &str| !part.starts_with(['#', '?']) && !tokens.iter().any(|token| token.is(part));
    if phrase.split(' ').any(is_missing) {
        return Vec::new();
    }
    let length = phrase.split(' ').count();
    let (mut at, mut seen) = (0, Vec::new());
    while at < tokens.len() {
        let Some(variables) = matched(&tokens[at..], phrase) else {
            at += 1;
            continue;
        };
        let spell = |part: &str| {
            let variable = variables.iter().find(|(name, _)| *name == part);
            Token::new(variable.map_or(part, |(_, token)| &token.text), false)
        };
        let new: Vec<Token> = replacement.split_terminator(' ').map(spell).collect();
        let (count, spaced) = (new.len(), tokens[at].spaced || new.is_empty());
        tokens.splice(at..at + length, new);
        if let Some(first) = tokens.get_mut(at) {
            first.spaced = spaced;
        }
        at += count;
        seen.extend(variables.into_iter().map(|(_, token)| token));
    }
    seen
}
