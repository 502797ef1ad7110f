//! `for` among children: a block for each item, kept in step by the smallest change.
//!
//! An item reaches this file as `V`, the tuple of the values that its pattern binds. `N` is the
//! tuple of the variables that keep them.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::hash::Hash;
use std::rc::Rc;

use super::row::{Located, Rows, Siblings};
use super::{Block, Builder, Part, Region, Slot};
use crate::collections::{Edit, Matching, Stamp, Stamped, restamp};
use crate::diagnostics::{self, Diagnostic};
use crate::expression::{Equality, ranks, take};
use crate::graph::{Anchor, Pass};
use crate::toolkit::Container;
use crate::unwinding::{HeldPanic, or_undo};

/// The items of one evaluation, and their stamps if the collection has any.
pub struct Items<V> {
    values: Vec<V>,
    stamps: Option<Vec<Stamp>>,
}

impl<V> Items<V> {
    /// Lets the macro ask about `V`.
    pub fn value_type(&self) -> crate::expression::Parameter<V> {
        crate::expression::Parameter::Unknown
    }
}

ranks!(Iterate > IteratePlain);

impl<I> Iterate<Cell<Option<I>>> {
    /// Starts the choice of how to go through `items`.
    pub fn new(items: I) -> Self {
        Self::wrap(Cell::new(Some(items)))
    }
}

impl<I: Stamped> Iterate<Cell<Option<I>>> {
    /// An observable collection knows which item is which.
    pub fn items<V>(&self, split: impl FnMut(I::Item) -> V) -> Items<V> {
        let (values, stamps) = take(self.subject()).stamped();
        Items { values: values.into_iter().map(split).collect(), stamps: Some(stamps) }
    }
}

impl<I> IteratePlain<Cell<Option<I>>> {
    /// Anything else is iterated.
    pub fn items<V>(&self, split: impl FnMut(I::Item) -> V) -> Items<V>
    where
        I: IntoIterator,
    {
        Items { values: take(self.subject()).into_iter().map(split).collect(), stamps: None }
    }
}

/// Gives a key that cannot be hashed an error that says what to do.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a key",
    label = "a key needs `Hash` and `Eq`",
    note = "use an id, such as an integer, a string or a model's handle"
)]
pub trait Key: Hash + Eq + 'static {}

#[diagnostic::do_not_recommend]
impl<K: Hash + Eq + 'static> Key for K {}

/// One `for`, whose rows are told apart by keys of type `K`.
pub struct Repeat<C: Container, K, V, N>(Rc<State<C, K, V, N>>);

struct State<C: Container, K, V, N> {
    region: Region<C>,
    rows: RefCell<Vec<Row<K, N>>>,
    /// The last items, if they have neither keys nor stamps and can only be compared.
    compared: RefCell<(Vec<V>, Vec<Stamp>)>,
    has_duplicates: Cell<bool>,
    /// Whether the rows' stamps are those of an observable collection.
    is_stamped: Cell<bool>,
}

struct Row<K, N> {
    key: Option<K>,
    stamp: Option<Stamp>,
    /// Whether a write through its names has changed its item since the last frame.
    is_edited: bool,
    names: N,
    block: Option<Block>,
}

impl<C: Container, K: 'static, V: 'static, N: Clone + Default + 'static> Repeat<C, K, V, N> {
    /// Takes the next place in `parent`.
    pub fn new(block: &mut Builder, parent: &Region<C>) -> Self {
        let state = Rc::new(State {
            region: parent.push_region(),
            rows: RefCell::default(),
            compared: RefCell::default(),
            has_duplicates: Cell::new(false),
            is_stamped: Cell::new(false),
        });
        block.add(state.clone());
        Self(state)
    }

    /// The rows, for a write through one's names.
    pub fn siblings(&self) -> Siblings<V> {
        Siblings(Rc::<State<C, K, V, N>>::downgrade(&self.0))
    }

    /// Shows `items`. One whose key was there before keeps its row.
    pub fn keyed(
        &self,
        slot: &Slot<'_>,
        items: Items<V>,
        mut key: impl FnMut(&V) -> K,
        assign: impl Fn(&N, V),
        build: impl Fn(N, &mut Builder, &Region<C>),
    ) where
        K: Key,
    {
        let keys: Vec<K> = items.values.iter().map(&mut key).collect();
        self.0.is_stamped.set(items.stamps.is_some());
        self.0.follow_edited_keys(&keys, &items, key);
        self.0.update(slot, keys, items, &assign, &build);
    }
}

impl<C: Container, V: Clone + 'static, N: Clone + Default + 'static> Repeat<C, u64, V, N> {
    /// Shows `items`. One keeps its row if it is the same entry of a collection, or else equal.
    pub fn unkeyed(
        &self,
        slot: &Slot<'_>,
        mut items: Items<V>,
        equal: Equality<V>,
        assign: impl Fn(&N, V),
        build: impl Fn(N, &mut Builder, &Region<C>),
    ) {
        self.0.is_stamped.set(items.stamps.is_some());
        let stamps = items.stamps.get_or_insert_with(|| {
            let (values, stamps) = self.0.compared.take();
            let stamps = restamp(&values, &stamps, &items.values, equal);
            // Should an item panic as it drops at the end of the block, the result would leak.
            drop(values);
            self.0.compared.replace((items.values.clone(), stamps.clone()));
            stamps
        });
        let keys = stamps.iter().map(|stamp| stamp.id).collect();
        self.0.update(slot, keys, items, &assign, &build);
    }
}

type Build<'a, C, N> = &'a dyn Fn(N, &mut Builder, &Region<C>);

impl<C: Container, K: Hash + Eq, V, N: Clone + Default> State<C, K, V, N> {
    fn update(
        &self,
        slot: &Slot<'_>,
        keys: Vec<K>,
        items: Items<V>,
        assign: &dyn Fn(&N, V),
        build: Build<'_, C, N>,
    ) {
        let _untracked = Pass::nested();
        let matching = {
            let rows = self.rows.borrow();
            Matching::by_key(
                (rows.len(), |at: usize| rows[at].key.as_ref()),
                (keys.len(), |at: usize| Some(&keys[at])),
            )
        };
        if matching.has_arrivals() || self.has_duplicates.get() {
            self.check_keys(slot, &keys);
        }

        let mut values: Vec<_> = items.values.into_iter().map(Some).collect();
        let (mut fresh, mut panic) = (Vec::new(), HeldPanic::default());
        for edit in matching.edits() {
            match edit {
                _ if slot.is_closed() => break,
                Edit::Remove { index, count } => {
                    let removed: Vec<_> =
                        self.rows.borrow_mut().drain(index..index + count).collect();
                    removed.iter().flat_map(|row| &row.block).for_each(Block::remove);
                    self.region.remove(index..index + count);
                }
                Edit::Move { from, to } => {
                    let row = self.rows.borrow_mut().remove(from);
                    self.rows.borrow_mut().insert(to, row);
                    self.region.shift(from, to);
                }
                Edit::Insert { index, position } => {
                    let names = N::default();
                    values[position].take().into_iter().for_each(|value| assign(&names, value));
                    fresh.extend(panic.attempt(|| self.insert(slot, index, names, build)));
                }
            }
        }

        if slot.is_closed() {
            self.close();
            return panic.resume();
        }
        for (position, (key, value)) in keys.into_iter().zip(values).enumerate() {
            let stamp = items.stamps.as_ref().map(|stamps| stamps[position]);
            // A key that is not needed drops after the borrow has ended.
            let mut key = Some(key);
            let outdated = self.rows.borrow_mut().get_mut(position).and_then(|row| {
                if row.key.is_none() && row.block.is_some() {
                    row.key = key.take();
                }
                let is_current =
                    std::mem::replace(&mut row.stamp, stamp).is_some_and(|old| Some(old) == stamp);
                // The model may have put back what an edit changed.
                (std::mem::take(&mut row.is_edited) || !is_current).then(|| row.names.clone())
            });
            outdated.zip(value).into_iter().for_each(|(names, value)| assign(&names, value));
        }
        fresh.iter().for_each(Block::settle);
        if slot.is_closed() {
            self.close();
        }
        panic.resume();
    }

    /// An edit may change what a row's key is made of. The row then takes its item's new key.
    fn follow_edited_keys(&self, keys: &[K], items: &Items<V>, mut key: impl FnMut(&V) -> K) {
        let count = self.rows.borrow().len();
        for position in 0..count {
            let new_position = self.rows.borrow().get(position).and_then(|row| {
                let is_lost =
                    row.is_edited && row.key.as_ref().is_some_and(|it| !keys.contains(it));
                match (items.stamps.as_ref(), row.stamp) {
                    _ if !is_lost => None,
                    (Some(stamps), Some(old)) => stamps.iter().position(|new| new.id == old.id),
                    _ => (keys.len() == count).then_some(position),
                }
            });
            if let Some(new) = new_position.map(|at| key(&items.values[at])) {
                let _old = self.rows.borrow_mut().get_mut(position).map(|row| row.key.replace(new));
            }
        }
    }

    /// The row is listed before the user's code builds it. Should that panic, it stays empty,
    /// gets no key and is built anew next time.
    fn insert(&self, slot: &Slot<'_>, index: usize, names: N, build: Build<'_, C, N>) -> Block {
        self.rows.borrow_mut().insert(
            index,
            Row { key: None, stamp: None, is_edited: false, names: names.clone(), block: None },
        );
        let mut block = Builder::new(slot.anchor());
        let region = self.region.insert_region(index);
        or_undo(|| build(names, &mut block, &region), || region.clear());
        let block = block.finish_later();
        if let Some(row) = self.rows.borrow_mut().get_mut(index) {
            row.block = Some(block.clone());
        }
        block
    }

    /// Warns once each time that keys start to repeat.
    fn check_keys(&self, slot: &Slot<'_>, keys: &[K]) {
        let mut seen = HashSet::with_capacity(keys.len());
        let repeated = keys.iter().position(|key| !seen.insert(key));
        if let (false, Some(index)) = (self.has_duplicates.replace(repeated.is_some()), repeated) {
            diagnostics::report(&Diagnostic::DuplicateKey { key: slot.location(), index });
        }
    }
}

impl<C: Container, K, V, N> Rows<V> for State<C, K, V, N> {
    fn locate(&self, row: Anchor) -> Option<Located> {
        let rows = self.rows.borrow();
        let position =
            rows.iter().position(|it| it.block.as_ref().map(Block::anchor) == Some(row))?;
        let entry = rows[position].stamp.filter(|_| self.is_stamped.get());
        Some(Located { position, count: rows.len(), entry })
    }

    fn note_edit(&self, position: usize, patch: &mut dyn FnMut(&mut V)) {
        self.rows.borrow_mut()[position].is_edited = true;
        // The next comparison then finds the edited item, wherever it has moved.
        let mut compared = self.compared.take();
        compared.0.get_mut(position).into_iter().for_each(patch);
        self.compared.replace(compared);
    }
}

impl<C: Container, K, V, N> Clone for Repeat<C, K, V, N> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<C: Container, K, V, N> Part for State<C, K, V, N> {
    fn blocks(&self) -> Vec<Block> {
        self.rows.borrow().iter().filter_map(|row| row.block.clone()).collect()
    }

    fn close(&self) {
        self.rows.take().iter().flat_map(|row| &row.block).for_each(Part::close);
        self.compared.take();
    }
}
