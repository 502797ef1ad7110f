use std::cell::Cell;
use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

use super::{Entries, LiveSlice, Output};
use crate::observable::{LiveData, ObservableField};

/// A list that can only be read, and follows an [`ObservableList`](crate::ObservableList).
///
/// It derefs to a [`LiveSlice`], for [`map`](LiveSlice::map), and for `join` and the other methods of a slice.
/// Every read subscribes the current expression. Clones are the same list, and are equal by identity.
pub struct LiveList<T: 'static>(LiveSlice<T>);

impl<T> LiveList<T> {
    pub(crate) fn of(entries: &ObservableField<Entries<T>>) -> Self {
        Self(LiveSlice { entries: entries.clone(), updater: None })
    }

    /// A list that `update` brings up to date when it is read, if what that reads has changed.
    ///
    /// Naming the `upstream` updater spares a long chain of lists a recursion.
    #[track_caller]
    pub(crate) fn following(
        upstream: Option<&LiveData<u64>>,
        update: impl Fn(&Output<T>) + 'static,
    ) -> Self {
        let entries = ObservableField::always(Entries::default());
        let output = Output { entries: entries.clone(), version: Cell::new(0) };
        let version = move || {
            update(&output);
            output.version.get()
        };
        let updater = match upstream {
            Some(upstream) => upstream.map(move |_| version()),
            None => LiveData::computed(version),
        };
        Self(LiveSlice { entries, updater: Some(Rc::new(updater)) })
    }

    /// Lends the items to `f`.
    #[track_caller]
    pub fn with<R>(&self, f: impl FnOnce(&[T]) -> R) -> R {
        self.0.read(f)
    }

    /// How many items there are.
    #[track_caller]
    pub fn len(&self) -> usize {
        self.0.borrow_entries().len()
    }

    /// Whether there are none.
    #[track_caller]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether an item is equal to `item`.
    #[track_caller]
    pub fn contains(&self, item: &T) -> bool
    where
        T: PartialEq,
    {
        self.position(item).is_some()
    }

    /// The index of the first item that is equal to `item`.
    #[track_caller]
    pub fn position(&self, item: &T) -> Option<usize>
    where
        T: PartialEq,
    {
        self.with(|items| items.iter().position(|other| other == item))
    }
}

impl<T: Clone> LiveList<T> {
    /// A clone of the item at `index`.
    #[track_caller]
    pub fn get(&self, index: usize) -> Option<T> {
        self.entries(|entries| entries.values.get(index).cloned())
    }

    /// A clone of the first item.
    #[track_caller]
    pub fn first(&self) -> Option<T> {
        self.get(0)
    }

    /// A clone of the last item.
    #[track_caller]
    pub fn last(&self) -> Option<T> {
        self.get(self.len().checked_sub(1)?)
    }

    /// Clones of all items.
    #[track_caller]
    pub fn to_vec(&self) -> Vec<T> {
        self.entries(|entries| entries.values.to_vec())
    }

    /// Goes through clones of the items as they are now, so the list may change meanwhile.
    #[track_caller]
    pub fn iter(&self) -> std::vec::IntoIter<T> {
        self.to_vec().into_iter()
    }
}

impl<T> Deref for LiveList<T> {
    type Target = LiveSlice<T>;

    fn deref(&self) -> &LiveSlice<T> {
        &self.0
    }
}

impl<T> Clone for LiveList<T> {
    fn clone(&self) -> Self {
        Self(self.0.share())
    }
}

impl<T> PartialEq for LiveList<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0.entries == other.0.entries
    }
}

impl<T> Eq for LiveList<T> {}

impl<T> Default for LiveList<T> {
    fn default() -> Self {
        Self::of(&ObservableField::always(Entries::default()))
    }
}

impl<T: fmt::Debug> fmt::Debug for LiveList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with(|items| items.fmt(f))
    }
}

impl<T: Clone> IntoIterator for LiveList<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    #[track_caller]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Clone> IntoIterator for &LiveList<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    #[track_caller]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
