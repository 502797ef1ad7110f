//! A list whose rows are divided into columns, under a header.

mod column;
mod part;

use std::ops::Deref;

use binding::toolkit::{self, Adopt, Cells, Container, Position, Recycler, Rows};

use crate::{AsView, Column, ListView, Row, View};
pub(crate) use column::shown_columns;
pub use column::{SortOrder, TableColumn};
pub use part::TablePart;

/// Shows a list of any length in [`TableColumn`]s, under a header that stays put and sorts.
///
/// It is a [`ListView`] whose rows are made of cells, and has all the attributes and methods of one. Indices
/// count the items in the order that is shown.
///
/// ```
/// use binding::prelude::*;
/// use binding_views::prelude::*;
/// use binding_views::{Table, TableColumn};
///
/// bind! {
///     struct Scores(scores: Vec<u32>, chosen: Option<u32> = None);
///
///     <Table items={scores} selected<=>{chosen}>
///         <TableColumn id=points title="Points" sort_key={|score| score}> |score|
///             <TextView text={score} />
///         </TableColumn>
///     </Table>
/// }
///
/// let scores = Scores::inflate(vec![9, 3, 5]);
/// scores.points.perform_click();
/// binding::frame::run();
/// scores.root().perform_select(Some(0));
/// assert_eq!(scores.chosen(), Some(3));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    list: ListView,
    /// Its children are the columns.
    header: Row,
}

impl Default for Table {
    fn default() -> Self {
        let header = Row::default();
        Self { list: ListView::with_header(header.as_view()), header }
    }
}

impl Table {
    /// The cell of the item at `index` in `column`, whose children are the views of that column's template.
    /// A hidden column has none.
    ///
    /// An item that is not on screen gets a spare cell, which the table takes back at its next use.
    pub fn cell(&self, index: usize, column: &TableColumn) -> Option<View> {
        let place = shown_columns(&self.header.as_view()).iter().position(|it| it == column)?;
        self.row(index)?.children().get(place).cloned()
    }
}

impl toolkit::Table for Table {
    type Column = TableColumn;
    type Cell = Column;
    type Order = SortOrder;

    fn is_descending(order: SortOrder) -> bool {
        order == SortOrder::Descending
    }

    fn set_rows(&self, rows: Rows<Column>) {
        self.list.set_rows(rows);
    }

    fn set_cells(&self, column: &TableColumn, cells: Cells<Self>) {
        column.set_cells(cells);
    }
}

impl Container for Table {
    type Child = View;

    fn insert_child(&self, at: Position<'_, View>, column: &View) {
        self.header.insert_child(at, column);
    }

    fn remove_child(&self, index: usize, column: &View) {
        self.header.remove_child(index, column);
    }

    fn move_child(&self, from: usize, to: Position<'_, View>, column: &View) {
        self.header.move_child(from, to, column);
    }
}

impl Adopt<TableColumn> for Table {
    fn adopt(column: &TableColumn) -> View {
        column.as_view()
    }
}

impl AsView for Table {
    fn as_view(&self) -> View {
        self.list.as_view()
    }
}

impl Deref for Table {
    type Target = ListView;

    fn deref(&self) -> &ListView {
        &self.list
    }
}
