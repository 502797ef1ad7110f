use std::cell::Cell;
use std::ops::Range;

use super::backlog::Log;
use super::matching::common_ends;
use super::{Chunks, Delta};

/// Says which entry of a collection an item is, and whether it has been written since.
///
/// Layouts compare stamps, so items need no `PartialEq`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    /// Unique in the thread, and larger for a later entry.
    pub(crate) id: u64,
    pub(crate) revision: u64,
}

impl Stamp {
    pub(crate) fn new() -> Self {
        thread_local!(static LAST: Cell<u64> = const { Cell::new(0) });
        let id = LAST.get() + 1;
        LAST.set(id);
        Self { id, revision: 0 }
    }

    pub(crate) fn revised(self) -> Self {
        Self { revision: self.revision + 1, ..self }
    }

    /// A stamp of the same entry that equals none of its true ones.
    pub(crate) fn outdated(self) -> Self {
        Self { revision: u64::MAX, ..self }
    }
}

/// The items of a list, each with its stamp. The methods that change them tell the list's log.
pub struct Entries<T> {
    pub(crate) values: Chunks<T>,
    pub(crate) stamps: Chunks<Stamp>,
    /// Stands for the list that they are from. A view has that of its source.
    pub(crate) list: Stamp,
    pub(super) log: Log,
}

impl<T> Entries<T> {
    pub(crate) fn len(&self) -> usize {
        self.stamps.len()
    }

    /// The stamps in the stretches of `delta`.
    pub(crate) fn new_stamps(&self, delta: &Delta) -> Vec<Stamp> {
        self.stamps.copy_all(delta.new_ranges())
    }

    /// The position of the entry that `stamp` is of. It is looked for at `guess` first.
    pub(crate) fn find(&self, stamp: Stamp, guess: usize) -> Option<usize> {
        let is_it = |other: &Stamp| other.id == stamp.id;
        let guessed = self.stamps.get(guess).is_some_and(is_it).then_some(guess);
        guessed.or_else(|| self.stamps.iter().position(is_it))
    }

    pub(super) fn insert(&mut self, index: usize, (value, stamp): (T, Stamp)) {
        self.log.note(index..index, 1);
        self.values.insert(index, value);
        self.stamps.insert(index, stamp);
    }

    pub(super) fn remove(&mut self, index: usize) -> (T, Stamp) {
        self.log.note(index..index + 1, 0);
        (self.values.remove(index), self.stamps.remove(index))
    }

    /// Lends a value that is about to be written.
    pub(super) fn revise(&mut self, index: usize) -> &mut T {
        self.log.note(index..index + 1, 1);
        self.stamps[index] = self.stamps[index].revised();
        &mut self.values[index]
    }

    pub(super) fn swap(&mut self, a: usize, b: usize) {
        self.log.note(a..a + 1, 1);
        self.log.note(b..b + 1, 1);
        self.values.swap(a, b);
        self.stamps.swap(a, b);
    }

    /// Puts other entries in the place of `range`, and gives the old values.
    pub(crate) fn splice(
        &mut self,
        range: Range<usize>,
        values: Vec<T>,
        stamps: Vec<Stamp>,
    ) -> Vec<T> {
        let old = self.stamps.copy(range.clone());
        let (start, end) = common_ends(old.len(), stamps.len(), |a, b| old[a] == stamps[b]);
        self.log.note(range.start + start..range.end - end, stamps.len() - start - end);
        self.stamps.splice(range.clone(), stamps);
        self.values.splice(range, values)
    }
}

impl<T> From<Vec<T>> for Entries<T> {
    fn from(values: Vec<T>) -> Self {
        let stamps = Vec::from_iter(values.iter().map(|_| Stamp::new())).into();
        Self { values: values.into(), stamps, list: Stamp::new(), log: Log::default() }
    }
}

impl<T> Default for Entries<T> {
    fn default() -> Self {
        Self::from(Vec::new())
    }
}

/// An observable collection that keeps no log, so that `for` goes through all of it.
pub trait Stamped {
    /// What the pattern gets.
    type Item;

    /// Subscribes the current slot, and gives clones of the items with their stamps.
    fn stamped(&self) -> (Vec<Self::Item>, Vec<Stamp>);
}
