//! Whatever is typed, Find answers with a sentence or with targets that can be selected.

use fastrand::Rng;
use hexwell::math::MAX_INDEX;

use super::*;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "0", "1", "2", "3", "7", "8", "100", "000", "999999999", "1e18", "2^63", "2^126", "170141183460469231731687303715884105727",
    ".", ",", ", ", " ", ";", "\t", "\n", "\u{202f}", "(", ")", "[", "]", "⟨", "⟩", "+", "-", "·", "/", "^", "²", "₁", "=", "°", "~", "e",
    "ω", "√", "Γ", "θ", "M1", "M4", "A₁", "root", "cos", "twist", "index", "minimum", "Gram", "m=", "x^2", "\\", r"\frac", "{,}", "é", "𝜔",
    "√3", "i", "π", "exp", "w", "a=", "b=", "rad", "ans",
];

#[rustfmt::skip]
const SEEDS: &[&str] = &[
    "1,925", "Γ(5, 3) index 21 · minimum 19 · θ = 73.17°", "(3, 8, 7) (5, 8, 7)", "[[2, 0], [0, 5]]", "u = 5 + 2ω, v = 2 + 5ω",
    "root › M₄ › M₁^100", "twist 1.05°", "cos θ = 11/38", "cos θ = 0.29", "2√3 B₁(1, 1, 2, 1) Γ(3, 2)", "(2 + ω)·Γ(3, 2)",
    "Gram [[19, 11/2], [11/2, 19]]", "Qfb(19, 11, 19)", "19*x^2 + 11*x*y + 19*y^2", "3⁰ · 1² · 1 · 4 · 2", "m=3 n=2 J=56 member=4",
    r"\begin{bmatrix} 7 & 1 \\ 1 & 7 \end{bmatrix}", "12\t100\n0\t7", "Mod(x + 3, x^2 + x + 1)", "",
    "½·[[5, −1], [√3, 3√3]]", "[[2.5, 0.866], [0.5, 2.598]]", "twist (31, 32)", "3 + exp(2πi/3)", "[,1] [,2]\n[1,] 3 2\n[2,] -1 2",
];

fn mutated(rng: &mut Rng) -> String {
    let mut text: Vec<char> = rng.choice(SEEDS).unwrap().chars().collect();
    for _ in 0..rng.usize(1..5) {
        let start = rng.usize(..=text.len());
        let end = (start + rng.usize(..3)).min(text.len());
        let piece = if rng.u8(..5) == 0 { "" } else { rng.choice(PIECES).unwrap() };
        text.splice(start..end, piece.chars());
    }
    text.into_iter().collect()
}

#[test]
fn noise_is_refused_or_can_be_selected() {
    let mut rng = Rng::with_seed(16);
    let mut read_count = 0;
    for _ in 0..10_000 {
        let text = mutated(&mut rng);
        let found = read(&text);
        match &found.reading {
            Ok(_) => read_count += 1,
            Err(Refusal::Ambiguous) => assert!(found.offers.len() > 1, "{text:?}"),
            Err(why) => assert!(why.to_string().ends_with(['.', '?']), "{text:?}: {why}"),
        }
        assert!(found.offers.len() <= 3, "{text:?}");
        let readings =
            found.reading.into_iter().chain(found.offers.into_iter().map(|offer| offer.reading));
        for Reading { target, .. } in readings {
            let index =
                if let Target::Index(index) = target { index } else { lattice(target).index() };
            assert!((1..=MAX_INDEX).contains(&index), "{text:?}");
        }
    }
    assert!(read_count > 500, "only {read_count} texts got past the first refusal");
}
