/// The greatest k for which `holds(k)`, given that it holds from 1 up to some point and never
/// after; 0 if it fails at 1. No k beyond twice the answer (or 1) is tried.
pub(super) fn last_where(holds: impl Fn(u64) -> bool) -> u64 {
    let mut good = 0;
    let mut bad = 1;
    while holds(bad) {
        good = bad;
        bad *= 2;
    }
    while bad - good > 1 {
        let middle = good.midpoint(bad);
        if holds(middle) {
            good = middle;
        } else {
            bad = middle;
        }
    }
    good
}
