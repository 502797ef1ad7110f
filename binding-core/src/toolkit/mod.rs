//! What a toolkit, or a view of your own, implements to take part in layouts.

pub(crate) mod attributes;
mod container;
mod cursor;
mod disconnect;
mod rows;
mod rows_change;
mod table;
mod two_way;

pub use crate::listeners::Listeners;
pub use attributes::{Attributes, ToolkitAttributes};
pub use container::{Adopt, Container, Position};
pub use cursor::carry_cursor;
pub use disconnect::Disconnect;
pub use rows::{RecycledRow, Recycler, Rows};
pub use rows_change::{RowsChange, Splice};
pub use table::{Cells, Table};
pub(crate) use two_way::Report;
pub use two_way::{Changed, TwoWay};
