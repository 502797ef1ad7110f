//! What a table needs to show a template for each of its columns.

use std::fmt;
use std::rc::{Rc, Weak};

use super::{RecycledRow, Rows, Sorting, Stencil};
use crate::subscription::Subscription;
use crate::view::Container;

/// A view that shows its items in columns, and builds cells only for what is on screen.
///
/// In a layout it has `items`, and each of its columns has a template. The columns are its children,
/// so it is also a [`Container`] of them. The layout does the sorting, and keeps the selection.
///
/// ```
/// use binding::prelude::*;
/// use binding::toolkit::{Adopt, Cells, Container, Position, Rows, Table};
/// use binding_views::{Kind, Row, TextView};
/// use std::{cell::RefCell, rc::Rc};
///
/// #[derive(Clone, Default)]
/// struct Sheet;
///
/// #[derive(Clone, Default)]
/// struct Field(Rc<RefCell<Option<Cells<Sheet>>>>);
///
/// #[derive(Clone, Copy, PartialEq)]
/// enum Arrow { Up, Down }
///
/// impl Table for Sheet {
///     type Column = Field;
///     type Cell = Row;
///     type Order = Arrow;
///
///     fn is_descending(order: Arrow) -> bool { order == Arrow::Down }
///     fn set_rows(&self, _: Rows<Row>) {}
///     fn set_cells(&self, column: &Field, cells: Cells<Self>) { column.0.replace(Some(cells)); }
/// }
/// # impl Container for Sheet {
/// #     type Child = Field;
/// #     fn insert_child(&self, _: Position<'_, Field>, _: &Field) {}
/// #     fn remove_child(&self, _: usize, _: &Field) {}
/// # }
/// # impl Adopt<Field> for Sheet {
/// #     fn adopt(field: &Field) -> Field { field.clone() }
/// # }
///
/// bind! {
///     struct Scores(scores: Vec<u32>);
///     <Sheet items={scores}>
///         <Field id=points sort_key={|score| score}> |score| <TextView text={score} /> </Field>
///     </Sheet>
/// }
///
/// let scores = Scores::inflate(vec![3, 9, 5]);
/// let cells = scores.points.0.borrow().clone().unwrap();
/// cells.sort(Some(Arrow::Down));
/// binding::frame::run();
///
/// let top = cells.new_cell(Row::default());
/// top.bind(0);
/// let Kind::TextView(text) = top.container().children()[0].kind() else { panic!() };
/// assert_eq!(text.text(), "9");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a table",
    label = "this has `items`, and a child with a template that would share them",
    note = "a list view takes its template itself, as in `<ListView items={{list}}> |item| <Row /> </ListView>`"
)]
pub trait Table: Clone + 'static {
    /// The tag of a column.
    type Column: Clone + 'static;

    /// Holds the views of one cell.
    type Cell: Container;

    /// A direction to sort in. A column's `sort_order` is an `Option` of it.
    type Order: Copy + PartialEq + 'static;

    /// Whether it can show several items as selected. See [`Rows::selects_many`].
    const CAN_SELECT_MANY: bool = false;

    /// Whether `order` puts the largest key first.
    fn is_descending(order: Self::Order) -> bool;

    /// Gives the table its items and its selection, once, before any column gets its cells.
    ///
    /// The table has no template of its own, so [`Rows::new_row`] makes rows that never bind.
    fn set_rows(&self, rows: Rows<Self::Cell>);

    /// Gives a column its cells, once, after it has been inserted.
    fn set_cells(&self, column: &Self::Column, cells: Cells<Self>);
}

/// The way to make cells for one column of a [`Table`], and to sort by it.
///
/// This keeps no binding alive, and does nothing once the column has gone.
pub struct Cells<V: Table> {
    rows: Rows<V::Cell>,
    stencil: Stencil,
    /// `None` for a column with no `sort_key`.
    sorting: Option<Weak<Sorting<V::Order>>>,
}

impl<V: Table> Cells<V> {
    pub(crate) fn new(
        rows: Rows<V::Cell>,
        stencil: Stencil,
        sorting: Option<Weak<Sorting<V::Order>>>,
    ) -> Self {
        Self { rows, stencil, sorting }
    }

    fn sorting(&self) -> Option<Rc<Sorting<V::Order>>> {
        self.sorting.as_ref()?.upgrade().filter(|_| self.rows.has_stencil(self.stencil))
    }

    /// Makes a cell, whose views go into the empty `container` when it is first bound.
    ///
    /// It is bound to an index of the table's [`Rows`], and follows its item as a list's row does.
    pub fn new_cell(&self, container: V::Cell) -> RecycledRow<V::Cell> {
        self.rows.new_row_of(self.stencil, container)
    }

    /// Whether the column has a `sort_key`, so that its header should offer to sort.
    pub fn is_sortable(&self) -> bool {
        self.sorting.is_some()
    }

    /// The direction in which this column sorts the table. At most one column has any.
    pub fn sort_order(&self) -> Option<V::Order> {
        self.sorting()?.order_of(self.stencil)
    }

    /// Reports that the user sorts by this column, or with `None` has stopped doing so.
    ///
    /// The items move in the next frame.
    pub fn sort(&self, order: Option<V::Order>) {
        self.sorting().iter().for_each(|sorting| sorting.set(self.stencil, order));
    }

    /// Calls `listener` each time that [`sort_order`](Self::sort_order) changes, for as long as
    /// the column is there.
    pub fn on_sort_order(&self, listener: impl Fn() + 'static) -> Subscription {
        let (Some(sorting), own) = (self.sorting(), self.stencil) else {
            return Subscription::empty();
        };
        sorting.headers.add(Rc::new(move |column| {
            if column == own {
                listener();
            }
        }))
    }
}

impl<V: Table> Clone for Cells<V> {
    fn clone(&self) -> Self {
        Self::new(self.rows.clone(), self.stencil, self.sorting.clone())
    }
}

impl<V: Table> fmt::Debug for Cells<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cells").field("is_sortable", &self.is_sortable()).finish_non_exhaustive()
    }
}
