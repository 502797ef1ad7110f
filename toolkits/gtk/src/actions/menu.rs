//! Menus and their sections, which keep a `gio::Menu` in step with their children.

use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::{Adopt, Container, Position};
use gtk::{Widget, gio};

use super::entry::{Common, Entry, MenuEntry};
use super::{Action, MenuItem, opening};
use crate::attachments::Attachment;
use crate::signals::all_of;

/// A menu, whose children are [`Action`]s, [`MenuItem`]s, [`MenuSection`]s and submenus.
///
/// In a `MenuButton`, a `PopoverMenu` or a `PopoverMenuBar` it is that widget's menu. In a text
/// widget it extends the context menu, and any other widget gets it as its context menu.
///
/// ```
/// use binding::prelude::*;
/// use binding_gtk::{Action, Menu, prelude::*};
///
/// bind! {
///     struct Recent(files: ObservableList<String>, current: String = "");
///
///     <gtk::MenuButton label="Open">
///         <Menu> for file in files { <Action label={file} on_activate={|| current = file} /> } </Menu>
///     </gtk::MenuButton>
/// }
/// ```
#[derive(Clone)]
pub struct Menu(Rc<State>);

/// A part of a [`Menu`] that lines set apart from the rest. It takes the same children.
///
/// ```
/// use binding::prelude::*;
/// use binding_gtk::{Action, Menu, MenuSection, prelude::*};
///
/// bind! {
///     struct View(is_grid: bool = false);
///
///     <gtk::MenuButton>
///         <Menu> <MenuSection label="View"> <Action label="As a grid" state<=>{is_grid} /> </MenuSection> </Menu>
///     </gtk::MenuButton>
/// }
/// ```
#[derive(Clone)]
pub struct MenuSection(Rc<State>);

struct State {
    common: Common,
    /// How a menu around it links to it: as a `submenu` or a `section`.
    link: &'static str,
    model: gio::Menu,
    entries: RefCell<Vec<MenuEntry>>,
}

impl State {
    fn new(link: &'static str) -> Rc<Self> {
        let (common, entries) = Default::default();
        Rc::new(Self { common, link, model: gio::Menu::new(), entries })
    }

    fn insert(self: &Rc<Self>, index: usize, entry: &MenuEntry) {
        self.entries.borrow_mut().insert(index, entry.clone());
        entry.set_host(self.common.host.upgrade().as_ref());
        self.list(index, entry);
        let (menu, changed) = (Rc::downgrade(self), Rc::downgrade(&entry.0));
        entry.0.common().on_change.replace(Some(Rc::new(move || {
            if let (Some(menu), Some(entry)) = (menu.upgrade(), changed.upgrade()) {
                menu.refresh(&MenuEntry(entry));
            }
        })));
    }

    fn remove(&self, index: usize) {
        let entry = self.entries.borrow_mut().remove(index);
        self.unlist(index, &entry);
        entry.0.common().on_change.take();
        entry.set_host(None);
    }

    fn refresh(&self, entry: &MenuEntry) {
        let index = self.entries.borrow().iter().rposition(|other| Rc::ptr_eq(&other.0, &entry.0));
        if let Some(index) = index {
            self.unlist(index, entry);
            self.list(index, entry);
        }
    }

    fn list(&self, index: usize, entry: &MenuEntry) {
        if let Some(item) = entry.item() {
            entry.0.common().is_listed.set(true);
            self.model.insert_item(self.listed_before(index), &item);
        }
    }

    fn unlist(&self, index: usize, entry: &MenuEntry) {
        if entry.0.common().is_listed.take() {
            self.model.remove(self.listed_before(index));
        }
    }

    fn listed_before(&self, index: usize) -> i32 {
        self.entries.borrow()[..index].iter().filter(|it| it.0.common().is_listed.get()).count()
            as i32
    }
}

impl Entry for State {
    fn common(&self) -> &Common {
        &self.common
    }

    fn describe(&self, item: &gio::MenuItem) {
        item.set_link(self.link, Some(&self.model));
    }

    fn needs_no_label(&self) -> bool {
        self.link == "section"
    }

    fn follow_host(self: Rc<Self>) {
        let (host, entries) = (self.common.host.upgrade(), self.entries.borrow().clone());
        entries.iter().for_each(|entry| entry.set_host(host.as_ref()));
    }
}

impl Attachment for Menu {
    fn attach(&self, host: &Widget) -> Subscription {
        all_of((self.entry().lend_to(host), opening::offer(&self.0.model, host)))
    }
}

macro_rules! menus {
    ($($menu:ident: $link:literal),*) => {$(
        impl $menu {
            /// The text under which it stands in another menu. An underscore marks a mnemonic.
            pub fn set_label(&self, label: &str) {
                self.0.common.set_label(label);
            }

            /// The items, for a test or for a place that takes a model, such as an app's menu bar.
            pub fn model(&self) -> &gio::MenuModel {
                self.0.model.as_ref()
            }

            fn entry(&self) -> MenuEntry {
                MenuEntry(self.0.clone())
            }
        }

        impl Default for $menu {
            fn default() -> Self {
                Self(State::new($link))
            }
        }

        impl Container for $menu {
            type Child = MenuEntry;

            fn insert_child(&self, position: Position<'_, MenuEntry>, child: &MenuEntry) {
                self.0.insert(position.index, child);
            }

            fn remove_child(&self, index: usize, _: &MenuEntry) {
                self.0.remove(index);
            }
        }

        menus!(@adopt $menu: Action, Menu, MenuItem, MenuSection);

        impl fmt::Debug for $menu {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.0.entries.borrow().iter()).finish()
            }
        }
    )*};
    (@adopt $menu:ident: $($child:ident),*) => {$(
        impl Adopt<$child> for $menu {
            fn adopt(child: &$child) -> MenuEntry {
                child.entry()
            }
        }
    )*};
}

menus!(Menu: "submenu", MenuSection: "section");
