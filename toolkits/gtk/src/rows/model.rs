//! The `gio::ListModel` of a template, which is also its selection.
//!
//! It has only a length. Its items are blank objects, since a row finds its item by position.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::{Rows, RowsChange};
use gtk::prelude::*;
use gtk::subclass::prelude::*;
use gtk::{gio, glib};

use super::factory::LiveRows;
use super::splices::{Step, steps};
use crate::Children;

glib::wrapper! {
    pub struct RowsModel(ObjectSubclass<State>) @implements gio::ListModel, gtk::SelectionModel;
}

#[derive(Default)]
pub struct State {
    rows: OnceCell<Rows<Children>>,
    subscriptions: OnceCell<[Subscription; 2]>,
    /// The length that GTK has been told of.
    len: Cell<u32>,
}

impl RowsModel {
    pub(super) fn new(rows: Rows<Children>, live: Rc<LiveRows>) -> Self {
        let model: Self = glib::Object::new();
        let (changed, selected) = (model.downgrade(), model.downgrade());
        let subscriptions = [
            rows.on_changed(move |change| {
                changed.upgrade().iter().for_each(|it| it.apply(change, &live))
            }),
            rows.on_selected(move |_| selected.upgrade().iter().for_each(Self::show_selection)),
        ];
        let state = model.imp();
        state.len.set(position(rows.len()));
        state.subscriptions.get_or_init(|| subscriptions);
        state.rows.get_or_init(|| rows);
        model
    }

    fn apply(&self, change: &RowsChange, live: &LiveRows) {
        let steps = steps(change.splices(), &live.positions());
        live.change(|| {
            for Step { position: start, removed, added } in steps {
                let (removed, added) = (position(removed), position(added));
                self.imp().len.update(|len| len - removed + added);
                self.items_changed(position(start), removed, added);
            }
        });
        self.show_selection();
    }

    /// GTK looks only at the rows that it has, however long the range.
    fn show_selection(&self) {
        if let len @ 1.. = self.n_items() {
            self.selection_changed(0, len);
        }
    }
}

fn position(index: usize) -> u32 {
    u32::try_from(index).expect("a GTK list holds fewer than 2^32 items")
}

impl State {
    fn selected(&self) -> Option<u32> {
        self.rows.get()?.selected().map(position)
    }

    fn select(&self, position: Option<u32>) -> bool {
        self.rows.get().iter().for_each(|rows| rows.select(position.map(|it| it as usize)));
        true
    }
}

#[glib::object_subclass]
impl ObjectSubclass for State {
    const NAME: &str = "BindingRowsModel";
    // Two versions of this crate may be in one program.
    const ALLOW_NAME_CONFLICT: bool = true;
    type Type = RowsModel;
    type Interfaces = (gio::ListModel, gtk::SelectionModel);
}

impl ObjectImpl for State {}

impl ListModelImpl for State {
    fn item_type(&self) -> glib::Type {
        glib::Object::static_type()
    }

    fn n_items(&self) -> u32 {
        self.len.get()
    }

    fn item(&self, position: u32) -> Option<glib::Object> {
        (position < self.len.get()).then(glib::Object::new)
    }
}

impl SelectionModelImpl for State {
    fn is_selected(&self, position: u32) -> bool {
        self.selected() == Some(position)
    }

    fn selection_in_range(&self, _position: u32, _len: u32) -> gtk::Bitset {
        self.selected().map_or_else(gtk::Bitset::new_empty, |it| gtk::Bitset::new_range(it, 1))
    }

    fn select_item(&self, position: u32, _unselect_rest: bool) -> bool {
        self.select(Some(position))
    }

    fn unselect_item(&self, position: u32) -> bool {
        !self.is_selected(position) || self.select(None)
    }

    fn unselect_all(&self) -> bool {
        self.select(None)
    }
}
