//! The methods that choose and order the items that a list already has.

use std::cmp::Ordering;

use super::{ListChange, ObservableList, changes};
use crate::collections::matching::common_ends;

impl<T> ObservableList<T> {
    /// Moves the item at `from`, so that it ends up at `to`. Panics if either is past the end.
    #[track_caller]
    pub fn move_item(&self, from: usize, to: usize) {
        self.check(from.max(to), 0);
        if from != to {
            self.edit(ListChange::Moved { from, to }, |entries| {
                let entry = entries.remove(from);
                entries.insert(to, entry);
            });
        }
    }

    /// Swaps two items. Panics if either is past the end.
    #[track_caller]
    pub fn swap(&self, a: usize, b: usize) {
        let (low, high) = (a.min(b), a.max(b));
        self.check(high, 0);
        if low < high {
            let second = (high - low > 1).then_some(ListChange::Moved { from: low + 1, to: high });
            let changes = [Some(ListChange::Moved { from: high, to: low }), second];
            self.stage(|_| changes.into_iter().flatten(), |entries| entries.swap(a, b));
            self.announce();
        }
    }

    /// Removes the items for which `keep` does not hold.
    #[track_caller]
    pub fn retain(&self, mut keep: impl FnMut(&T) -> bool) {
        let kept = self
            .peek_slice()
            .iter()
            .enumerate()
            .filter(|(_, item)| keep(item))
            .map(|(at, _)| at)
            .collect();
        self.rearrange(kept);
    }

    /// Sorts the items, and keeps equal ones in their order.
    #[track_caller]
    pub fn sort_by(&self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        let mut order = Vec::from_iter(0..self.count());
        let items = self.peek_slice();
        order.sort_by(|a, b| compare(&items[*a], &items[*b]));
        drop(items);
        self.rearrange(order);
    }

    /// The same by a key.
    #[track_caller]
    pub fn sort_by_key<K: Ord>(&self, mut key: impl FnMut(&T) -> K) {
        self.sort_by(|a, b| key(a).cmp(&key(b)));
    }

    /// The same by the items' own order.
    #[track_caller]
    pub fn sort(&self)
    where
        T: Ord,
    {
        self.sort_by(T::cmp);
    }

    /// Reverses the order.
    #[track_caller]
    pub fn reverse(&self) {
        self.rearrange((0..self.count()).rev().collect());
    }

    /// Keeps the items at `positions`, in that order.
    #[track_caller]
    fn rearrange(&self, positions: Vec<usize>) {
        if positions.iter().copied().eq(0..self.count()) {
            return;
        }
        let known = self.field().peek().stamps.to_vec();
        let stamps = Vec::from_iter(positions.iter().map(|at| known[*at]));
        let (start, end) =
            common_ends(known.len(), positions.len(), |old, new| old == positions[new]);
        let _removed = self.stage(
            |_| changes(&known, &stamps),
            |entries| {
                let old = entries.splice(start..known.len() - end, Vec::new(), Vec::new());
                let mut old: Vec<_> = old.into_iter().map(Some).collect();
                let between = start..positions.len() - end;
                let values =
                    positions[between.clone()].iter().filter_map(|at| old[at - start].take());
                entries.splice(start..start, values.collect(), stamps[between].to_vec());
                old
            },
        );
        self.announce();
    }
}
