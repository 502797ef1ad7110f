use std::cell::Cell;

/// Says which entry of a collection an item is, and whether it has been written since.
///
/// Layouts compare stamps, so a collection needs no log of its changes and its items no `PartialEq`.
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

/// The items of a list, each with its stamp.
pub struct Entries<T> {
    pub(crate) values: Vec<T>,
    pub(crate) stamps: Vec<Stamp>,
    /// Stands for the list that they are from. A filter or a sort has that of its source.
    pub(crate) list: Stamp,
}

impl<T> Entries<T> {
    /// Clones of the entries at `positions`.
    pub(super) fn picked(&self, positions: impl IntoIterator<Item = usize>) -> Self
    where
        T: Clone,
    {
        let (values, stamps) =
            positions.into_iter().map(|at| (self.values[at].clone(), self.stamps[at])).unzip();
        Self { values, stamps, list: self.list }
    }

    pub(super) fn sorted_positions(
        &self,
        mut compare: impl FnMut(&T, &T) -> std::cmp::Ordering,
    ) -> Vec<usize> {
        let mut positions: Vec<_> = (0..self.values.len()).collect();
        positions.sort_by(|a, b| compare(&self.values[*a], &self.values[*b]));
        positions
    }
}

impl<T> Default for Entries<T> {
    fn default() -> Self {
        Self { values: Vec::new(), stamps: Vec::new(), list: Stamp::new() }
    }
}

impl<T> PartialEq for Entries<T> {
    fn eq(&self, other: &Self) -> bool {
        self.stamps == other.stamps
    }
}

/// An observable collection that `for` goes through.
pub trait Stamped {
    /// What the pattern gets.
    type Item;

    /// Subscribes the current slot, and gives clones of the items with their stamps.
    fn stamped(&self) -> (Vec<Self::Item>, Vec<Stamp>);
}
