//! What two sequences have in common, found with a bounded amount of work.
//!
//! Diff crates stop at a deadline, which would make a list's events depend on the machine's load, or
//! need `Hash`, which items may not have.

/// An old index, a new index and a length.
pub(super) type Run = (usize, usize, usize);

/// The search takes time and memory in the square of the edits, so it stops at this many.
const MAX_EDITS: usize = 1400;

/// Values that repeat make it compare far more, so it gets this many, and that many for each item.
const COMPARISONS: (usize, usize) = (1_000_000, 7);

/// The runs of a longest common subsequence, in order, or none if that is too hard to find.
pub(super) fn equal_runs(old: usize, new: usize, same: &dyn Fn(usize, usize) -> bool) -> Vec<Run> {
    subsequence(old, new, same).or_else(|| myers(old, new, same)).unwrap_or_default()
}

/// For when items have only gone or only come, as with a filter. It takes one pass, however many.
fn subsequence(old: usize, new: usize, same: &dyn Fn(usize, usize) -> bool) -> Option<Vec<Run>> {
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

/// The greedy algorithm from Myers, "An O(ND) Difference Algorithm and Its Variations".
fn myers(old: usize, new: usize, same: &dyn Fn(usize, usize) -> bool) -> Option<Vec<Run>> {
    if old.abs_diff(new) > MAX_EDITS {
        return None;
    }
    let mut budget = COMPARISONS.0 + COMPARISONS.1 * (old + new);
    // For each number of edits, and of removals among them, the old index that can be reached.
    let mut rounds: Vec<Vec<usize>> = Vec::new();
    for edits in 0..=MAX_EDITS {
        let mut reached = Vec::with_capacity(edits + 1);
        for removals in 0..=edits {
            let (mut from, _) = after_last_edit(rounds.last(), removals);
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
                rounds.push(reached);
                return Some(retrace(rounds, removals));
            }
        }
        rounds.push(reached);
    }
    None
}

/// The old index after the best last edit, and the number of removals before that edit.
fn after_last_edit(before: Option<&Vec<usize>>, removals: usize) -> (usize, usize) {
    match before {
        None => (0, 0),
        Some(before) if removals == 0 => (before[0], 0),
        Some(before) if removals < before.len() && before[removals - 1] < before[removals] => {
            (before[removals], removals)
        }
        Some(before) => (before[removals - 1] + 1, removals - 1),
    }
}

fn retrace(mut rounds: Vec<Vec<usize>>, mut removals: usize) -> Vec<Run> {
    let mut runs = Vec::new();
    while let Some(reached) = rounds.pop() {
        let (from, earlier) = after_last_edit(rounds.last(), removals);
        if reached[removals] > from {
            runs.push((from, from + rounds.len() - 2 * removals, reached[removals] - from));
        }
        removals = earlier;
    }
    runs.reverse();
    runs
}
