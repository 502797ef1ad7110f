//! The handle by which a layout or an effect owns a node.

use std::rc::{Rc, Weak};

use super::batch::interrupt;
use super::computation::State;
use super::edges::Reader;
use super::queue::{Guard, NodeEntry, NodeId, Standing};
use super::reading::{Inputs, Running, current_reader};
use super::slots::Slots;
use super::thread::{watch_for_the_end, with_graph};
use super::waker::wake_if_due;
use super::{Graph, Job, Source, trace};
use crate::diagnostics::Location;

/// Where in the tree a node hangs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anchor {
    parent: Option<NodeId>,
    guard: Option<Guard>,
}

impl Anchor {
    /// Directly under the frame.
    pub const TOP: Self = Self { parent: None, guard: None };

    /// Keeps the parent's job alive, so that its id is not used again. It is for a build that the parent's
    /// own job is not running.
    pub(crate) fn hold(self) -> Option<Rc<dyn Job>> {
        with_graph(|graph| graph.nodes.entries[self.parent?].job())
    }
}

/// Owns a node. Its children must be retired before it is dropped.
pub(crate) struct Node(pub(super) NodeId);

/// Building and ending.
impl Node {
    #[inline]
    pub fn new(anchor: Anchor) -> Self {
        watch_for_the_end();
        let entry = NodeEntry::new(anchor.parent, anchor.guard);
        Self(with_graph(|graph| graph.nodes.entries.insert(entry)))
    }

    /// An anchor under this node, for a child that the slot `guard` may remove.
    #[inline]
    pub fn anchor(&self, guard: Option<u32>) -> Anchor {
        Anchor { parent: Some(self.0), guard: guard.map(Guard::new) }
    }

    /// Gives the node its job, and has each source mark some slots for as long as the node lives.
    #[inline(never)]
    pub fn start(&self, job: Weak<dyn Job>, fixed_inputs: &[(&Source, u32)]) {
        with_graph(|graph| {
            let mut first = None;
            for (source, slots) in fixed_inputs {
                let source = source.id_for_reader(graph);
                let reader = Reader::Slots(self.0, Slots::from_bits(*slots));
                first = Some(graph.add_edge(source, reader, first));
            }
            let entry = &mut graph.nodes.entries[self.0];
            (entry.job, entry.fixed_inputs) = (Some(job), first);
        });
    }

    /// Makes `slots` dirty without queueing the node, for a caller that is about to run it.
    #[inline]
    pub fn prime(&self, slots: Slots) {
        with_graph(|graph| graph.nodes.entries[self.0].dirty |= slots);
    }

    /// Makes the node run when its parent next does.
    pub fn follow_parent(&self) {
        with_graph(|graph| graph.nodes.enqueue(self.0));
    }

    /// Has each turn of the node go through [`Job::around_steps`].
    pub fn supervise(&self) {
        with_graph(|graph| graph.nodes.entries[self.0].is_supervised = true);
    }

    /// Takes the node out of the tree for good. The caller should [`clean_up`](super::clean_up) afterwards.
    pub fn retire(&self) {
        with_graph(|graph| graph.retire(self.0));
        interrupt();
    }

    /// Unsubscribes the slots. The job's drop must call this. Says whether to [`clean_up`](super::clean_up).
    #[inline]
    pub fn remove_inputs(&self, slots: &[Inputs]) -> bool {
        with_graph(|graph| {
            slots.iter().for_each(|inputs| graph.remove_inputs(inputs.0.take()));
            graph.retire(self.0);
            graph.needs_clean_up()
        })
    }
}

/// Its place in the tree.
impl Node {
    pub fn is_retired(&self) -> bool {
        with_graph(|graph| graph.nodes.entries[self.0].standing == Standing::Retired)
    }

    /// Whether it hangs from the frame.
    pub fn is_top(&self) -> bool {
        with_graph(|graph| graph.nodes.entries[self.0].parent.is_none())
    }

    /// Whether `anchor` is under this node, at any depth.
    pub fn is_above(&self, anchor: Anchor) -> bool {
        with_graph(|graph| graph.nodes.path_up(anchor.parent).any(|node| node == self.0))
    }

    /// Hangs the node, with all that is under it, somewhere else.
    pub fn move_to(&self, anchor: Anchor) {
        self.rearrange(|entry| (entry.parent, entry.guard) = (anchor.parent, anchor.guard));
        wake_if_due();
    }

    /// Keeps the node and all under it out of frames, or lets them catch up.
    pub fn set_paused(&self, is_paused: bool) {
        let standing = if is_paused { Standing::Paused } else { Standing::Live };
        self.rearrange(|entry| entry.standing = standing);
    }

    /// Takes the node out of its queue for `change`, and queues it again if it has work.
    fn rearrange(&self, change: impl FnOnce(&mut NodeEntry)) {
        with_graph(|graph| {
            let nodes = &mut graph.nodes;
            if nodes.entries[self.0].standing == Standing::Retired {
                return;
            }
            nodes.dequeue(self.0);
            change(&mut nodes.entries[self.0]);
            if nodes.entries[self.0].is_pending() {
                nodes.schedule(self.0);
            }
            graph.reset_waker_if_idle();
            graph.activity.note_change();
        });
        interrupt();
    }
}

/// Its work.
impl Node {
    /// Makes `slots` dirty, and asks for a frame.
    pub fn mark(&self, slots: Slots) {
        with_graph(|graph| graph.nodes.mark(self.0, slots, State::Dirty));
        interrupt();
        wake_if_due();
    }

    pub fn is_pending(&self) -> bool {
        with_graph(|graph| graph.nodes.entries[self.0].is_pending())
    }

    /// Whether the slot that is running, or has just run, is this node's or one under it.
    pub fn is_running(&self) -> bool {
        matches!(current_reader(), Running::Slot(running, _)
            if self.is_above(Anchor { parent: Some(running), guard: None }))
    }

    /// Leaves the queue and keeps the marks, until the next change.
    pub fn postpone(&self) {
        with_graph(|graph| {
            graph.nodes.dequeue(self.0);
            if graph.nodes.entries[self.0].is_pending() {
                graph.start_new_era();
            }
        });
    }

    /// For supervising callbacks that have used up their [`Rounds`](super::Rounds). Says yes once in a pass.
    pub fn allow_late_supervision(&self, location: Location) -> bool {
        with_graph(|graph| graph.allow_late_run(self.0, None, location))
    }
}

impl Graph {
    #[inline]
    fn retire(&mut self, id: NodeId) {
        let nodes = &mut self.nodes;
        if nodes.entries[id].standing == Standing::Retired {
            return;
        }
        nodes.dequeue(id);
        while let Some(child) = nodes.entries[id].queue.first() {
            nodes.dequeue(child);
        }
        let entry = &mut nodes.entries[id];
        (entry.standing, entry.parent) = (Standing::Retired, None);
        entry.unmark(entry.marked());
        let fixed_inputs = entry.fixed_inputs.take();
        self.remove_inputs(fixed_inputs);
        self.reset_waker_if_idle();
        self.activity.note_change();
    }
}

impl Drop for Node {
    #[inline]
    fn drop(&mut self) {
        trace::forget_causes(self.0);
        with_graph(|graph| {
            graph.retire(self.0);
            graph.nodes.entries[self.0].job = None;
            graph.nodes.entries.release(self.0);
            graph.free_if_ended();
        });
    }
}
