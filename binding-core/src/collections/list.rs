use std::cmp::Ordering;
use std::fmt;
use std::ops::{Deref, RangeBounds};
use std::rc::Rc;

use super::announcer::Announcer;
use super::{Edit, Entries, LiveList, Matching, Stamp, Stamped, restamp};
use crate::expression::{Lookup, SharedStore, index};
use crate::graph::Source;
use crate::{ObservableField, Subscription};

/// A shared list that reports its changes. Clones are the same list, and are equal by identity.
///
/// It derefs to a [`LiveList`], which has the methods that read. A method that changes nothing
/// notifies nobody.
pub struct ObservableList<T: 'static>(Rc<Shared<T>>);

struct Shared<T: 'static> {
    entries: ObservableField<Entries<T>>,
    live: LiveList<T>,
    changes: Announcer<ListChange>,
}

/// One change to an [`ObservableList`]. Its indices hold once the earlier changes have been applied.
///
/// These four describe any change, so there will be no other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields say what they are")]
pub enum ListChange {
    /// There are `count` new items from `index`.
    Inserted { index: usize, count: usize },
    /// The `count` items from `index` have gone.
    Removed { index: usize, count: usize },
    /// The `count` items from `index` have been overwritten.
    Changed { index: usize, count: usize },
    /// The item that was at `from` is now at `to`.
    Moved { from: usize, to: usize },
}

impl<T> ObservableList<T> {
    /// Makes an empty list.
    #[track_caller]
    pub fn new() -> Self {
        Self::from(Vec::new())
    }

    /// A handle that can only read.
    pub fn live(&self) -> LiveList<T> {
        self.0.live.clone()
    }

    /// Calls `listener` for each change, before the method that made it returns.
    pub fn on_changed(&self, listener: impl Fn(ListChange) + 'static) -> Subscription {
        self.0.changes.listen(move |change| listener(*change))
    }

    /// Adds an item at the end.
    #[track_caller]
    pub fn push(&self, item: T) {
        self.insert(self.count(), item);
    }

    /// Inserts an item at `index`. Panics if that is past the length.
    #[track_caller]
    pub fn insert(&self, index: usize, item: T) {
        self.check(index, 1);
        self.edit(ListChange::Inserted { index, count: 1 }, |entries| {
            entries.values.insert(index, item);
            entries.stamps.insert(index, Stamp::new());
        });
    }

    /// Adds items at the end, as one change.
    #[track_caller]
    pub fn extend(&self, items: impl IntoIterator<Item = T>) {
        let items: Vec<_> = items.into_iter().collect();
        if !items.is_empty() {
            self.edit(
                ListChange::Inserted { index: self.count(), count: items.len() },
                |entries| {
                    entries.values.extend(items);
                    entries.stamps.resize_with(entries.values.len(), Stamp::new);
                },
            );
        }
    }

    /// Overwrites the item at `index`, even with an equal one, and gives the old. Panics if there is none.
    #[track_caller]
    pub fn set(&self, index: usize, item: T) -> T {
        self.update(index, |old| std::mem::replace(old, item))
    }

    /// Changes the item at `index` in place. Panics if there is none, or if `f` uses this list.
    #[track_caller]
    pub fn update<R>(&self, index: usize, f: impl FnOnce(&mut T) -> R) -> R {
        self.check(index, 0);
        self.edit(ListChange::Changed { index, count: 1 }, |entries| {
            entries.stamps[index] = entries.stamps[index].revised();
            f(&mut entries.values[index])
        })
    }

    /// Removes the item at `index`. Panics if there is none.
    #[track_caller]
    pub fn remove(&self, index: usize) -> T {
        self.check(index, 0);
        self.edit(ListChange::Removed { index, count: 1 }, |entries| {
            entries.stamps.remove(index);
            entries.values.remove(index)
        })
    }

    /// Removes the first item that is equal to `item`, and says whether there was one.
    #[track_caller]
    pub fn remove_item(&self, item: &T) -> bool
    where
        T: PartialEq,
    {
        let index = self.0.entries.peek().values.iter().position(|other| other == item);
        let Some(index) = index else { return false };
        self.remove(index);
        true
    }

    /// Removes the last item.
    #[track_caller]
    pub fn pop(&self) -> Option<T> {
        Some(self.remove(self.count().checked_sub(1)?))
    }

    /// Removes a range of items, and gives them. Panics if it reaches past the end.
    #[track_caller]
    pub fn drain(&self, range: impl RangeBounds<usize>) -> Vec<T> {
        let range = (range.start_bound().cloned(), range.end_bound().cloned());
        let (count, after) = {
            let stamps = &self.0.entries.peek().stamps;
            (stamps[range].len(), stamps[(range.0, std::ops::Bound::Unbounded)].len())
        };
        if count == 0 {
            return Vec::new();
        }
        self.edit(ListChange::Removed { index: self.count() - after, count }, |entries| {
            entries.stamps.drain(range);
            entries.values.drain(range).collect()
        })
    }

    /// Removes all but the first `len` items.
    #[track_caller]
    pub fn truncate(&self, len: usize) {
        self.drain(len.min(self.count())..);
    }

    /// Removes all items.
    #[track_caller]
    pub fn clear(&self) {
        self.truncate(0);
    }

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

    /// Replaces all items, and reports only the difference.
    #[track_caller]
    pub fn replace(&self, items: Vec<T>)
    where
        T: PartialEq,
    {
        self.stage_replace(items)();
    }

    /// Replaces all items, and gives the call that notifies.
    #[track_caller]
    pub(super) fn stage_replace(&self, values: Vec<T>) -> impl FnOnce()
    where
        T: PartialEq,
    {
        let (stamps, differs) = {
            let old = self.0.entries.peek();
            let stamps = restamp(&old.values, &old.stamps, &values, Some(T::eq));
            let differs = stamps != old.stamps;
            (stamps, differs)
        };
        let mut old = None;
        if differs {
            old = Some(self.0.entries.stage(|entries| {
                self.0.changes.queue(|| changes(&entries.stamps, &stamps));
                std::mem::replace(entries, Entries { values, stamps })
            }));
        }
        move || old.iter().for_each(|_| self.announce())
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

    #[track_caller]
    fn edit<R>(&self, change: ListChange, f: impl FnOnce(&mut Entries<T>) -> R) -> R {
        let result = self.stage(|_| [change], f);
        self.announce();
        result
    }

    /// Changes the entries and marks their readers, but calls no listener yet.
    #[track_caller]
    fn stage<I: IntoIterator<Item = ListChange>, R>(
        &self,
        changes: impl FnOnce(&[Stamp]) -> I,
        f: impl FnOnce(&mut Entries<T>) -> R,
    ) -> R {
        self.0.entries.stage(|entries| {
            self.0.changes.queue(|| changes(&entries.stamps));
            f(entries)
        })
    }

    fn announce(&self) {
        self.source().notify();
        self.0.changes.flush();
    }

    pub(crate) fn source(&self) -> &Source {
        self.0.entries.source()
    }

    /// The length, with no subscription.
    #[track_caller]
    fn count(&self) -> usize {
        self.0.entries.peek().values.len()
    }

    #[track_caller]
    fn check(&self, index: usize, beyond: usize) {
        let len = self.count();
        assert!(
            index < len + beyond,
            "the index is {index}, but the observable list has {len} items"
        );
    }
}

fn changes(old: &[Stamp], new: &[Stamp]) -> Vec<ListChange> {
    let matching =
        Matching::by_key((old.len(), |at: usize| old[at].id), (new.len(), |at: usize| new[at].id));
    let edits = matching.edits().into_iter().map(|edit| match edit {
        Edit::Remove { index, count } => ListChange::Removed { index, count },
        Edit::Move { from, to } => ListChange::Moved { from, to },
        Edit::Insert { index, .. } => ListChange::Inserted { index, count: 1 },
    });
    let source =
        |at: usize| match at.checked_sub(matching.start).map(|within| matching.sources.get(within))
        {
            None => Some(at),
            Some(Some(source)) => source.map(|source| matching.start + source),
            Some(None) => Some(at + old.len() - new.len()),
        };
    let revised =
        (0..new.len()).filter(|at| source(*at).is_some_and(|source| old[source] != new[*at]));

    let mut changes = Vec::new();
    for change in edits.chain(revised.map(|index| ListChange::Changed { index, count: 1 })) {
        match (changes.last_mut(), change) {
            (
                Some(ListChange::Inserted { index, count }),
                ListChange::Inserted { index: next, .. },
            )
            | (
                Some(ListChange::Changed { index, count }),
                ListChange::Changed { index: next, .. },
            ) if *index + *count == next => *count += 1,
            _ => changes.push(change),
        }
    }
    changes
}

impl<T> From<Vec<T>> for ObservableList<T> {
    #[track_caller]
    fn from(values: Vec<T>) -> Self {
        let stamps = values.iter().map(|_| Stamp::new()).collect();
        let entries = ObservableField::always(Entries { values, stamps });
        Self(Rc::new(Shared { live: LiveList::of(&entries), entries, changes: Announcer::new() }))
    }
}

impl<T> FromIterator<T> for ObservableList<T> {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::from(Vec::from_iter(items))
    }
}

impl<T> Deref for ObservableList<T> {
    type Target = LiveList<T>;

    fn deref(&self) -> &LiveList<T> {
        &self.0.live
    }
}

impl<T> Clone for ObservableList<T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T> PartialEq for ObservableList<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Eq for ObservableList<T> {}

impl<T> Default for ObservableList<T> {
    #[track_caller]
    fn default() -> Self {
        Self::new()
    }
}

impl<T: fmt::Debug> fmt::Debug for ObservableList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.live.fmt(f)
    }
}

impl<T: Clone> IntoIterator for ObservableList<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    #[track_caller]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Clone> IntoIterator for &ObservableList<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    #[track_caller]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Clone> Stamped for ObservableList<T> {
    type Item = T;

    fn stamped(&self) -> (Vec<T>, Vec<Stamp>) {
        self.0.live.stamped()
    }
}

impl<T, I: Copy + TryInto<usize>> Lookup<I> for ObservableList<T> {
    type Item = T;
    type Found<'a> = std::cell::Ref<'a, T>;

    fn lookup(&self, key: &I) -> Option<Self::Found<'_>> {
        self.0.live.lookup(key)
    }
}

impl<T, I: Copy + TryInto<usize>> SharedStore<I> for ObservableList<T> {
    fn edit_at(&self, key: &I, f: impl FnOnce(&mut T)) {
        if let Some(index) = index(key).filter(|index| *index < self.count()) {
            self.update(index, f);
        }
    }

    fn store(&self, key: &I, item: T) {
        if let Some(index) = index(key).filter(|index| *index < self.count()) {
            self.set(index, item);
        }
    }
}
