//! The rows that GTK has asked for.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use binding::toolkit::RecycledRow;
use gtk::prelude::*;
use gtk::{ListItem, SignalListItemFactory, glib};

use super::editing::is_typed_in;
use super::row_views::RowViews;

/// In a table, these are the cells of all the columns.
pub(super) struct LiveRows {
    pub is_table: bool,
    live: RefCell<HashMap<ListItem, Rc<RecycledRow<RowViews>>>>,
    /// While GTK hears of a change piece by piece, its positions are not yet the items' indices.
    is_changing: Cell<bool>,
}

impl LiveRows {
    pub fn new(view: &gtk::Widget) -> Rc<Self> {
        let (live, is_changing) = Default::default();
        Rc::new(Self { is_table: view.is::<gtk::ColumnView>(), live, is_changing })
    }

    /// A factory whose rows `new_row` makes.
    pub fn factory(
        self: &Rc<Self>,
        new_row: impl Fn(RowViews) -> RecycledRow<RowViews> + 'static,
    ) -> SignalListItemFactory {
        let calling = |method: fn(&Self, &ListItem)| {
            let this = Rc::clone(self);
            move |_: &SignalListItemFactory, item: &glib::Object| {
                item.downcast_ref().into_iter().for_each(|item| method(&this, item));
            }
        };
        let factory = SignalListItemFactory::new();
        let this = Rc::clone(self);
        factory.connect_setup(move |_, item| {
            item.downcast_ref()
                .into_iter()
                .for_each(|item| this.set_up(item, new_row(RowViews::new())));
        });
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

    /// The position and the views of the table's cell that the user is typing in.
    pub fn typed_in(&self) -> Option<(usize, gtk::Widget)> {
        let live = self.live.borrow();
        let mut bound = live.keys().filter(|item| self.is_table && item.item().is_some());
        bound.find_map(|item| Some((item.position() as usize, item.child().filter(is_typed_in)?)))
    }

    /// Runs `announce`, and only then binds the rows that GTK has asked for on the way.
    pub fn change(&self, announce: impl FnOnce()) {
        self.is_changing.set(true);
        announce();
        self.is_changing.set(false);
        let items: Vec<_> = self.live.borrow().keys().cloned().collect();
        items.iter().filter(|item| item.item().is_some()).for_each(|item| self.bind(item));
    }

    fn row(&self, item: &ListItem) -> Option<Rc<RecycledRow<RowViews>>> {
        self.live.borrow().get(item).cloned()
    }

    fn set_up(&self, item: &ListItem, row: RecycledRow<RowViews>) {
        item.set_child(Some(row.container().widget()));
        self.live.borrow_mut().insert(item.clone(), Rc::new(row));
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
