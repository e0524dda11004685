//! Every name that the page prints for a lattice finds that lattice again.

use fastrand::Rng;
use hexwell::math::{Family, MAX_INDEX};

use super::*;
use crate::{
    notation::{
        names::{member_name, path_name, run_name},
        number::{degrees, fixed, spaced, superscript},
    },
    render::latex::{Snippet, write},
    state::Named,
};

/// A class of any size up to the limit, often near 60°, where paths have long runs.
fn any_class(rng: &mut Rng) -> SimilarityClass {
    loop {
        let size = 10u64.pow(rng.u32(0..=9));
        let n = rng.u64(1..=size);
        let step = if rng.u8(..4) == 0 { rng.u64(..5) } else { rng.u64(..=n) };
        if let Ok(class) = SimilarityClass::new(n + step, n) {
            return class;
        }
    }
}

fn any_point(rng: &mut Rng, size: i64) -> Eisenstein {
    let size = (size >> rng.u32(..=size.ilog2())).max(1);
    Eisenstein::new(rng.i64(-size..=size), rng.i64(-size..=size))
}

fn any_member(rng: &mut Rng) -> (Family, usize) {
    loop {
        let class = any_class(rng);
        let scale = any_point(rng, (MAX_INDEX / class.index()).isqrt() as i64).norm() as u64;
        if let Some(family) = class.at_index(scale * class.index()) {
            return (family, rng.usize(..family.sublattice_count() as usize));
        }
    }
}

fn narrow(value: u64) -> String {
    spaced(&value).replace(' ', "\u{202f}")
}

fn latex(name: &str, lattice: Sublattice) -> String {
    write(Snippet::from_name(name).unwrap(), &lattice).unwrap()
}

#[test]
fn every_name_of_a_class_finds_it() {
    let mut rng = Rng::with_seed(12);
    for _ in 0..400 {
        let class = any_class(&mut rng);
        let (gamma, upper) = (class.minimal_sublattice(), class.triple().upper());
        let ((m, n), (p, q), angle) = (class.pair(), class.cosine(), degrees(class.degrees()));
        let grouped = |sides: [u64; 3]| format!("({})", sides.map(narrow).join(", "));
        let exported =
            |run: hexwell::math::Run| format!("M{}^{}", run.generator.number(), run.length);
        let (index, minimum) = (narrow(class.index()), narrow(class.minimum()));
        for text in [
            format!("Γ{class}"),
            class.to_string(),
            format!("m={m} n={n}"),
            format!("({}, {})", narrow(m), narrow(n)),
            upper.to_string(),
            upper.associate().to_string(),
            format!("{} {}", grouped(upper.sides()), grouped(upper.associate().sides())),
            grouped(class.angle_triple()),
            path_name(class),
            class
                .path()
                .into_iter()
                .map(run_name)
                .fold("root".into(), |path, run| path + " " + &run),
            class.path().into_iter().map(exported).fold("M1".into(), |path, run| path + " " + &run),
            format!("cos θ = {} / {}", narrow(p), narrow(q)),
            format!("θ ≈ {angle}, cos θ = {p}/{q}"),
            format!("Γ{class} index {index} · minimum {minimum} · θ = {angle}"),
            format!("Γ{class}, index {}", spaced(&class.index())),
            latex("angle", gamma),
            latex("triple", gamma),
        ] {
            assert_eq!(lattice(one(&text).target), gamma, "{text}");
            // Without its root, a path may also be the product that names a tile.
            assert!(text.starts_with('M') || offered(&text).is_empty(), "{text}");
        }
    }
}

#[test]
fn every_name_of_a_member_finds_it() {
    let mut rng = Rng::with_seed(13);
    for _ in 0..400 {
        let (family, position) = any_member(&mut rng);
        let (class, index, member) =
            (family.class(), family.index(), family.member(position).unwrap());
        for text in [
            member_name(family, position),
            format!("Member {} of 6 in the class {class}, index {index}", position + 1),
        ] {
            assert_eq!(lattice(one(&text).target).basis(), member.basis(), "{text}");
            assert_eq!(offered(&text), [], "{text}");
        }
        for text in [
            format!("class {class}, index {}", narrow(index)),
            format!("index {index} · minimum {}", family.minimum()),
        ] {
            assert_eq!(lattice(one(&text).target).form(), member.form(), "{text}");
        }
        let ((m, n), (u, j, d)) = (class.pair(), family.scale_parts());
        let factors = format!("3{} · {j}² · {d} · {} · {n}", superscript(u.into()), 2 * m - n);
        assert_eq!(one(&factors).target, Target::Index(index), "{factors}");

        let (gamma, alpha) = (class.minimal_sublattice(), any_point(&mut rng, 1000));
        if let Ok(multiple) = Sublattice::new(gamma.basis().map(|w| w.checked_mul(alpha).unwrap()))
        {
            assert_eq!(lattice(one(&format!("({alpha})·Γ{class}")).target), multiple);
        }
    }
}

#[test]
fn every_name_of_any_lattice_finds_it() {
    let mut rng = Rng::with_seed(14);
    for round in 0..600 {
        let (family, position) = any_member(&mut rng);
        let by_hand = Sublattice::new([any_point(&mut rng, 1 << 30), any_point(&mut rng, 1 << 40)]);
        let wanted = by_hand.ok().filter(|_| round % 3 > 0).or(family.member(position)).unwrap();
        let ([u, v], form) = (wanted.minimal_basis(), wanted.form());
        for text in [format!("u = {u}, v = {v}"), format!("{u}, {v}"), latex("lattice", wanted)] {
            assert_eq!(lattice(one(&text).target), wanted, "{text}");
            assert_eq!(offered(&text), [], "{text}");
        }
        let (a, c) = (form.a, form.c);
        let half = if form.b % 2 == 0 { (form.b / 2).to_string() } else { format!("{}/2", form.b) };
        for text in [
            format!("Gram [[{a}, {half}], [{half}, {c}]]"),
            format!("u·u = {a} u·v = {half} v·v = {c}"),
        ] {
            assert_eq!(lattice(one(&text).target).form(), form, "{text}");
            assert_eq!(offered(&text), [], "{text}");
        }
        let text = latex("gram", wanted);
        let gram = one(&text);
        assert_eq!(lattice(gram.target).form(), form, "{text}");
    }
}

#[test]
fn a_rounded_angle_finds_the_least_index_of_a_brute_force() {
    let mut all: Vec<_> = (1..=200)
        .flat_map(|n| (n..=2 * n).filter_map(move |m| SimilarityClass::new(m, n).ok()))
        .filter(|class| class.index() <= 40_000)
        .collect();
    all.sort_by_key(|class| class.index());
    for (label, turn) in [("θ =", 0.0), ("twist", 60.0)] {
        for places in 0..=3 {
            let mut seen = std::collections::HashSet::new();
            for class in &all {
                let digits = fixed(class.degrees() - turn, places);
                if seen.insert(digits.clone()) && (places < 2 || seen.len() % 5 == 0) {
                    let found = lattice(one(&format!("{label} {digits}°")).target);
                    assert_eq!(found.index(), class.index(), "{label} {digits}");
                    assert_eq!(fixed(found.class().unwrap().degrees() - turn, places), digits);
                }
            }
        }
    }
}

#[test]
fn the_printed_angle_of_any_class_finds_one_that_is_no_larger() {
    let mut rng = Rng::with_seed(15);
    for _ in 0..1000 {
        let class = any_class(&mut rng);
        for digits in [degrees(class.degrees()).replace('°', ""), fixed(class.degrees(), 9)] {
            let found = lattice(one(&format!("{digits}°")).target).class().unwrap();
            let places = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
            assert!(found.index() <= class.index(), "{digits}");
            // Near 60° the least index lies at the very end of the range, to within a float.
            let error = (found.degrees() - digits.parse::<f64>().unwrap()).abs();
            assert!(error <= 0.5 / 10f64.powi(places as i32) + 5e-14, "{digits}");
        }
    }
}
