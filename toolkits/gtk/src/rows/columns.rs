//! The children of a `ColumnView`.

use binding::toolkit::{Adopt, Container, Position};
use gtk::prelude::*;
use gtk::{ColumnView, ColumnViewColumn};

/// The columns of a table, as a layout fills them.
#[derive(Clone)]
pub struct Columns {
    view: ColumnView,
    /// The last column that the view came with. The layout's go after it.
    own: Option<ColumnViewColumn>,
}

/// Lets a `ColumnView` take its columns as children.
#[doc(hidden)]
pub trait InColumnView: IsA<ColumnView> {
    fn child_container(&self) -> Columns {
        let view = self.as_ref().clone();
        Columns { own: columns_of(&view).pop(), view }
    }
}

impl InColumnView for ColumnView {}

impl Columns {
    /// The user may have dragged the columns about, so a layout's index says nothing of GTK's.
    fn place(&self, after: Option<&ColumnViewColumn>, column: &ColumnViewColumn) {
        let mut others = columns_of(&self.view);
        others.retain(|other| other != column);
        let after = after.or(self.own.as_ref());
        let before = others.iter().position(|other| Some(other) == after);
        insert(&self.view, before.map_or(0, |at| at + 1), column);
    }
}

impl Container for Columns {
    type Child = ColumnViewColumn;

    fn insert_child(&self, position: Position<'_, ColumnViewColumn>, column: &ColumnViewColumn) {
        self.place(position.after, column);
    }

    fn remove_child(&self, _: usize, column: &ColumnViewColumn) {
        if column.column_view().as_ref() == Some(&self.view) {
            self.view.remove_column(column);
        }
    }

    fn move_child(&self, _: usize, to: Position<'_, ColumnViewColumn>, column: &ColumnViewColumn) {
        self.place(to.after, column);
    }
}

/// With an impl for the one type, the compiler would take any other tag for a column, and then
/// refuse each of its attributes too.
#[diagnostic::do_not_recommend]
impl<V: IsA<ColumnViewColumn>> Adopt<V> for Columns {
    fn adopt(column: &V) -> ColumnViewColumn {
        column.as_ref().clone()
    }
}

/// Has the view make the column's cells again. In GTK 4.8, those that exist keep their old factory.
pub(super) fn renew_cells(view: &ColumnView, column: &ColumnViewColumn) {
    if let Some(index) = columns_of(view).iter().position(|other| other == column) {
        view.remove_column(column);
        insert(view, index, column);
    }
}

fn columns_of(view: &ColumnView) -> Vec<ColumnViewColumn> {
    view.columns().iter().flatten().collect()
}

/// Inserts `column`, or moves it if the view has it.
///
/// GTK 4.8 keeps the order of the widgets, and so of the focus, only for a column that is appended
/// or moved to the left. So those are the only steps that this takes.
fn insert(view: &ColumnView, index: usize, column: &ColumnViewColumn) {
    if column.column_view().as_ref() != Some(view) {
        column.column_view().iter().for_each(|other| other.remove_column(column));
        view.append_column(column);
    }
    let all = columns_of(view);
    match all.iter().position(|other| other == column) {
        Some(from) if from < index => {
            (from..index).for_each(|at| view.insert_column(at as u32, &all[at + 1]));
        }
        _ => view.insert_column(index as u32, column),
    }
}
