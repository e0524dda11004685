//! The well-rounded shapes τ = cos θ + i·sin θ, for θ from 60° to 90°, and what a shape loses
//! against the hexagonal one. All of it is in floats, for charts, and none depends on the index.
//!
//! ```
//! use hexwell::math::arc;
//!
//! // Γ(3, 2) has the minimum 7 and the index 8, and so cos θ = 1/7.
//! let (cosine, sine) = arc::shape_of_ratio(7.0 / 8.0);
//! assert!((cosine - 1.0 / 7.0).abs() < 1e-12);
//! assert!(arc::snr_loss(cosine, sine) > 0.0);
//! ```

use std::sync::LazyLock;

use super::{Family, ROW_HEIGHT, snr_of_shape};

/// A search halves its interval this often, which leaves less than a pixel of any chart.
const HALVINGS: u32 = 16;
/// The height up to which [`height_of_loss`] searches. Every shape there loses more than 6 dB.
const GREATEST_HEIGHT: f64 = 4.0;

/// The minimum divided by the index, for a well-rounded lattice with this angle.
pub fn ratio_at(degrees: f64) -> f64 {
    ROW_HEIGHT / degrees.to_radians().sin()
}

/// cos θ and sin θ of the well-rounded lattices whose minimum divided by their index is `ratio`.
/// A ratio below √3/2 gives the square.
pub fn shape_of_ratio(ratio: f64) -> (f64, f64) {
    let sine = (ROW_HEIGHT / ratio).min(1.0);
    ((1.0 - sine * sine).sqrt(), sine)
}

/// By how many dB the SNR of the shape τ = x + iy, a point of the modular fundamental domain, lies
/// below that of the hexagonal lattice with the same cell area.
pub fn snr_loss(x: f64, y: f64) -> f64 {
    static HEXAGONAL: LazyLock<f64> = LazyLock::new(|| snr_of_shape(1.0, 0.5, ROW_HEIGHT));
    *HEXAGONAL - snr_of_shape(1.0, x, y)
}

/// The [`snr_loss`] of the well-rounded shape with this angle. It rises with the angle (Lemma 5.2).
pub fn snr_loss_at(degrees: f64) -> f64 {
    let (sine, cosine) = degrees.to_radians().sin_cos();
    snr_loss(cosine, sine)
}

/// The angle at which the well-rounded shapes lose so many dB, to within 0.001°. It is 90° if none
/// loses so much.
pub fn angle_of_loss(decibels: f64) -> f64 {
    last_below(60.0, 90.0, |degrees| snr_loss_at(degrees) < decibels)
}

/// The height y at which the shapes x + iy lose so many dB, up to 6, to within 10⁻⁴. It is the
/// height of the unit circle if all of them lose more. `x` lies between −½ and ½.
pub fn height_of_loss(x: f64, decibels: f64) -> f64 {
    last_below((1.0 - x * x).sqrt(), GREATEST_HEIGHT, |y| snr_loss(x, y) < decibels)
}

/// Bisects for the place where `is_below` turns false.
fn last_below(mut low: f64, mut high: f64, is_below: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..HALVINGS {
        let middle = low.midpoint(high);
        if is_below(middle) {
            low = middle;
        } else {
            high = middle;
        }
    }
    low
}

impl Family {
    /// The minimum of every member divided by its index. It is 1 for the ideals, and above √3/2.
    pub fn ratio(&self) -> f64 {
        self.minimum() as f64 / self.index() as f64
    }
}
