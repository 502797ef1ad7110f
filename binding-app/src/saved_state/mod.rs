//! A value that is kept in a file.

mod envelope;
mod error;
mod file;
mod links;
mod round_trip;

pub use error::{StateError, StateErrorKind};
pub use file::SavedState;
