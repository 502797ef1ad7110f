//! The rows that GTK has asked for.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use binding::toolkit::{RecycledRow, Rows};
use gtk::{ListItem, SignalListItemFactory, glib};

use crate::Children;
use crate::prelude::*;

pub(super) struct LiveRows {
    rows: Rows<Children>,
    live: RefCell<HashMap<ListItem, Rc<RecycledRow<Children>>>>,
    /// While GTK hears of a change piece by piece, its positions are not yet the items' indices.
    is_changing: Cell<bool>,
}

impl LiveRows {
    pub fn new(rows: Rows<Children>) -> Rc<Self> {
        Rc::new(Self { rows, live: RefCell::default(), is_changing: Cell::new(false) })
    }

    pub fn factory(self: &Rc<Self>) -> SignalListItemFactory {
        let calling = |method: fn(&Self, &ListItem)| {
            let this = Rc::clone(self);
            move |_: &SignalListItemFactory, item: &glib::Object| {
                item.downcast_ref().into_iter().for_each(|item| method(&this, item));
            }
        };
        let factory = SignalListItemFactory::new();
        factory.connect_setup(calling(Self::set_up));
        factory.connect_bind(calling(Self::bind));
        factory.connect_unbind(calling(Self::unbind));
        factory.connect_teardown(calling(Self::tear_down));
        factory
    }

    /// The positions that have a row, in order.
    pub fn positions(&self) -> Vec<usize> {
        let live = self.live.borrow();
        let bound = live.keys().filter(|item| item.item().is_some());
        let mut positions: Vec<_> = bound.map(|item| item.position() as usize).collect();
        positions.sort_unstable();
        positions
    }

    /// Runs `announce`, and only then binds the rows that GTK has asked for on the way.
    pub fn change(&self, announce: impl FnOnce()) {
        self.is_changing.set(true);
        announce();
        self.is_changing.set(false);
        let items: Vec<_> = self.live.borrow().keys().cloned().collect();
        items.iter().filter(|item| item.item().is_some()).for_each(|item| self.bind(item));
    }

    fn row(&self, item: &ListItem) -> Option<Rc<RecycledRow<Children>>> {
        self.live.borrow().get(item).cloned()
    }

    fn set_up(&self, item: &ListItem) {
        // A template may have any number of views at its top.
        let views = gtk::Box::new(gtk::Orientation::Vertical, 0);
        item.set_child(Some(&views));
        let row = Rc::new(self.rows.new_row(views.child_container()));
        self.live.borrow_mut().insert(item.clone(), row);
    }

    fn bind(&self, item: &ListItem) {
        let Some(row) = self.row(item).filter(|_| !self.is_changing.get()) else { return };
        let index = item.position() as usize;
        if row.index() != Some(index) {
            row.bind(index);
        }
        // Once the binding has ended, a recycled row has nothing but its old item to show.
        item.child().iter().for_each(|views| views.set_visible(row.index().is_some()));
    }

    fn unbind(&self, item: &ListItem) {
        self.row(item).iter().for_each(|row| row.unbind());
    }

    fn tear_down(&self, item: &ListItem) {
        // Dropping a row runs the app's code, so the borrow ends first.
        let row = self.live.borrow_mut().remove(item);
        drop(row);
    }
}
