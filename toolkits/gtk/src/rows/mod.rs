//! Templates in `ListView`, `GridView` and `ColumnView`.

mod columns;
mod editing;
mod factory;
mod headers;
mod model;
mod row_views;
mod splices;
mod table;

use std::rc::Rc;

use binding::toolkit::{Recycler, Rows};
use gtk::prelude::*;

pub use self::columns::InColumnView;
use self::factory::LiveRows;
use self::model::RowsModel;
use self::row_views::RowViews;
pub use self::table::TakesColumns;

/// A view that a template drives, through a model and a factory of this crate's.
#[derive(Clone)]
pub struct TemplateView(gtk::Widget);

/// Lets a tag take a row template.
#[doc(hidden)]
pub trait TakesTemplate: IsA<gtk::Widget> {
    fn recycler(&self) -> TemplateView {
        TemplateView(self.as_ref().clone())
    }
}

impl TakesTemplate for gtk::ListView {}
impl TakesTemplate for gtk::GridView {}

impl Recycler for TemplateView {
    type Row = RowViews;

    const CAN_SELECT_MANY: bool = true;

    fn set_rows(&self, rows: Rows<RowViews>) {
        let (live, maker) = (LiveRows::new(&self.0), rows.clone());
        self.0.set_property("factory", live.factory(move |views| maker.new_row(views)));
        drive(&self.0, rows, &live);
    }
}

/// Gives `view` its model. The three views have the same properties and signal, but share no trait.
fn drive(view: &gtk::Widget, rows: Rows<RowViews>, live: &Rc<LiveRows>) {
    // The layout's own attributes are set after this, so one of them can turn it off again.
    if rows.selects_many() {
        view.set_property("enable-rubberband", true);
    }
    view.set_property("model", RowsModel::new(rows.clone(), Rc::clone(live)));
    view.connect_local("activate", false, move |arguments| {
        rows.activate(arguments[1].get::<u32>().ok()? as usize);
        None
    });
}
