mod change;
mod lookup;
mod order;
mod traits;

use std::ops::RangeBounds;
use std::rc::Rc;

use super::announcer::Announcer;
use super::{Entries, LiveList, Stamp, restamp};
use crate::graph::Source;
use crate::observable::ObservableField;
use crate::subscription::Subscription;
pub use change::ListChange;
use change::changes;

/// A shared list that reports its changes. Clones are the same list, and are equal by identity.
///
/// It derefs to a [`LiveList`], which has the methods that read. A method that changes nothing
/// notifies nobody.
pub struct ObservableList<T: 'static>(Rc<Shared<T>>);

struct Shared<T: 'static> {
    live: LiveList<T>,
    changes: Announcer<ListChange>,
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
            entries.insert(index, (item, Stamp::new()));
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
                    let stamps = items.iter().map(|_| Stamp::new()).collect();
                    entries.splice(entries.len()..entries.len(), items, stamps);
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
        self.edit(ListChange::Changed { index, count: 1 }, |entries| f(entries.revise(index)))
    }

    /// Removes the item at `index`. Panics if there is none.
    #[track_caller]
    pub fn remove(&self, index: usize) -> T {
        self.check(index, 0);
        self.edit(ListChange::Removed { index, count: 1 }, |entries| entries.remove(index).0)
    }

    /// Removes the first item that is equal to `item`, and says whether there was one.
    #[track_caller]
    pub fn remove_item(&self, item: &T) -> bool
    where
        T: PartialEq,
    {
        let index = self.peek_slice().iter().position(|other| other == item);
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
        // A slice that takes no room checks the range, and panics as a `Vec` would.
        let places = vec![(); self.count()];
        let count = places[range].len();
        let index = places.len() - places[(range.0, std::ops::Bound::Unbounded)].len();
        if count == 0 {
            return Vec::new();
        }
        self.edit(ListChange::Removed { index, count }, |entries| {
            entries.splice(index..index + count, Vec::new(), Vec::new())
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
        let known = self.field().peek().stamps.to_vec();
        let stamps = restamp(&self.peek_slice(), &known, &values, Some(T::eq));
        let mut old = None;
        if stamps != known {
            old = Some(self.field().stage(|entries| {
                self.0.changes.queue(|| changes(&known, &stamps));
                entries.splice(0..known.len(), values, stamps)
            }));
        }
        move || old.iter().for_each(|_| self.announce())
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
        changes: impl FnOnce(&Entries<T>) -> I,
        f: impl FnOnce(&mut Entries<T>) -> R,
    ) -> R {
        self.field().stage(|entries| {
            self.0.changes.queue(|| changes(entries));
            f(entries)
        })
    }

    fn field(&self) -> &ObservableField<Entries<T>> {
        &self.0.live.entries
    }

    fn announce(&self) {
        self.source().notify();
        self.0.changes.flush();
    }

    pub(crate) fn source(&self) -> &Source {
        self.field().source()
    }

    /// The length, with no subscription.
    #[track_caller]
    pub(crate) fn count(&self) -> usize {
        self.field().peek().len()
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

impl<T> From<Vec<T>> for ObservableList<T> {
    #[track_caller]
    fn from(values: Vec<T>) -> Self {
        let entries = ObservableField::always(Entries::from(values));
        Self(Rc::new(Shared { live: LiveList::of(&entries), changes: Announcer::new() }))
    }
}
