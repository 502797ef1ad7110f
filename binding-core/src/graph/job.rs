//! The code behind a node's slots, and running it without waiting for a frame.

use super::run::run;
use super::steps::Start;
use super::thread::with_graph;
use super::{Batch, Graph, Inputs, Node, Pass, Slots};
use crate::diagnostics::Location;

/// The owner of a node: a page of a layout, or an effect.
pub(crate) trait Job {
    fn node(&self) -> &Node;

    /// Calls [`Batch::run`] with its own closure, so that the two are compiled together.
    fn run_batch(&self, batch: Batch);

    /// One for each slot.
    fn inputs(&self) -> &[Inputs];

    fn site(&self) -> &'static Site;

    /// Wraps each turn that starts by steps, as all of a supervised node's do. It calls `run`, or else
    /// postpones the node.
    fn around_steps(&self, run: &dyn Fn()) {
        run();
    }
}

/// Where the slots of one node stand in the user's source.
#[derive(Debug)]
pub struct Site {
    /// The layout's file.
    pub file: &'static str,
    /// Each slot's attribute and line.
    pub slots: &'static [(&'static str, u32)],
    /// A bit for each slot that attaches a listener, and so runs once even in a row that is recycled.
    pub listeners: u32,
}

impl Site {
    pub(crate) fn location(&self, slot: u32) -> Location {
        let (attribute, line) = self.slots[slot as usize];
        Location { attribute, file: self.file, line }
    }
}

impl dyn Job + '_ {
    /// Runs `slots`, and what is pending in its node and under it. A pass must be under way.
    #[inline]
    pub fn run_in_pass(&self, slots: Slots) {
        let id = self.node().0;
        let start = with_graph(|graph| {
            graph.nodes.entries[id].dirty |= slots;
            graph.nodes.start(id)
        });
        run(self, start);
    }

    /// Runs what is pending in its node and under it, also during a pass.
    pub fn run_now(&self) {
        let _pass = Pass::nested();
        self.run_in_pass(Slots::NONE);
    }

    /// Runs what is pending in the whole tree around its node, unless a pass is under way.
    pub fn run_tree(&self) {
        let (Some(_pass), id) = (Pass::outermost(), self.node().0) else { return };
        let top =
            with_graph(|Graph { nodes, .. }| nodes.entries[nodes.path_up(Some(id)).last()?].job());
        if let Some(top) = top {
            run(&*top, Start::Steps);
        }
        // The top's turn misses this node if this node, or one between them, is paused.
        run(self, Start::Steps);
    }

    /// Evaluates the dirty slots now, even if they should wait for a guard.
    pub fn force(&self) {
        let id = self.node().0;
        let dirty = with_graph(|graph| graph.nodes.entries[id].dirty);
        if !dirty.is_empty() {
            let _pass = Pass::nested();
            // They are taken one by one, so that those after one that panics stay dirty.
            for slot in dirty.iter().map(Slots::only) {
                self.run_batch(with_graph(|graph| Batch::take(&mut graph.nodes.entries[id], slot)));
            }
        }
    }
}
