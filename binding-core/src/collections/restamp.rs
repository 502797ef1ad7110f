//! Finding which of a list's new values are the old ones, by comparing them.

use std::cell::Cell;
use std::ops::Range;

use similar::algorithms::{DiffHook, myers};

use super::Stamp;
use super::matching::common_ends;
use crate::expression::Equality;

/// A diff of two lists that have little in common takes quadratic time, so it gets this many
/// comparisons, and that many more for each item.
const COMPARISONS: (usize, usize) = (1_000_000, 8);

/// The stamps for `new`. An equal value keeps its stamp, and one in the place of another revises it.
pub(crate) fn restamp<T>(old: &[T], stamps: &[Stamp], new: &[T], equal: Equality<T>) -> Vec<Stamp> {
    let mut runs = Vec::new();
    if let Some(equal) = equal {
        let (start, end) = common_ends(old.len(), new.len(), |a, b| equal(&old[a], &new[b]));
        runs.push((0, 0, start));
        runs.extend(equal_runs(
            (old, start..old.len() - end),
            (new, start..new.len() - end),
            equal,
        ));
        runs.push((old.len() - end, new.len() - end, end));
    }
    runs.push((old.len(), new.len(), 0));

    let mut restamped = Vec::with_capacity(new.len());
    let mut next_old = 0;
    for (old_start, new_start, len) in runs {
        let replaced = stamps[next_old..old_start].iter().map(|stamp| stamp.revised());
        restamped.extend(
            replaced.chain(std::iter::repeat_with(Stamp::new)).take(new_start - restamped.len()),
        );
        next_old = old_start + len;
        restamped.extend(&stamps[old_start..next_old]);
    }
    restamped
}

/// An old index, a new index and a length.
type Run = (usize, usize, usize);

fn equal_runs<T>(
    old: (&[T], Range<usize>),
    new: (&[T], Range<usize>),
    equal: fn(&T, &T) -> bool,
) -> Vec<Run> {
    if old.1.is_empty() || new.1.is_empty() {
        return Vec::new();
    }
    let budget = Cell::new(COMPARISONS.0 + COMPARISONS.1 * (old.1.len() + new.1.len()));
    let rules = (equal, &budget);
    let [old_values, new_values] = [&old, &new].map(|(values, range)| {
        values[range.clone()].iter().map(|value| Compared(value, &rules)).collect::<Vec<_>>()
    });
    let mut runs = Runs(Vec::new(), &budget);
    _ = myers::diff_deadline_raw(
        &mut runs,
        &old_values,
        0..old_values.len(),
        &new_values,
        0..new_values.len(),
        None,
    );
    runs.0.into_iter().map(|(from, to, len)| (old.1.start + from, new.1.start + to, len)).collect()
}

/// The equality and the budget.
type Rules<'a, T> = (fn(&T, &T) -> bool, &'a Cell<usize>);

struct Compared<'a, T>(&'a T, &'a Rules<'a, T>);

impl<T> PartialEq for Compared<'_, T> {
    /// With the budget spent all is equal, which ends the search at once.
    fn eq(&self, other: &Self) -> bool {
        let (equal, budget) = self.1;
        budget.update(|left| left.saturating_sub(1));
        budget.get() == 0 || equal(self.0, other.0)
    }
}

struct Runs<'a>(Vec<Run>, &'a Cell<usize>);

impl DiffHook for Runs<'_> {
    /// The budget is spent, and what the search reports from now on is not true.
    type Error = ();

    fn equal(&mut self, old: usize, new: usize, len: usize) -> Result<(), ()> {
        (self.1.get() > 0).then(|| self.0.push((old, new, len))).ok_or(())
    }
}
