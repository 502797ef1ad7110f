//! Numbers as each language writes them, both ways.

mod error;
mod format;
mod language;
mod numeric;
mod reading;

pub use error::NumberError;
pub use format::{NumberFormat, number};
pub use numeric::Numeric;
