mod followed;
mod traits;

use std::borrow::Borrow;
use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasher, Hash};
use std::rc::Rc;

use super::Stamp;
use super::announcer::Announcer;
use crate::expression::Lookup;
use crate::graph::Source;
use crate::graph::trace::Label;
use crate::observable::Property;
use crate::subscription::Subscription;
use followed::FollowedKeys;

/// A shared map that reports its changes, and keeps its keys in the order of their insertion.
///
/// A read by key follows that key alone, and any other read the whole map. Clones are the same map,
/// and are equal by identity.
pub struct ObservableMap<K, V>(Rc<Shared<K, V>>);

type Table<K, V> = HashMap<K, (Stamp, V)>;

struct Shared<K, V> {
    table: Property<Table<K, V>>,
    keys: FollowedKeys,
    changes: Announcer<MapChange<K>>,
}

/// One change to an [`ObservableMap`]. These three describe any change, so there will be no other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapChange<K> {
    /// The key has been given a value, whether or not it had one.
    Set(K),
    /// The key has gone.
    Removed(K),
    /// All keys have gone.
    Cleared,
}

impl<K: Hash + Eq + Clone + 'static, V> ObservableMap<K, V> {
    /// Makes an empty map.
    #[track_caller]
    pub fn new() -> Self {
        Self::from_iter([])
    }

    /// Calls `listener` for each change, before the method that made it returns.
    pub fn on_changed(&self, listener: impl Fn(&MapChange<K>) + 'static) -> Subscription {
        self.0.changes.listen(listener)
    }

    /// How many keys there are.
    #[track_caller]
    pub fn len(&self) -> usize {
        self.0.table.with(HashMap::len)
    }

    /// Whether there are none.
    #[track_caller]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// A clone of the value at `key`.
    #[track_caller]
    pub fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
        V: Clone,
    {
        self.lookup(key).map(|value| V::clone(&value))
    }

    /// Whether `key` has a value.
    #[track_caller]
    pub fn contains_key<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.lookup(key).is_some()
    }

    /// Goes through clones of the entries as they are now.
    #[track_caller]
    pub fn iter(&self) -> std::vec::IntoIter<(K, V)>
    where
        V: Clone,
    {
        self.in_order(|key, _, value| (key.clone(), value.clone()))
    }

    /// The same for the keys.
    #[track_caller]
    pub fn keys(&self) -> std::vec::IntoIter<K> {
        self.in_order(|key, _, _| key.clone())
    }

    /// The same for the values.
    #[track_caller]
    pub fn values(&self) -> std::vec::IntoIter<V>
    where
        V: Clone,
    {
        self.in_order(|_, _, value| value.clone())
    }

    /// Gives `key` a value, even an equal one, and returns the old. A key keeps its place in the order.
    #[track_caller]
    pub fn insert(&self, key: K, value: V) -> Option<V> {
        let old = self.stage_insert(key, value);
        self.announce();
        old
    }

    /// Inserts each entry.
    #[track_caller]
    pub fn extend(&self, entries: impl IntoIterator<Item = (K, V)>) {
        for (key, value) in entries {
            self.insert(key, value);
        }
    }

    /// Changes the value at `key` in place, if there is one. Panics if `f` uses this map.
    #[track_caller]
    pub fn update<Q: Hash + Eq + ?Sized, R>(
        &self,
        key: &Q,
        f: impl FnOnce(&mut V) -> R,
    ) -> Option<R>
    where
        K: Borrow<Q>,
    {
        let owned = self.0.table.peek().get_key_value(key)?.0.clone();
        self.mark(&owned);
        let result = self.0.table.stage(|table| {
            self.0.changes.queue(|| [MapChange::Set(owned)]);
            let (stamp, value) = table.get_mut(key)?;
            *stamp = stamp.revised();
            Some(f(value))
        });
        self.announce();
        result
    }

    /// Removes `key`, and gives its value.
    #[track_caller]
    pub fn remove<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        let old = self.stage_remove(key)?;
        self.announce();
        Some(old)
    }

    /// Removes the entries for which `keep` does not hold.
    #[track_caller]
    pub fn retain(&self, mut keep: impl FnMut(&K, &V) -> bool) {
        let unwanted =
            ordered(&self.0.table.peek(), |key, _, value| (!keep(key, value)).then(|| key.clone()));
        for key in unwanted.flatten() {
            self.remove(&key);
        }
    }

    /// Removes all keys, as one change.
    #[track_caller]
    pub fn clear(&self) {
        if !self.0.table.peek().is_empty() {
            let old = self.0.table.stage(|table| table.drain().collect::<Vec<_>>());
            old.iter().for_each(|(key, _)| self.mark(key));
            self.note(MapChange::Cleared);
            self.announce();
        }
    }

    /// Replaces all entries, and reports only the difference. Keys that stay keep their places.
    #[track_caller]
    pub fn replace(&self, entries: impl IntoIterator<Item = (K, V)>)
    where
        V: PartialEq,
    {
        self.stage_replace(entries)();
    }

    /// Replaces all entries, and gives the call that notifies.
    #[track_caller]
    pub(super) fn stage_replace<I: IntoIterator<Item = (K, V)>>(
        &self,
        entries: I,
    ) -> impl FnOnce() + use<'_, K, V, I>
    where
        V: PartialEq,
    {
        let entries: Vec<_> = entries.into_iter().collect();
        let wanted: HashSet<_> = entries.iter().map(|(key, _)| key).collect();
        let gone =
            ordered(&self.0.table.peek(), |key, _, _| (!wanted.contains(key)).then(|| key.clone()));
        let mut old = Vec::new();
        for key in gone.flatten() {
            old.push(self.stage_remove(&key));
        }
        for (key, value) in entries {
            if self.0.table.peek().get(&key).is_none_or(|(_, old)| *old != value) {
                old.push(self.stage_insert(key, value));
            }
        }
        move || old.first().into_iter().for_each(|_| self.announce())
    }

    #[track_caller]
    fn stage_insert(&self, key: K, value: V) -> Option<V> {
        let old = self.0.table.stage(|table| {
            let stamp = table.get(&key).map_or_else(Stamp::new, |(stamp, _)| stamp.revised());
            table.insert(key.clone(), (stamp, value))
        });
        self.note(MapChange::Set(key));
        old.map(|(_, value)| value)
    }

    #[track_caller]
    fn stage_remove<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        self.0.table.peek().get(key)?;
        let (key, (_, value)) = self.0.table.stage(|table| table.remove_entry(key))?;
        self.note(MapChange::Removed(key));
        Some(value)
    }

    fn note(&self, change: MapChange<K>) {
        if let MapChange::Set(key) | MapChange::Removed(key) = &change {
            self.mark(key);
        }
        self.0.changes.queue(|| [change]);
    }

    fn mark(&self, key: &K) {
        let hash = self.0.table.peek().hasher().hash_one(key);
        self.0.keys.notify(hash, self.source());
    }

    fn announce(&self) {
        self.source().notify();
        self.0.changes.flush();
    }

    #[track_caller]
    fn in_order<R>(&self, f: impl FnMut(&K, Stamp, &V) -> R) -> std::vec::IntoIter<R> {
        self.0.table.with(|table| ordered(table, f))
    }
}

impl<K, V> ObservableMap<K, V> {
    pub(crate) fn source(&self) -> &Source {
        self.0.table.source()
    }
}

fn ordered<K, V, R>(
    table: &Table<K, V>,
    mut f: impl FnMut(&K, Stamp, &V) -> R,
) -> std::vec::IntoIter<R> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_unstable_by_key(|(_, (stamp, _))| stamp.id);
    entries
        .into_iter()
        .map(|(key, (stamp, value))| f(key, *stamp, value))
        .collect::<Vec<_>>()
        .into_iter()
}

impl<K: Hash + Eq + 'static, V> FromIterator<(K, V)> for ObservableMap<K, V> {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut table = Table::new();
        for (key, value) in entries {
            let stamp = table.get(&key).map_or_else(Stamp::new, |(stamp, _)| *stamp);
            table.insert(key, (stamp, value));
        }
        let table = Property::always(table);
        table.source().label.set(Label::MadeAt(std::panic::Location::caller()));
        Self(Rc::new(Shared { table, keys: FollowedKeys::default(), changes: Announcer::new() }))
    }
}
