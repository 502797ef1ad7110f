//! Keeping a list view where it is when its list is emptied and filled again.
//!
//! Every entry is then new, so the stamps say only that all rows have gone. The rows still hold
//! their items, though, and those show where in the new list the user was.

use std::ops::Range;
use std::rc::Rc;

use super::shown::Shown;
use super::{RowState, RowsChange};
use crate::collections::{Entries, Stamp};
use crate::expression::Equality;

/// How many rows may each search the whole list in vain. The others look only beside their neighbour.
const SEARCHES: usize = 8;

/// What one frame knew of a template's list.
#[derive(Clone, Copy)]
pub(super) struct Seen {
    list: Stamp,
    /// Newer than every entry that existed.
    time: Stamp,
}

impl Seen {
    pub fn now<T>(entries: &Entries<T>) -> Self {
        Self { list: entries.list, time: Stamp::new() }
    }

    /// Notes in `change` where the `rows` belong whose entries have given way to newly made ones.
    pub fn keep_place<C, T: 'static>(
        self,
        change: &mut RowsChange,
        rows: &[Rc<RowState<C>>],
        shown: &Shown<'_, T>,
        equal: Equality<T>,
    ) {
        let bound = rows.iter().filter_map(|row| {
            Some((row.index.get()?, row.item.borrow().clone()?.downcast::<T>().ok()?))
        });
        let mut bound: Vec<_> = bound.filter(|(old, _)| change.new_index(*old).is_none()).collect();
        bound.sort_by_key(|(old, _)| *old);
        bound.dedup_by_key(|(old, _)| *old);

        change.refill(|gone, arrivals| {
            let is_new = shown.stamp(arrivals.start).id > self.time.id;
            let rows = bound.partition_point(|(old, _)| *old < gone.start)
                ..bound.partition_point(|(old, _)| *old < gone.end);
            // Another list starts at its top, unless it has the same items.
            let start = (shown.entries.list == self.list).then_some(gone.start);
            let rows = if is_new { &bound[rows] } else { &[] };
            successors(rows, start, shown, arrivals, equal)
        });
    }
}

/// Notes in `change` that the view stays at the indices of its `rows`, whichever items those get.
///
/// A table that is sorted anew would otherwise scroll after some item that happens not to move.
pub(super) fn keep_indices<C>(change: &mut RowsChange, rows: &[Rc<RowState<C>>]) {
    let mut indices: Vec<_> = rows.iter().filter_map(|row| row.index.get()).collect();
    indices.sort_unstable();
    indices.dedup();
    change.join_splices();
    change.refill(|gone, arrivals| {
        let kept = indices.iter().filter(|index| gone.contains(index) && arrivals.contains(index));
        kept.map(|index| (*index, *index)).collect()
    });
}

/// Gives the old and the new index for each of `rows`, which are in order, each with its item.
///
/// A row goes to an equal item among the `arrivals`. If none has one, they keep their distance
/// from `start`, the old index of the stretch that was refilled. Without a `start` they go nowhere.
fn successors<T>(
    rows: &[(usize, Rc<T>)],
    start: Option<usize>,
    shown: &Shown<'_, T>,
    arrivals: Range<usize>,
    equal: Equality<T>,
) -> Vec<(usize, usize)> {
    let mut found: Vec<Option<usize>> = vec![None; rows.len()];
    if let Some(equal) = equal {
        // The last row that was found, and so how the items have shifted.
        let mut last = (start.unwrap_or(0), arrivals.start);
        let (mut from, mut searches) = (arrivals.start, SEARCHES);
        for (position, (old, item)) in rows.iter().enumerate() {
            let is_item = |at: &usize| equal(shown.value(*at), item);
            let guess = Some(last.1 + old - last.0).filter(|at| *at < arrivals.end).filter(is_item);
            let searches_now = guess.is_none() && searches > 0;
            found[position] = if searches_now { (from..arrivals.end).find(is_item) } else { guess };
            match found[position] {
                Some(new) => (last, from) = ((*old, new), new + 1),
                None => searches -= usize::from(searches_now),
            }
        }
    }

    let mut last = start.map(|start| (start, arrivals.start));
    let places = rows.iter().enumerate().filter_map(|(position, (old, _))| {
        // A row whose item has gone gives way to the next one that is still there.
        let next = found[position..].iter().flatten().next().copied();
        let new = next.or_else(|| last.map(|(last_old, last_new)| last_new + old - last_old))?;
        last = Some((*old, new));
        Some((*old, new.min(arrivals.end - 1)))
    });
    places.collect()
}
