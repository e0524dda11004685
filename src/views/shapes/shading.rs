//! The shading by SNR, which both charts share.

use hexwell::math::snr_of_shape;

/// The losses against the hexagonal lattice, in dB, at which the shading steps.
pub const LOSSES: [f64; 7] = [0.02, 0.05, 0.1, 0.15, 0.3, 1.0, 3.0];
/// Each step lays one more coat of this opacity on the better side.
pub const COAT: f64 = 0.075;

/// How many dB the shape x + iy loses against the hexagonal lattice of the same index.
pub fn loss(x: f64, y: f64) -> f64 {
    snr_of_shape(1.0, 0.5, 0.75_f64.sqrt()) - snr_of_shape(1.0, x, y)
}

/// Where, between `low` and `high`, a rising function passes zero.
pub fn root(mut low: f64, mut high: f64, function: &dyn Fn(f64) -> f64) -> f64 {
    for _ in 0..16 {
        let middle = low.midpoint(high);
        *(if function(middle) < 0.0 { &mut low } else { &mut high }) = middle;
    }
    low
}
