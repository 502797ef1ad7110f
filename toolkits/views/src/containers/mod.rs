//! Views that hold other views.

mod children;
mod frame;
mod linear;
mod vacancies;

pub use frame::Frame;
pub use linear::{Column, Row, ScrollView};
pub(crate) use vacancies::Vacancies;
