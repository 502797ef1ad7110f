//! The standard traits, and those through which a layout uses a map.

use std::borrow::Borrow;
use std::cell::Ref;
use std::collections::HashMap;
use std::fmt;
use std::hash::{BuildHasher, Hash};
use std::rc::Rc;

use super::{ObservableMap, ordered};
use crate::collections::{Stamp, Stamped};
use crate::expression::{Lookup, SharedStore};
use crate::graph::Source;
use crate::tracking::is_tracking;

impl<K: Hash + Eq + Borrow<Q>, V, Q: Hash + Eq + ?Sized> Lookup<Q> for ObservableMap<K, V> {
    type Item = V;
    type Found<'a>
        = Ref<'a, V>
    where
        Self: 'a;

    #[track_caller]
    fn lookup(&self, key: &Q) -> Option<Ref<'_, V>> {
        let table = self.0.table.peek();
        if is_tracking() {
            self.0.keys.track(table.hasher().hash_one(key));
        }
        Ref::filter_map(table, |table| table.get(key).map(|(_, value)| value)).ok()
    }
}

impl<K, V, Q> SharedStore<Q> for ObservableMap<K, V>
where
    K: Hash + Eq + Clone + Borrow<Q> + 'static,
    Q: Hash + Eq + ToOwned<Owned = K> + ?Sized,
{
    fn whole(&self) -> &Source {
        self.source()
    }

    fn edit_at(&self, key: &Q, f: impl FnOnce(&mut V)) {
        self.update(key, f);
    }

    fn store(&self, key: &Q, item: V) {
        self.insert(key.to_owned(), item);
    }
}

impl<K: Hash + Eq + Clone + 'static, V: Clone> Stamped for ObservableMap<K, V> {
    type Item = (K, V);

    fn stamped(&self) -> (Vec<(K, V)>, Vec<Stamp>) {
        self.in_order(|key, stamp, value| ((key.clone(), value.clone()), stamp)).unzip()
    }
}

impl<K: Hash + Eq + 'static, V, S> From<HashMap<K, V, S>> for ObservableMap<K, V> {
    #[track_caller]
    fn from(entries: HashMap<K, V, S>) -> Self {
        Self::from_iter(entries)
    }
}

impl<K: Hash + Eq + 'static, V, const N: usize> From<[(K, V); N]> for ObservableMap<K, V> {
    #[track_caller]
    fn from(entries: [(K, V); N]) -> Self {
        Self::from_iter(entries)
    }
}

impl<K: Hash + Eq + Clone + 'static, V: Clone> IntoIterator for ObservableMap<K, V> {
    type Item = (K, V);
    type IntoIter = std::vec::IntoIter<(K, V)>;

    #[track_caller]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: Hash + Eq + Clone + 'static, V: Clone> IntoIterator for &ObservableMap<K, V> {
    type Item = (K, V);
    type IntoIter = std::vec::IntoIter<(K, V)>;

    #[track_caller]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K, V> Clone for ObservableMap<K, V> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<K, V> PartialEq for ObservableMap<K, V> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<K, V> Eq for ObservableMap<K, V> {}

impl<K: Hash + Eq + 'static, V> Default for ObservableMap<K, V> {
    #[track_caller]
    fn default() -> Self {
        Self::from_iter([])
    }
}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for ObservableMap<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut map = f.debug_map();
        self.0.table.with(|table| ordered(table, |key, _, value| _ = map.entry(key, value)));
        map.finish()
    }
}
