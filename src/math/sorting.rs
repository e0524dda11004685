/// The items by rising key.
///
/// Every caller shares the one sort of key and position, which keeps the page's download small,
/// and moves less memory than sorting the items would.
pub(super) fn by_key<T: Copy>(items: &[T], key: impl Fn(&T) -> u64) -> Vec<T> {
    let mut keyed: Vec<(u64, usize)> = items.iter().map(key).zip(0..).collect();
    sort(&mut keyed);
    keyed.into_iter().map(|(_, at)| items[at]).collect()
}

fn sort(keyed: &mut [(u64, usize)]) {
    keyed.sort_unstable_by_key(|&(key, _)| key);
}
