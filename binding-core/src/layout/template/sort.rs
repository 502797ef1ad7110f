//! Sorting by keys that need only be `PartialOrd`, as floats are.

use std::cmp::Ordering;

/// The positions of `keys` in sorted order. Equal keys keep their order in both directions, and one
/// that does not compare with itself, such as a NaN, comes last.
pub(super) fn sorted_positions<K: PartialOrd>(keys: &[K], is_descending: bool) -> Vec<usize> {
    let is_unordered = |key: &K| key.partial_cmp(key).is_none();
    let goes_before = |a: usize, b: usize| match keys[a].partial_cmp(&keys[b]) {
        Some(Ordering::Less) => !is_descending,
        Some(Ordering::Greater) => is_descending,
        Some(Ordering::Equal) => false,
        None => !is_unordered(&keys[a]) && is_unordered(&keys[b]),
    };
    let mut positions: Vec<_> = (0..keys.len()).collect();
    merge_sort(&mut positions, &mut Vec::new(), &goes_before);
    positions
}

/// The standard library's sorts may panic if the order is not total, and a user's keys promise none.
fn merge_sort(
    positions: &mut [usize],
    spare: &mut Vec<usize>,
    goes_before: &impl Fn(usize, usize) -> bool,
) {
    let middle = positions.len() / 2;
    if middle == 0 {
        return;
    }
    merge_sort(&mut positions[..middle], spare, goes_before);
    merge_sort(&mut positions[middle..], spare, goes_before);
    if !goes_before(positions[middle], positions[middle - 1]) {
        return;
    }
    spare.clear();
    spare.extend_from_slice(&positions[..middle]);
    let (mut merged, mut right) = (0, middle);
    for &left in spare.iter() {
        while right < positions.len() && goes_before(positions[right], left) {
            positions[merged] = positions[right];
            (merged, right) = (merged + 1, right + 1);
        }
        positions[merged] = left;
        merged += 1;
    }
}
