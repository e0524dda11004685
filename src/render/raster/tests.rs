use std::f64::consts::PI;

use kurbo::Vec2;

use super::*;
use crate::drawing::{Color, Glyph, Spots, Stroke, Theme, regular};

const WHITE: Color = Color([255; 4]);

/// The red of each pixel, by rows, of a drawing on black at a ratio of 2; and the number of bands.
fn render(size: (usize, usize), draw: impl Fn(&mut Figure)) -> (Vec<Vec<u8>>, usize) {
    let theme = Theme { background: Color::rgb(0), ..Theme::paper(1.0) };
    let mut figure = Figure::new((size.0 as f64 / 2.0, size.1 as f64 / 2.0).into(), &theme);
    draw(&mut figure);
    // Only what lies under a crowd is in the ground.
    figure.rhombi([]);
    let mut raster = Raster::new(&figure, size, 2.0);
    let (mut rows, mut bands) = (Vec::new(), 0);
    while let Some((top, bytes)) = raster.next_band() {
        assert_eq!(top, rows.len());
        assert!(bytes.chunks(4).all(|pixel| pixel[3] == 255));
        let red = |row: &[u8]| row.iter().step_by(4).skip(GUTTER).copied().collect();
        rows.extend(bytes.chunks(4 * (GUTTER + size.0)).map(red));
        bands += 1;
    }
    (rows, bands)
}

fn picture(glyph: Glyph, at: [f32; 2], size: (usize, usize)) -> (Vec<Vec<u8>>, usize) {
    render(size, |figure| figure.stipple(glyph, Spots::List(vec![(at, WHITE)])))
}

/// It lies on the seam between two bands.
const CENTRE: Point = Point::new(300.3, 64.1);

fn assert_ink(area: f64, centre: Point, draw: impl Fn(&mut Figure)) {
    let (rows, bands) = render((2044, 256), draw);
    let (mut ink, mut moment) = (0.0, Vec2::ZERO);
    for (y, row) in rows.iter().enumerate() {
        for (x, &red) in row.iter().enumerate() {
            let weight = f64::from(red) / 255.0 / 4.0;
            ink += weight;
            moment += Vec2::new(x as f64 + 0.5, y as f64 + 0.5) / 2.0 * weight;
        }
    }
    assert_eq!(bands, 2);
    assert!((ink / area - 1.0).abs() < 0.02, "{ink} for {area}");
    assert!((moment / ink - centre.to_vec2()).length() < 0.18, "{} for {area}", moment / ink);
}

const SQRT_12: f64 = 3.464_101_615_137_754_4;

const GLYPHS: [(Glyph, f64); 7] = [
    (Glyph::Disc(3.0), PI * 9.0),
    (Glyph::Disc(40.0), PI * 1600.0),
    (Glyph::Disc(62.0), PI * 3844.0),
    (Glyph::Ring(6.0, 2.0), PI * 20.0),
    (Glyph::Ring(40.0, 2.0), PI * 156.0),
    (Glyph::Hexagon(5.0), SQRT_12 * 25.0),
    (Glyph::Hexagon(30.0), SQRT_12 * 900.0),
];

#[test]
fn a_glyph_has_its_area_and_its_centre_and_fades() {
    for (glyph, area) in GLYPHS {
        for opacity in [1.0, 0.5] {
            let spots = Spots::List(vec![([300.3, 64.1], WHITE.fade(opacity))]);
            assert_ink(area * opacity, CENTRE, |figure| figure.stipple(glyph, spots.clone()));
        }
    }
}

#[test]
fn a_shape_has_its_area_and_its_centre() {
    let pen = |width| Stroke::solid(WHITE.fade(0.8), width);
    for (degrees, width) in [(0.0, 1.0), (2.0, 0.4), (37.0, 3.0), (90.0, 1.0), (200.0, 1.5)] {
        let half = Vec2::from_angle(f64::to_radians(degrees)) * 50.0;
        let ends = [CENTRE - half, CENTRE + half];
        assert_ink(80.0 * width, CENTRE, |figure| figure.line(&ends, pen(width)));
    }
    let hexagon = regular(CENTRE, 40.0, 6);
    assert_ink(SQRT_12 * 600.0, CENTRE, |figure| figure.polygon(&hexagon, WHITE.fade(0.5)));
    assert_ink(PI * 400.0, CENTRE, |figure| figure.disc(CENTRE, 20.0, WHITE));
    for radius in [8.0, 55.0] {
        assert_ink(PI * radius * 3.2, CENTRE, |figure| figure.ring(CENTRE, radius, pen(2.0)));
    }
    let rhombus = Rhombus { centre: CENTRE, half: Vec2::new(6.0, 9.0), color: WHITE };
    assert_ink(108.0, CENTRE, |figure| figure.rhombi([rhombus]));
}

#[test]
fn a_long_hairline_has_its_area_and_its_centre_at_any_slope() {
    for (across, width) in [(0.0, 1.0), (28.9, 1.0), (-28.9, 0.5), (7.3, 1.25), (55.0, 0.75)] {
        let half = Vec2::new(across, 50.0);
        assert_ink(2.0 * half.length() * width, CENTRE, |figure| {
            figure.line(&[CENTRE - half, CENTRE + half], Stroke::solid(WHITE, width));
        });
    }
}

#[test]
fn a_crowd_is_cut_off_at_the_clip_and_lies_on_what_came_before() {
    let clip = Rect::new(290.0, 60.0, 310.0, 70.0);
    assert_ink(200.0, clip.center(), |figure| {
        figure.clip = clip;
        figure.rectangle(clip, Color::rgb(0x404040));
        figure.stipple(Glyph::Disc(50.0), Spots::List(vec![([300.0, 64.0], WHITE)]));
    });
}

#[test]
fn a_glyph_over_an_edge_is_cut_off_and_nothing_else() {
    let mut rng = fastrand::Rng::with_seed(2);
    for (glyph, _) in GLYPHS {
        let whole = picture(glyph, [70.25, 70.25], (280, 280)).0;
        for _ in 0..200 {
            let reach = 2 * glyph.reach() as usize + 4;
            let [left, top] = [0; 2].map(|_| rng.usize(140 - reach..140 + reach));
            let (width, height) = (rng.usize(1..12), rng.usize(1..12));
            let at = [left, top].map(|cut| 70.25 - cut as f32 / 2.0);
            let part: Vec<_> =
                whole[top..top + height].iter().map(|row| &row[left..left + width]).collect();
            assert_eq!(picture(glyph, at, (width, height)).0, part, "{glyph:?} at {at:?}");
        }
    }
}

#[test]
fn each_pixel_of_a_translucent_disc_is_inked_once() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..200 {
        let centre = Point::new(rng.f64() * 100.0 - 20.0, rng.f64() * 100.0 - 20.0);
        let radius = 1.0 + rng.f64() * 35.0;
        let (rows, _) = render((122, 120), |figure| figure.disc(centre, radius, WHITE.fade(0.5)));
        for (y, row) in rows.iter().enumerate() {
            for (x, &red) in row.iter().enumerate() {
                let pixel = Point::new(x as f64 + 0.5, y as f64 + 0.5);
                let depth =
                    2.0 * radius + 0.5 - pixel.distance((centre.to_vec2() * 2.0).to_point());
                let expected = 127.5 * depth.clamp(0.0, 1.0);
                assert!((f64::from(red) - expected).abs() < 2.5, "{centre} {radius} at {pixel}");
            }
        }
    }
}
