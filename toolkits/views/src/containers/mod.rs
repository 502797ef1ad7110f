//! Views that hold other views.

mod children;
mod frame;
mod linear;

pub use frame::Frame;
pub use linear::{Column, Row, ScrollView};
