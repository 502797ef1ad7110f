use std::cell::RefCell;
use std::fmt::DebugStruct;

use binding::toolkit::{Cells, RecycledRow};

use super::Table;
use crate::text::Text;
use crate::tree::view_handle;
use crate::{Column, Kind, View};

/// The direction in which a [`TableColumn`] sorts its table.
///
/// ```
/// use binding_views::{SortOrder, TableColumn};
///
/// // A column sorts only if its layout gives it a `sort_key`.
/// let column = TableColumn::default();
/// column.perform_sort(Some(SortOrder::Ascending));
/// assert_eq!(column.sort_order(), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SortOrder {
    /// The smallest key is first.
    Ascending,
    /// The largest key is first.
    Descending,
}

view_handle! {
    /// One column of a [`Table`], which has an example. As a view, it is the column's heading.
    ///
    /// In a layout it has a template for its cells, and takes `sort_key={|item| ..}` and `sort_order<=>{..}`.
    /// Its `width`, `weight`, `align`, `visible` and `enabled` hold for its cells too.
    TableColumn(State)
}

#[derive(Default)]
struct State {
    title: Text,
    cells: RefCell<Option<Cells<Table>>>,
}

impl TableColumn {
    /// The text of the heading.
    pub fn title(&self) -> String {
        self.0.state.title.get()
    }

    /// Sets the text of the heading.
    pub fn set_title(&self, title: &str) {
        self.0.state.title.set(title);
    }

    /// Whether it has a `sort_key`.
    pub fn is_sortable(&self) -> bool {
        self.cells().is_some_and(|cells| cells.is_sortable())
    }

    /// The direction in which it sorts the table. At most one column has any.
    pub fn sort_order(&self) -> Option<SortOrder> {
        self.cells()?.sort_order()
    }

    /// Presses the heading as a user. That sorts in ascending order, or reverses the order if it is that.
    pub fn perform_click(&self) {
        self.perform_sort(Some(match self.sort_order() {
            Some(SortOrder::Ascending) => SortOrder::Descending,
            _ => SortOrder::Ascending,
        }));
    }

    /// Sorts by this column as a user, or with `None` stops doing so. The items move in the next frame.
    ///
    /// A column that is disabled, hidden or has no `sort_key` ignores it.
    pub fn perform_sort(&self, order: Option<SortOrder>) {
        if let Some(cells) = self.cells().filter(|_| self.0.common.accepts_input()) {
            cells.sort(order);
        }
    }

    pub(super) fn set_cells(&self, cells: Cells<Table>) {
        self.0.state.cells.replace(Some(cells));
    }

    pub(crate) fn new_cell(&self) -> Option<RecycledRow<Column>> {
        Some(self.cells()?.new_cell(Column::default()))
    }

    fn cells(&self) -> Option<Cells<Table>> {
        self.0.state.cells.borrow().clone()
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("title", &self.title()).field("sort_order", &self.sort_order());
    }
}

/// The columns in a table's `header` that get a cell in each row.
pub(crate) fn shown_columns(header: &View) -> Vec<TableColumn> {
    let shown = |view: View| match view.kind() {
        Kind::TableColumn(column) if column.visible() && column.cells().is_some() => Some(column),
        _ => None,
    };
    header.children().into_iter().filter_map(shown).collect()
}
