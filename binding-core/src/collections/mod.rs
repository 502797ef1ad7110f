//! Collections that say what changed.

mod announcer;
mod difference;
mod entries;
mod field;
mod list;
mod live_list;
mod map;
mod matching;
mod pairing;
mod restamp;
mod slice;

pub(crate) use entries::{Entries, Stamp, Stamped};
pub use field::{Assign, CopyOut};
pub use list::{ListChange, ObservableList};
pub use live_list::LiveList;
pub use map::{MapChange, ObservableMap};
pub(crate) use matching::{Edit, Matching};
pub(crate) use pairing::{FEW, equal_pairs};
pub(crate) use restamp::restamp;
pub use slice::LiveSlice;
