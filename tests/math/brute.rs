//! Naive twins of the library's routines. They share no code with it.

pub type Point = (i64, i64);
/// (a, b, d) for the basis (a, 0), (b, d).
pub type Hermite = (i64, i64, i64);

pub fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

pub fn norm((x, y): Point) -> i64 {
    x * x - x * y + y * y
}

pub fn all_sublattices(index: i64) -> Vec<Hermite> {
    let divisors = (1..=index).filter(|a| index % a == 0);
    divisors.flat_map(|a| (0..a).map(move |b| (a, b, index / a))).collect()
}

/// The Hermite form, by Euclid's algorithm on the second coordinates.
pub fn hermite(mut u: Point, mut v: Point) -> Hermite {
    while u.1 != 0 {
        let q = v.1 / u.1;
        (u, v) = ((v.0 - q * u.0, v.1 - q * u.1), u);
    }
    (u.0.abs(), (v.0 * v.1.signum()).rem_euclid(u.0.abs()), v.1.abs())
}

/// The reduced form, by the textbook moves on the coefficients alone.
pub fn form((a, b, d): Hermite) -> [i64; 3] {
    let (mut first, mut second) = (a * a, norm((b, d)));
    let mut middle = norm((a + b, d)) - first - second;
    loop {
        let t = (middle + first).div_euclid(2 * first);
        (middle, second) = (middle - 2 * t * first, second - t * middle + t * t * first);
        if first <= second {
            return [first, middle.abs(), second];
        }
        (first, second) = (second, first);
    }
}

/// The nonzero points with both coordinates within `reach`.
pub fn points((a, b, d): Hermite, reach: i64) -> Vec<Point> {
    let all = (-reach..=reach).flat_map(|x| (-reach..=reach).map(move |y| (x, y)));
    all.filter(|&(x, y)| (x, y) != (0, 0) && y % d == 0 && (x - y / d * b) % a == 0).collect()
}

/// The admissible pairs with n up to a bound, by rising n and then m.
pub fn admissible_pairs(most: i64) -> impl Iterator<Item = (u64, u64)> {
    (1..=most)
        .flat_map(|n| (n..=2 * n).map(move |m| (m, n)))
        .filter(|&(m, n)| gcd(m, n) == 1 && (m + n) % 3 != 0)
        .map(|(m, n)| (m as u64, n as u64))
}

pub fn is_prime(n: u64) -> bool {
    n > 1 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d))
}

/// The basis that the release gave as the best of an index. It tries shortest vectors u in the first
/// 60° by falling norm, and prefers the greatest 2u·v, and then the u of least angle.
pub fn ring_search(index: i64) -> [Point; 2] {
    let with_minimum = |a: i64| {
        let on_row = |y: i64| (((4 * a - 3 * y * y).isqrt() + y) / 2, y);
        let shortest = (0..=a.isqrt()).map(on_row).filter(|&u| u.1 < u.0 && norm(u) == a);
        let bases = shortest.flat_map(|(x, y)| {
            // The solutions v of x·v₂ − y·v₁ = J, from one of them in steps of u/g.
            let g = gcd(x, y);
            let first = (0..x).find(|v| (index + y * v) % x == 0);
            first.into_iter().flat_map(move |v1| {
                let along = move |i: i64| (v1 + i * x / g, (index + y * v1) / x + i * y / g);
                let dot = move |v: Point| a + norm(v) - norm((v.0 - x, v.1 - y));
                let v = along((a - dot(along(0))).div_euclid(2 * a / g));
                (dot(v) >= 0 && norm(v) >= a).then_some((dot(v), -y, [(x, y), v]))
            })
        });
        bases.max()
    };
    (1..=index).rev().find_map(with_minimum).unwrap().2
}
