//! Containers whose children are in the order of the widget tree: `Box` and `Grid`.

use gtk::prelude::*;
use gtk::{Widget, glib};

use super::arrange::Arrange;

pub(super) struct Siblings<W: IsA<Widget>> {
    parent: glib::WeakRef<W>,
    add: fn(&W, &Widget),
    remove: fn(&W, &Widget),
    /// The last child that the parent came with, as a subclass may. The layout's go after it.
    own: Option<Widget>,
}

impl<W: IsA<Widget>> Siblings<W> {
    pub fn new(parent: &W, add: fn(&W, &Widget), remove: fn(&W, &Widget)) -> Self {
        Self { parent: parent.downgrade(), add, remove, own: parent.last_child() }
    }
}

impl<W: IsA<Widget>> Arrange for Siblings<W> {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        self.parent.upgrade().iter().for_each(|parent| (self.add)(parent, child));
        self.reorder(after, child);
    }

    fn remove(&self, child: &Widget) {
        self.parent.upgrade().iter().for_each(|parent| (self.remove)(parent, child));
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        let Some(parent) = self.parent.upgrade() else { return };
        let own = self.own.as_ref().filter(|own| own.parent().as_ref() == Some(parent.as_ref()));
        child.insert_after(&parent, after.or(own));
    }

    fn holds(&self, child: &Widget) -> bool {
        self.parent.upgrade().is_some_and(|parent| child.parent().as_ref() == Some(parent.as_ref()))
    }
}
