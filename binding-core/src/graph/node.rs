//! The owner's handle to a node.

use std::rc::{Rc, Weak};

use super::queue::Target;
use super::step::{disturb, is_disturbed};
use super::{Graph, NONE, Reads, Source, registers, with};

/// What a frame runs for a node.
pub(crate) trait Job {
    /// Runs `slots`, which are no longer marked. If one disturbs the rest, those are marked again.
    fn evaluate(&self, slots: u64);

    /// Takes [`Node::step`]s until there are none. `has_begun` says that slots have just run.
    fn settle(&self, has_begun: bool);
}

impl dyn Job + '_ {
    /// Runs what is pending, starting with the slots that were taken for it, if any.
    #[inline(always)]
    pub fn run(&self, taken: u64) {
        if taken != 0 {
            self.evaluate(taken);
        }
        if taken == 0 || is_disturbed() {
            self.settle(taken != 0);
        }
    }
}

/// Where in the tree a new node hangs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anchor {
    pub(super) parent: u32,
    pub(super) guard: u8,
}

impl Anchor {
    /// Directly under the frame.
    pub const TOP: Self = Self { parent: NONE, guard: 0 };

    /// Keeps the parent's place in the graph, for a build that the parent's own job is not running.
    pub(crate) fn hold(self) -> Option<Rc<dyn Job>> {
        with(|graph| graph.nodes.get(self.parent)?.job())?
    }
}

/// Owns a node. Its children must be retired before it is dropped.
pub(crate) struct Node(pub(super) u32);

impl Node {
    #[inline]
    pub fn new(anchor: Anchor) -> Self {
        Self(with(|graph| graph.nodes.allocate(anchor)).unwrap_or(NONE))
    }

    /// An anchor under this node, for a child that the slot `guard` may remove.
    #[inline]
    pub fn anchor(&self, guard: Option<u32>) -> Anchor {
        Anchor { parent: self.0, guard: guard.map_or(0, |slot| slot as u8 + 1) }
    }

    /// Gives the node its job and its fixed inputs.
    #[inline]
    pub fn start(&self, job: Weak<dyn Job>, inputs: &[(&Source, u64)]) {
        with(|graph| {
            let entry = &mut graph.nodes[self.0];
            if let Target::Nothing = entry.target {
                entry.target = Target::Job(job);
            }
            entry.is_at_top = entry.parent == NONE;
            inputs.iter().for_each(|(source, slots)| graph.depend(self.0, source, *slots));
        });
    }

    /// Marks `slots` without queueing the node.
    pub fn prime(&self, slots: u64) {
        with(|graph| graph.nodes[self.0].dirty |= slots);
    }

    /// Makes the node run when its parent next does.
    pub fn follow_parent(&self) {
        with(|graph| graph.nodes.enqueue(self.0, graph.nodes[self.0].parent));
    }

    /// Makes `source` mark `slots` for as long as the node lives.
    pub fn depend(&self, source: &Source, slots: u64) {
        with(|graph| graph.depend(self.0, source, slots));
    }

    pub fn mark(&self, slots: u64) {
        with(|graph| graph.nodes.mark(self.0, slots));
        disturb();
        super::pass::announce();
    }

    pub fn is_pending(&self) -> bool {
        with(|graph| graph.nodes[self.0].is_pending()).unwrap_or(false)
    }

    /// Whether the slot that is running, or has just run, is this node's or one under it.
    pub fn is_running(&self) -> bool {
        let is_above = |graph: &mut Graph| {
            let mut id = registers(|registers| registers.reader.node.get());
            while id != self.0 && id != NONE {
                id = graph.nodes[id].parent;
            }
            id != NONE
        };
        with(is_above).unwrap_or(false)
    }

    /// Leaves the queue and keeps the marks, until the next change.
    pub fn postpone(&self) {
        with(|graph| {
            graph.nodes.dequeue(self.0);
            if graph.nodes[self.0].is_pending() {
                graph.nodes.forget_news();
            }
        });
    }

    /// Keeps the node and all under it out of frames, or lets them catch up.
    pub fn set_paused(&self, paused: bool) {
        with(|graph| {
            let entry = &mut graph.nodes[self.0];
            (entry.paused, entry.is_at_top) = (paused, !paused && entry.parent == NONE);
            if paused {
                graph.nodes.dequeue(self.0);
            } else if entry.is_pending() {
                graph.nodes.schedule(self.0);
            }
            graph.activity.note_change();
        });
        disturb();
    }

    /// Makes every pass over the node go through [`Job::settle`].
    pub fn go_stepwise(&self) {
        with(|graph| graph.nodes[self.0].goes_stepwise = true);
    }

    /// The job of the topmost ancestor.
    pub fn top(&self) -> Option<Rc<dyn Job>> {
        with(|graph| {
            let mut entry = &graph.nodes[self.0];
            while let Some(parent) = graph.nodes.get(entry.parent) {
                entry = parent;
            }
            entry.job()
        })?
    }

    /// Takes the node out of the tree for good. Says whether an activity hook may be due.
    pub fn retire(&self) -> bool {
        disturb();
        let retire = |graph: &mut Graph| {
            graph.retire(self.0);
            graph.has_chores()
        };
        with(retire).unwrap_or(false)
    }

    /// The same, and frees the node with the edges of its slots.
    #[inline]
    pub fn free(&mut self, reads: &[Reads]) -> bool {
        super::trace::forget_causes(self);
        let id = std::mem::replace(&mut self.0, NONE);
        let free = |graph: &mut Graph| {
            reads.iter().for_each(|reads| graph.edges.free_chain(reads.first()));
            graph.retire(id);
            graph.nodes.release(id);
            graph.has_chores()
        };
        with(free).unwrap_or(false)
    }
}

impl Graph {
    #[inline(always)]
    fn depend(&mut self, node: u32, source: &Source, slots: u64) {
        let entry = &mut self.nodes[node];
        entry.fixed = source.link(&mut self.edges, node, slots, entry.fixed);
    }

    #[inline(always)]
    fn retire(&mut self, id: u32) {
        self.nodes.dequeue(id);
        while self.nodes[id].queue.first != NONE {
            self.nodes.dequeue(self.nodes[id].queue.first);
        }
        let entry = &mut self.nodes[id];
        (entry.parent, entry.dirty, entry.unsure) = (NONE, 0, 0);
        (entry.paused, entry.is_at_top) = (true, false);
        self.activity.note_change();
        self.edges.free_chain(std::mem::replace(&mut entry.fixed, NONE));
    }
}

impl Drop for Node {
    #[inline]
    fn drop(&mut self) {
        if self.0 != NONE {
            self.free(&[]);
        }
    }
}
