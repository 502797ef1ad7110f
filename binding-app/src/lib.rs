//! What makes an app of `binding` layouts, on any toolkit.
//!
//! | type | does |
//! | --- | --- |
//! | [`ViewModelStore`] | keeps models while their views come and go |
//! | [`Navigator`] | keeps a stack of [`Screen`]s, each with a lifecycle and a store |
//! | [`BackDispatcher`] | decides what Back does |
//! | [`SavedState`] | keeps a value in a file from one run, and one release, to the next |

#![forbid(unsafe_code)]

mod back;
mod navigation;
mod owned;
mod saved_state;
mod view_model;

pub use back::{BackCallback, BackDispatcher};
pub use navigation::{Navigator, Reply, Screen};
pub use saved_state::{SavedState, StateError, StateErrorKind};
pub use view_model::{ViewModelScope, ViewModelStore};

#[cfg(doctest)]
#[doc = include_str!("../../docs/apps.md")]
struct Manual;
