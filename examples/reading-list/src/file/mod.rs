//! The list's JSON file.
//!
//! It is the user's, so a save splices the changed values into the text that was read. Whatever
//! else is in it stays as it was, down to the spelling of numbers.

mod document;
mod encoding;
mod error;
mod json;
pub(crate) mod links;
mod record;
mod storage;

pub use document::Document;
pub use error::{ReadError, WriteError};
pub use storage::{ListFile, Opened, Source};
