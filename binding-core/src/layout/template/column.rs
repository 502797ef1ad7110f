//! One column of a table: the layout's side of [`Cells`].

use std::cell::Cell;
use std::cmp::Ordering;
use std::rc::Rc;

use super::loading::Recipe;
use super::table::Sort;
use super::{Cells, Stencil, Table, TableTemplate};
use crate::collections::{KeyOf, SortByKey};
use crate::layout::row::TemplateRows;
use crate::layout::{Block, Builder, Part, Region, Slot};
use crate::tracking::untracked;
use crate::view::TwoWay;

/// The template and the sort key of one column.
pub struct ColumnTemplate<V: Table, T: 'static>(Rc<State<V, T>>);

struct State<V: Table, T: 'static> {
    table: TableTemplate<V, T>,
    stencil: Stencil,
    view: V::Column,
    is_closed: Cell<bool>,
}

impl<V: Table, T: Clone> ColumnTemplate<V, T> {
    pub(super) fn new(
        block: &mut Builder,
        table: TableTemplate<V, T>,
        stencil: Stencil,
        view: V::Column,
    ) -> Self {
        let state = Rc::new(State { table, stencil, view, is_closed: Cell::new(false) });
        block.add(state.clone());
        Self(state)
    }

    /// The view, as the type that the table's container takes.
    pub fn view(&self) -> &V::Column {
        &self.0.view
    }

    /// The table's cells, for a write through one's names.
    pub fn siblings(&self) -> TemplateRows {
        self.0.table.siblings()
    }

    /// Whether [`define`](Self::define) is still to be called.
    pub fn is_undefined(&self) -> bool {
        self.0.table.0.template.0.recipe(self.0.stencil).is_none() && !self.0.is_closed.get()
    }

    /// Says how to build a cell, and hands the cells to the view.
    pub fn define<P, N: Clone + Default + 'static>(
        &self,
        slot: &Slot<'_>,
        split: impl Fn(T) -> P + Clone + 'static,
        assign: impl Fn(&N, P) + Clone + 'static,
        build: impl Fn(N, &mut Builder, &Region<V::Cell>) + 'static,
    ) {
        let (table, stencil) = (&*self.0.table.0, self.0.stencil);
        let template = &*table.template.0;
        template.recipes.borrow_mut().push(Recipe::new(stencil, slot, split, assign, build));
        let sorting = table.sort_of(stencil).map(|_| Rc::downgrade(&table.sorting));
        let cells = Cells::new(template.rows(), stencil, sorting);
        untracked(|| template.view.0.set_cells(&self.0.view, cells));
    }

    /// The attribute `sort_key`. It is first set before the column is defined.
    pub fn set_sort_key<K: PartialOrd>(&self, key: impl Fn(&T) -> K + 'static) {
        let (table, stencil) = (&*self.0.table.0, self.0.stencil);
        if self.0.is_closed.get() {
            return;
        }
        self.0.forget_key();
        table.sorts.borrow_mut().push((stencil, sort_by(key)));
        if table.sorting.order_of(stencil).is_some() {
            table.sorting.stale.notify();
        }
    }

    /// The attribute `sort_order`.
    pub fn set_sort_order(&self, order: Option<V::Order>) {
        if !self.0.is_closed.get() {
            self.0.table.0.sorting.set(self.0.stencil, order);
        }
    }

    /// The way back for `sort_order<=>{..}`.
    pub fn two_way_sort_order(&self) -> TwoWay<Option<V::Order>> {
        let (sorting, stencil) = (&self.0.table.0.sorting, self.0.stencil);
        let (read, watched) = (Rc::clone(sorting), Rc::clone(sorting));
        TwoWay::new(
            move || read.order_of(stencil),
            move |changed| watched.watchers.add(Rc::new((stencil, changed))),
        )
    }
}

fn sort_by<T: 'static, F: KeyOf<T, Key: PartialOrd> + 'static>(key: F) -> Rc<Sort<T>> {
    let key = Rc::new(key);
    Rc::new(move |is_descending| {
        let key = Rc::clone(&key);
        let compare = move |a: &F::Key, b: &F::Key| compare_keys(a, b, is_descending);
        Box::new(SortByKey::new(move |item: &T| F::key_of(&key, item), compare))
    })
}

/// A key that does not compare with itself, such as a NaN, comes last in both directions.
fn compare_keys<K: PartialOrd>(a: &K, b: &K, is_descending: bool) -> Ordering {
    let is_unordered = |key: &K| key.partial_cmp(key).is_none();
    match a.partial_cmp(b) {
        Some(order) if is_descending => order.reverse(),
        Some(order) => order,
        None => is_unordered(a).cmp(&is_unordered(b)),
    }
}

impl<V: Table, T> State<V, T> {
    fn forget_key(&self) {
        // What the key has captured drops after the borrow has ended.
        let _old = self.table.0.sort_of(self.stencil);
        self.table.0.sorts.borrow_mut().retain(|(column, _)| *column != self.stencil);
    }
}

impl<V: Table, T> Clone for ColumnTemplate<V, T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<V: Table, T> Part for State<V, T> {
    fn blocks(&self) -> Vec<Block> {
        self.table.0.template.0.shared.blocks(self.stencil)
    }

    fn close(&self) {
        let template = &*self.table.0.template.0;
        self.is_closed.set(true);
        self.table.0.sorting.remove(self.stencil);
        self.forget_key();
        let _old = template.recipe(self.stencil);
        template.recipes.borrow_mut().retain(|recipe| recipe.stencil != self.stencil);
        template.shared.rows_of(self.stencil).for_each(|cell| cell.close());
    }
}
