//! `for` among children: a block for each item, kept in step by the smallest change.
//!
//! An item reaches this folder as `V`, the tuple of the values that its pattern binds. `N` is the
//! tuple of the variables that keep them. Of a live list, only the items that have changed get here.

mod change;
mod items;
mod keys;
mod update;

use std::cell::{Cell, OnceCell, RefCell};
use std::hash::Hash;
use std::ops::Range;
use std::rc::Rc;

use self::change::Change;
pub use self::items::{BeforeIter, Items, Iterate};
use self::items::{Feed, Live, Plain};
use self::keys::Keys;
use self::update::Recipe;
use super::origin::{Evaluated, Origin};
use super::row::{self, Located, RowName, Siblings};
use super::{Block, Builder, Extent, Part, Region, Slot};
use crate::collections::{Backlog, Delta, Id, Lineup, Slab, Stamp, restamp};
use crate::expression::Equality;
use crate::unwinding::or_undo;
use crate::view::Container;

/// The slot itself follows the keys of up to this many items. It then works them all out at each
/// change, and so needs no room for [`Keys`].
const FEW: usize = 4;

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
    rows: RefCell<Rows<K, N>>,
    /// The row that is being built, or was built last.
    building: Cell<Id>,
    origin: Origin,
    /// The live list that the rows follow.
    list: RefCell<Option<Rc<dyn Feed<V>>>>,
    backlog: Backlog,
    keys: OnceCell<Box<RefCell<Keys>>>,
    /// Whether the backlog does not tell all that has to be done, as after a panic.
    starts_anew: Cell<bool>,
    /// The last items, if they have neither keys nor stamps and can only be compared.
    compared: RefCell<(Vec<V>, Vec<Stamp>)>,
    has_duplicates: Cell<bool>,
    /// Whether the rows' stamps are those of an observable collection.
    is_stamped: Cell<bool>,
}

struct Rows<K, N> {
    by_id: Slab<Row<K, N>>,
    order: Lineup,
    /// The rows of a live list whose `is_edited` has been set since the last frame.
    edited: Vec<Id>,
}

struct Row<K, N> {
    key: Option<K>,
    stamp: Option<Stamp>,
    /// Its key's place in [`Keys`].
    watch: Option<Id>,
    /// Whether a write through its names has changed its item since the last frame.
    is_edited: bool,
    names: N,
    block: Option<Block>,
}

/// What a run of the slot goes through.
enum Source<V> {
    Plain(Plain<V>),
    Live(Rc<dyn Feed<V>>),
}

impl<C: Container, K: 'static, V: 'static, N: Clone + Default + 'static> Repeat<C, K, V, N> {
    /// Takes the next place in `parent`.
    pub fn new(block: &mut Builder, parent: &Region<C>) -> Self {
        let state = Rc::new(State {
            region: parent.push_region(),
            rows: RefCell::default(),
            building: Cell::default(),
            origin: Origin::default(),
            list: RefCell::new(None),
            backlog: Backlog::default(),
            keys: OnceCell::new(),
            starts_anew: Cell::new(false),
            compared: RefCell::default(),
            has_duplicates: Cell::new(false),
            is_stamped: Cell::new(false),
        });
        block.add(state.clone());
        Self(state)
    }

    /// The rows, for a write through the names of the one that is being built.
    pub fn siblings(&self) -> Siblings<V> {
        Siblings(Rc::<State<C, K, V, N>>::downgrade(&self.0), self.0.building.get())
    }

    /// Evaluates the items, unless they are a live list and nothing that led to it has changed.
    pub fn evaluate<E: Evaluated + Into<Items<V>>>(&self, items: impl FnOnce() -> E) -> Items<V> {
        self.0.origin.evaluate(items).map_or(Items::Same, E::into)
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
        self.0.show_keyed(&Recipe { slot, assign: &assign, build: &build }, items, &mut key);
    }
}

impl<C: Container, V: Clone + 'static, N: Clone + Default + 'static> Repeat<C, u64, V, N> {
    /// Shows `items`. One keeps its row if it is the same entry of a collection, or else equal.
    pub fn unkeyed(
        &self,
        slot: &Slot<'_>,
        items: Items<V>,
        equal: Equality<V>,
        assign: impl Fn(&N, V),
        build: impl Fn(N, &mut Builder, &Region<C>),
    ) {
        self.0.show_unkeyed(&Recipe { slot, assign: &assign, build: &build }, items, equal);
    }
}

impl<C: Container, K: Hash + Eq, V, N: Clone + Default> State<C, K, V, N> {
    fn show_keyed(
        &self,
        recipe: &Recipe<'_, C, V, N>,
        items: Items<V>,
        key: &mut dyn FnMut(&V) -> K,
    ) {
        self.show(items, |source, starts_anew| {
            let mut with_keys = |mut change: Change<K, V>| {
                change.items.iter_mut().for_each(|it| it.key = it.value.as_ref().map(&mut *key));
                (change, true)
            };
            let (change, may_repeat) = match source {
                Source::Plain(plain) => with_keys(self.plain_change(plain)),
                Source::Live(list) if list.len() <= FEW => {
                    self.keys.get().iter().for_each(|keys| keys.borrow_mut().forget_all());
                    with_keys(self.live_change(&*list, Vec::new(), true))
                }
                Source::Live(list) => self.keyed_change(&*list, starts_anew, key),
            };
            self.follow_edited_keys(&change, key);
            self.update(recipe, change, may_repeat);
        });
    }

    /// Gives `show` what to go through, and whether it has to look at all of a live list.
    fn show(&self, items: Items<V>, show: impl FnOnce(Source<V>, bool)) {
        let source = match items {
            Items::Plain(plain) => Some(Source::Plain(plain)),
            Items::Live(Live(list)) => {
                self.list.replace(Some(Rc::clone(&list)));
                Some(Source::Live(list))
            }
            Items::Same => self.list.borrow().clone().map(Source::Live),
        };
        let Some(source) = source else { return };
        self.is_stamped.set(!matches!(source, Source::Plain(Plain { stamps: None, .. })));
        let starts_anew = self.starts_anew.take();
        or_undo(|| show(source, starts_anew), || self.starts_anew.set(true));
    }
}

impl<C: Container, V: Clone, N: Clone + Default> State<C, u64, V, N> {
    fn show_unkeyed(&self, recipe: &Recipe<'_, C, V, N>, items: Items<V>, equal: Equality<V>) {
        self.show(items, |source, starts_anew| {
            let mut change = match source {
                Source::Live(list) => self.live_change(&*list, Vec::new(), starts_anew),
                Source::Plain(mut plain) => {
                    plain.stamps.get_or_insert_with(|| self.stamps_for(&plain.values, equal));
                    self.plain_change(plain)
                }
            };
            for item in &mut change.items {
                // Items with their indices are equal only in the same place, so rows stay in theirs.
                let place = change.is_counted.then_some(item.position as u64);
                item.key = place.or(item.stamp.map(|stamp| stamp.id));
            }
            self.update(recipe, change, false);
        });
    }

    /// Stamps for items that have none, by comparing them with the last ones.
    fn stamps_for(&self, new: &[V], equal: Equality<V>) -> Vec<Stamp> {
        let (values, stamps) = self.compared.take();
        let stamps = restamp(&values, &stamps, new, equal);
        // Should an item panic as it drops at the end of the block, the result would leak.
        drop(values);
        self.compared.replace((new.to_vec(), stamps.clone()));
        stamps
    }
}

impl<K, N> Rows<K, N> {
    /// The rows in the stretches of `delta`.
    fn ids_in(&self, delta: &Delta) -> Vec<Id> {
        self.order.ids_in(delta.old_ranges())
    }

    fn remove(&mut self, positions: Range<usize>) -> Vec<Row<K, N>> {
        let ids: Vec<_> = positions.rev().map(|position| self.order.remove(position)).collect();
        ids.into_iter().rev().filter_map(|id| self.by_id.remove(id)).collect()
    }

    fn shift(&mut self, from: usize, to: usize) {
        let id = self.order.remove(from);
        self.order.insert(to, id);
    }

    fn blocks(&self) -> Vec<Block> {
        self.order.iter().filter_map(|id| self.by_id[id].block.clone()).collect()
    }
}

impl<K, N> Default for Rows<K, N> {
    fn default() -> Self {
        Self { by_id: Slab::default(), order: Lineup::default(), edited: Vec::new() }
    }
}

impl<C: Container, K, V, N> row::Rows<V> for State<C, K, V, N> {
    fn locate(&self, RowName { anchor, id }: RowName) -> Option<Located> {
        let rows = self.rows.borrow();
        let row =
            rows.by_id.get(id).filter(|it| it.block.as_ref().map(Block::anchor) == Some(anchor))?;
        let entry = row.stamp.filter(|_| self.is_stamped.get());
        Some(Located { position: rows.order.position(id)?, count: rows.order.len(), entry })
    }

    fn note_edit(&self, position: usize, patch: &mut dyn FnMut(&mut V)) {
        let mut rows = self.rows.borrow_mut();
        let Some(id) = rows.order.get(position) else { return };
        let was_edited = std::mem::replace(&mut rows.by_id[id].is_edited, true);
        if !was_edited && self.list.borrow().is_some() {
            rows.edited.push(id);
        }
        drop(rows);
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
        self.rows.borrow().blocks()
    }

    fn invalidate(&self, extent: Extent) {
        self.origin.invalidate();
        self.starts_anew.set(true);
        self.blocks().iter().for_each(|block| block.invalidate(extent));
    }

    fn close(&self) {
        self.rows.take().blocks().iter().for_each(Part::close);
        self.compared.take();
        self.backlog.forget();
        self.list.take();
    }
}
