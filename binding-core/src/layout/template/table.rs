//! A tag that has items, and columns that share them: the layout's side of [`Table`].

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

use super::column::ColumnTemplate;
use super::items::List;
use super::shown::Order;
use super::{Recycler, Rows, Sorting, Stencil, Table, Template, Update};
use crate::collections::{Arrangement, LiveList, Rule};
use crate::expression::Equality;
use crate::layout::{Builder, Part};
use crate::tracking::untracked;

/// Makes the rule that sorts by one column, in descending order if the flag is set.
pub(super) type Sort<T> = dyn Fn(bool) -> Box<dyn Rule<T>>;

/// The items in the order of one column, kept from frame to frame.
struct Sorted<T> {
    by: Rc<Sort<T>>,
    is_descending: bool,
    rule: RefCell<Box<dyn Rule<T>>>,
    arrangement: Rc<RefCell<Arrangement>>,
}

/// The items of one table. It derefs to the template that has its selection and its cells.
pub struct TableTemplate<V: Table, T: 'static>(pub(super) Rc<State<V, T>>);

pub(super) struct State<V: Table, T: 'static> {
    pub template: Template<TableRows<V>, T>,
    pub sorting: Rc<Sorting<V::Order>>,
    /// One for each column that has a `sort_key`.
    pub sorts: RefCell<Vec<(Stencil, Rc<Sort<T>>)>>,
    /// What `items` gave last.
    items: RefCell<Option<(LiveList<T>, Equality<T>)>>,
    /// What the items were sorted by when the view was last told of them.
    sorted_by: Cell<Option<(Stencil, V::Order)>>,
    sorted: RefCell<Option<Rc<Sorted<T>>>>,
    columns_made: Cell<u64>,
    has_rows: Cell<bool>,
}

/// Lets a template drive a table as it does a list view.
#[derive(Clone)]
pub struct TableRows<V>(pub(super) V);

#[diagnostic::do_not_recommend]
impl<V: Table> Recycler for TableRows<V> {
    type Row = V::Cell;

    const CAN_SELECT_MANY: bool = V::CAN_SELECT_MANY;

    fn set_rows(&self, rows: Rows<V::Cell>) {
        self.0.set_rows(rows);
    }
}

/// Words the error for a tag in a table that has a template, but is no column.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a column of this table",
    label = "this has a template and no `items`, so it must be a `{Column}`",
    note = "put the view into a column's template, after the `|item|`"
)]
pub trait ColumnOf<Column> {
    /// Gives the view itself.
    fn column(&self) -> &Column;
}

#[diagnostic::do_not_recommend]
impl<Column> ColumnOf<Column> for Column {
    fn column(&self) -> &Self {
        self
    }
}

impl<V: Table, T: Clone> TableTemplate<V, T> {
    /// Makes a table that ends with `block`.
    pub fn new(block: &mut Builder, view: V) -> Self {
        let state = Rc::new(State {
            template: Template::new(block, TableRows(view)),
            sorting: Rc::new(Sorting::new()),
            sorts: RefCell::default(),
            items: RefCell::new(None),
            sorted_by: Cell::new(None),
            sorted: RefCell::new(None),
            columns_made: Cell::new(0),
            has_rows: Cell::new(false),
        });
        block.add(state.clone());
        Self(state)
    }

    /// Makes a column that ends with `block`.
    pub fn column(
        &self,
        block: &mut Builder,
        view: &impl ColumnOf<V::Column>,
    ) -> ColumnTemplate<V, T> {
        self.0.columns_made.update(|count| count + 1);
        let stencil = Stencil::Column(self.0.columns_made.get());
        ColumnTemplate::new(block, self.clone(), stencil, view.column().clone())
    }

    /// The slot of `items`.
    pub fn set_items(&self, list: List<T>, equal: Equality<T>) {
        let list = self.0.template.0.adopt(list, equal);
        if !self.0.template.0.is_closed.get() {
            self.0.items.replace(Some((list, equal)));
            self.0.sorting.stale.notify();
        }
    }

    /// The slot that follows the list and the keys, and tells the view of the items in their order.
    ///
    /// It is apart from that of `items`, so that a sort does not evaluate those again.
    pub fn arrange(&self) {
        let (state, template) = (&*self.0, &*self.0.template.0);
        state.sorting.stale.track();
        let Some((list, equal)) = state.items.borrow().clone() else { return };
        let sorted_by = state.sorting.current();
        let sort = sorted_by.and_then(|(column, order)| Some((state.sort_of(column)?, order)));
        let sorted = sort.map(|(sort, order)| state.sorted_with(sort, V::is_descending(order)));
        state.sorted.replace(sorted.clone());
        let order = list.entries(|entries| {
            let Sorted { rule, arrangement, .. } = sorted.as_deref()?;
            arrangement.borrow_mut().update(entries, &mut **rule.borrow_mut());
            Some(Rc::clone(arrangement))
        });
        let is_resorted = state.sorted_by.replace(sorted_by) != sorted_by;
        template.update(Update { list, equal, order: Order(order), is_resorted });
        if !state.has_rows.replace(true) {
            untracked(|| template.view.set_rows(template.rows()));
        }
    }
}

impl<V: Table, T> State<V, T> {
    /// The order of the last frame if that is the one wanted, or else one that has no items yet.
    fn sorted_with(&self, by: Rc<Sort<T>>, is_descending: bool) -> Rc<Sorted<T>> {
        let last = self.sorted.borrow().clone();
        let last = last.filter(|it| Rc::ptr_eq(&it.by, &by) && it.is_descending == is_descending);
        last.unwrap_or_else(|| {
            let (rule, arrangement) =
                (by(is_descending).into(), Rc::new(Arrangement::new().into()));
            Rc::new(Sorted { by, is_descending, rule, arrangement })
        })
    }

    pub fn sort_of(&self, column: Stencil) -> Option<Rc<Sort<T>>> {
        self.sorts.borrow().iter().find(|(it, _)| *it == column).map(|(_, sort)| Rc::clone(sort))
    }
}

impl<V: Table, T> Deref for TableTemplate<V, T> {
    type Target = Template<TableRows<V>, T>;

    fn deref(&self) -> &Self::Target {
        &self.0.template
    }
}

impl<V: Table, T> Clone for TableTemplate<V, T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<V: Table, T> Part for State<V, T> {
    fn close(&self) {
        self.items.take();
        self.sorted.take();
    }
}
