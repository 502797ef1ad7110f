//! A value that is kept in a file.

mod envelope;
mod error;
mod file;

pub use error::{StateError, StateErrorKind};
pub use file::SavedState;
