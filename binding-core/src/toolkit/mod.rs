//! What a toolkit, or a view of your own, implements to take part in layouts.

pub(crate) mod attributes;
mod container;
mod disconnect;
mod two_way;

pub use crate::listeners::Listeners;
pub use attributes::{Attributes, ToolkitAttributes};
pub use container::{Adopt, Container, Position};
pub use disconnect::Disconnect;
pub use two_way::{Changed, TwoWay};
