//! What each kind of container does for its children.

use gtk::prelude::*;
use gtk::{Widget, glib};

/// How one kind of container takes its children. `after` is the child that is to come just before.
pub(super) trait Arrange {
    fn insert(&self, after: Option<&Widget>, child: &Widget);

    fn remove(&self, child: &Widget);

    fn reorder(&self, after: Option<&Widget>, child: &Widget);

    /// Whether a child that was inserted is still there. The app may have removed it by hand.
    fn holds(&self, child: &Widget) -> bool {
        child.parent().is_some()
    }
}

/// A container keeps what arranges it, so that must not keep the container.
impl<W: Arrange + IsA<Widget>> Arrange for glib::WeakRef<W> {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        self.upgrade().iter().for_each(|container| Arrange::insert(container, after, child));
    }

    fn remove(&self, child: &Widget) {
        self.upgrade().iter().for_each(|container| Arrange::remove(container, child));
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        self.upgrade().iter().for_each(|container| Arrange::reorder(container, after, child));
    }

    fn holds(&self, child: &Widget) -> bool {
        self.upgrade().is_some_and(|container| child.is_ancestor(&container))
    }
}
