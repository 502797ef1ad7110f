//! Binds GTK 4 widgets to models. GTK's own types are the tags, their `set_*` methods the
//! attributes, and their `connect_*` methods the listeners.
//!
//! Call [`init`] once GTK has started, and import the [`prelude`] wherever there is a layout.
//! The manual starts at `docs/gtk.md` in the repository, which lists the containers and the attributes.

#![forbid(unsafe_code)]
// An app that asks for a later GTK or libadwaita makes some of the widgets here deprecated.
#![allow(deprecated)]

mod actions;
mod attachments;
mod attributes;
mod containers;
mod dialogs;
mod frames;
mod nul;
mod properties;
mod rows;
mod side_table;
mod signals;
mod state;
#[cfg(feature = "adwaita")]
mod toast;
mod widget;
mod window;

pub use actions::{Action, Menu, MenuEntry, MenuItem, MenuSection};
pub use binding::choice;
pub use containers::{Area, Children, Place};
pub use dialogs::{Question, ask, choose_files};
pub use frames::init;
pub use signals::on_notify;
pub use state::{items, property, setting};
#[cfg(feature = "adwaita")]
pub use toast::Toast;
pub use widget::tie_to_widget;
pub use window::{present, tie_to_window};

/// GTK's own prelude, and the containers and attributes that layouts need.
pub mod prelude {
    pub use gtk::prelude::*;

    pub use crate::Place;
    pub use crate::attributes::all::*;
    pub use crate::containers::all::*;
    pub use crate::rows::{InColumnView as _, TakesColumns as _, TakesTemplate as _};
}

/// The target of this crate's messages in GLib's log.
const LOG_DOMAIN: &str = "binding-gtk";

#[cfg(doctest)]
#[doc = include_str!("../../../docs/gtk.md")]
struct Manual;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/gtk-state.md")]
struct State;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/gtk-lists.md")]
struct Lists;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/gtk-actions.md")]
struct Actions;

#[cfg(all(doctest, feature = "adwaita"))]
#[doc = include_str!("../../../docs/adwaita.md")]
struct Adwaita;
