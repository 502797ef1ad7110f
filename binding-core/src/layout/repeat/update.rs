//! Removing, moving and building the rows of a `for`.
//!
//! The user's code may end the layout at any step, which leaves no rows.

use std::collections::HashSet;
use std::hash::Hash;

use super::change::{Change, Item};
use super::{Row, State};
use crate::collections::{Alignment, Id, Matching, Placement};
use crate::diagnostics::{self, Diagnostic};
use crate::graph::Pass;
use crate::layout::{Block, Builder, Part, Region, Slot};
use crate::unwinding::{HeldPanic, or_undo};
use crate::view::Container;

/// What the layout says of each row.
pub(super) struct Recipe<'a, C: Container, V, N> {
    pub slot: &'a Slot<'a>,
    pub assign: &'a dyn Fn(&N, V),
    pub build: &'a dyn Fn(N, &mut Builder, &Region<C>),
}

impl<C: Container, K: Hash + Eq, V, N: Clone + Default> State<C, K, V, N> {
    /// Makes the rows those of the items. `checks_keys` says whether two keys may be equal, in which
    /// case `change` has all the items.
    pub(super) fn update(
        &self,
        recipe: &Recipe<'_, C, V, N>,
        Change { delta, mut items, is_counted }: Change<K, V>,
        checks_keys: bool,
    ) {
        let (slot, _untracked) = (recipe.slot, Pass::nested());
        if slot.is_closed() {
            return self.close();
        }
        let olds = self.rows.borrow().ids_in(&delta);
        let matching = {
            let rows = self.rows.borrow();
            let key_of = |id: Id| rows.by_id[id].key.as_ref();
            Matching::by_key(
                (olds.len(), |at: usize| key_of(olds[at])),
                (items.len(), |at: usize| items[at].known.map_or(items[at].key.as_ref(), key_of)),
            )
        };
        let mut ids = Vec::from_iter((0..items.len()).map(|at| Some(olds[matching.source(at)?])));
        if !checks_keys {
            self.has_duplicates.set(false);
        } else if ids.contains(&None) || self.has_duplicates.get() {
            self.check_keys(slot, &items);
        }

        let arrivals = ids.iter().filter(|id| id.is_none()).count();
        self.rows.borrow_mut().by_id.reserve(arrivals.saturating_sub(olds.len()));
        let (mut fresh, mut panic) = (Vec::with_capacity(arrivals), HeldPanic::default());
        let mut at = 0;
        self.rearrange(slot, &Alignment::new(&delta, &matching), |index, position| {
            at += items[at..].iter().take_while(|item| item.position < position).count();
            let names = N::default();
            items[at].value.take().into_iter().for_each(|value| (recipe.assign)(&names, value));
            let id = self.add_row(index, names.clone());
            ids[at] = Some(id);
            fresh.extend(panic.attempt(|| self.build(recipe, (id, index), names)));
        });
        if !slot.is_closed() {
            for (item, id) in items.into_iter().zip(ids).filter(|(item, _)| item.known.is_none()) {
                self.refresh(recipe, id.expect("each item has been given a row"), item, is_counted);
            }
            fresh.iter().for_each(Block::settle);
        }
        if slot.is_closed() {
            self.close();
        }
        panic.resume();
    }

    /// Removes from the bottom up, and then moves and inserts from the top down. `insert` gets the
    /// index for a new row, and its item's position.
    fn rearrange(
        &self,
        slot: &Slot<'_>,
        Alignment { removed, placed }: &Alignment,
        mut insert: impl FnMut(usize, usize),
    ) {
        let id_at = |old: Option<usize>| self.rows.borrow().order.get(old?);
        let ids: Vec<_> = placed.iter().map(|it| (id_at(it.old), id_at(it.behind))).collect();
        for run in removed.chunk_by(|one, next| one + 1 == *next).rev() {
            if slot.is_closed() {
                return;
            }
            let positions = run[0]..run[0] + run.len();
            let removed = self.rows.borrow_mut().remove(positions.clone());
            removed.iter().flat_map(|row| &row.block).for_each(Block::remove);
            self.region.remove(positions);
        }

        let index_of = |id: Option<Id>| self.rows.borrow().order.position(id?);
        // The position and the index of the row that was placed last.
        let mut last: Option<(usize, usize)> = None;
        for (&Placement { new, .. }, (moved, behind)) in placed.iter().zip(ids) {
            if slot.is_closed() {
                return;
            }
            let neighbour =
                last.filter(|(position, _)| position + 1 == new).map(|(_, index)| index);
            let mut index = neighbour.or_else(|| index_of(behind)).map_or(0, |before| before + 1);
            if let Some(from) = index_of(moved) {
                index -= usize::from(from < index);
                self.rows.borrow_mut().shift(from, index);
                self.region.shift(from, index);
            } else {
                insert(index, new);
            }
            last = Some((new, index));
        }
    }

    /// The row is listed before the user's code builds it. Should that panic, it stays empty,
    /// gets no key and is built anew next time.
    fn add_row(&self, index: usize, names: N) -> Id {
        let row = Row { key: None, stamp: None, watch: None, is_edited: false, names, block: None };
        let rows = &mut *self.rows.borrow_mut();
        let id = rows.by_id.insert(row);
        rows.order.insert(index.min(rows.order.len()), id);
        id
    }

    fn build(&self, recipe: &Recipe<'_, C, V, N>, (id, index): (Id, usize), names: N) -> Block {
        let mut block = Builder::new(recipe.slot.anchor());
        let region = self.region.insert_region(index);
        self.building.set(id);
        or_undo(|| (recipe.build)(names, &mut block, &region), || region.clear());
        let block = block.finish_later();
        if let Some(row) = self.rows.borrow_mut().by_id.get_mut(id) {
            row.block = Some(block.clone());
        }
        block
    }

    /// Gives a row the key, the stamp and the values of its item.
    fn refresh(
        &self,
        recipe: &Recipe<'_, C, V, N>,
        id: Id,
        mut item: Item<K, V>,
        is_counted: bool,
    ) {
        if let Some((keys, watch)) = self.keys.get().zip(item.watch) {
            keys.borrow_mut().set_row(watch, id);
        }
        // A key that is not needed drops after the borrow has ended.
        let outdated = self.rows.borrow_mut().by_id.get_mut(id).and_then(|row| {
            if row.key.is_none() && row.block.is_some() {
                row.key = item.key.take();
            }
            row.watch = item.watch;
            let old = std::mem::replace(&mut row.stamp, item.stamp);
            let is_current = old.is_some() && old == item.stamp && !is_counted;
            // The model may have put back what an edit changed.
            (std::mem::take(&mut row.is_edited) || !is_current).then(|| row.names.clone())
        });
        if let Some((names, value)) = outdated.zip(item.value) {
            (recipe.assign)(&names, value);
        }
    }

    /// An edit may change what a row's key is made of. The row then takes its item's new key.
    pub(super) fn follow_edited_keys(&self, change: &Change<K, V>, mut key: impl FnMut(&V) -> K) {
        let (olds, items) = (self.rows.borrow().ids_in(&change.delta), &change.items);
        for (at, id) in olds.iter().enumerate() {
            let item =
                self.rows.borrow().by_id.get(*id).filter(|it| it.is_edited).and_then(|row| {
                    let is_lost = row.key.is_some() && items.iter().all(|item| item.key != row.key);
                    match row.stamp {
                        _ if !is_lost => None,
                        Some(old) => {
                            items.iter().find(|it| it.stamp.is_some_and(|it| it.id == old.id))
                        }
                        None => items.get(at).filter(|_| items.len() == olds.len()),
                    }
                });
            if let Some(new) = item.and_then(|item| item.value.as_ref()).map(&mut key) {
                let _old = self.rows.borrow_mut().by_id.get_mut(*id).map(|it| it.key.replace(new));
            }
        }
    }

    /// Warns once each time that keys start to repeat.
    fn check_keys(&self, slot: &Slot<'_>, items: &[Item<K, V>]) {
        let mut seen = HashSet::with_capacity(items.len());
        let repeated = items.iter().position(|item| !seen.insert(&item.key));
        if let (false, Some(index)) = (self.has_duplicates.replace(repeated.is_some()), repeated) {
            diagnostics::report(&Diagnostic::DuplicateKey { key: slot.location(), index });
        }
    }
}
