//! A reader whose code is run by a toolkit, and not by a frame.

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use super::thread::with_graph;
use super::{Anchor, Batch, Inputs, Job, Node, Pass, Site, Slots, clean_up};

/// Follows what a toolkit's callback reads, such as one that draws.
///
/// The callback may borrow what it likes, since only the toolkit calls it. A change to what it read last
/// asks for a frame, and that frame finds whether the tracker is [stale](Self::is_stale).
///
/// ```
/// use binding::toolkit::ReadTracker;
/// use binding::{ObservableField, frame};
///
/// let (level, tracker) = (ObservableField::new(1), ReadTracker::default());
/// let mut picture = String::new();
/// tracker.track(|| picture = "#".repeat(level.get()));
/// assert!(!tracker.is_stale());
///
/// level.set(2);
/// frame::run();
/// assert!(tracker.is_stale());
/// ```
pub struct ReadTracker(Rc<Reads>);

struct Reads {
    is_stale: Cell<bool>,
    inputs: [Inputs; 1],
    node: Node,
}

impl Default for ReadTracker {
    fn default() -> Self {
        let (inputs, node) = ([Inputs::new()], Node::new(Anchor::TOP));
        let reads = Rc::new(Reads { is_stale: Cell::new(true), inputs, node });
        let job: Rc<dyn Job> = reads.clone();
        reads.node.start(Rc::downgrade(&job), &[]);
        Self(reads)
    }
}

impl ReadTracker {
    /// Runs `callback`, and follows what it reads in place of what the last one read.
    ///
    /// It may write too. The frame for that is asked for once it has returned.
    pub fn track<R>(&self, callback: impl FnOnce() -> R) -> R {
        let Reads { is_stale, inputs, node } = &*self.0;
        let (callback, result) = (Cell::new(Some(callback)), Cell::new(None));
        let _pass = Pass::nested();
        node.prime(Slots::only(0));
        let batch =
            with_graph(|graph| Batch::take(&mut graph.nodes.entries[node.0], Slots::only(0)));
        // One that panics has left its work undone.
        is_stale.set(true);
        batch.run(node, inputs, |_| result.set(callback.take().map(|callback| callback())));
        is_stale.set(false);
        result.take().expect("a dirty slot runs")
    }

    /// Whether nothing has been tracked yet, or a frame has since found a change in what was read.
    pub fn is_stale(&self) -> bool {
        self.0.is_stale.get()
    }
}

impl Job for Reads {
    fn node(&self) -> &Node {
        &self.node
    }

    /// The inputs are kept, so that live data stays active from one callback to the next.
    fn run_batch(&self, batch: Batch) {
        if batch.dismiss_first(&self.node, &self.inputs[0]) {
            self.is_stale.set(true);
        }
    }

    fn inputs(&self) -> &[Inputs] {
        &self.inputs
    }

    fn site(&self) -> &'static Site {
        &Site { file: "", slots: &[("track", 0)], listeners: 0 }
    }
}

impl Drop for Reads {
    fn drop(&mut self) {
        if self.node.remove_inputs(&self.inputs) {
            clean_up();
        }
    }
}

impl fmt::Debug for ReadTracker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ReadTracker").field("is_stale", &self.is_stale()).finish()
    }
}
