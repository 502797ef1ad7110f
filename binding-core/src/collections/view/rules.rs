//! What sets a filter, a sort and a map apart.

use std::cmp::Ordering;
use std::ops::Index;

use crate::collections::{Id, Stamp};

/// Says which items an [`Arrangement`](super::Arrangement) shows, and in which order.
pub(crate) trait Rule<T> {
    fn order(&self) -> Order {
        Order::OfSource
    }

    /// Looks at an item that is new or has changed, and says whether it shows.
    fn judge(&mut self, id: Id, item: &T) -> bool;

    /// Drops what it has noted of an item.
    fn forget(&mut self, _: Id) {}

    /// Compares two items that have been judged. Equal ones keep the order of the source.
    fn compare(&self, _: Id, _: Id) -> Ordering {
        Ordering::Equal
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Order {
    OfSource,
    /// All that an item's place depends on is read when it is judged.
    ByKey,
    /// The comparison itself may read observables.
    ByComparison,
}

/// What a rule has noted of each item.
struct Notes<N>(Vec<Option<N>>);

impl<N> Notes<N> {
    fn set(&mut self, id: Id, note: Option<N>) {
        if self.0.len() <= id.index() {
            self.0.resize_with(id.index() + 1, || None);
        }
        self.0[id.index()] = note;
    }
}

impl<N> Index<Id> for Notes<N> {
    type Output = N;

    fn index(&self, id: Id) -> &N {
        self.0[id.index()].as_ref().expect("an item is judged before it is shown")
    }
}

pub(super) struct Filter<F>(pub F);

impl<T, F: Fn(&T) -> bool> Rule<T> for Filter<F> {
    fn judge(&mut self, _: Id, item: &T) -> bool {
        self.0(item)
    }
}

/// A function that gives an item's key.
///
/// A key that is named through this trait is known to last as long as the function and the item's
/// type. So keys can be kept, and callers need not promise that they are `'static`.
pub(crate) trait KeyOf<T> {
    type Key;

    fn key_of(&self, item: &T) -> Self::Key;
}

impl<T, K, F: Fn(&T) -> K> KeyOf<T> for F {
    type Key = K;

    fn key_of(&self, item: &T) -> K {
        self(item)
    }
}

pub(crate) struct SortByKey<F, K, C> {
    key: F,
    compare: C,
    keys: Notes<K>,
}

impl<F, K, C> SortByKey<F, K, C> {
    pub fn new(key: F, compare: C) -> Self {
        Self { key, compare, keys: Notes(Vec::new()) }
    }
}

impl<T, F: Fn(&T) -> K, K, C: Fn(&K, &K) -> Ordering> Rule<T> for SortByKey<F, K, C> {
    fn order(&self) -> Order {
        Order::ByKey
    }

    fn judge(&mut self, id: Id, item: &T) -> bool {
        let key = (self.key)(item);
        // A key may be a model whose order reads its properties.
        (self.compare)(&key, &key);
        self.keys.set(id, Some(key));
        true
    }

    fn forget(&mut self, id: Id) {
        self.keys.set(id, None);
    }

    fn compare(&self, a: Id, b: Id) -> Ordering {
        (self.compare)(&self.keys[a], &self.keys[b])
    }
}

pub(super) struct SortBy<F, T> {
    compare: F,
    items: Notes<T>,
}

impl<F, T> SortBy<F, T> {
    pub fn new(compare: F) -> Self {
        Self { compare, items: Notes(Vec::new()) }
    }
}

impl<T: Clone, F: Fn(&T, &T) -> Ordering> Rule<T> for SortBy<F, T> {
    fn order(&self) -> Order {
        Order::ByComparison
    }

    fn judge(&mut self, id: Id, item: &T) -> bool {
        self.items.set(id, Some(item.clone()));
        true
    }

    fn forget(&mut self, id: Id) {
        self.items.set(id, None);
    }

    fn compare(&self, a: Id, b: Id) -> Ordering {
        (self.compare)(&self.items[a], &self.items[b])
    }
}

pub(super) struct Map<F, U> {
    map: F,
    /// Each with a stamp that is its own.
    results: Notes<(U, Stamp)>,
}

impl<F, U: Clone> Map<F, U> {
    pub fn new(map: F) -> Self {
        Self { map, results: Notes(Vec::new()) }
    }

    /// The result for the item whose stamp is `source`. It is the same entry, with another value.
    pub fn entry(&self, id: Id, source: Stamp) -> (U, Stamp) {
        let (result, own) = &self.results[id];
        (result.clone(), Stamp { id: source.id, revision: own.id })
    }
}

impl<T, U, F: Fn(&T) -> U> Rule<T> for Map<F, U> {
    fn judge(&mut self, id: Id, item: &T) -> bool {
        self.results.set(id, Some(((self.map)(item), Stamp::new())));
        true
    }

    fn forget(&mut self, id: Id) {
        self.results.set(id, None);
    }
}
