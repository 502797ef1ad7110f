//! A menu's item for an action that is defined elsewhere.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use gtk::prelude::*;
use gtk::{gio, glib};

use super::entry::{Common, Entry, MenuEntry};
use crate::nul::until_nul;

/// An item in a [`Menu`](crate::Menu) that activates an action by its name. For an item with a
/// handler of its own, put an [`Action`](crate::Action) in the menu.
///
/// ```
/// use binding::prelude::*;
/// use binding_gtk::{Menu, MenuItem, prelude::*};
///
/// bind! {
///     struct MainMenu();
///     <gtk::MenuButton> <Menu> <MenuItem label="_Close" action="window.close" /> </Menu> </gtk::MenuButton>
/// }
/// ```
#[derive(Clone, Default)]
pub struct MenuItem(Rc<State>);

#[derive(Default)]
struct State {
    common: Common,
    action: RefCell<Option<String>>,
    target: RefCell<Option<glib::Variant>>,
}

impl MenuItem {
    /// The text. An underscore marks the next letter as the mnemonic, and two show as one.
    pub fn set_label(&self, label: &str) {
        self.0.common.set_label(label);
    }

    /// The action's whole name, such as `app.quit`. The id of an [`Action`](crate::Action) gives it.
    pub fn set_action(&self, name: &str) {
        self.0.action.replace(Some(until_nul(name).to_owned()));
        self.0.common.changed();
    }

    /// The action's parameter. If the action has a state, the item is chosen while that is equal.
    pub fn set_target(&self, target: impl ToVariant) {
        self.0.target.replace(Some(target.to_variant()));
        self.0.common.changed();
    }

    pub(super) fn entry(&self) -> MenuEntry {
        MenuEntry(self.0.clone())
    }
}

impl Entry for State {
    fn common(&self) -> &Common {
        &self.common
    }

    fn describe(&self, item: &gio::MenuItem) {
        item.set_action_and_target_value(
            self.action.borrow().as_deref(),
            self.target.borrow().as_ref(),
        );
    }
}

impl fmt::Debug for MenuItem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MenuItem").field("action", &self.0.action).finish_non_exhaustive()
    }
}
