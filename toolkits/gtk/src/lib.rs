//! Binds GTK 4 widgets to models. GTK's own types are the tags, their `set_*` methods the
//! attributes, and their `connect_*` methods the listeners.
//!
//! Call [`init`] once GTK has started, and import the [`prelude`] wherever there is a layout.
//! `docs/gtk.md` in the repository lists the containers and the attributes, and
//! `docs/gtk-lists.md` describes lists and tables.

#![forbid(unsafe_code)]

mod attributes;
mod containers;
mod frames;
mod rows;
mod signals;
mod window;

pub use binding::choice;
pub use containers::{Children, Place};
pub use frames::init;
pub use signals::on_notify;
pub use window::{present, tie_to_window};

/// GTK's own prelude, and the containers and attributes that layouts need.
pub mod prelude {
    pub use gtk::prelude::*;

    pub use crate::Place;
    pub use crate::attributes::all::*;
    pub use crate::containers::ErasedChild as _;
    pub use crate::containers::all::*;
    pub use crate::rows::{InColumnView as _, TakesColumns as _, TakesTemplate as _};
}

/// The target of this crate's messages in GLib's log.
const LOG_DOMAIN: &str = "binding-gtk";

#[cfg(doctest)]
#[doc = include_str!("../../../docs/gtk.md")]
struct Manual;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/gtk-lists.md")]
struct ManualOfLists;
