use gtk::prelude::*;
use gtk::{Notebook, Widget};

use super::arrange::Arrange;

/// Pages are found by their widgets, since a user may have dragged the tabs into another order.
impl Arrange for Notebook {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        let before = after.and_then(|before| self.page_num(before));
        self.insert_page(child, Widget::NONE, Some(before.map_or(0, |before| before + 1)));
    }

    fn remove(&self, child: &Widget) {
        if let Some(page) = self.page_num(child) {
            in_a_window(self, || self.remove_page(Some(page)));
        }
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        let Some(from) = self.page_num(child) else { return };
        let before = after.and_then(|before| self.page_num(before));
        let to = before.map_or(0, |before| if before < from { before + 1 } else { before });
        self.reorder_child(child, Some(to));
    }
}

/// Runs `turn_page` while the notebook is in a window. GTK 4.8 fails an assertion otherwise, and a
/// layout is bound before its owner can put it in one.
pub(crate) fn in_a_window(notebook: &Notebook, turn_page: impl FnOnce()) {
    if notebook.root().is_some() {
        return turn_page();
    }
    let top = std::iter::successors(Some(notebook.clone().upcast()), Widget::parent).last();
    let window = gtk::Window::new();
    window.set_child(top.as_ref());
    turn_page();
    window.set_child(Widget::NONE);
    window.destroy();
}
