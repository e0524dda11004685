mod conventions;
mod noise;
mod printed;
mod spellings;

use hexwell::math::{Eisenstein, Index, SimilarityClass, Sublattice};

use super::*;

/// The reading that Enter would select.
fn one(text: &str) -> Reading {
    read(text).reading.unwrap_or_else(|why| panic!("{text:?}: {why}"))
}

fn offered(text: &str) -> Vec<Target> {
    read(text).offers.iter().map(|offer| offer.reading.target).collect()
}

/// Whether a target has the index and the reduced form of a case in the vectors.
fn fits(target: Target, case: &serde_json::Value) -> bool {
    let found = lattice(target);
    let form = [found.form().a, found.form().b, found.form().c].map(|entry| entry.to_string());
    let index = found.index().to_string();
    case["index"] == index && case["form"] == serde_json::json!(form)
}

/// The lattice of a target; for an index, the best well-rounded one.
fn lattice(target: Target) -> Sublattice {
    match target {
        Target::Index(index) => Index::new(index).unwrap().classes()[0].member(0).unwrap(),
        Target::Pair(m, n) => Sublattice::from_pair(m, n).unwrap(),
        Target::Class(class) => class.minimal_sublattice(),
        Target::Basis(basis) => Sublattice::new(basis).unwrap(),
    }
}

fn basis([a, b, c, d]: [i64; 4]) -> Target {
    Target::Basis([Eisenstein::new(a, b), Eisenstein::new(c, d)])
}

fn class(m: u64, n: u64) -> Target {
    Target::Class(SimilarityClass::new(m, n).unwrap())
}

#[test]
fn the_vectors_are_found() {
    let vectors: serde_json::Value =
        serde_json::from_str(include_str!("../../../../tests/data/find.json")).unwrap();
    for case in vectors["find"].as_array().unwrap() {
        assert!(fits(one(case["text"].as_str().unwrap()).target, case), "{case}");
    }
    for text in vectors["refused"].as_array().unwrap() {
        assert!(read(text.as_str().unwrap()).reading.is_err(), "{text}");
    }
}

#[test]
fn texts_that_a_release_read_select_the_same() {
    let cases: Vec<(String, String)> =
        serde_json::from_str(include_str!("../../../../tests/data/find-280099f.json")).unwrap();
    assert!(cases.len() > 1000);
    for (text, selected) in cases {
        let found = match one(&text).target {
            Target::Index(index) => format!("J={index}"),
            Target::Pair(m, n) => format!("pair={m},{n}"),
            Target::Class(class) => format!("class={},{}", class.pair().0, class.pair().1),
            Target::Basis([u, v]) => format!("basis={},{},{},{}", u.x, u.y, v.x, v.y),
        };
        assert_eq!(found, selected, "{text:?}");
    }
}

#[test]
fn the_words_say_how_a_text_is_read() {
    for (text, words) in [
        ("1925", "the index 1925"),
        ("5, 3", "the pair (5, 3), of index 21"),
        ("5, 4", "the pair (5, 4), which is not admissible"),
        ("3, 8, 7", "the class (3, 2), from the triple 3, 8, 7"),
        ("6 16 14", "the class (3, 2), from the triple 6, 16, 14, reduced to 3, 8, 7"),
        ("3, 5, 7", "the class (3, 2), from the 120° triple 3, 5, 7, reduced to 3, 8, 7"),
        ("[3,2;-1,2]", "the basis 3 + 2ω, −1 + 2ω, of index 8"),
        ("3+w", "the ideal of 3 + ω, of index 7"),
        ("M5 M1 M1", "the class (7, 4), at root › M₄ › M₁²"),
        ("73.2°", "the class (5, 3), at 73.174°, the least index whose angle rounds to 73.2°"),
        ("cos θ = 22/76", "the class (5, 3), with cos θ = 11/38"),
        ("Gram 7 1 1 7", "a member of the class (3, 2) with this Gram matrix, of index 8"),
        ("class (3, 2), index 32", "the class (3, 2) at index 32: 2 Γ(3, 2)"),
    ] {
        assert_eq!(one(text).words, words);
    }
}

#[test]
fn every_example_selects_something_else() {
    let found: Vec<_> = EXAMPLES.iter().map(|(text, _)| one(text).target).collect();
    assert!(found.iter().enumerate().all(|(at, target)| !found[..at].contains(target)));
}

#[test]
fn two_good_readings_are_both_offered() {
    let cases: &[(&str, [Target; 2])] = &[
        ("203,102", [Target::Index(203_102), Target::Pair(203, 102)]),
        ("203 102", [Target::Index(203_102), Target::Pair(203, 102)]),
        ("104,209,181", [Target::Index(104_209_181), class(15, 11)]),
        ("3 w", [basis([0, 3, -3, -3]), basis([3, 1, -1, 2])]),
        (
            r"\begin{bmatrix} 7 & 1 \\ 1 & 7 \end{bmatrix}",
            [basis([7, 1, 1, 7]), basis([3, 1, 1, 3])],
        ),
    ];
    for (text, targets) in cases {
        assert!(read(text).is_ambiguous(), "{text}: {:?}", read(text));
        assert_eq!(offered(text), targets, "{text}");
    }
}

#[test]
fn a_less_likely_reading_is_offered_beside_the_first() {
    let cases: &[(&str, &[Target])] = &[
        ("12\t100\n0\t7", &[basis([12, 0, 100, 7])]),
        ("[[2, 0], [0, 5]]", &[]),
        ("5 + 2ω, 1 + 7ω", &[]),
        ("[[7, 1], [1, 7]]", &[basis([3, 1, 1, 3])]),
        ("200,150", &[Target::Pair(200, 150)]),
        ("1,925", &[]),
        ("75", &[Target::Class(SimilarityClass::new(7, 6).unwrap())]),
        ("90", &[]),
        ("3⁰ · 1² · 1 · 7 · 3", &[basis([5, 2, 2, 5])]),
    ];
    for (text, targets) in cases {
        assert!(read(text).reading.is_ok(), "{text}");
        assert_eq!(offered(text), *targets, "{text}");
    }
}

#[test]
fn only_a_basis_fills_the_four_fields() {
    for text in ["[[2, 0], [0, 5]]", "2\t0\r\n0\t5\r\n", "2, 5ω", "2 0;0 5"] {
        assert_eq!(four_integers(text), Some([2, 0, 0, 5]), "{text}");
    }
    assert_eq!(four_integers("9 -2 -1 -3"), Some([9, -2, -1, -3]));
    assert_eq!(four_integers("[[1, 2], [2, 4]]"), Some([1, 2, 2, 4]));
    for text in [
        "",
        "7",
        "3, 8, 7",
        "1,234,567,890",
        "Gram [[7, 1], [1, 7]]",
        "[7,1;1,7] Gram",
        "[19,11/2;11/2,19]",
    ] {
        assert_eq!(four_integers(text), None, "{text}");
    }
}
