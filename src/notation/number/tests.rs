use super::*;

#[test]
fn every_spelling_gives_its_number() {
    #[rustfmt::skip]
    let cases: &[(i64, &[&str])] = &[
        (84, &[" 84 ", "+84", "084", "84.0", "84,00", "84.", "８４", "٨٤", "84n", "J = 84", "=84", "\"84\"", "'84",
            "\u{feff}84\r\n", "\u{200e}84", "8.4e1", "840e-1", "2²·3·7", "2^2 x 21", "(84)", "100 − 16", "84;"]),
        (1925, &["1,925", "1 925", "1\u{a0}925", "1\u{202f}925", "1\u{2009}925", "1_925", "1'925", "1’925", "１，９２５",
            "1,925.00", "1.925,00", "1 925,0", "1.925e3", "1.925E+03", "1.925 × 10³", "1925.000", "5**2*7*11"]),
        (1_000_000, &["1.000.000", "1,000,000", "10,00,000", "1e6", "1E6", "10^6", "10**6", "10⁶", "10^{6}", "1,0e6"]),
        (56, &["2^3*7", "2³·7", "2³ ⋅ 7", "7*2^3"]),
        (21, &["3×7", "3 X 7"]),
        (1925, &[r"1\,925", r"1\;925", r"1\:925", r"1\ 925", "1~925", r"1\thinspace 925", "1{,}925", r"1,\!925",
            r"$5^{2} \cdot 7 \cdot 11$", r"\(1.925\times10^3\)", r"\num{1925}", r"25\cdot\left(70 + 7\right)",
            "\t1925\t\r\n", "J\t=\t1925"]),
        (8, &["3⁰ · 1² · 1 · 4 · 2", "3^0 · 1^2 · 1 · 4 · 2"]),
        (512, &["2^3^2"]),
        (-7, &["-7", "−7", "–7", "- 7"]),
        (999_999_999_999_999_989, &["10^18-11", "999,999,999,999,999,989"]),
        (1_000_000_000_000_000_000, &["1e18", "10¹⁸", "1000000000000000000.0"]),
        (1, &["1^999999999999", "(-1)^1000"]),
    ];
    for (value, spellings) in cases {
        for spelling in *spellings {
            assert_eq!(integer(spelling), Ok(*value), "{spelling:?}");
        }
    }
}

#[test]
fn every_refusal_names_its_cause() {
    let long = "1".repeat(201);
    #[rustfmt::skip]
    let cases: &[(&str, &[&str])] = &[
        ("ambiguous", &["1.925", "1,92", "84.000", "1 2", "12,34,5", "1,925e3", "1925,000", "1 925,000"]),
        ("too large", &["9^9^9", "1e999999", "10^18+1", "1000000000000000001", "2^60", "1e99999999999999999999999999999999999999999"]),
        ("whole number", &["1.5", "2^-1", "1e-3", ".5", "1e-999999"]),
        ("cannot be read", &["abc", "NaN", "1e", "2^", "(2", "<b>1</b>", "0x10", "1..2", "2³7", "1=2", "∞", "n", ".", "1/2"]),
        ("several cells", &["12\t100", "12\n100", "12\r\n100", "12 \t 100", "12\t-3", "12\u{2028}100", "1\t2",
            r"12 \\ 100", r"12\quad 100"]),
        ("“12 100”", &["12\t100"]),
        ("cannot be read", &[r"2\cdots 3", r"12\", r"\é"]),
        ("empty", &["", "  "]),
        ("too long", &[&long]),
        ("at least 1", &["0", "-3"]),
    ];
    for (cause, texts) in cases {
        for text in *texts {
            let message = positive(text).expect_err(text);
            assert!(message.contains(cause), "{text:?}: {message}");
        }
    }
}

#[test]
fn angles_and_lists_are_read_as_typed() {
    for text in [
        "75.125",
        "75,125",
        "75.125°",
        "７５．１２５",
        "75.125 deg",
        "7.5125e1",
        "θ = 75.125",
        r"75{,}125^\circ",
    ] {
        assert_eq!(decimal(text), Ok(75.125), "{text}");
    }
    for text in
        ["3,-1,1,3", "(3, -1), (1, 3)", "[[3,−1],[1,3]]", "3;-1;1;3", "3 -1 1 3", "(3,-1)(1,3)"]
    {
        assert_eq!(integers(text), Ok([3, -1, 1, 3]), "{text}");
    }
    assert_eq!(integers("12\t100\r\n0\t7\r\n"), Ok([12, 100, 0, 7]));
    assert_eq!(integers("12,\t100"), Ok([12, 100]));
    assert_eq!(integers("1,925;0"), Ok([1925, 0]));
    assert!(integers::<4>("1,2,3").unwrap_err().contains("4 numbers"));
}

#[test]
fn any_number_survives_grouping_padding_and_wide_digits() {
    let mut rng = fastrand::Rng::with_seed(8);
    for _ in 0..5000 {
        let value = rng.i64(1..=1_000_000_000_000_000_000) / 10i64.pow(rng.u32(0..18)) + 1;
        let digits = value.to_string();
        let groups: Vec<_> =
            digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
        let mut text = groups.join(rng.choice(["", ",", " ", "\u{202f}", "_", "'"]).unwrap());
        if rng.bool() {
            let widen =
                |c: char| c.to_digit(10).and_then(|d| char::from_u32(0xff10 + d)).unwrap_or(c);
            text = text.chars().map(widen).collect();
        }
        let text = format!(
            "{}{text}{}",
            rng.choice(["", " ", "+"]).unwrap(),
            rng.choice(["", "\t", ".0"]).unwrap()
        );
        assert_eq!(integer(&text), Ok(value), "{text:?}");
    }
}

#[test]
fn noise_is_refused_or_read_within_the_limit() {
    let mut rng = fastrand::Rng::with_seed(9);
    let alphabet: Vec<char> = "0011299.,e^*+-() _'²⁹×=é８\t\\{}".chars().collect();
    for _ in 0..100_000 {
        let text: String =
            (0..rng.usize(..14)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect();
        match integer(&text) {
            Ok(value) => assert!(value.unsigned_abs() <= MAX_INDEX),
            Err(message) => assert!(message.ends_with('.')),
        }
        assert!(decimal(&text).ok().is_none_or(f64::is_finite), "{text}");
    }
}

#[test]
fn numbers_are_written_without_false_roundness() {
    let angles =
        [60.000_000_000_000_01, 60.000_000_3, 81.786_789, 89.996_1, 90f64.next_down(), 90.0];
    assert_eq!(
        angles.map(degrees),
        ["60°", "60.0000003°", "81.79°", "89.9961°", "89.99999999999999°", "90°"]
    );
    assert_eq!(
        [fixed(-0.0004, 3), fixed(-9.9996, 3), trimmed(100.0, 2)],
        ["0.000", "-10.000", "100"]
    );
    assert_eq!(
        [spaced(&1925), spaced(&12_345_678), short(2.5e6)],
        ["1925", "12 345 678", "2.5×10⁶"]
    );
}
