//! Views that hold other views.

mod children;
mod linear;

pub use linear::{Column, Row};
