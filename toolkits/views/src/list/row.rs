//! One row of a list's pool: an instance of the list's template, or in a table a cell for each column.

use std::cell::RefCell;
use std::rc::Rc;

use binding::toolkit::{RecycledRow, Rows};

use super::ListView;
use crate::table::shown_columns;
use crate::{AsView, Column, Row, TableColumn, View};

/// Shared, so that nothing is borrowed while binding one runs the layout's code.
type Cell = Rc<RecycledRow<Column>>;

pub(super) enum PooledRow {
    Whole(RecycledRow<Column>),
    Divided { row: Row, header: View, cells: RefCell<Vec<(TableColumn, Cell)>> },
}

impl PooledRow {
    pub fn new(list: &ListView, rows: &Rows<Column>) -> Self {
        let row = match list.header() {
            Some(header) => {
                Self::Divided { row: Row::default(), header, cells: RefCell::default() }
            }
            None => Self::Whole(rows.new_row(Column::default())),
        };
        row.view().common().parent.replace(Some(Rc::downgrade(&list.as_view().0)));
        row
    }

    pub fn view(&self) -> View {
        match self {
            Self::Whole(row) => row.container().as_view(),
            Self::Divided { row, .. } => row.as_view(),
        }
    }

    /// The index of the item that it shows.
    pub fn index(&self) -> Option<usize> {
        match self {
            Self::Whole(row) => row.index(),
            // The cell of a column that has gone has none.
            Self::Divided { cells, .. } => cells.borrow().iter().find_map(|(_, cell)| cell.index()),
        }
    }

    /// Shows the item at `index`. In a table, it also catches up with the columns.
    pub fn bind(&self, index: usize) {
        if self.index() != Some(index) {
            self.view().renew_state_keys();
        }
        let bind = |row: &RecycledRow<Column>| {
            if row.index() != Some(index) {
                row.bind(index);
            }
        };
        match self {
            Self::Whole(row) => bind(row),
            Self::Divided { row, header, cells } => {
                let old = cells.borrow().clone();
                let new = cells_for(header, &old);
                let is_kept = |cell: &Cell| new.iter().any(|(_, kept)| Rc::ptr_eq(kept, cell));
                // Unbinding commits an edit that waits in the cell.
                old.iter().filter(|(_, cell)| !is_kept(cell)).for_each(|(_, cell)| cell.unbind());
                adopt(row, &new);
                cells.replace(new.clone());
                new.iter().for_each(|(_, cell)| bind(cell));
            }
        }
    }

    pub fn unbind(&self) {
        match self {
            Self::Whole(row) => row.unbind(),
            Self::Divided { cells, .. } => {
                let cells = cells.borrow().clone();
                cells.iter().for_each(|(_, cell)| cell.unbind());
            }
        }
    }
}

/// A cell for each column that is shown, which is one of the `old` where that has any.
fn cells_for(header: &View, old: &[(TableColumn, Cell)]) -> Vec<(TableColumn, Cell)> {
    let with_cell = |column: TableColumn| {
        let kept = old.iter().find(|(other, _)| *other == column).map(|(_, cell)| cell.clone());
        let cell = kept.or_else(|| column.new_cell().map(Rc::new))?;
        Some((column, cell))
    };
    shown_columns(header).into_iter().filter_map(with_cell).collect()
}

/// Makes the cells the children of `row`, and hands each the attributes of its column.
fn adopt(row: &Row, cells: &[(TableColumn, Cell)]) {
    let row = row.as_view();
    let views = cells.iter().map(|(column, cell)| {
        let view = cell.container().as_view();
        view.set_align(column.align());
        view.set_enabled(column.enabled());
        view.common().parent.replace(Some(Rc::downgrade(&row.0)));
        view
    });
    row.common().children.replace(views.collect());
}
