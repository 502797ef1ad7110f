//! Finding the items that a `for` has to look at, and their keys.

use std::cell::RefCell;
use std::hash::Hash;

use super::State;
use super::items::{Feed, Plain};
use super::keys::Keys;
use crate::collections::{Delta, Id, Matching, Stamp};
use crate::view::Container;

/// Where the items may differ from the rows.
pub(super) struct Change<K, V> {
    pub delta: Delta,
    /// One for each new index in the delta.
    pub items: Vec<Item<K, V>>,
    /// Whether an item may have other values although its stamp is the same.
    pub is_counted: bool,
}

pub(super) struct Item<K, V> {
    pub position: usize,
    pub stamp: Option<Stamp>,
    /// The row that shows it as it is. Such an item has no need of the fields below.
    pub known: Option<Id>,
    pub value: Option<V>,
    pub key: Option<K>,
    /// Follows what the key has read, if the slot does not.
    pub watch: Option<Id>,
}

impl<K, V> Item<K, V> {
    fn at(position: usize, stamp: Option<Stamp>) -> Self {
        Self { position, stamp, known: None, value: None, key: None, watch: None }
    }
}

impl<C: Container, K, V, N> State<C, K, V, N> {
    /// All of the `plain` items, with no keys yet.
    pub(super) fn plain_change(&self, Plain { values, stamps }: Plain<V>) -> Change<K, V> {
        let delta = Delta::whole(self.rows.borrow().order.len(), values.len());
        let items = values.into_iter().enumerate().map(|(at, value)| Item {
            value: Some(value),
            ..Item::at(at, stamps.as_ref().map(|stamps| stamps[at]))
        });
        Change { delta, items: items.collect(), is_counted: false }
    }

    /// What has changed in a live list, with no keys yet. The `outdated` rows count as changed, and
    /// if it `starts_anew`, all do.
    pub(super) fn live_change(
        &self,
        list: &dyn Feed<V>,
        mut outdated: Vec<Id>,
        starts_anew: bool,
    ) -> Change<K, V> {
        let count = self.rows.borrow().order.len();
        let (mut delta, len) = (list.take(&self.backlog, count), list.len());
        let is_counted = list.is_counted();
        outdated.append(&mut self.rows.borrow_mut().edited);
        if starts_anew {
            delta = Delta::whole(count, len);
        } else {
            let rows = self.rows.borrow();
            outdated
                .iter()
                .filter_map(|id| rows.order.position(*id))
                .for_each(|at| delta.include(at));
            if is_counted {
                delta.include_shifted(len);
            }
        }

        let places = delta.new_indices().into_iter().zip(list.stamps(&delta));
        let mut items: Vec<_> = places.map(|(at, stamp)| Item::at(at, Some(stamp))).collect();
        if !starts_anew {
            self.recognise(&delta, &mut items, outdated, is_counted);
        }
        let unknown = items.iter().filter(|item| item.known.is_none());
        let values = list.values(&Vec::from_iter(unknown.map(|item| item.position)));
        let unknown = items.iter_mut().filter(|item| item.known.is_none());
        unknown.zip(values).for_each(|(item, value)| item.value = Some(value));
        Change { delta, items, is_counted }
    }

    /// Finds the rows that show some of `items` as they are.
    fn recognise(
        &self,
        delta: &Delta,
        items: &mut [Item<K, V>],
        mut outdated: Vec<Id>,
        is_counted: bool,
    ) {
        outdated.sort_unstable();
        let rows = self.rows.borrow();
        let olds = delta.old_indices().into_iter().zip(rows.ids_in(delta));
        let (olds, old_stamps): (Vec<_>, Vec<_>) =
            olds.filter_map(|(at, id)| Some(((at, id), rows.by_id[id].stamp?))).unzip();
        let stamps: Vec<_> = items.iter().filter_map(|item| item.stamp).collect();
        let matching = Matching::by_entry(&old_stamps, &stamps);
        for (at, item) in items.iter_mut().enumerate() {
            let Some((position, id)) = matching.source(at).map(|old| olds[old]) else { continue };
            let is_same =
                rows.by_id[id].stamp == item.stamp && outdated.binary_search(&id).is_err();
            item.known = (is_same && (!is_counted || position == item.position)).then_some(id);
        }
    }

    /// What has changed in a live list, with the keys of the items that are new or have changed.
    /// It also says whether two keys may be equal.
    pub(super) fn keyed_change(
        &self,
        list: &dyn Feed<V>,
        mut starts_anew: bool,
        key: &mut dyn FnMut(&V) -> K,
    ) -> (Change<K, V>, bool)
    where
        K: Hash,
    {
        let keys = &mut *self.keys.get_or_init(|| Box::new(RefCell::new(Keys::new()))).borrow_mut();
        let mut outdated = keys.take_outdated();
        // Items that share a key take its rows in order, so all the keys are needed. So they are
        // if the list has been too short to have any here.
        starts_anew |= keys.may_repeat() || keys.is_empty();
        loop {
            let mut change = self.live_change(list, std::mem::take(&mut outdated), starts_anew);
            if starts_anew {
                keys.forget_all();
            } else {
                self.forget_old_keys(keys, &change);
            }
            keys.reserve(change.items.iter().filter(|item| item.known.is_none()).count());
            for item in &mut change.items {
                let watched = item.value.as_ref().map(|value| keys.watch(|| key(value)));
                (item.key, item.watch) = watched.unzip();
            }
            if starts_anew || !keys.may_repeat() {
                return (change, keys.may_repeat());
            }
            starts_anew = true;
        }
    }

    /// Forgets the keys of the rows whose items have gone or changed.
    fn forget_old_keys(&self, keys: &mut Keys, change: &Change<K, V>) {
        let mut known: Vec<_> = change.items.iter().filter_map(|item| item.known).collect();
        known.sort_unstable();
        let rows = &mut *self.rows.borrow_mut();
        for id in rows.ids_in(&change.delta) {
            if known.binary_search(&id).is_err() {
                rows.by_id[id].watch.take().into_iter().for_each(|watch| keys.forget(watch));
            }
        }
    }
}
