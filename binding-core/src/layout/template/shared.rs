//! What a template shares with the toolkit's handles, whatever its items are.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::RowsChange;
use crate::collections::{Chunks, Stamp};
use crate::layout::{Block, Part};
use crate::listeners::Listeners;
use crate::tracking::untracked;
use crate::view::Container;

pub(crate) trait AnyTemplate<C: Container> {
    fn shared(&self) -> &Shared<C>;
    fn load(&self, row: &RowState<C>);
    fn has_stencil(&self, stencil: Stencil) -> bool;
    /// The user has picked `indices`, which are in order.
    fn select(&self, indices: Vec<usize>);
    fn activate(&self, index: usize);
}

/// Says which template a row is built from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stencil {
    /// That of a list view.
    Row,
    /// That of a table's column, by a number that no other column of the table gets.
    Column(u64),
}

pub(crate) struct Shared<C: Container> {
    /// The items that the view has been told of.
    pub stamps: RefCell<Chunks<Stamp>>,
    pub rows: RefCell<Vec<Weak<RowState<C>>>>,
    /// The selected indices, in order.
    pub selected: RefCell<Vec<usize>>,
    pub selects_many: Cell<bool>,
    pub changes: Listeners<dyn Fn(&RowsChange)>,
    pub selections: Listeners<dyn Fn(SelectionChange)>,
}

/// Tells a view that its selection has changed.
#[derive(Clone, Copy)]
pub(crate) struct SelectionChange {
    pub old_first: Option<usize>,
    pub new_first: Option<usize>,
}

type Assign = dyn Fn(usize);

pub(crate) struct RowState<C> {
    pub container: C,
    pub stencil: Stencil,
    pub index: Cell<Option<usize>>,
    /// The item that the row's names hold.
    pub loaded: Cell<Option<Stamp>>,
    /// A clone of that item, by which the row finds its place in a list that is refilled.
    pub item: RefCell<Option<Rc<dyn Any>>>,
    pub is_loading: Cell<bool>,
    pub block: RefCell<Option<Block>>,
    /// Gives the row's names the item at an index.
    pub assign: RefCell<Option<Rc<Assign>>>,
}

impl<C> RowState<C> {
    pub fn block(&self) -> Option<Block> {
        self.block.borrow().clone()
    }

    pub fn unbind(&self) {
        self.index.set(None);
        self.block().iter().for_each(|block| block.set_paused(true));
    }

    pub fn close(&self) {
        self.index.set(None);
        self.assign.take();
        self.item.take();
        self.block.take().iter().for_each(Part::close);
    }
}

impl<C: Container> Shared<C> {
    pub(super) fn rows(&self) -> Vec<Rc<RowState<C>>> {
        self.rows.borrow().iter().filter_map(Weak::upgrade).collect()
    }

    pub(super) fn rows_of(&self, stencil: Stencil) -> impl Iterator<Item = Rc<RowState<C>>> {
        self.rows().into_iter().filter(move |row| row.stencil == stencil)
    }

    pub(super) fn blocks(&self, stencil: Stencil) -> Vec<Block> {
        self.rows_of(stencil).filter_map(|row| row.block()).collect()
    }

    pub(super) fn select(&self, indices: Vec<usize>) {
        self.announce_selection(&self.selected.replace(indices));
    }

    /// Tells the view of the selection, unless that is still `old`.
    pub(super) fn announce_selection(&self, old: &[usize]) {
        if *self.selected.borrow() != old {
            let new_first = self.selected.borrow().first().copied();
            let change = SelectionChange { old_first: old.first().copied(), new_first };
            untracked(|| self.selections.for_each(|listener| listener(change)));
        }
    }
}

impl<C: Container> Default for Shared<C> {
    fn default() -> Self {
        let (stamps, rows, selected, selects_many, changes, selections) = Default::default();
        Self { stamps, rows, selected, selects_many, changes, selections }
    }
}
