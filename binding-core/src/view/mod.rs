//! What a layout asks of a view: to hold children, and to report edits. `toolkit` makes these public.

mod container;
mod cursor;
mod disconnect;
mod two_way;

pub use container::{Adopt, Container, Position};
pub use cursor::carry_cursor;
pub use disconnect::Disconnect;
pub(crate) use two_way::Report;
pub use two_way::{Changed, Shown, TwoWay};
