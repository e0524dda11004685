//! One thing, as each program and each person writes it.

use super::*;

fn all_give(target: Target, texts: &[&str]) {
    let wrong: Vec<_> = texts
        .iter()
        .map(|text| (text, read(text)))
        .filter(|(_, found)| !matches!(&found.reading, Ok(reading) if reading.target == target))
        .collect();
    assert!(wrong.is_empty(), "not {target:?}: {wrong:#?}");
}

#[test]
#[rustfmt::skip]
fn indices_and_pairs() {
    all_give(Target::Index(1925), &["1925", "1,925", "1 925", r"1\,925", "1{,}925", "J = 1925", "j=1,925", "index 1925",
        "Index\t1925\n", "5^2*7*11", r"$5^{2} \cdot 7 \cdot 11$", "5**2 * 7 * 11", "1925 = 5² · 7 · 11", "%3 = 1925",
        "Out[3]= 1925", "np.int64(1925)", "１９２５", "1.925E+03", "1925n", "1925.", "1 point in 1925", "25x77", "1.925,00",
        r"|\Lambda_h : \Gamma| = 1925", "index J = 1 925"]);
    all_give(Target::Index(8), &["3⁰ · 1² · 1 · 4 · 2", "3^0 · 1^2 · 1 · 4 · 2"]);
    all_give(Target::Index(203_102), &["203\u{202f}102", r"203\,102", "203{,}102", "J = 203,102", "203_102"]);
    all_give(Target::Index(1_000_000_000), &["1,000,000,000", "1 000 000 000", "1.000.000.000", "1*^9", "1e9"]);
    all_give(Target::Pair(203, 102), &["203, 102", "(203,102)", "203\t102", "203\n102", "203;102", "Γ(203,102), index 31,008"]);
    all_give(Target::Pair(12, 100), &["12\t100"]);
    all_give(Target::Pair(5, 3), &["5 3", "5,3", "Γ(5, 3)", "Gamma(5,3)", r"\Gamma_\theta(5,\,3)", "m=5 n=3", "n = 3, m = 5",
        "m=5&n=3", "(m, n) = (5, 3)", "[5, 3]~", "{5, 3}", "[5 3]", "（５，３）", "𝑚 = 5, 𝑛 = 3", "the class (5, 3).", "\"5\",\"3\"",
        "Γ(5, 3) index 21 · minimum 19 · θ = 73.17°", "Γ(5, 3)\nindex 21 · minimum 19 · θ ≈ 73.17°", "Γ(5, 3), index 21 · 73°",
        "Γ(5, 3): index 21, angle 73.17°", "Path to (5, 3): root M₄ M₁", "\u{feff}5;3\r\n"]);
}

#[test]
#[rustfmt::skip]
fn classes() {
    all_give(class(3, 2), &["3, 8, 7", "7 3 8", "8;7;5", "(3, 8, 7) (5, 8, 7)", "(3,\n8,\n7) (5,\n8,\n7)", "⟨3, 8, 7⟩⟨5, 8, 7⟩",
        "<3,8,7>", "[3, 8, 7]~", "{3, 8, 7}", "array([3, 8, 7])", "[3. 8. 7.]", "[[3]\n [8]\n [7]]", "[3][8][7]", "3\t8\t7\r\n",
        "(np.int64(3), np.int64(8), np.int64(7))", r"\left\langle 3, 8, 7 \right\rangle", r"\left(3,\,8,\,7\right)", r"\{3,8,7\}",
        r"\begin{pmatrix} 3 \\ 8 \\ 7 \end{pmatrix}", "a=3, b=8, c=7", "(a, b, c) = (3, 8, 7)", "30, 80, 70", "5 7 3", "(1, 4, 7)",
        "3,000; 8,000; 7,000", "(3 000, 8 000, 7 000)", "3,00\t8,00\t7,00", r"3^2 - 3 \cdot 8 + 8^2 = 7^2", "3² + 3·5 + 5² = 7²",
        "M4", "M5", "M1 M4", "twist 21.8°", "twist 38.2°", "cos θ = 1/7", "82°"]);
    all_give(class(5, 3), &["73.2°", "θ = 73.17°", "73,17°", "73.174 deg", "73.17", "theta=73,174", r"\theta \approx 73.17^\circ",
        r"$73{,}17^{\circ}$", "73.17 Degree", r"73.17 \[Degree]", "73.17355110725892", "73.173551107258917543", "7.317e1°",
        "twist 13.17°", "twist angle 13.2", "φ = 13.17°", "13.17° twist", "cos θ = 11/38", "cos(theta) = 11 / 38",
        r"\cos\theta = \frac{11}{38}", "cos\n𝜃\n=\n11\n38", "cos θ = 0.2895", "ArcCos[11/38]", "θ = arccos(11/38)",
        "73.17°, cos θ = 11/38", "root › M₄ › M₁", "root > M4 > M1", "m4m1", "M_4 M_{1}", "M4, M1", "M4 -> M1", "root\nM₄\nM₁"]);
    all_give(class(203, 102), &["M₄ M₁¹⁰⁰", "M4 M1^100", "M_4 M_1^{100}", "M4*M1**100", "M4 M1^99 M1"]);
    all_give(class(1, 1), &["root", "M1^999999999999999999999", "60°", "twist 0°", "0, 1, 1", "1 1 1", "cos θ = 1/2", "cos θ = ½"]);
}

#[test]
#[rustfmt::skip]
fn bases() {
    all_give(basis([3, 2, -1, 2]), &["3 2 -1 2", "3,2,-1,2", "(3, 2), (−1, 2)", "(3,2)(-1,2)", "u = (3, 2), v = (-1, 2)",
        "x1=3 x2=-1 y1=2 y2=2", "x₁ = 3, y₁ = 2, x₂ = −1, y₂ = 2", "basis=3,2,-1,2",
        // GP
        "[3,2;-1,2]", "%1 = \n[ 3 2]\n\n[-1 2]\n\n", "Mat([3,2;-1,2])", "[3,-1;2,2]~", "\\pmatrix{\n 3&2\\cr\n -1&2\\cr\n }",
        "[Mod(2*x + 3, x^2 + x + 1), Mod(2*x - 1, x^2 + x + 1)]",
        // Sage
        "[ 3  2]\n[-1  2]", "[ 3  2] [-1  2]", "[ 3  2];[-1  2]", "matrix(ZZ, [[3, 2], [-1, 2]])", "M = matrix(ZZ, 2, 2, [3, 2, -1, 2])",
        "\\left(\\begin{array}{rr}\n3 & 2 \\\\\n-1 & 2\n\\end{array}\\right)", "(2*zeta3 + 3, 2*zeta3 - 1)", r"2 \zeta_{3} + 3, 2 \zeta_{3} - 1",
        "Free module of degree 2 and rank 2 over Integer Ring\nUser basis matrix:\n[ 3  2]\n[-1  2]",
        // Mathematica
        "{{3, 2}, {-1, 2}}", "Out[7]//MatrixForm= {{3, 2}, {-1, 2}}", "{3 + 2 (-1)^(2/3), -3 + 2 (-1)^(1/3)}", r"{3 + 2 \[Omega], -1 + 2 \[Omega]}",
        // NumPy and SymPy
        "array([[ 3,  2],\n       [-1,  2]], dtype=int32)", "[[ 3  2]\n [-1  2]]", "[[ 3.  2.]\n [-1.  2.]]", "[[ 3.e+00  2.e+00]\n [-1.e+00  2.e+00]]",
        "np.array([[3, 2], [-1, 2]], dtype=np.int64)", "Matrix([[3, 2], [-1, 2]])",
        "3.000000000000000000e+00 2.000000000000000000e+00\n-1.000000000000000000e+00 2.000000000000000000e+00",
        // Spreadsheets, and links made from them
        "3\t2\r\n-1\t2\r\n", "3\t2\t-1\t2", "3;2\n-1;2", "3 2;-1 2", "3;2;-1;2", "={3,2;-1,2}", "3,0\t2,0\n-1,0\t2,0",
        // LaTeX and the page
        r"\[ \begin{bmatrix} 3 & -1 \\ 2 & 2 \end{bmatrix} \mathbb{Z}^2 \]", r"3+2\omega,\; -1+2\omega", "3+2w\t-1+2w",
        "3+2w -1+2w", "2w+3 2w-1", "3 + 2ω, −1 + 2ω", "u = 3 + 2ω v = −1 + 2ω", "3 +2ω, -1 +2ω", "3 2ω,-1 2ω", "⟨3 + 2ω, −1 + 2ω⟩"]);
    all_give(basis([12, 100, 0, 7]), &["12 100 0 7", "12 100;0 7", "12,100,0,7", "[[12,100],[0,7]]"]);
    all_give(basis([112, 100, 101, 700]), &["[112 100; 101 700]", "[[112,100], [101,700]]", "112\t100\n101\t700"]);
    all_give(basis([1925, 0, 0, 1]), &["1,925; 0; 0; 1", "1,925\t0\n0\t1", "[[1 925, 0], [0, 1]]"]);
    all_give(basis([3, 1, -1, 2]), &["3 + ω", "w+3", "2 - ω²", "Fractional ideal (w + 3)", "3 + E(3)", "(5 + √−3)/2", "5/2 + 1/2*I*sqrt(3)",
        r"\frac{5 + \sqrt{-3}}{2}", "3 + Exp[2 Pi I/3]", "3 + E^((2 I Pi)/3)", "3 + (-1)^(2/3)", r"3 + e^{2\pi i/3}", "α = 3 + ω", "(3 + ω)Λ"]);
    all_give(basis([2, 0, 0, 2]), &["ideal (2)", "2 + 0ω", "2Γ(1, 1)"]);
    all_give(basis([5, 4, -1, 4]), &["(2 + ω)·Γ(3, 2)", "(2+w) Gamma(3,2)", r"(2+\omega)\cdot\Gamma(3,2)", "√3 B₁(1, 1, 2, 1) Γ(3, 2)",
        r"\sqrt{3}\,B_1(1,1,2,1)\,\Gamma(3,2)", "class (3, 2), index 24", "m=3 n=2 J=24", "3, 8, 7 minimum 21", "index 24, θ = 81.79°"]);
    all_give(basis([5, 2, 2, 5]), &["Gram [[19, 11/2], [11/2, 19]]", "[[19, 5.5], [5.5, 19]]", "19\t5,5\n5,5\t19", "[19, -11/2; -11/2, 19]",
        "Gram matrix\n19\t11/2\n11/2\t19", "gram 19 5½ 5½ 19", "u·u = 19 u·v = 11/2 v·v = 19", "Qfb(19, 11, 19)", "Qfb(19, 49, 49)",
        r"\text{Gram: } \begin{bmatrix} 19 & \frac{11}{2} \\ \frac{11}{2} & 19 \end{bmatrix}",
        "19*x^2 + 11*x*y + 19*y^2", "19x² − 11xy + 19y²", "index 21 · minimum 19 · θ = 73.17°"]);
}

#[test]
fn every_refusal_names_its_cause() {
    let long = "1 ".repeat(101);
    #[rustfmt::skip]
    let cases: &[(&str, &[&str])] = &[
        ("Try an index", &["", " \n", "()", "hello", "<b>x</b>", "2*a + 5", "3 ✓"]),
        ("no point of the lattice", &["3 + 2i", "√3 Γ(3, 2)"]),
        ("“r”", &["(√7×√7)R19.1°"]),
        ("only square roots", &["(3, 0), (0, √7)"]),
        ("multiple of 30°", &["exp(2πi/5)", "exp(2i/3)", "exp(2i/(3π))"]),
        ("once each", &["b=2, c=3", "a=5, a=3"]),
        ("Cartesian", &["[[1, -0.5], [0, 0.867]]", "[[1, 0], [0, √3/2]]"]),
        ("as a whole", &["(3, 8, 7)/2"]),
        ("modulus", &["Mod(x + 3, x^2 + 1)", "Mod(3, 7)"]),
        ("quadratic form", &["x^2 + x^2"]),
        ("too long", &[&long]),
        ("too large", &["10^18+1", "9^9^9", "9,999,999,999,999,999,999", "2e9, 1.5e9", "1e19 0 0 1", "1e10 + w", "1e9 Γ(3,2)"]),
        ("at least 1", &["0", "-3", "5, 0", "m=-5 n=3"]),
        ("whole number", &["1.5", "11/38", "3.5, 8, 7", "1/2 + w"]),
        ("ambiguous", &["1.925"]),
        ("not an Eisenstein triple", &["3, 4, 5", "1 2 3"]),
        ("not negative", &["-3, 8, 7"]),
        ("parallel", &["[[1, 2], [2, 4]]", "1, 2", "w, 2w", "[300,200;150,100]"]),
        ("different lengths", &["[[1, 2], [3]]", "2(3, 8, 7)", "12\t\n0\t7"]),
        ("too many numbers", &["1 2 3 4 5", "[5, 2; 7, 1; 11, 1]", "w, 2, 3"]),
        ("bracket", &["[[3, 2], [-1, 2", "3, 2)", "(((((((((3, 2)))))))))"]),
        ("no matrix “M6”", &["M4 M6"]),
        ("M1^100", &["M4 M1100", "M₄ M₁100", "M1^-1"]),
        ("goes too far", &["M3^100", "M4 M1^1e12"]),
        ("between 60° and 90°", &["95°", "59.9°", "cos θ = 2/3", "cos θ = -11/38", "cos θ = 0.7"]),
        ("“twist 1.05°”", &["1.05°"]),
        ("between 0° and 60°", &["twist 61°"]),
        ("three times a square", &["cos θ = 1/3"]),
        ("right angle", &["cos θ = 0"]),
        ("no class’s angle", &["60.00000000001°"]),
        ("No sublattice has this", &["Gram [[5, 2], [2, 5]]", "Gram [[2, 1], [1, 2]]", "[[5, 1/2], [1/2, 5]]", "Qfb(1, 5, 1)"]),
        ("symmetric", &["Gram [[7, 1], [2, 7]]"]),
        ("word Gram", &["[[7, 1], [1, 7]] Gram", "Gram of the basis [[7, 1], [1, 7]]"]),
        ("no member of index 16", &["class (3, 2), index 16"]),
        ("numbered 1 to 6", &["m=3 n=2 J=56 member=7"]),
        ("needs the index", &["Member 4 of 6 in the class (3, 2)"]),
        ("two things", &["(3, 8, 7) (5, 21, 19)", "Γ(5, 3) M2"]),
        ("whose minimum is 20", &["Γ(5, 3) index 21 · minimum 20", "index 21 minimum 20"]),
        ("whose angle rounds to 75°", &["Γ(5, 3), θ = 75°"]),
        ("by its basis", &["Not well-rounded, index 8"]),
        ("together", &["m = 5", "x1=3 y1=2"]),
        ("Lemma 4.8", &["√7 A₁(5, 2, 2, 7) Γ(3, 2)"]),
        ("needs √d", &["A₁(5, 1, 2, 7) Γ(3, 2)"]),
        ("one generator", &["ideal (7, w + 3)"]),
        ("lacks a number", &["3 +", "5 *"]),
        ("two different indices", &["J = 12\t100", "1 = 2"]),
        ("given twice", &["m=5 n=3 m=4"]),
        ("run together", &["2³7"]),
        ("divisor", &["1/0"]),
    ];
    let mut wrong = Vec::new();
    for (cause, texts) in cases {
        let outcomes = texts
            .iter()
            .map(|text| (cause, text, read(text).reading.map_err(|why| why.to_string())));
        wrong.extend(
            outcomes.filter(|(.., found)| !found.as_ref().is_err_and(|why| why.contains(cause))),
        );
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
