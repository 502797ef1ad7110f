//! What the `key` of each item in a live list has read, and whether two keys may be equal.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::{BuildHasher, Hash, RandomState};

use crate::collections::{Id, NumberHashing, Slab};
use crate::graph::{ItemReader, ItemReaders};

pub(super) struct Keys {
    watches: Slab<Watch>,
    readers: ItemReaders,
    /// How many keys have each hash. The rows own the keys, which need not be `Clone`.
    counts: HashMap<u64, u32, NumberHashing>,
    hashing: RandomState,
}

/// Stands for one key that has been worked out.
struct Watch {
    reader: ItemReader,
    hash: u64,
    /// `None` until the item has a row.
    row: Option<Id>,
}

impl Keys {
    pub fn new() -> Self {
        let (watches, counts, hashing) = Default::default();
        Self { watches, readers: ItemReaders::new(), counts, hashing }
    }

    /// Makes room for `more` keys.
    pub fn reserve(&mut self, more: usize) {
        self.watches.reserve(more);
        self.counts.reserve(more);
    }

    /// Subscribes the slot to all the keys, and gives the rows whose keys may have changed.
    pub fn take_outdated(&self) -> Vec<Id> {
        self.readers.track();
        let stale = self.readers.take_stale().into_iter().filter_map(|id| self.watches.get(Id(id)));
        stale.filter(|watch| watch.reader.has_to_run()).filter_map(|watch| watch.row).collect()
    }

    /// Works out a key, and gives it with the id of its watch.
    pub fn watch<K: Hash>(&mut self, key: impl FnOnce() -> K) -> (K, Id) {
        let new = |id: Id| Watch { reader: self.readers.add(id.0), hash: 0, row: None };
        let id = self.watches.insert_with(new);
        let watch = &mut self.watches[id];
        let key = watch.reader.run(key);
        watch.hash = self.hashing.hash_one(&key);
        *self.counts.entry(watch.hash).or_default() += 1;
        (key, id)
    }

    pub fn set_row(&mut self, watch: Id, row: Id) {
        self.watches[watch].row = Some(row);
    }

    pub fn forget(&mut self, watch: Id) {
        let Some(Watch { hash, .. }) = self.watches.remove(watch) else { return };
        if let Entry::Occupied(mut count) = self.counts.entry(hash) {
            *count.get_mut() -= 1;
            if *count.get() == 0 {
                count.remove();
            }
        }
    }

    pub fn forget_all(&mut self) {
        self.watches = Slab::default();
        self.counts.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.watches.len() == 0
    }

    /// If this is false, no two keys are equal.
    pub fn may_repeat(&self) -> bool {
        self.counts.len() < self.watches.len()
    }
}
