//! Pairing the equal items of two sequences that may be in any order.

use std::collections::HashMap;

/// Up to this many items are looked for one by one, which is quicker than hashing a long list.
pub(crate) const FEW: usize = 16;

/// A search without hashes gets this many comparisons, and that many for each item.
const COMPARISONS: (usize, usize) = (50_000_000, 64);

/// Once those are spent, an item is looked for only this far from the last one that was found.
const NEAR: usize = 4;

/// Gives a position in `left` and one in `right` for each pair of equal items. No item is in two.
///
/// With a `hash`, or if the two are in the same or the opposite order, this takes linear time.
/// Otherwise the effort is bounded, so among many thousands of items it may miss some pairs.
pub(crate) fn equal_pairs<T>(
    left: &[&T],
    right: &[&T],
    equal: fn(&T, &T) -> bool,
    hash: Option<fn(&T) -> u64>,
) -> Vec<(usize, usize)> {
    if left.len() > right.len() {
        return equal_pairs(right, left, equal, hash).into_iter().map(|(a, b)| (b, a)).collect();
    }
    match hash.filter(|_| left.len() > FEW) {
        Some(hash) => by_hash(left, right, equal, hash),
        None => by_search(left, right, equal),
    }
}

fn by_hash<T>(
    few: &[&T],
    many: &[&T],
    equal: fn(&T, &T) -> bool,
    hash: fn(&T) -> u64,
) -> Vec<(usize, usize)> {
    let start = few.iter().zip(many).take_while(|(a, b)| equal(a, b)).count();
    let mut pairs: Vec<_> = (0..start).map(|at| (at, at)).collect();
    // Each bucket has its earliest position last, where it is cheap to take out.
    let mut waiting: HashMap<u64, Vec<usize>> = HashMap::new();
    (start..few.len()).rev().for_each(|at| waiting.entry(hash(few[at])).or_default().push(at));
    for (at, item) in many.iter().enumerate().skip(start) {
        if pairs.len() == few.len() {
            break;
        }
        let Some(bucket) = waiting.get_mut(&hash(item)) else { continue };
        if let Some(found) = bucket.iter().rposition(|other| equal(few[*other], item)) {
            pairs.push((bucket.remove(found), at));
        }
    }
    pairs
}

/// Looks for each of `few` outwards from where the one before it was found.
fn by_search<T>(few: &[&T], many: &[&T], equal: fn(&T, &T) -> bool) -> Vec<(usize, usize)> {
    let mut budget = COMPARISONS.0 + COMPARISONS.1 * many.len();
    let (mut pairs, mut is_taken, mut last) = (Vec::new(), vec![false; many.len()], 0);
    for (at, item) in few.iter().enumerate() {
        let is_partner = |at: usize| at < many.len() && !is_taken[at] && equal(item, many[at]);
        let reach = if budget > 0 { (last + 1).max(many.len() - last) } else { NEAR };
        let found = (0..reach).find_map(|distance| {
            let (later, earlier) = (last + distance, last.wrapping_sub(distance));
            if is_partner(later) { Some(later) } else { is_partner(earlier).then_some(earlier) }
        });
        let cost = found.map_or(many.len(), |found| many.len().min(2 * found.abs_diff(last)));
        budget = budget.saturating_sub(cost);
        if let Some(found) = found {
            (is_taken[found], last) = (true, found);
            pairs.push((at, found));
        }
    }
    pairs
}
