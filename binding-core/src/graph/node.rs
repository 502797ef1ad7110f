//! The owner's handle to a node.

use std::rc::{Rc, Weak};

use super::links::Reader;
use super::queue::Entry;
use super::step::{Work, disturb, is_disturbed};
use super::{Graph, NONE, Reads, Slots, Source, Standing, registers, with};

/// The tag of a source that ends a node's fixed chain, and whose head the node holds.
const HELD: u32 = 1 << 31;

/// What a frame runs for a node.
pub(crate) trait Job {
    /// Runs `slots`, which are no longer marked. If one disturbs the rest, those are marked again.
    fn evaluate(&self, slots: Slots);

    /// Runs an unsure `slot` that is no longer marked, if [`Node::check_taken`] says so.
    fn check(&self, slot: Slots);

    /// Takes [`Node::step`]s until there are none. `has_begun` says that slots have just run.
    fn settle(&self, has_begun: bool);
}

impl dyn Job + '_ {
    /// Runs what is pending, starting with the slots that were taken for it, if any.
    #[inline(always)]
    pub fn run(&self, work: Work) {
        match work {
            Work::Dirty(slots) => self.evaluate(slots),
            Work::Unsure(slot) => self.check(slot),
            Work::Steps => return self.settle(false),
        }
        if is_disturbed() {
            std::hint::cold_path();
            self.settle(true);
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
        Self(with(|graph| graph.nodes.insert(Entry::new(anchor))).unwrap_or(NONE))
    }

    /// An anchor under this node, for a child that the slot `guard` may remove.
    #[inline]
    pub fn anchor(&self, guard: Option<u32>) -> Anchor {
        Anchor { parent: self.0, guard: guard.map_or(0, |slot| slot as u8 + 1) }
    }

    /// Gives the node its job and its fixed inputs.
    #[inline]
    pub fn start(&self, job: Weak<dyn Job>, inputs: &[(&Source, Slots)]) {
        with(|graph| {
            let entry = &mut graph.nodes[self.0];
            entry.job.get_or_insert(job);
            entry.standing = entry.live_standing();
            inputs.iter().for_each(|(source, slots)| graph.depend(self.0, source, *slots));
        });
    }

    /// Marks `slots` without queueing the node.
    pub fn prime(&self, slots: Slots) {
        with(|graph| graph.nodes[self.0].dirty |= slots);
    }

    /// Makes the node run when its parent next does.
    pub fn follow_parent(&self) {
        with(|graph| graph.nodes.enqueue(self.0));
    }

    pub fn mark(&self, slots: Slots) {
        with(|graph| graph.nodes.mark(self.0, slots));
        disturb();
        super::pass::announce();
    }

    /// With no graph, a node stays as it began.
    pub fn standing(&self) -> Standing {
        with(|graph| graph.nodes[self.0].standing).unwrap_or(Standing::Nested)
    }

    pub fn is_pending(&self) -> bool {
        with(|graph| graph.nodes[self.0].is_pending()).unwrap_or(false)
    }

    /// Whether the slot that is running, or has just run, is this node's or one under it.
    pub fn is_running(&self) -> bool {
        let running = registers(|registers| registers.reading.reader().id);
        with(|graph| graph.nodes.is_within(running, self.0)).unwrap_or(false)
    }

    /// Leaves the queue and keeps the marks, until the next change.
    pub fn postpone(&self) {
        with(|graph| {
            graph.nodes.dequeue(self.0);
            if graph.nodes[self.0].is_pending() {
                graph.links.forget_news();
            }
        });
    }

    /// Keeps the node and all under it out of frames, or lets them catch up.
    pub fn set_paused(&self, paused: bool) {
        with(|graph| {
            let entry = &mut graph.nodes[self.0];
            if entry.standing == Standing::Retired {
                return;
            }
            entry.standing = if paused { Standing::Paused } else { entry.live_standing() };
            if paused {
                graph.nodes.dequeue(self.0);
            } else if entry.is_pending() {
                graph.nodes.schedule(self.0);
            }
            graph.activity.note_change();
        });
        disturb();
    }

    /// Whether `anchor` is under this node, at any depth.
    pub fn is_above(&self, anchor: Anchor) -> bool {
        with(|graph| graph.nodes.is_within(anchor.parent, self.0)).unwrap_or(false)
    }

    /// Whether it hangs from the frame, or did before it was paused.
    pub fn is_top(&self) -> bool {
        with(|graph| graph.nodes[self.0].parent == NONE).unwrap_or(false)
    }

    /// Hangs the node, with all that is under it, somewhere else.
    pub fn move_to(&self, anchor: Anchor) {
        with(|graph| {
            graph.nodes.move_to(self.0, anchor);
            graph.activity.note_change();
        });
        disturb();
        super::pass::announce();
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

    /// Takes the node out of the tree for good, unless it is. Says whether an activity hook may be due.
    pub fn retire(&self) -> Option<bool> {
        let retire = |graph: &mut Graph| {
            (graph.nodes[self.0].standing != Standing::Retired).then(|| {
                disturb();
                graph.retire(self.0);
                graph.has_chores()
            })
        };
        with(retire).unwrap_or(Some(false))
    }

    /// The same, and frees the node with the inputs of its slots.
    #[inline]
    pub fn free(&mut self, reads: &[Reads]) -> bool {
        super::trace::forget_causes(self);
        let id = std::mem::replace(&mut self.0, NONE);
        let free = |graph: &mut Graph| {
            reads.iter().for_each(|reads| graph.links.free_inputs(reads.0.get()));
            graph.retire(id);
            graph.nodes[id].job = None;
            graph.nodes.release(id);
            graph.has_chores()
        };
        with(free).unwrap_or(false)
    }
}

impl Graph {
    /// Makes `source` mark `slots` for as long as the node lives.
    #[inline(always)]
    fn depend(&mut self, id: u32, source: &Source, slots: Slots) {
        let (source_id, entry) = (source.id_for_reader(&mut self.links), &mut self.nodes[id]);
        if entry.fixed == NONE && self.links.hold(source_id, Reader { id, slots }) {
            entry.fixed = HELD | source_id;
        } else {
            self.depend_by_edge(id, source, slots);
        }
    }

    /// The same for any `slots`, even none.
    #[inline(never)]
    pub(super) fn depend_by_edge(&mut self, id: u32, source: &Source, slots: Slots) {
        let (source, entry) = (source.id_for_reader(&mut self.links), &mut self.nodes[id]);
        entry.fixed = self.links.link(source, Reader { id, slots }, entry.fixed);
    }

    #[inline(always)]
    fn retire(&mut self, id: u32) {
        self.nodes.dequeue(id);
        while self.nodes[id].first_child != NONE {
            let child = self.nodes[id].first_child;
            self.nodes.dequeue(child);
        }
        let entry = &mut self.nodes[id];
        (entry.parent, entry.dirty, entry.unsure) = (NONE, 0, 0);
        entry.standing = Standing::Retired;
        self.activity.note_change();
        let end = self.links.free_chain(std::mem::replace(&mut entry.fixed, NONE));
        if end != NONE {
            self.links.let_go(end - HELD);
        }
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
