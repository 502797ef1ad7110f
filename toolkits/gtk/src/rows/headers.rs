//! Keeping a table's headers and the layout's sort in step.
//!
//! The layout sorts the items, so GTK's sorters only make the headers clickable. GTK 4.8 does not
//! say which column it sorts by. So each column has a sorter that notes when it is called, and the
//! view's sorter is asked to compare two blank objects.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use binding::Subscription;
use binding::toolkit::Cells;
use gtk::prelude::*;
use gtk::{ColumnView, ColumnViewColumn, CustomSorter, Ordering, SortType, glib};

use super::table::TableView;

/// The sortable columns of one view. The view's sorter keeps this alive.
pub(super) struct Headers {
    view: glib::WeakRef<ColumnView>,
    /// Each is kept by its column's sorter.
    all: RefCell<Vec<Weak<Header>>>,
    /// Whether a change to the view's sorter comes from here, and not from the user.
    is_showing: Cell<bool>,
}

struct Header {
    column: glib::WeakRef<ColumnViewColumn>,
    cells: Cells<TableView>,
    was_called: Cell<bool>,
    _subscription: Subscription,
}

impl Headers {
    pub fn new(view: &ColumnView) -> Rc<Self> {
        let (all, is_showing) = Default::default();
        let this = Rc::new(Self { view: view.downgrade(), all, is_showing });
        if let Some(sorter) = view.sorter() {
            let this = Rc::clone(&this);
            sorter.connect_changed(move |sorter, _| this.report(sorter));
        }
        this
    }

    /// Makes the header of `column` sort.
    pub fn add(self: &Rc<Self>, column: &ColumnViewColumn, cells: Cells<TableView>) {
        let this = Rc::downgrade(self);
        let show = move || this.upgrade().iter().for_each(|this| this.show());
        let header = Rc::new(Header {
            column: column.downgrade(),
            _subscription: cells.on_sort_order(show),
            cells,
            was_called: Cell::new(false),
        });
        self.all.borrow_mut().retain(|header| header.strong_count() > 0);
        self.all.borrow_mut().push(Rc::downgrade(&header));
        column.set_sorter(Some(&CustomSorter::new(move |_, _| {
            header.was_called.set(true);
            Ordering::Smaller
        })));
    }

    fn headers(&self) -> Vec<Rc<Header>> {
        self.all.borrow().iter().filter_map(Weak::upgrade).collect()
    }

    /// Tells the layout what the view's `sorter` sorts by.
    fn report(&self, sorter: &gtk::Sorter) {
        if self.is_showing.get() {
            return;
        }
        let (headers, blank) = (self.headers(), glib::Object::new::<glib::Object>);
        headers.iter().for_each(|header| header.was_called.set(false));
        let order = match sorter.compare(&blank(), &blank()) {
            Ordering::Larger => SortType::Descending,
            _ => SortType::Ascending,
        };
        match headers.iter().find(|header| header.was_called.get()) {
            Some(header) => header.cells.sort(Some(order)),
            None => headers.iter().for_each(|header| header.cells.sort(None)),
        }
    }

    /// Has the view sort by the layout's column alone.
    fn show(&self) {
        let Some(view) = self.view.upgrade() else { return };
        let sorted = self.headers().into_iter().find_map(|header| {
            let column = header.column.upgrade()?;
            let is_there = column.column_view().as_ref() == Some(&view);
            is_there.then_some(column).zip(header.cells.sort_order())
        });
        let was_showing = self.is_showing.replace(true);
        // GTK 4.8 would otherwise leave the arrow on the column that sorted before.
        view.sort_by_column(None, SortType::Ascending);
        if let Some((column, order)) = sorted {
            view.sort_by_column(Some(&column), order);
        }
        self.is_showing.set(was_showing);
    }
}
