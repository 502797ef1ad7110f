//! Containers whose children are in the order of the widget tree: `Box` and `Grid`.

use gtk::Widget;
use gtk::prelude::*;

use super::children::Arrange;

pub(super) struct Siblings<W> {
    parent: W,
    add: fn(&W, &Widget),
    remove: fn(&W, &Widget),
    /// The last child that the parent came with, as a subclass may. The layout's go after it.
    own: Option<Widget>,
}

impl<W: IsA<Widget>> Siblings<W> {
    pub fn new(parent: &W, add: fn(&W, &Widget), remove: fn(&W, &Widget)) -> Self {
        Self { parent: parent.clone(), add, remove, own: parent.last_child() }
    }
}

impl<W: IsA<Widget>> Arrange for Siblings<W> {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        (self.add)(&self.parent, child);
        self.reorder(after, child);
    }

    fn remove(&self, child: &Widget) {
        (self.remove)(&self.parent, child);
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        let own =
            self.own.as_ref().filter(|own| own.parent().as_ref() == Some(self.parent.as_ref()));
        child.insert_after(&self.parent, after.or(own));
    }
}
