//! Views that hold other views.

mod children;
mod dialog;
mod frame;
mod linear;
mod vacancies;

pub use dialog::Dialog;
pub(crate) use dialog::open_dialogs;
pub use frame::Frame;
pub use linear::{Column, Row, ScrollView};
pub(crate) use vacancies::Vacancies;
