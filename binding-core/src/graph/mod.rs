//! Who depends on what, and what is waiting for the next frame.
//!
//! The graph is a few arenas in one thread-local, linked by index. That gives constant-time
//! unlinking from either end, and no allocation for each dependency, without `unsafe`. It holds only
//! weak references, and no user code runs while it is borrowed.
//!
//! What every read, write and slot has to look at is in plain cells beside it, so that a steady frame
//! borrows the graph once for each write and once for each binding.

mod activity;
mod arena;
mod check;
mod cycle;
mod derivation;
mod derived;
mod inputs;
mod kept;
mod links;
mod node;
mod pass;
mod queue;
mod reading;
mod recording;
mod source;
mod spread;
mod step;
mod thread;
pub(crate) mod trace;

pub(crate) use activity::{update_activity, watch_activity};
pub(crate) use cycle::Rounds;
pub use cycle::{MAX_ROUNDS, Site};
pub(crate) use derived::{Derive, Derived};
pub use node::Anchor;
pub(crate) use node::{Job, Node};
pub(crate) use pass::{
    Evaluation, Pass, announce_again, current_evaluation, is_idle, is_pending, replace_waker,
    run_queue, wake,
};
pub(crate) use queue::Standing;
pub use reading::untracked;
pub(crate) use reading::{Reads, Untracked};
pub(crate) use source::Hook;
pub use source::Source;
pub(crate) use step::{Step, Work, calm, is_disturbed};
use thread::{registers, with};

/// A set of a node's slots, a bit each.
pub(crate) type Slots = u32;

/// The id of nothing. It is beyond every arena, so one bounds check also tests for it.
const NONE: u32 = u32::MAX;

/// A derived value has one id, as a source and as a reader: this, plus its index.
const DERIVED: u32 = arena::LIMIT;

struct Graph {
    links: links::Links,
    nodes: queue::Nodes,
    /// Gives each evaluation that is recorded a stamp of its own.
    stamps: u64,
    has_waker: bool,
    suspects: Vec<cycle::Suspect>,
    /// The readers of the derived values that a write has just made stale.
    spreading: Vec<links::Head>,
    activity: activity::Activity,
}

impl Graph {
    const fn new() -> Self {
        Self {
            links: links::Links::new(),
            nodes: queue::Nodes::new(),
            stamps: 0,
            has_waker: false,
            suspects: Vec::new(),
            spreading: Vec::new(),
            activity: activity::Activity::new(),
        }
    }
}
