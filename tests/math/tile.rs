use hexwell::math::{
    Generator::{self, M1, M2, M3, M4, M5},
    Run, SimilarityClass, Tile,
};

use crate::brute;

/// The parts of a tile, from its closed end to its open one.
const ORDER: [Generator; 5] = [M1, M4, M5, M2, M3];

fn part(tile: Tile, generator: Generator) -> Option<Tile> {
    tile.part(Run { generator, length: 1 })
}

#[test]
fn the_first_five_tiles_have_the_ends_of_the_proof() {
    let root = 3f64.sqrt();
    let (gamma_1, gamma_2) = ((126.0 + root) / 143.0, (126.0 - root) / 143.0);
    let (seven, thirteen) = (7.0 / 8.0, 13.0 / 15.0);
    let ratios = [
        [1.0, gamma_1],
        [seven, gamma_1],
        [seven, gamma_2],
        [thirteen, gamma_2],
        [thirteen, root / 2.0],
    ];
    let mut degrees = Vec::new();
    for (generator, ratios) in ORDER.into_iter().zip(ratios) {
        let ends =
            part(Tile::WHOLE, generator).unwrap().ends_from(Tile::WHOLE).map(|end| 60.0 + end);
        for (end, ratio) in ends.into_iter().zip(ratios) {
            // c/b = √3 / (2 sin θ).
            assert!((root / 2.0 / end.to_radians().sin() - ratio).abs() < 1e-15);
        }
        degrees.push(format!("{:.2}", ends[0].max(ends[1])));
    }
    assert_eq!(degrees, ["75.82", "81.79", "85.25", "87.80", "90.00"]);
}

#[test]
fn five_parts_cover_a_tile_at_every_depth_and_end_at_the_word_read_backwards() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..200 {
        let (mut tile, mut word) = (Tile::WHOLE, Vec::new());
        while let [Some(a), Some(b), Some(c), Some(d), Some(e)] = ORDER.map(|g| part(tile, g)) {
            let by_matrices =
                word.iter().rev().try_fold(SimilarityClass::HEXAGONAL, |class, &g| class.child(g));
            assert_eq!(tile.class(), by_matrices);

            let [_, width] = tile.ends_from(tile);
            let shares = [a, b, c, d, e].map(|part| part.ends_from(tile).map(|end| end / width));
            let mut reached = 0.0;
            for [closed, open] in shares {
                assert!((closed.min(open) - reached).abs() < 1e-13 && (closed - open).abs() > 1e-3);
                reached = closed.max(open);
            }
            assert!((reached - 1.0).abs() < 1e-13);
            word.push(ORDER[rng.usize(..5)]);
            tile = part(tile, word[word.len() - 1]).unwrap();
        }
        assert!(tile.ends_from(tile)[1].abs() < 1e-30 && tile.class().is_none());
    }
}

#[test]
fn a_class_is_the_closed_end_of_its_tile() {
    for (m, n) in brute::admissible_pairs(60).chain([(1_000_000_000, 999_999_997)]) {
        let class = SimilarityClass::new(m, n).unwrap();
        assert_eq!(class.tile().class(), Some(class));
        let [closed, _] = class.tile().ends_from(Tile::WHOLE);
        assert!((closed - class.twist_degrees()).abs() <= 1e-14 * closed);
    }
}

#[test]
fn a_run_is_its_steps_and_too_long_a_run_is_refused() {
    let start = part(Tile::WHOLE, M5).unwrap();
    for generator in ORDER {
        let stepped = (0..9).try_fold(start, |tile, _| part(tile, generator)).unwrap();
        assert_eq!(start.part(Run { generator, length: 9 }), Some(stepped));
        assert_eq!(start.part(Run { generator, length: 0 }), Some(start));
        for length in [1 << 61, u64::MAX] {
            assert_eq!(start.part(Run { generator, length }), None);
        }
    }
}

#[test]
fn the_longest_narrowing_is_the_one_that_single_steps_find() {
    let width = |tile: Tile| tile.ends_from(tile)[1].abs();
    for generator in Tile::PARTS {
        let tile = Tile::WHOLE.part(Run::once(generator)).unwrap();
        for least_width in [40.0, 1.0, 0.1, 0.003] {
            let narrower = |tile: &Tile| tile.part(Run::once(Generator::M1));
            let parts = std::iter::successors(narrower(&tile), narrower);
            let steps = parts.take_while(|&part| width(part) >= least_width).count();
            assert_eq!(tile.longest_narrowing(|_, part| width(part) >= least_width), steps as u64);
        }
        assert_eq!(tile.longest_narrowing(|length, _| length <= 1 << 40), 1 << 40);
    }
}
