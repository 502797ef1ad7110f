//! What a toolkit, or a view of your own, implements to take part in layouts.

mod container;
mod two_way;

pub use crate::listeners::Listeners;
pub use container::{Adopt, Container, Position};
pub use two_way::{Changed, TwoWay};
