//! What a menu knows of the things in it.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

use binding::Subscription;
use gtk::prelude::*;
use gtk::{Widget, gio, glib};

use crate::nul::replace_nul;

/// Any child of a [`Menu`](crate::Menu): an action, an item, a section or a submenu.
#[derive(Clone)]
pub struct MenuEntry(pub(super) Rc<dyn Entry>);

pub(super) trait Entry {
    fn common(&self) -> &Common;

    /// Adds to `item` all but the label.
    fn describe(&self, item: &gio::MenuItem);

    /// Whether it is in its menu even with no label.
    fn needs_no_label(&self) -> bool {
        false
    }

    /// Called when the widget that shows the menu has changed.
    fn follow_host(self: Rc<Self>) {}
}

/// What each kind of entry has.
#[derive(Default)]
pub(super) struct Common {
    label: RefCell<Option<String>>,
    /// The widget that it belongs to, directly or through its menu.
    pub host: glib::WeakRef<Widget>,
    /// Whether its menu's model has an item for it.
    pub is_listed: Cell<bool>,
    /// Tells the menu that it is in of a change. GIO's items are copies, which the menu replaces.
    pub on_change: RefCell<Option<Rc<dyn Fn()>>>,
}

impl Common {
    pub fn set_label(&self, label: &str) {
        self.label.replace(Some(replace_nul(label).into_owned()));
        self.changed();
    }

    pub fn changed(&self) {
        let on_change = self.on_change.borrow().clone();
        on_change.iter().for_each(|on_change| on_change());
    }
}

impl MenuEntry {
    /// There is none until it has its label, by which GTK tells submenus apart.
    pub(super) fn item(&self) -> Option<gio::MenuItem> {
        let label = self.0.common().label.borrow().clone();
        let item = gio::MenuItem::new(label.as_deref(), None);
        self.0.describe(&item);
        (label.is_some() || self.0.needs_no_label()).then_some(item)
    }

    pub(super) fn set_host(&self, host: Option<&Widget>) {
        self.0.common().host.set(host);
        Rc::clone(&self.0).follow_host();
    }

    /// Gives it to `host` until the result is dropped.
    pub(super) fn lend_to(self, host: &Widget) -> Subscription {
        self.set_host(Some(host));
        let host = host.downgrade();
        Subscription::new(move || {
            // Another widget may have taken it.
            if self.0.common().host.upgrade() == host.upgrade() {
                self.set_host(None);
            }
        })
    }
}

impl fmt::Debug for MenuEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MenuEntry").field("label", &self.0.common().label).finish_non_exhaustive()
    }
}
