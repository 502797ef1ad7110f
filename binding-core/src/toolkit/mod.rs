//! What a toolkit, or a view of your own, implements to take part in layouts.

mod kept;
mod mirror;
mod mirror_list;

pub use kept::keep_with_expression;
pub use mirror::{ExternalValue, mirror};
pub use mirror_list::{ExternalList, ListChanged, mirror_list};

pub use crate::graph::ReadTracker;
pub use crate::layout::attributes::{Attributes, ToolkitAttributes};
pub use crate::layout::template::{Cells, RecycledRow, Recycler, Rows, RowsChange, Splice, Table};
pub use crate::layout::unclaimed::Unclaimed;
pub use crate::listeners::Listeners;
pub use crate::two_way::{before_commit_edits, parse_edit};
pub use crate::view::{
    Adopt, Changed, Container, Disconnect, Position, Shown, TwoWay, carry_cursor,
};
