//! Who depends on what, and what is waiting for the next frame.
//!
//! The graph is two arenas in one thread-local: edges and nodes, linked by index. That gives
//! constant-time unlinking from either end, and no allocation for each dependency, without
//! `unsafe`. It holds only weak references, and no user code runs while it is borrowed.
//!
//! What every read, write and slot has to look at is in plain cells beside it, so that a steady frame
//! borrows the graph once for each write and once for each binding.

mod activity;
mod cycle;
mod derived;
mod edge;
mod kept;
mod node;
mod pass;
mod queue;
mod reading;
mod source;
mod step;
pub(crate) mod trace;

use std::cell::{Cell, RefCell};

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
pub use reading::untracked;
pub(crate) use reading::{Reads, Untracked};
pub(crate) use source::Hook;
pub use source::Source;
pub(crate) use step::{Step, calm, is_disturbed};

/// The index of no edge and of no node.
const NONE: u32 = u32::MAX;

/// The indices from here up mean something else, to a reader.
const FIRST_RESERVED: u32 = NONE - 4;

struct Graph {
    edges: edge::Edges,
    nodes: queue::Nodes,
    /// Gives each evaluation that changes its edges a stamp of its own.
    stamps: u64,
    has_waker: bool,
    suspects: Vec<cycle::Suspect>,
    /// The rings of the derived values that a write has just made stale.
    spreading: Vec<u32>,
    activity: activity::Activity,
}

struct Registers {
    reader: reading::Reader,
    /// How many passes are under way. They nest only to bind what is built during one.
    depth: Cell<u32>,
    /// Tells one outermost pass from the next.
    epoch: Cell<u32>,
    /// Set by whatever may change what a running page should do next.
    is_disturbed: Cell<bool>,
    /// Goes up whenever a mark may be taken. Until then, a source that has marked
    /// its readers has nothing more to tell them. It stops at the top, and then spares no work.
    generation: Cell<u32>,
}

impl Registers {
    #[inline]
    fn next_generation(&self) {
        self.generation.update(|generation| generation.saturating_add(1));
    }
}

thread_local! {
    static GRAPH: RefCell<Graph> = const {
        RefCell::new(Graph {
            edges: edge::Edges::new(),
            nodes: queue::Nodes::new(),
            stamps: 0,
            has_waker: false,
            suspects: Vec::new(),
            spreading: Vec::new(),
            activity: activity::Activity::new(),
        })
    };

    static REGISTERS: Registers = const {
        Registers {
            reader: reading::Reader::nobody(),
            depth: Cell::new(0),
            epoch: Cell::new(0),
            is_disturbed: Cell::new(false),
            generation: Cell::new(1),
        }
    };
}

/// Gives `None` once the thread's graph is gone, when there is nothing left to update.
#[inline(always)]
fn with<R>(f: impl FnOnce(&mut Graph) -> R) -> Option<R> {
    GRAPH
        .try_with(
            #[inline(always)]
            |graph| f(&mut graph.borrow_mut()),
        )
        .ok()
}

#[inline(always)]
fn registers<R>(f: impl FnOnce(&Registers) -> R) -> R {
    REGISTERS.with(f)
}

/// An arena never shrinks, so it grows by an eighth where a `Vec` would double.
fn make_room<T>(arena: &mut Vec<T>, more: usize) {
    if arena.capacity() - arena.len() < more {
        arena.reserve_exact(more.max(arena.len() / 8).max(16));
    }
}

fn next_index(len: usize) -> u32 {
    u32::try_from(len)
        .ok()
        .filter(|&index| index < FIRST_RESERVED)
        .expect("too many live dependencies")
}
