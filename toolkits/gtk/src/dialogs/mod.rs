//! Windows and dialogs that belong to another window, and their answers.

mod answers;
mod ask;
mod kinds;
mod owned;

pub(crate) use answers::{on_answer, response_of};
pub use ask::{Question, ask, choose_files};
pub(crate) use owned::{Owned, is_wanted, set_wanted};
