//! The methods that choose and order the items that a list already has.

use std::cmp::Ordering;

use super::{ListChange, ObservableList, changes};
use crate::collections::Stamp;

impl<T> ObservableList<T> {
    /// Moves the item at `from`, so that it ends up at `to`. Panics if either is past the end.
    #[track_caller]
    pub fn move_item(&self, from: usize, to: usize) {
        fn shift<T>(items: &mut Vec<T>, from: usize, to: usize) {
            let item = items.remove(from);
            items.insert(to, item);
        }
        self.check(from.max(to), 0);
        if from != to {
            self.edit(ListChange::Moved { from, to }, |entries| {
                shift(&mut entries.values, from, to);
                shift(&mut entries.stamps, from, to);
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
            self.stage(
                |_| changes.into_iter().flatten(),
                |entries| {
                    entries.values.swap(a, b);
                    entries.stamps.swap(a, b);
                },
            );
            self.announce();
        }
    }

    /// Removes the items for which `keep` does not hold.
    #[track_caller]
    pub fn retain(&self, mut keep: impl FnMut(&T) -> bool) {
        let kept = self
            .0
            .entries
            .peek()
            .values
            .iter()
            .enumerate()
            .filter(|(_, item)| keep(item))
            .map(|(at, _)| at)
            .collect();
        self.rearrange(kept);
    }

    /// Sorts the items, and keeps equal ones in their order.
    #[track_caller]
    pub fn sort_by(&self, compare: impl FnMut(&T, &T) -> Ordering) {
        let order = self.0.entries.peek().sorted_positions(compare);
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
        let pick = |old: &[Stamp]| positions.iter().map(|at| old[*at]).collect::<Vec<_>>();
        let _removed = self.stage(
            |old| changes(old, &pick(old)),
            |entries| {
                let mut old: Vec<_> = entries.values.drain(..).map(Some).collect();
                entries.values.extend(positions.iter().filter_map(|at| old[*at].take()));
                entries.stamps = pick(&entries.stamps);
                old
            },
        );
        self.announce();
    }
}
