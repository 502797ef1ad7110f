//! The standard library's sorts may panic if the order is not total, and a user's keys promise none.

/// A stable sort.
pub(super) fn merge_sort<T: Copy>(items: &mut [T], goes_before: impl Fn(T, T) -> bool) {
    sort(items, &mut Vec::new(), &goes_before);
}

fn sort<T: Copy>(items: &mut [T], spare: &mut Vec<T>, goes_before: &impl Fn(T, T) -> bool) {
    let middle = items.len() / 2;
    if middle == 0 {
        return;
    }
    sort(&mut items[..middle], spare, goes_before);
    sort(&mut items[middle..], spare, goes_before);
    if !goes_before(items[middle], items[middle - 1]) {
        return;
    }
    spare.clear();
    spare.extend_from_slice(&items[..middle]);
    let (mut merged, mut right) = (0, middle);
    for &left in spare.iter() {
        while right < items.len() && goes_before(items[right], left) {
            items[merged] = items[right];
            (merged, right) = (merged + 1, right + 1);
        }
        items[merged] = left;
        merged += 1;
    }
}
