//! What a template shares with the toolkit's handles, whatever its items are.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use crate::collections::Stamp;
use crate::graph::untracked;
use crate::layout::{Block, Part};
use crate::listeners::Listeners;
use crate::toolkit::{Container, RowsChange};

pub(crate) trait AnyTemplate<C: Container> {
    fn shared(&self) -> &Shared<C>;
    fn load(&self, row: &RowState<C>);
    fn activate(&self, index: usize);
}

pub(crate) struct Shared<C: Container> {
    /// The items that the view has been told of.
    pub stamps: RefCell<Vec<Stamp>>,
    pub rows: RefCell<Vec<Weak<RowState<C>>>>,
    pub selected: Cell<Option<usize>>,
    /// Whether the selection was last set by the layout, not by the user.
    pub is_layouts_choice: Cell<bool>,
    pub changes: Listeners<dyn Fn(&RowsChange)>,
    pub selections: Listeners<dyn Fn(Option<usize>)>,
    pub edits: Listeners<dyn Fn()>,
}

type Assign = dyn Fn(usize);

pub(crate) struct RowState<C> {
    pub container: C,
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

    /// Says whether the selection has changed.
    pub fn select(&self, index: Option<usize>) -> bool {
        let has_changed = self.selected.replace(index) != index;
        if has_changed {
            untracked(|| self.selections.for_each(|listener| listener(index)));
        }
        has_changed
    }
}
