//! Building rows, and giving them their items.

use std::collections::HashMap;
use std::rc::Rc;

use once_cell::unsync::OnceCell;

use super::shown::Shown;
use super::{AnyTemplate, Recycler, RowState, Shared, State, Stencil};
use crate::collections::{Chunks, Entries, FEW, Stamp};
use crate::graph::Anchor;
use crate::layout::row::{self, Located, RowName};
use crate::layout::{Builder, Extent, Region, Slot};
use crate::tracking::untracked;
use crate::unwinding::or_undo;
use crate::view::Container;

/// Builds a row for an item, and gives the way to hand it another.
type Build<C, T> = dyn Fn(T, &mut Builder, &Region<C>) -> Box<dyn Fn(T)>;

/// How to build the rows of one stencil, and where they hang.
pub(super) struct Recipe<C: Container, T> {
    pub stencil: Stencil,
    anchor: Anchor,
    build: Box<Build<C, T>>,
}

impl<C: Container, T> Recipe<C, T> {
    pub fn new<V, N: Clone + Default + 'static>(
        stencil: Stencil,
        slot: &Slot<'_>,
        split: impl Fn(T) -> V + Clone + 'static,
        assign: impl Fn(&N, V) + Clone + 'static,
        build: impl Fn(N, &mut Builder, &Region<C>) + 'static,
    ) -> Rc<Self> {
        let build: Box<Build<C, T>> = Box::new(move |item, block, region| {
            let (names, split, assign) = (N::default(), split.clone(), assign.clone());
            assign(&names, split(item));
            build(names.clone(), block, region);
            Box::new(move |item| assign(&names, split(item)))
        });
        Rc::new(Self { stencil, anchor: slot.anchor(), build })
    }
}

impl<R: Recycler, T> State<R, T> {
    pub(super) fn recipe(&self, stencil: Stencil) -> Option<Rc<Recipe<R::Row, T>>> {
        self.recipes.borrow().iter().find(|recipe| recipe.stencil == stencil).cloned()
    }
}

impl<R: Recycler, T: Clone> State<R, T> {
    /// Gives `visit` the index and the present position of the entries that the view knows as
    /// `indices`. The list may have moved them since the last frame, or removed them.
    pub(super) fn for_entries(
        &self,
        indices: &[usize],
        mut visit: impl FnMut(usize, usize, &Entries<T>),
    ) {
        let Some(list) = self.list.borrow().clone() else { return };
        let positions: OnceCell<HashMap<u64, usize>> = OnceCell::new();
        let find = |index: usize, stamps: &Chunks<Stamp>| {
            let id = self.shared.stamps.borrow().get(index)?.id;
            let last = self.order.borrow().position(index);
            if stamps.get(last).is_some_and(|stamp| stamp.id == id) {
                Some(last)
            } else if indices.len() <= FEW {
                stamps.iter().position(|stamp| stamp.id == id)
            } else {
                let all = || stamps.iter().enumerate().map(|(at, stamp)| (stamp.id, at)).collect();
                positions.get_or_init(all).get(&id).copied()
            }
        };
        untracked(|| {
            list.entries(|entries| {
                for &index in indices {
                    find(index, &entries.stamps).iter().for_each(|at| visit(index, *at, entries));
                }
            });
        });
    }

    /// Calls `f`, unless the list has changed since the view was last told of it.
    pub(super) fn if_current(&self, f: impl FnOnce(&Shown<'_, T>)) {
        let Some(list) = self.list.borrow().clone() else { return };
        list.entries(|entries| {
            let order = self.order.borrow().clone();
            if self.backlog.is_up_to_date(entries) && order.is_settled() {
                f(&Shown { entries, order: &order });
            }
        });
    }

    fn item(&self, index: usize) -> Option<T> {
        let mut item = None;
        self.for_entries(&[index], |_, at, entries| item = Some(entries.values[at].clone()));
        item
    }

    fn build(&self, row: &RowState<R::Row>, item: T) {
        let Some(recipe) = self.recipe(row.stencil) else { return row.close() };
        let _parent = recipe.anchor.hold();
        let mut block = Builder::new(recipe.anchor);
        let region = Region::new(&mut block, row.container.clone());
        let assign = or_undo(|| (recipe.build)(item, &mut block, &region), || region.clear());
        let this = self.this.clone();
        let assign = move |index| {
            this.upgrade().and_then(|this| this.item(index)).into_iter().for_each(&assign)
        };
        row.assign.replace(Some(Rc::new(assign)));
        row.block.replace(Some(block.finish_later()));
        // The user's code may have ended the layout meanwhile, or the row's column.
        if self.recipe(row.stencil).is_none() {
            row.close();
        } else if row.index.get().is_none() {
            row.unbind();
        }
    }

    /// Gives the row the item at its index, and says whether it had another.
    fn load_once(&self, row: &RowState<R::Row>) -> bool {
        let Some(index) = row.index.get() else { return false };
        let stamp = self.shared.stamps.borrow().get(index).copied();
        let old = row.loaded.get();
        let Some(item) = (old != stamp).then(|| self.item(index)).flatten() else { return false };
        row.loaded.set(stamp);
        row.item.replace(Some(Rc::new(item.clone())));
        let assign = row.assign.borrow().clone();
        match (assign, row.block()) {
            (Some(assign), Some(block)) => {
                assign(index);
                if old.map(|old| old.id) != stamp.map(|new| new.id) {
                    block.invalidate(Extent::Everything);
                }
            }
            _ => self.build(row, item),
        }
        true
    }
}

impl<R: Recycler, T: Clone> AnyTemplate<R::Row> for State<R, T> {
    fn shared(&self) -> &Shared<R::Row> {
        &self.shared
    }

    /// The user's code may bind the row again meanwhile, which the loop then gets to.
    fn load(&self, row: &RowState<R::Row>) {
        if !row.is_loading.replace(true) {
            let undo = || {
                row.loaded.set(None);
                row.is_loading.set(false);
            };
            or_undo(|| while self.load_once(row) {}, undo);
            row.is_loading.set(false);
        }
    }

    fn has_stencil(&self, stencil: Stencil) -> bool {
        self.recipe(stencil).is_some()
    }

    fn select(&self, indices: Vec<usize>) {
        self.pick(indices);
    }

    fn activate(&self, index: usize) {
        if let Some(item) = self.item(index) {
            self.activations.for_each(|listener| listener(item.clone()));
        }
    }
}

impl<R: Recycler, T> row::Rows<()> for State<R, T> {
    fn locate(&self, RowName { anchor, .. }: RowName) -> Option<Located> {
        let rows = self.shared.rows();
        let index =
            rows.iter().find(|it| it.block().map(|it| it.anchor()) == Some(anchor))?.index.get()?;
        let stamps = self.shared.stamps.borrow();
        let entry = Some(*stamps.get(index)?).filter(|_| self.is_stamped.get());
        Some(Located { position: self.order.borrow().position(index), count: stamps.len(), entry })
    }

    /// The model may put back what the edit changed, so the row is loaded again in any case.
    fn note_edit(&self, position: usize, _: &mut dyn FnMut(&mut ())) {
        let is_edited = |index: &usize| self.order.borrow().position(*index) == position;
        for row in self.shared.rows() {
            if let Some(index) = row.index.get().filter(is_edited) {
                row.loaded.set(row.loaded.get().map(Stamp::outdated));
                self.selection.note_edit(index);
            }
        }
    }
}
