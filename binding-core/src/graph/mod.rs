//! Who depends on what, and what is waiting for the next frame.
//!
//! A **source** is something that can be read, such as a property. A **reader** has an **edge** from each
//! source that it read when it last ran. It is either a **slot**, such as one attribute of a layout, or a
//! **computation**, such as a derived value. A derived value is a source too. Up to 32 slots share a **node**.
//!
//! Each reader is in one of three states:
//!
//! - **clean**: nothing that it read has changed;
//! - **dirty**: something that it read has changed, so it has to run;
//! - **unsure**: a derived value that it read is not clean, but may turn out the same.
//!
//! One algorithm serves every shape of graph, in two halves:
//!
//! 1. A write *marks* (`marking.rs`). Its source's readers become dirty, and all beyond them unsure.
//!    Nothing is computed. A node with a marked slot joins the queue (`queue.rs`).
//! 2. A frame or a read *updates* (`update.rs`). An unsure reader brings its inputs up to date, in the order
//!    in which it read them. An input that changes makes its unsure readers dirty. A reader that is dirty
//!    then runs, and its edges follow what it reads (`reading.rs`). If no input has changed, it is
//!    clean without running.
//!
//! All the entries are in arenas, in one thread-local, and refer to each other by id. So an edge needs
//! no allocation and no `unsafe`, and is removed in constant time. Handles such as [`Source`] and [`Node`] own
//! the entries. The graph holds only weak references, and no user code runs while it is borrowed.
//!
//! ARCHITECTURE.md has a glossary, a drawing, and one write traced from start to end.

// What the graph is stored in.
mod arena;
mod clock;
mod list;
mod slots;
mod thread;

// Dependencies.
mod computation;
mod edges;
mod marking;
mod reading;
mod update;

// Scheduling.
mod batch;
mod cycle;
mod pass;
mod queue;
mod run;
mod steps;
mod waker;

// The handles that the rest of the crate uses.
mod derived;
mod effect;
mod hook;
mod items;
mod job;
mod node;
mod source;
mod tracker;

// What is built on those.
mod activity;
mod invariants;
mod kept;
mod key;
pub(crate) mod trace;

pub(crate) use activity::{clean_up, watch_activity};
pub(crate) use batch::Batch;
pub(crate) use computation::{Compute, Outcome};
pub(crate) use cycle::Rounds;
pub(crate) use derived::Derived;
pub(crate) use effect::effect;
pub(crate) use hook::Hook;
pub use invariants::check_invariants;
pub(crate) use items::{ItemReader, ItemReaders};
pub(crate) use job::Job;
pub use job::Site;
pub use key::SourceKey;
pub(crate) use key::sources_read_by;
pub use node::Anchor;
pub(crate) use node::Node;
pub(crate) use pass::{Evaluation, Pass, current_evaluation, is_idle, is_pending, run_queue};
pub(crate) use reading::Inputs;
pub(crate) use slots::Slots;
pub use source::Source;
pub use tracker::ReadTracker;
pub(crate) use waker::{replace_waker, wake, wake_again};

use arena::Arena;

/// One thread's graph. See [`thread::with_graph`].
struct Graph {
    sources: Arena<edges::SourceEntry>,
    edges: Arena<edges::Edge>,
    computations: Arena<computation::Computation>,
    groups: Arena<computation::Group>,
    nodes: queue::Nodes,
    marking: marking::Marking,
    cycles: cycle::Cycles,
    activity: activity::Activity,
    kept: kept::Kept,
    /// The thread's destructors are running, and the last handle to go frees the arenas.
    is_ending: bool,
}

impl Graph {
    const fn new() -> Self {
        Self {
            sources: Arena::new(),
            edges: Arena::new(),
            computations: Arena::new(),
            groups: Arena::new(),
            nodes: queue::Nodes::new(),
            marking: marking::Marking::new(),
            cycles: cycle::Cycles::new(),
            activity: activity::Activity::new(),
            kept: kept::Kept::new(),
            is_ending: false,
        }
    }
}
