//! Row templates in `ListView` and `GridView`.

mod factory;
mod model;
mod splices;

use std::rc::Rc;

use binding::toolkit::{Recycler, Rows};
use gtk::prelude::*;

use self::factory::LiveRows;
use self::model::RowsModel;
use crate::Children;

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
    type Row = Children;

    // The two views have the same properties and signal, but share no trait.
    fn set_rows(&self, rows: Rows<Children>) {
        let live = LiveRows::new(rows.clone());
        self.0.set_property("factory", live.factory());
        self.0.set_property("model", RowsModel::new(rows.clone(), Rc::clone(&live)));
        self.0.connect_local("activate", false, move |arguments| {
            rows.activate(arguments[1].get::<u32>().ok()? as usize);
            None
        });
    }
}
