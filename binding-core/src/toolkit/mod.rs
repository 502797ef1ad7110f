//! What a toolkit, or a view of your own, implements to take part in layouts.

pub(crate) mod attributes;
mod container;
mod cursor;
mod disconnect;
mod kept;
mod mirror;
mod mirror_list;
mod rows;
mod rows_change;
mod table;
mod two_way;
pub(crate) mod unclaimed;

pub use crate::listeners::Listeners;
pub use crate::two_way::parse_edit;
pub use attributes::{Attributes, ToolkitAttributes};
pub use container::{Adopt, Container, Position};
pub use cursor::carry_cursor;
pub use disconnect::Disconnect;
pub use kept::keep_with_expression;
pub use mirror::{ExternalValue, mirror};
pub use mirror_list::{ExternalList, ListChanged, mirror_list};
pub use rows::{RecycledRow, Recycler, Rows};
pub use rows_change::{RowsChange, Splice};
pub use table::{Cells, Table};
pub(crate) use two_way::Report;
pub use two_way::{Changed, Shown, TwoWay};
pub use unclaimed::Unclaimed;
