use std::cell::Ref;
use std::cmp::Ordering;
use std::fmt;
use std::ops::Deref;

use super::{Entries, LiveSlice, Stamp, Stamped};
use crate::expression::{Lookup, index};
use crate::observable::Observable;
use crate::{LiveData, ObservableField};

/// A list that can only be read, and follows an [`ObservableList`](crate::ObservableList).
///
/// It derefs to a [`LiveSlice`], for `join` and the other methods of a slice.
/// Every read subscribes the current expression. Clones are the same list, and are equal by identity.
pub struct LiveList<T: 'static>(LiveSlice<T>);

impl<T> LiveList<T> {
    pub(crate) fn of(entries: &ObservableField<Entries<T>>) -> Self {
        Self(LiveSlice(entries.live_data()))
    }

    /// A list that follows whatever `entries` reads.
    #[track_caller]
    pub(crate) fn computed(entries: impl Fn() -> Entries<T> + 'static) -> Self {
        Self(LiveSlice(LiveData::computed(entries)))
    }

    #[track_caller]
    pub(crate) fn entries<R>(&self, f: impl FnOnce(&Entries<T>) -> R) -> R {
        self.0.0.with(f)
    }

    /// Lends the items to `f`.
    #[track_caller]
    pub fn with<R>(&self, f: impl FnOnce(&[T]) -> R) -> R {
        self.entries(|entries| f(&entries.values))
    }

    /// How many items there are.
    #[track_caller]
    pub fn len(&self) -> usize {
        self.with(<[T]>::len)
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
        self.with(|items| items.get(index).cloned())
    }

    /// A clone of the first item.
    #[track_caller]
    pub fn first(&self) -> Option<T> {
        self.get(0)
    }

    /// A clone of the last item.
    #[track_caller]
    pub fn last(&self) -> Option<T> {
        self.with(|items| items.last().cloned())
    }

    /// Clones of all items.
    #[track_caller]
    pub fn to_vec(&self) -> Vec<T> {
        self.with(<[T]>::to_vec)
    }

    /// Goes through clones of the items as they are now, so the list may change meanwhile.
    #[track_caller]
    pub fn iter(&self) -> std::vec::IntoIter<T> {
        self.to_vec().into_iter()
    }

    /// The items for which `keep` holds. It follows this list, and whatever `keep` reads.
    #[must_use]
    pub fn filtered(&self, keep: impl Fn(&T) -> bool + 'static) -> Self {
        self.derived(move |all| {
            all.picked((0..all.values.len()).filter(|at| keep(&all.values[*at])))
        })
    }

    /// The items in a stable order. It follows this list, and whatever `compare` reads.
    #[must_use]
    pub fn sorted_by(&self, compare: impl Fn(&T, &T) -> Ordering + 'static) -> Self {
        self.derived(move |all| all.picked(all.sorted_positions(&compare)))
    }

    /// The same by a key, which is worked out once for each item in a sort.
    #[must_use]
    pub fn sorted_by_key<K: Ord>(&self, key: impl Fn(&T) -> K + 'static) -> Self {
        self.derived(move |all| {
            let mut positions: Vec<_> = (0..all.values.len()).collect();
            positions.sort_by_cached_key(|at| key(&all.values[*at]));
            all.picked(positions)
        })
    }

    fn derived(&self, derive: impl Fn(&Entries<T>) -> Entries<T> + 'static) -> Self {
        Self(LiveSlice(self.0.0.map(derive)))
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
        Self(LiveSlice(self.0.0.clone()))
    }
}

impl<T> PartialEq for LiveList<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0.0 == other.0.0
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

impl<T: Clone> Stamped for LiveList<T> {
    type Item = T;

    fn stamped(&self) -> (Vec<T>, Vec<Stamp>) {
        self.entries(|entries| (entries.values.clone(), entries.stamps.clone()))
    }
}

impl<T, I: Copy + TryInto<usize>> Lookup<I> for LiveList<T> {
    type Item = T;
    type Found<'a> = Ref<'a, T>;

    fn lookup(&self, key: &I) -> Option<Ref<'_, T>> {
        Ref::filter_map(self.0.0.read(), |entries| entries.values.get(index(key)?)).ok()
    }
}
