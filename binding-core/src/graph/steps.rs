//! What a node does next.
//!
//! A **step** is one slot or one child. Slots go in order, in rounds, and children come when no slot is marked.
//! The graph is asked after each step, since a slot may write, or end or pause its own node.
//!
//! Most slots do none of that. So a node with no other work takes all its slots as one **batch**, and goes on
//! by steps only if the batch is interrupted.

use std::rc::Rc;

use super::Graph;
use super::computation::State;
use super::job::Job;
use super::queue::{NodeEntry, NodeId, Nodes, Standing};
use super::slots::Slots;
use crate::max_rounds::MAX_ROUNDS;

/// Slots that are about to run, in order.
#[derive(Clone, Copy)]
pub(super) struct Batch {
    /// These are no longer marked, so that a write while they run marks them again.
    pub dirty: Slots,
    /// These are still marked, so that an input which turns out to have changed can make them dirty.
    pub unsure: Slots,
}

/// How a node's run begins.
#[derive(Clone, Copy)]
pub(super) enum Start {
    /// The node has left its queue, and this is all its work.
    Batch(Batch),
    /// The node stays in its queue until it has no step left.
    Steps,
}

/// A node whose turn it is.
pub(super) struct Turn {
    pub node: NodeId,
    pub job: Rc<dyn Job>,
    pub start: Start,
}

pub(super) enum Step {
    Slot(u32, Batch),
    /// A slot of a node that has used up its rounds. It is no longer marked, and may be cut off.
    LateSlot(u32),
    Child(Turn),
    Done,
}

/// Who has started a run.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Caller {
    /// A frame or a parent. The run ends if the node is paused.
    Queue,
    /// The app has asked for this node by name, although it is paused.
    App,
}

impl NodeEntry {
    #[inline]
    pub(super) fn take(&mut self, slots: Slots) -> Batch {
        let dirty = self.dirty & slots;
        self.unmark(dirty);
        Batch { dirty, unsure: self.unsure & slots }
    }

    /// Whether marked slots are all that it has to do, and nothing has interrupted it in this pass.
    #[inline]
    fn can_take_batch(&self) -> bool {
        self.queue.is_empty() && !self.is_supervised && self.rounds == 0
    }
}

impl Nodes {
    #[inline]
    pub(super) fn start(&mut self, id: NodeId) -> Start {
        let entry = &mut self.entries[id];
        if !entry.can_take_batch() {
            return Start::Steps;
        }
        let batch = entry.take(Slots::up_to(Slots::MAX));
        self.dequeue(id);
        Start::Batch(batch)
    }

    /// Starts the run of a node that is first in its queue.
    #[inline]
    pub(super) fn start_turn(&mut self, node: NodeId) -> Option<Turn> {
        let job = self.entries[node].job()?;
        Some(Turn { node, job, start: self.start(node) })
    }

    /// Whether the node has to stop, since it has ended or been paused, or a guard has to run first.
    pub(super) fn has_to_stop(&self, id: NodeId, caller: Caller) -> bool {
        match self.entries[id].standing {
            Standing::Retired => true,
            Standing::Paused if caller == Caller::Queue => true,
            Standing::Paused | Standing::Live => self.waits_for_guard(id),
        }
    }

    /// Many children that each write what their parent reads would otherwise use up its rounds, with no cycle.
    fn lets_child_go_first(&self, id: NodeId, child: NodeId) -> bool {
        u32::from(self.entries[id].rounds) >= MAX_ROUNDS / 2 && !self.waits_for_guard(child)
    }
}

impl Graph {
    /// Takes the next step. The round goes on from the slot after `last`, or else a new one starts.
    pub(super) fn next_step(&mut self, id: NodeId, last: Option<u32>, caller: Caller) -> Step {
        let nodes = &mut self.nodes;
        if !nodes.entries[id].is_pending() {
            nodes.dequeue(id);
            return Step::Done;
        } else if nodes.has_to_stop(id, caller) {
            nodes.schedule(id);
            return Step::Done;
        }

        let (marked, child) = (nodes.entries[id].marked(), nodes.entries[id].queue.first());
        let child =
            child.filter(|child| marked.is_empty() || nodes.lets_child_go_first(id, *child));
        if let Some(child) = child {
            return nodes.start_turn(child).map_or(Step::Done, Step::Child);
        }

        let slot = last.and_then(|last| marked.after(last).first()).unwrap_or_else(|| {
            self.count_round(id);
            marked.first().expect("a pending node with no queued child has a marked slot")
        });
        let entry = &mut self.nodes.entries[id];
        debug_assert!(entry.state_of(slot) != State::Clean);
        if u32::from(entry.rounds) >= MAX_ROUNDS {
            entry.unmark(Slots::only(slot));
            return Step::LateSlot(slot);
        }
        Step::Slot(slot, entry.take(Slots::only(slot)))
    }
}
