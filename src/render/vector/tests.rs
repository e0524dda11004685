use std::{collections::BTreeSet, fs, path::Path, rc::Rc};

use kurbo::{Line, ParamCurveNearest, Size, Vec2};

use super::*;
use crate::drawing::{Rhombus, Theme};

fn blank() -> Figure {
    Figure::new(Size::new(960.0, 900.0), &Theme::paper(1.0))
}

fn assert_small(figure: &Figure, bytes: usize) {
    for pieces in [svg::write(figure, 1.0), tikz::write(figure, 1.0)] {
        let length = String::from_iter(pieces.unwrap()).len();
        assert!(length < bytes, "{length} bytes");
    }
}

#[test]
fn a_lattice_of_100_000_points_is_written_by_rows_and_has_every_point() {
    let side = |degrees: f64| Vec2::from_angle(degrees.to_radians()) * 3.1;
    let grid = Grid { origin: Point::new(5.0, 9.0), a: side(19.0), b: side(79.0) };
    let mut figure = blank();
    figure.stipple(Glyph::Disc(1.0), Spots::Grid(grid, figure.theme.ink));
    assert_small(&figure, 20_000);

    let shapes = shapes(&figure, 1000, "SVG").unwrap();
    let [Shape::Rows { ends, period: Some(period), .. }] = &shapes[..] else { panic!() };
    let written: f64 = ends.iter().map(|[from, to]| (from.distance(*to) / period).ceil()).sum();
    let mut count = 0.0;
    grid.each(figure.clip.inflate(1.0, 1.0), |_, _| count += 1.0);
    assert!(written == count && count > 100_000.0);
    assert!(ends.iter().all(|[from, _]| grid.point(grid.locate(*from)).distance(*from) < 1e-9));
}

#[test]
fn a_million_dots_are_merged_with_none_left_out_and_an_outlier_in_its_place() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut places: Vec<_> = (0..1_000_000)
        .map(|_| Point::new(rng.f64() * 900.0, 899.0 - 800.0 * rng.f64().powi(8)))
        .collect();
    places.push(Point::new(931.25, 20.5));
    let mut figure = blank();
    figure.scatter(places.len(), |at| places[at], 1.0, figure.theme.ink);
    assert_small(&figure, 500_000);

    let mut strokes = Vec::new();
    for shape in shapes(&figure, 8000, "TikZ").unwrap() {
        match shape {
            Shape::Copies(_, dots) => strokes.extend(dots.iter().map(|&at| Line::new(at, at))),
            Shape::Rows { ends, .. } => strokes.extend(ends.iter().map(|&[a, b]| Line::new(a, b))),
            _ => panic!("{shape:?}"),
        }
    }
    let within = |place, far: f64| {
        strokes
            .iter()
            .any(|line| line.p0 == place || line.nearest(place, 0.0).distance_sq < far * far)
    };
    assert!(places.iter().step_by(5000).all(|&place| within(place, 6.0)));
    assert!(within(Point::new(931.25, 20.5), 1e-6));
}

#[test]
fn a_backdrop_of_100_000_rhombi_on_as_many_twigs_is_flattened() {
    let (mut backdrop, mut rng) = (blank(), fastrand::Rng::with_seed(4));
    let theme = backdrop.theme;
    let mut rhombus = |radius: f64| {
        let centre = Point::new(rng.f64() * 960.0, rng.f64() * 900.0);
        Rhombus::new(centre, radius, 60.0 + 30.0 * rng.f64(), &theme)
    };
    let rhombi: Vec<_> = (1..=100_000).map(|rank| rhombus(1.0 + 40.0 / f64::from(rank))).collect();
    for Rhombus { centre, half, .. } in &rhombi {
        backdrop.line(&[*centre, *centre + *half * 2.0], theme.pen(theme.faint, 0.5));
    }
    backdrop.rhombi(rhombi);
    let mut figure = blank();
    figure.lay_on(Rc::new(backdrop));
    assert_small(&figure, 900_000);
    let largest = |shape: &Shape| matches!(shape, Shape::Copies(mark, _) if extent(mark) > 60.0);
    assert!(shapes(&figure, 8000, "TikZ").unwrap().iter().any(largest));
}

#[test]
fn an_svg_label_is_one_element_with_its_plain_words() {
    let mut figure = blank();
    figure.write_clear(Text::new(Point::new(50.0, 50.0), "if $M₁ < 10⁶$", 15.0, figure.theme.ink));
    let svg = String::from_iter(svg::write(&figure, 1.0).unwrap());
    let [_, label] = svg.split("<text x=").collect::<Vec<_>>()[..] else { panic!("{svg}") };
    let words: String = label.split('<').map(|tag| tag.split_once('>').unwrap().1).collect();
    assert_eq!(words.trim(), "if M₁ &lt; 10⁶");
}

#[test]
fn a_tikz_label_is_written_once_even_with_a_halo() {
    let mut figure = blank();
    let text = Text::new(Point::new(50.0, 50.0), "a word", 15.0, figure.theme.ink);
    figure.write(Text { halo: true, ..text });
    let tikz = String::from_iter(tikz::write(&figure, 1.0).unwrap());
    assert_eq!(tikz.matches("a word").count(), 1, "{tikz}");
    assert!(!tikz.contains("foreach"), "{tikz}");
}

/// The characters in the string literals of a folder's code.
fn collect_characters(folder: &Path, found: &mut BTreeSet<char>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            collect_characters(&path, found);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let code = fs::read_to_string(path).unwrap();
            let draws = code.contains("Figure") || code.contains("Swatch");
            let lines = code.lines().filter(|line| draws && !line.trim_start().starts_with("//"));
            found.extend(
                lines.flat_map(|line| line.split('"').skip(1).step_by(2)).flat_map(str::chars),
            );
        }
    }
}

#[test]
fn every_character_that_a_figure_can_print_has_its_tex() {
    let mut found = BTreeSet::new();
    collect_characters(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut found);
    assert!(found.contains(&'θ'));
    found.extend("⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉⟨⟩−×°√≈…".chars());
    for text in found.iter().flat_map(|c| [format!("{c}"), format!("${c}$")]) {
        let tex = tex::label(&Text::new(Point::ZERO, &text, 12.0, Color::default()));
        assert!(tex.is_ascii() && !tex.contains("U+") && !tex.contains('#'), "{text}: {tex}");
    }
}
