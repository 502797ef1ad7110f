//! Finding the item that a row stands for, to write through the row's names.
//!
//! The list may have changed since the last frame. An observable one knows its entries by their
//! stamps. In any other, the row's item is the nearest one that is equal to the row's copy.

use std::hash::Hash;

use super::pattern::{Unreached, Visit};
use super::{Place, Writable};
use crate::collections::{ObservableList, ObservableMap, Stamp, Stamped};
use crate::layout::{Located, RowOf};
use crate::ranks::ranks;

ranks!(Entries > MapEntries > PlainEntries > FixedEntries > UnknownEntries);

impl<'a, P, T> Entries<(&'a P, &'a RowOf<T>)> {
    /// Starts the choice of how to change the item of `row` in the collection at `place`.
    pub fn new(place: &'a P, row: &'a RowOf<T>) -> Self {
        Self::wrap((place, row))
    }
}

impl<P: Place<Value = ObservableList<I>>, I: Clone + 'static, T: Clone> Entries<(&P, &RowOf<T>)> {
    /// An observable list.
    pub fn visit<M: Default>(
        &self,
        visit: &mut Visit<'_, T>,
        find: impl Fn(&mut I, &mut Visit<'_, T>) -> M,
    ) -> M {
        let (place, row) = *self.subject();
        let Some(list) = place.read(Clone::clone) else { return M::default() };
        if visit.ends_with(|| vec![list.source().key()]) {
            return M::default();
        }
        let find = |item: &mut I, visit: &mut Visit<'_, T>| _ = find(item, visit);
        // A row that knows its entry needs no clones of the others.
        let candidates = list.entries(|entries| match row.locate()? {
            Located { entry: Some(entry), position, .. } => {
                entries.find(entry, position).map(|at| at..at + 1)
            }
            _ => Some(0..entries.len()),
        });
        let Some(candidates) = candidates else { return M::default() };
        let (mut items, stamps) = list.entries(|entries| {
            (entries.values.copy(candidates.clone()), entries.stamps.copy(candidates.clone()))
        });
        if let Some(at) = edit_item(row, visit, &mut items, &stamps, find) {
            list.set(candidates.start + at, items.swap_remove(at));
        }
        M::default()
    }
}

impl<P, K, V: Clone, T: Clone> MapEntries<(&P, &RowOf<T>)>
where
    P: Place<Value = ObservableMap<K, V>>,
    K: Hash + Eq + Clone + 'static,
{
    /// An observable map.
    pub fn visit<M: Default>(
        &self,
        visit: &mut Visit<'_, T>,
        find: impl Fn((&K, &mut V), &mut Visit<'_, T>) -> M,
    ) -> M {
        let (place, row) = *self.subject();
        let Some(map) = place.read(Clone::clone) else { return M::default() };
        if visit.ends_with(|| vec![map.source().key()]) {
            return M::default();
        }
        let (mut items, stamps) = map.stamped();
        let find =
            |(key, value): &mut (K, V), visit: &mut Visit<'_, T>| _ = find((key, value), visit);
        if let Some(at) = edit_item(row, visit, &mut items, &stamps, find) {
            let (key, value) = items.swap_remove(at);
            map.insert(key, value);
        }
        M::default()
    }
}

impl<P: Writable<Value = C>, C: Clone, T: Clone> PlainEntries<(&P, &RowOf<T>)>
where
    for<'c> &'c mut C: IntoIterator,
{
    /// A plain collection, in a place that can be written.
    pub fn visit<M: Default>(
        &self,
        visit: &mut Visit<'_, T>,
        find: impl for<'c> Fn(<&'c mut C as IntoIterator>::Item, &mut Visit<'_, T>) -> M,
    ) -> M {
        let (place, row) = *self.subject();
        if visit.ends_with(|| place.fields()) {
            return M::default();
        }
        let Some(mut all) = place.read(Clone::clone) else { return M::default() };
        let equals =
            (&mut all).into_iter().map(|item| visit.compares(|visit| _ = find(item, visit)));
        let position = nearest(row, &equals.collect::<Vec<_>>());
        if let Some(item) = position.and_then(|at| (&mut all).into_iter().nth(at)) {
            find(item, visit);
        }
        visit.store(place, all);
        visit.tell(row);
        M::default()
    }
}

impl<P: Place<Value: IntoIterator>, T> FixedEntries<(&P, &RowOf<T>)> {
    /// A collection that cannot be written.
    pub fn visit<M>(
        &self,
        _: &mut Visit<'_, T>,
        _: impl Fn(<P::Value as IntoIterator>::Item, &mut Visit<'_, T>) -> M,
    ) -> Unreached {
        Unreached
    }
}

impl<P, T> UnknownEntries<(&P, &RowOf<T>)> {
    /// Something that only has a method `iter`. The macro takes no item of that apart.
    pub fn visit<M>(
        &self,
        _: &mut Visit<'_, T>,
        _: impl Fn((), &mut Visit<'_, T>) -> M,
    ) -> Unreached {
        Unreached
    }
}

/// Changes the row's item among the clones of an observable collection's, and says which that is.
fn edit_item<I, T: Clone>(
    row: &RowOf<T>,
    visit: &mut Visit<'_, T>,
    items: &mut [I],
    stamps: &[Stamp],
    find: impl Fn(&mut I, &mut Visit<'_, T>),
) -> Option<usize> {
    let position = match row.locate()?.entry {
        Some(entry) => stamps.iter().position(|stamp| stamp.id == entry.id)?,
        None => {
            let equals = items.iter_mut().map(|item| visit.compares(|visit| find(item, visit)));
            nearest(row, &equals.collect::<Vec<_>>())?
        }
    };
    find(&mut items[position], visit);
    visit.tell(row);
    visit.edited.is_some().then_some(position)
}

/// The position of the row's item, where `equals` says which items are equal to the row's copy.
///
/// If none is, the row keeps its position as long as no item has come or gone.
fn nearest<T>(row: &RowOf<T>, equals: &[bool]) -> Option<usize> {
    let row = row.locate()?;
    let equal =
        (0..equals.len()).filter(|at| equals[*at]).min_by_key(|at| at.abs_diff(row.position));
    equal.or((equals.len() == row.count).then_some(row.position))
}

impl<T> Visit<'_, T> {
    /// Whether the part that `find` reaches is equal to the row's copy.
    pub(super) fn compares(&mut self, find: impl FnOnce(&mut Self)) -> bool {
        self.comparison = Some(false);
        find(self);
        self.comparison.take() == Some(true)
    }

    fn tell(&self, row: &RowOf<T>)
    where
        T: Clone,
    {
        if let (Some(edited), Ok(())) = (&self.edited, &self.outcome) {
            row.note_edit(edited.clone());
        }
    }
}
