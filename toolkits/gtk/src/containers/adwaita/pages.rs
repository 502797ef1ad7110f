//! The leaflet, the carousel and the view stack.

use adw::{Carousel, Leaflet, ViewStack};
use gtk::prelude::*;
use gtk::{Widget, glib};

use crate::containers::arrange::Arrange;
use crate::containers::stack::AppendOnlyStack;

impl Arrange for Leaflet {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        self.insert_child_after(child, after);
    }

    fn remove(&self, child: &Widget) {
        Leaflet::remove(self, child);
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        self.reorder_child_after(child, after);
    }
}

impl Arrange for Carousel {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        Carousel::insert(self, child, place_after(self, after, child));
    }

    fn remove(&self, child: &Widget) {
        Carousel::remove(self, child);
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        Carousel::reorder(self, child, place_after(self, after, child));
    }
}

/// The position that `child` has once it stands after `after`.
fn place_after(carousel: &Carousel, after: Option<&Widget>, child: &Widget) -> i32 {
    let pages = (0..carousel.n_pages()).map(|position| carousel.nth_page(position));
    pages
        .filter(|page| page != child)
        .position(|page| Some(&page) == after)
        .map_or(0, |at| at as i32 + 1)
}

impl AppendOnlyStack for ViewStack {
    fn append(&self, child: &Widget) -> glib::Object {
        self.add(child).upcast()
    }

    fn take(&self, child: &Widget) {
        self.remove(child);
    }

    fn page_of(&self, child: &Widget) -> glib::Object {
        self.page(child).upcast()
    }

    fn show_at_once(&self, child: &Widget) {
        self.set_visible_child(child);
    }
}
