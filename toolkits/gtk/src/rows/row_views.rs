//! What holds the views of one row, or of one cell.

use binding::toolkit::{Adopt, Container, Position};

use crate::Children;
use crate::prelude::*;

type Child = <Children as Container>::Child;

/// A template may have any number of views at its top. One alone fills the row, as it would with no
/// template, and several stand one above the other.
#[derive(Clone)]
pub struct RowViews {
    column: gtk::Box,
    children: Children,
}

impl RowViews {
    pub(super) fn new() -> Self {
        let column = gtk::Box::new(gtk::Orientation::Vertical, 0);
        Self { children: column.child_container(), column }
    }

    pub(super) fn widget(&self) -> &gtk::Box {
        &self.column
    }

    /// Setting `vexpand` on the view would override the layout's own, and spread to the list.
    fn stretch_if_alone(&self) {
        self.column.set_homogeneous(self.column.first_child() == self.column.last_child());
    }
}

impl Container for RowViews {
    type Child = Child;

    fn insert_child(&self, position: Position<'_, Child>, child: &Child) {
        self.children.insert_child(position, child);
        self.stretch_if_alone();
    }

    fn remove_child(&self, index: usize, child: &Child) {
        self.children.remove_child(index, child);
        self.stretch_if_alone();
    }

    fn move_child(&self, from: usize, to: Position<'_, Child>, child: &Child) {
        self.children.move_child(from, to, child);
    }
}

impl<V> Adopt<V> for RowViews
where
    Children: Adopt<V>,
{
    fn adopt(view: &V) -> Child {
        Children::adopt(view)
    }
}
