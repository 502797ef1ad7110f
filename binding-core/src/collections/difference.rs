//! What two sequences have in common, found with a bounded amount of work.
//!
//! Diff crates stop at a deadline, which would make a list's events depend on the machine's load, or
//! need `Hash`, which items may not have.

use std::f64::consts::GOLDEN_RATIO;

/// An old index, a new index and a length.
pub(super) type Run = (usize, usize, usize);

/// The search takes time and memory in the square of the edits, so it stops at this many.
const MAX_EDITS: usize = 1400;

/// Values that repeat make it compare far more, so it gets this many, and that many for each item.
const COMPARISONS: (usize, usize) = (1_000_000, 7);

/// Beyond this many edits, it goes on only if a sample says that there is something to find.
const EASY_EDITS: usize = 256;

/// How many items are in that sample.
const SAMPLES: u32 = 32;

type Same<'a> = &'a dyn Fn(usize, usize) -> bool;

/// The runs of a longest common subsequence, in order. If that is too hard to find, those of the
/// items that are equal in place.
pub(super) fn equal_runs(old: usize, new: usize, same: Same<'_>) -> Vec<Run> {
    subsequence(old, new, same).or_else(|| myers(old, new, same)).unwrap_or_else(|| {
        (0..old.min(new)).filter(|at| same(*at, *at)).map(|at| (at, at, 1)).collect()
    })
}

/// For when items have only gone or only come, as with a filter. It takes one pass, however many.
pub(super) fn subsequence(old: usize, new: usize, same: Same<'_>) -> Option<Vec<Run>> {
    let (mut runs, mut from, mut to) = (Vec::new(), 0, 0);
    let mut spare = old.abs_diff(new);
    while from < old && to < new {
        let start = (from, to);
        while from < old && to < new && same(from, to) {
            (from, to) = (from + 1, to + 1);
        }
        if from > start.0 {
            runs.push((start.0, start.1, from - start.0));
        }
        if from < old && to < new {
            spare = spare.checked_sub(1)?;
            *(if old > new { &mut from } else { &mut to }) += 1;
        }
    }
    Some(runs)
}

/// How far the search got with some number of edits.
#[derive(Default)]
struct Round {
    least_removals: usize,
    /// For each number of removals from there, the old index that can be reached.
    reached: Vec<usize>,
}

impl Round {
    fn reach(&self, removals: usize) -> Option<usize> {
        self.reached.get(removals.wrapping_sub(self.least_removals)).copied()
    }

    /// The old index after the best next edit, a removal or an insertion, that makes `removals`.
    fn after_edit(&self, removals: usize) -> usize {
        let by_removal = self.reach(removals.wrapping_sub(1)).map_or(0, |before| before + 1);
        by_removal.max(self.reach(removals).unwrap_or(0))
    }
}

/// The greedy algorithm from Myers, "An O(ND) Difference Algorithm and Its Variations".
fn myers(old: usize, new: usize, same: Same<'_>) -> Option<Vec<Run>> {
    if old.abs_diff(new) > MAX_EDITS {
        return None;
    }
    let mut budget = COMPARISONS.0 + COMPARISONS.1 * (old + new);
    // Each round is at the index of the number of edits that goes on from it.
    let mut rounds = vec![Round::default()];
    for edits in 0..=MAX_EDITS {
        if edits == EASY_EDITS + 1 && !are_related(old, new, same) {
            return None;
        }
        let (least_removals, most_removals) = (edits.saturating_sub(new), edits.min(old));
        let mut reached = Vec::with_capacity(most_removals + 1 - least_removals);
        let before = &rounds[edits];
        for removals in least_removals..most_removals + 1 {
            let mut from = before.after_edit(removals);
            let mut to = from + edits - 2 * removals;
            while from < old && to < new {
                budget = budget.checked_sub(1)?;
                if !same(from, to) {
                    break;
                }
                (from, to) = (from + 1, to + 1);
            }
            reached.push(from);
            if from >= old && to >= new {
                rounds.push(Round { least_removals, reached });
                return Some(retrace(&rounds, removals));
            }
        }
        rounds.push(Round { least_removals, reached });
    }
    None
}

fn retrace(rounds: &[Round], mut removals: usize) -> Vec<Run> {
    let mut runs = Vec::new();
    for (edits, pair) in rounds.windows(2).enumerate().rev() {
        let from = pair[0].after_edit(removals);
        if let Some(end) = pair[1].reach(removals).filter(|end| *end > from) {
            runs.push((from, from + edits - 2 * removals, end - from));
        }
        if pair[0].reach(removals) != Some(from) {
            removals = removals.saturating_sub(1);
        }
    }
    runs.reverse();
    runs
}

/// Whether two of the sampled items are in both sequences, each with some item soon after it in both.
///
/// That is unlikely where all is new, reversed or shuffled, which the search takes longest to learn.
fn are_related(old: usize, new: usize, same: Same<'_>) -> bool {
    let (shorter, longer) = (old.min(new), old.max(new));
    let same = |short, long| if old <= new { same(short, long) } else { same(long, short) };
    let goes_on = |short: usize, long: usize| {
        let soon_after = || (long + 1..longer).take(3 * longer / shorter);
        (short + 1..shorter).take(3).any(|short| soon_after().any(|long| same(short, long)))
    };
    let is_in_both = |&short: &usize| {
        let in_reach = short.saturating_sub(MAX_EDITS)..longer.min(short + MAX_EDITS);
        in_reach.filter(|long| same(short, *long)).take(4).any(|long| goes_on(short, long))
    };
    // The golden ratio spreads them evenly, and in step with no period that the changes may have.
    let place = |sample| ((f64::from(sample) * GOLDEN_RATIO).fract() * shorter as f64) as usize;
    (1..=SAMPLES).map(place).filter(is_in_both).nth(1).is_some()
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    /// How many items are kept, and how many comparisons that took.
    fn compare(old: impl Iterator<Item = u32>, new: impl Iterator<Item = u32>) -> (usize, usize) {
        let (old, new, comparisons) = (Vec::from_iter(old), Vec::from_iter(new), Cell::new(0));
        let runs = super::equal_runs(old.len(), new.len(), &|from, to| {
            comparisons.update(|count| count + 1);
            old[from] == new[to]
        });
        assert!(runs.iter().all(|&(from, to, len)| old[from..][..len] == new[to..][..len]));
        (runs.iter().map(|(.., len)| len).sum(), comparisons.get())
    }

    #[test]
    fn a_list_that_is_new_reversed_or_shuffled_is_given_up_early() {
        let (_, fresh) = compare(0..1000, 1000..2000);
        let (_, reversed) = compare(0..1000, (0..1000).rev());
        let (_, shuffled) = compare(0..1000, (0..1000).map(|at| at * 387 % 1000));
        assert!(fresh.max(reversed).max(shuffled) < 70_000, "{fresh}, {reversed}, {shuffled}");
    }

    #[test]
    fn a_window_that_slides_far_keeps_the_overlap() {
        assert_eq!(compare(0..1000, 650..1650).0, 350);
    }

    #[test]
    fn changes_at_any_period_do_not_hide_the_items_between_them() {
        for period in 2..8 {
            let new = (1..1025).map(|at| if at % period == 0 { at + 5000 } else { at });
            assert_eq!(compare(0..1024, new).0, 1023 - 1023 / period as usize, "{period}");
        }
    }

    #[test]
    fn a_few_items_are_found_among_many_either_way() {
        let few = || (0..1000).step_by(50).chain([5000]);
        assert_eq!((compare(0..1000, few()).0, compare(few(), 0..1000).0), (20, 20));
    }

    #[test]
    fn beyond_the_most_edits_the_items_that_are_equal_in_place_are_kept() {
        let new = (0..10_000).map(|at| if at % 10 == 0 { at + 10_000 } else { at });
        assert_eq!(compare(0..10_000, new).0, 9000);
    }
}
