//! Who depends on what, and what is waiting for the next frame.
//!
//! The graph is two arenas in one thread-local: edges and nodes, linked by index. That gives
//! constant-time unlinking from either end, and no allocation for each dependency, without
//! `unsafe`. It holds only weak references, and no user code runs while it is borrowed.

mod activity;
mod cycle;
mod derived;
mod edge;
mod node;
mod pass;
mod reading;
mod source;
pub(crate) mod trace;

use std::cell::RefCell;

pub(crate) use activity::{update_activity, watch_activity};
pub use cycle::{MAX_ROUNDS, Site};
pub(crate) use derived::{Derive, Derived};
pub use node::Anchor;
pub(crate) use node::{Job, Node, Step};
pub(crate) use pass::{Pass, current_evaluation, is_pending, next_job, replace_waker, wake};
pub use reading::untracked;
pub(crate) use reading::{Reading, Reads};
pub(crate) use source::Hook;
pub use source::Source;

/// The index of no edge and of no node.
const NONE: u32 = u32::MAX;

struct Graph {
    edges: edge::Edges,
    nodes: node::Nodes,
    reader: reading::Reader,
    /// Counts slot evaluations, so that each has a stamp of its own.
    evaluations: u64,
    passes: pass::Passes,
    suspects: Vec<cycle::Suspect>,
    /// The rings of the derived values that a write has just made stale.
    spreading: Vec<u32>,
    activity: activity::Activity,
}

thread_local! {
    static GRAPH: RefCell<Graph> = const {
        RefCell::new(Graph {
            edges: edge::Edges::new(),
            nodes: node::Nodes::new(),
            reader: reading::Reader::NOBODY,
            evaluations: 0,
            passes: pass::Passes::new(),
            suspects: Vec::new(),
            spreading: Vec::new(),
            activity: activity::Activity::new(),
        })
    };
}

/// Gives `None` once the thread's graph is gone, when there is nothing left to update.
#[inline]
fn with<R>(f: impl FnOnce(&mut Graph) -> R) -> Option<R> {
    GRAPH.try_with(|graph| f(&mut graph.borrow_mut())).ok()
}

fn next_index(len: usize) -> u32 {
    u32::try_from(len).ok().filter(|&index| index != NONE).expect("too many live dependencies")
}
