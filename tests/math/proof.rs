//! The finite facts behind the proof in `docs/mathematics.md` that the tree is complete.

use hexwell::math::Generator::{self, M1, M2, M3, M4, M5};

type Vector = [i64; 3];
/// r + s√3.
type Surd = (i64, i64);

fn apply(generator: Generator, v: Vector) -> Vector {
    generator.matrix().map(|row| row[0] * v[0] + row[1] * v[1] + row[2] * v[2])
}

fn times(a: Surd, b: Surd) -> Surd {
    (a.0 * b.0 + 3 * a.1 * b.1, a.0 * b.1 + a.1 * b.0)
}

fn is_positive((r, s): Surd) -> bool {
    r * r.abs() + 3 * s * s.abs() > 0
}

/// The image of the arc's closed end P = (0, 1, 1).
fn closed_end(generator: Generator) -> [Surd; 3] {
    apply(generator, [0, 1, 1]).map(|r| (r, 0))
}

/// The image of the arc's open end Q = (1, 2, √3).
fn open_end(generator: Generator) -> [Surd; 3] {
    let (rational, surd) = (apply(generator, [1, 2, 0]), apply(generator, [0, 0, 1]));
    [0, 1, 2].map(|i| (rational[i], surd[i]))
}

/// Has the sign of the first c/b less the second, both b being positive.
fn compare(first: [Surd; 3], second: [Surd; 3]) -> Surd {
    assert!(is_positive(first[1]) && is_positive(second[1]));
    let (left, right) = (times(first[2], second[1]), times(second[2], first[1]));
    (left.0 - right.0, left.1 - right.1)
}

#[test]
fn each_matrix_is_unimodular() {
    let determinant = |[p, q, r]: [Vector; 3]| -> i64 {
        (0..3)
            .map(|i| p[i] * (q[(i + 1) % 3] * r[(i + 2) % 3] - q[(i + 2) % 3] * r[(i + 1) % 3]))
            .sum()
    };
    assert_eq!(Generator::ALL.map(|generator| determinant(generator.matrix())), [1, -1, 1, -1, 1]);
}

#[test]
fn each_matrix_keeps_the_form() {
    // A ternary quadratic form is fixed by its values on these six vectors.
    let form = |[a, b, c]: Vector| a * a - a * b + b * b - c * c;
    for v in [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [1, 0, 1], [0, 1, 1]] {
        assert_eq!(Generator::ALL.map(|generator| form(apply(generator, v))), [form(v); 5]);
    }
}

#[test]
fn the_five_images_tile_the_arc() {
    let (p, q) = ([(0, 0), (1, 0), (1, 0)], [(1, 0), (2, 0), (0, 1)]);
    let joints = [
        (q, open_end(M3)),
        (closed_end(M3), closed_end(M2)),
        (open_end(M2), open_end(M5)),
        (closed_end(M5), closed_end(M4)),
        (open_end(M4), open_end(M1)),
        (closed_end(M1), p),
    ];
    // Q is its own image under M₃ up to a factor; every other joint is one and the same vector.
    assert_eq!(open_end(M3), q.map(|entry| times(entry, (7, 4))));
    assert!(joints[1..].iter().all(|(left, right)| left == right));
    assert!(joints.windows(2).all(|pair| is_positive(compare(pair[1].0, pair[0].0))));
    for ([a, b, _], _) in &joints[1..5] {
        assert!(is_positive(*a) && is_positive((b.0 - 2 * a.0, b.1 - 2 * a.1)));
    }
    assert_eq!([apply(M2, [0, 1, 1]), apply(M4, [0, 1, 1])], [[7, 15, 13], [3, 8, 7]]);
    // γ₁ and γ₂ are roots of 143t² − 252t + 111, whose discriminant 12 is not a square.
    for [_, b, c] in [open_end(M1), open_end(M2)] {
        let (cc, cb, bb) = (times(c, c), times(c, b), times(b, b));
        assert_eq!(
            (143 * cc.0 - 252 * cb.0 + 111 * bb.0, 143 * cc.1 - 252 * cb.1 + 111 * bb.1),
            (0, 0)
        );
    }
}

#[test]
fn each_matrix_raises_c_by_the_stated_amount() {
    let gains =
        Generator::ALL.map(|generator| generator.matrix()[2]).map(|[a, b, c]| [a, b, c - 1]);
    assert_eq!(gains, [[6, -6, 6], [-6, 6, 6], [0, 6, 6], [-6, 0, 6], [6, 0, 6]]);
}

#[test]
fn an_inner_point_lands_between_the_images_of_the_ends() {
    for generator in Generator::ALL {
        let image = apply(generator, [3, 8, 7]);
        assert!(0 < 2 * image[0] && 2 * image[0] < image[1] && image[2] > 0);
        let image = image.map(|r| (r, 0));
        let sides = [closed_end(generator), open_end(generator)]
            .map(|end| is_positive(compare(image, end)));
        assert_ne!(sides[0], sides[1]);
    }
}
