//! A `ColumnView` whose columns have templates.

use std::rc::Rc;

use binding::toolkit::{Cells, Rows, Table};
use gtk::prelude::*;
use gtk::{ColumnView, ColumnViewColumn, SortType};

use super::factory::LiveRows;
use super::headers::Headers;
use super::row_views::RowViews;
use super::{columns, drive};

/// A `ColumnView` that a layout drives, through a model, factories and sorters of this crate's.
#[derive(Clone)]
pub struct TableView {
    view: ColumnView,
    live: Rc<LiveRows>,
    headers: Rc<Headers>,
}

/// Lets a `ColumnView` take items, and its columns templates.
#[doc(hidden)]
pub trait TakesColumns: IsA<ColumnView> {
    fn as_table(&self) -> TableView {
        let view = self.as_ref().clone();
        TableView { live: LiveRows::new(view.upcast_ref()), headers: Headers::new(&view), view }
    }
}

impl TakesColumns for ColumnView {}

impl Table for TableView {
    type Column = ColumnViewColumn;
    type Cell = RowViews;
    type Order = SortType;

    const CAN_SELECT_MANY: bool = true;

    fn is_descending(order: SortType) -> bool {
        order == SortType::Descending
    }

    fn set_rows(&self, rows: Rows<RowViews>) {
        drive(self.view.upcast_ref(), rows, &self.live);
    }

    fn set_cells(&self, column: &ColumnViewColumn, cells: Cells<Self>) {
        if cells.is_sortable() {
            self.headers.add(column, cells.clone());
        }
        let factory = self.live.factory(move |views| {
            if gtk::minor_version() < 12 {
                views.widget().connect_parent_notify(leave_clicks_to_the_row);
            }
            cells.new_cell(views)
        });
        column.set_factory(Some(&factory));
        columns::renew_cells(&self.view, column);
    }
}

/// In GTK 4.8 a cell and its row each act on a click, so a Ctrl-click would toggle the row twice.
fn leave_clicks_to_the_row(views: &gtk::Box) {
    let Some(cell) = views.parent() else { return };
    for controller in cell.observe_controllers().iter::<gtk::glib::Object>().flatten() {
        if let Ok(click) = controller.downcast::<gtk::GestureClick>() {
            click.set_propagation_phase(gtk::PropagationPhase::None);
        }
    }
}
