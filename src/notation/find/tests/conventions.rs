//! Other people's conventions: what is selected, what is offered, and what is not.

use fastrand::Rng;

use super::*;

#[test]
fn the_vectors_are_selected_offered_or_refused() {
    let vectors: serde_json::Value =
        serde_json::from_str(include_str!("../../../../tests/data/conventions.json")).unwrap();
    for case in vectors["selected"].as_array().unwrap() {
        assert!(fits(one(case["text"].as_str().unwrap()).target, case), "{case}");
    }
    for case in vectors["offered"].as_array().unwrap() {
        let text = case["text"].as_str().unwrap();
        assert!(offered(text).into_iter().any(|target| fits(target, case)), "{case}");
        assert!(!read(text).reading.is_ok_and(|reading| fits(reading.target, case)), "{case}");
    }
    for text in vectors["refused"].as_array().unwrap() {
        let found = read(text.as_str().unwrap());
        assert!(found.reading.is_err() && found.offers.is_empty(), "{text}");
    }
}

#[test]
fn plain_texts_get_no_offers() {
    #[rustfmt::skip]
    let texts = ["5, 3", "3, 2", "5, 4", "Γ(7, 1)", "3, 8, 7", "1925", "[3,2;-1,2]", "u = (3, 1), v = (0, 2)", "73.17°", "twist 1.05°",
        "3 + ω", "5+2w, 2+5w", "3, 4, 5", "hello", "2*a + 5", "class (3, 2), index 16", "1 = 2", "95°"];
    for text in texts {
        assert_eq!(offered(text), [], "{text}");
    }
}

#[test]
fn any_lattice_is_found_from_its_cartesian_coordinates() {
    let mut rng = Rng::with_seed(21);
    for _ in 0..300 {
        let [a, b, c, d] = [(); 4].map(|()| rng.i64(-60..=60));
        let [u, v] = [Eisenstein::new(a, b), Eisenstein::new(c, d)];
        let Ok(wanted) = Sublattice::new([u, v]) else { continue };
        let [(ux, uy), (vx, vy)] = [u.to_plane(), v.to_plane()];
        let [p, q] = [2 * a - b, 2 * c - d];
        let places = rng.usize(3..12);
        for text in [
            format!("[[{ux}, {uy}], [{vx}, {vy}]]"),
            format!("[[{ux:.places$} {vx:.places$}]\n [{uy:.places$} {vy:.places$}]]"),
            format!("{ux:.8e}\t{uy:.8e}\n{vx:.8e}\t{vy:.8e}"),
            format!("{{{{{p}/2, ({b} Sqrt[3])/2}}, {{{q}/2, ({d} Sqrt[3])/2}}}}"),
            format!("[{p}, {q}; {b}*sqrt(3), {d}*sqrt(3)]/2"),
            format!(
                r"\frac12\begin{{pmatrix}} {p} & {q} \\ {b}\sqrt3 & {d}\sqrt3 \end{{pmatrix}} \mathbb{{Z}}^2"
            ),
        ] {
            assert_eq!(lattice(one(&text).target), wanted, "{text}");
        }
    }
}

#[test]
fn any_class_is_offered_from_each_trade() {
    let classes = std::iter::successors(SimilarityClass::new(3, 2).ok(), |class| class.next());
    for class in classes.take(60) {
        let gamma = class.minimal_sublattice();
        let [u, v] = gamma.basis();
        let (m, n) = class.pair();
        let [a, b] = [gamma.form().a, gamma.form().b];
        let twist = class.twist_degrees().to_radians();
        assert_eq!(one(&format!("twist ({}, {n})", m - n)).target, Target::Class(class));
        assert_eq!(one(&format!("twist {twist:.9} rad")).target, Target::Class(class));
        for text in [
            format!("[[{0}, {b}], [{b}, {0}]]", 2 * a),
            format!("[{a}, {b}, {a}]"),
            format!("cos θ = {:.12}", twist.cos()),
            format!("B = tensor([[{}, {}],\n [{}, {}]], device=cpu)", u.x, u.y, v.x, v.y),
            format!("   0  1\n0  {}  {}\n1  {}  {}", u.x, u.y, v.x, v.y),
            format!("3×3 Matrix{{Int64}}:\n {} {} 0\n {} {} 0\n 0 0 1", u.x, u.y, v.x, v.y),
            format!("2-element Vector{{Int64}}:\n {m}\n {n}"),
        ] {
            let forms: Vec<_> =
                offered(&text).into_iter().map(|target| lattice(target).form()).collect();
            assert!(forms.contains(&gamma.form()), "{text}: {:?}", read(&text));
        }
    }
}

#[test]
fn names_are_used_and_a_right_angle_is_never_reached() {
    assert_eq!(one("b=2, a=3").target, Target::Pair(3, 2));
    assert_eq!(one("c=7, b=4, a=1").target, class(3, 2));
    for text in ["90°", "twist 30°", "cos θ = 0.00"] {
        assert!(one(text).words.contains("90° itself is never reached"), "{text}");
    }
    assert!(!one("89.9°").words.contains("never"));
}
