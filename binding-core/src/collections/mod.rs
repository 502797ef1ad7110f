//! Collections that say what changed.

mod alignment;
mod announcer;
mod backlog;
mod delta;
mod difference;
mod entries;
mod field;
mod list;
mod live_list;
mod map;
mod matching;
mod number_hasher;
mod output;
mod pairing;
mod restamp;
mod slice;
mod storage;
mod view;

pub(crate) use alignment::{Alignment, Placement};
pub(crate) use backlog::Backlog;
pub(crate) use delta::{Delta, Stretch};
pub(crate) use entries::{Entries, Stamp, Stamped};
pub use field::{Assign, CopyOut};
pub use list::{ListChange, ObservableList};
pub use live_list::LiveList;
pub use map::{MapChange, ObservableMap};
pub(crate) use matching::{Edit, Matching};
pub(crate) use number_hasher::NumberHashing;
pub(crate) use output::Output;
pub(crate) use pairing::{FEW, equal_pairs};
pub(crate) use restamp::restamp;
pub use slice::LiveSlice;
pub(crate) use storage::{Chunks, Id, Lineup, Slab};
pub(crate) use view::{Arrangement, KeyOf, Rule, SortByKey};
