use std::borrow::Borrow;
use std::cell::Ref;
use std::cmp::Ordering;
use std::rc::Rc;
use std::vec::IntoIter;

use super::Entries;
use crate::observable::{LiveData, Observable, ObservableField};

/// The reading methods of a slice, which a [`LiveList`](crate::LiveList) and an
/// [`ObservableList`](crate::ObservableList) deref to.
///
/// Each subscribes the current expression. The list may change at any time, so where a slice lends
/// its items these give clones.
///
/// ```
/// use binding::ObservableList;
///
/// let tags = ObservableList::from(vec!["new", "sale"]);
/// assert_eq!(tags.join(", "), "new, sale");
/// assert!(tags.is_sorted() && tags.starts_with(&["new"]));
/// ```
pub struct LiveSlice<T: 'static> {
    pub(super) entries: ObservableField<Entries<T>>,
    /// For a list that follows something else. Reading it brings the entries up to date.
    pub(super) updater: Option<Rc<LiveData<u64>>>,
}

/// Declares methods that give what the slice's method of the same name does.
macro_rules! plain {
    ($(
        $(#[$doc:meta])*
        fn $name:ident$(<$key:ident>)?($($argument:ident: $type:ty),*) -> $result:ty $(where $bounded:ty: $bound:path)?;
    )*) => {$(
        $(#[$doc])*
        #[track_caller]
        pub fn $name$(<$key>)?(&self, $($argument: $type),*) -> $result $(where $bounded: $bound)? {
            self.read(|items| items.$name($($argument),*))
        }
    )*};
}

/// Declares methods that give clones of the parts that the slice's method of the same name lends.
macro_rules! parts {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*);)*) => {$(
        $(#[$doc])*
        #[track_caller]
        pub fn $name(&self, $($argument: $type),*) -> IntoIter<Vec<T>> {
            self.read(|items| Vec::from_iter(items.$name($($argument),*).map(<[T]>::to_vec))).into_iter()
        }
    )*};
}

impl<T> LiveSlice<T> {
    /// Another handle to the same list.
    pub(super) fn share(&self) -> Self {
        Self { entries: self.entries.clone(), updater: self.updater.clone() }
    }

    pub(super) fn updater(&self) -> Option<&LiveData<u64>> {
        self.updater.as_deref()
    }

    /// Subscribes the current reader, and borrows the entries. No code of the user's may run meanwhile.
    #[track_caller]
    pub(super) fn borrow_entries(&self) -> Ref<'_, Entries<T>> {
        let Some(updater) = self.updater() else { return self.entries.read() };
        updater.get();
        self.entries.peek()
    }

    /// Subscribes the current reader, and lends the entries as they are stored.
    #[track_caller]
    pub(crate) fn entries<R>(&self, f: impl FnOnce(&Entries<T>) -> R) -> R
    where
        T: Clone,
    {
        let entries = self.borrow_entries();
        entries.values.allow_copy();
        f(&entries)
    }

    /// Borrows the items side by side, with no subscription.
    #[track_caller]
    pub(crate) fn peek_slice(&self) -> Ref<'_, [T]> {
        // If they are lent, they are joined already, or the lender has allowed a copy.
        if let Some(mut entries) = self.entries.peek_mut() {
            entries.values.join();
        }
        Ref::map(self.entries.peek(), |entries| entries.values.as_slice())
    }

    /// Subscribes the current reader, and borrows the items side by side.
    #[track_caller]
    pub(crate) fn borrow_slice(&self) -> Ref<'_, [T]> {
        self.borrow_entries();
        self.peek_slice()
    }

    #[track_caller]
    pub(super) fn read<R>(&self, f: impl FnOnce(&[T]) -> R) -> R {
        f(&self.borrow_slice())
    }

    /// The texts, with `separator` between them.
    #[track_caller]
    pub fn join(&self, separator: &str) -> String
    where
        T: Borrow<str>,
    {
        self.read(|items| items.join(separator))
    }

    /// The texts, with nothing between them.
    #[track_caller]
    pub fn concat(&self) -> String
    where
        T: Borrow<str>,
    {
        self.join("")
    }

    plain! {
        /// Whether the first items are those of `start`.
        fn starts_with(start: &[T]) -> bool where T: PartialEq;
        /// Whether the last items are those of `end`.
        fn ends_with(end: &[T]) -> bool where T: PartialEq;
        /// Whether the items are in order.
        fn is_sorted() -> bool where T: PartialOrd;
        /// Whether `in_order` holds for each item and the next.
        fn is_sorted_by(in_order: impl FnMut(&T, &T) -> bool) -> bool;
        /// Whether the items' keys are in order.
        fn is_sorted_by_key<K>(key: impl FnMut(&T) -> K) -> bool where K: PartialOrd;
        /// The index of `item` in a sorted list, or else where it belongs.
        fn binary_search(item: &T) -> Result<usize, usize> where T: Ord;
        /// The index of the item for which `compare` gives `Equal`, or else where that belongs.
        fn binary_search_by(compare: impl FnMut(&T) -> Ordering) -> Result<usize, usize>;
        /// The index of the item whose key is `wanted`, or else where that belongs.
        fn binary_search_by_key<K>(wanted: &K, key: impl FnMut(&T) -> K) -> Result<usize, usize> where K: Ord;
        /// How many items `is_first` holds for, in a list that has all those at its start.
        fn partition_point(is_first: impl FnMut(&T) -> bool) -> usize;
        /// All the items, `count` times over.
        fn repeat(count: usize) -> Vec<T> where T: Copy;
    }
}

impl<T: Clone> LiveSlice<T> {
    parts! {
        /// The items in groups of `size`. The last may be shorter. Panics if `size` is 0.
        fn chunks(size: usize);
        /// The items in groups of `size`, without those left over. Panics if `size` is 0.
        fn chunks_exact(size: usize);
        /// The items in groups of `size`, from the end. Panics if `size` is 0.
        fn rchunks(size: usize);
        /// Every run of `size` neighbours. Panics if `size` is 0.
        fn windows(size: usize);
        /// The runs in which `belong_together` holds for each item and the next.
        fn chunk_by(belong_together: impl FnMut(&T, &T) -> bool);
        /// The runs between the items for which `is_separator` holds.
        fn split(is_separator: impl FnMut(&T) -> bool);
        /// The runs between separators, from the end.
        fn rsplit(is_separator: impl FnMut(&T) -> bool);
        /// The runs that each end with a separator.
        fn split_inclusive(is_separator: impl FnMut(&T) -> bool);
        /// At most `count` runs between separators. The last has all that is left.
        fn splitn(count: usize, is_separator: impl FnMut(&T) -> bool);
    }

    /// The first item and the rest, unless there is none.
    #[track_caller]
    pub fn split_first(&self) -> Option<(T, Vec<T>)> {
        self.read(|items| items.split_first().map(|(first, rest)| (first.clone(), rest.to_vec())))
    }

    /// The last item and the rest, unless there is none.
    #[track_caller]
    pub fn split_last(&self) -> Option<(T, Vec<T>)> {
        self.read(|items| items.split_last().map(|(last, rest)| (last.clone(), rest.to_vec())))
    }

    /// The items before `index`, and those from there on. Panics if that is past the length.
    #[track_caller]
    pub fn split_at(&self, index: usize) -> (Vec<T>, Vec<T>) {
        self.split_at_checked(index).expect("the index is past the list's length")
    }

    /// The items before `index`, and those from there on, unless that is past the length.
    #[track_caller]
    pub fn split_at_checked(&self, index: usize) -> Option<(Vec<T>, Vec<T>)> {
        self.read(|items| items.split_at_checked(index).map(|(a, b)| (a.to_vec(), b.to_vec())))
    }

    /// The first `N` items, if there are so many.
    #[track_caller]
    pub fn first_chunk<const N: usize>(&self) -> Option<[T; N]> {
        self.read(|items| items.first_chunk().cloned())
    }

    /// The last `N` items, if there are so many.
    #[track_caller]
    pub fn last_chunk<const N: usize>(&self) -> Option<[T; N]> {
        self.read(|items| items.last_chunk().cloned())
    }
}

impl<T: std::fmt::Debug> std::fmt::Debug for LiveSlice<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.read(|items| items.fmt(f))
    }
}
