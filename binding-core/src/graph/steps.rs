//! What a node does next.
//!
//! A **step** is one slot or one child. Slots go in order, in rounds, and children come when no slot is marked.
//! The graph is asked after each step, since a slot may write, or end or pause its own node.
//!
//! Most slots do none of that. So a node with no other work takes all its slots as one **batch**, and goes on
//! by steps only if the batch is interrupted. That saves 40% of a frame with one change.

use std::rc::Rc;

use super::Graph;
use super::batch::Batch;
use super::job::Job;
use super::queue::{NodeEntry, NodeId, Nodes, Standing};
use super::slots::Slots;
use crate::max_rounds::MAX_ROUNDS;

/// How a node's turn begins. The turn lasts until it has no work left, or has to stop.
#[derive(Clone, Copy)]
pub(super) enum Start {
    /// The node has left its queue, and this is all its work.
    Batch(Batch),
    /// The node stays in its queue until it has no step left.
    Steps,
}

pub(super) enum Step {
    Slot(u32, Batch),
    /// A slot of a node that has used up its rounds. It is no longer marked, and may be cut off.
    LateSlot(u32),
    Child(Rc<dyn Job>, Start),
    Done,
}

/// Who has started a turn.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Caller {
    /// A frame or a parent. The turn ends if the node is paused.
    Queue,
    /// The app has asked for this node by name, although it is paused.
    App,
}

impl NodeEntry {
    /// Takes a batch if marked slots are all that it has to do, and nothing has interrupted it in this pass.
    #[inline]
    fn start(&mut self) -> Start {
        if self.queue.is_empty() && !self.is_supervised && self.rounds == 0 {
            Start::Batch(Batch::take(self, Slots::up_to(Slots::MAX)))
        } else {
            Start::Steps
        }
    }
}

impl Nodes {
    /// Starts the turn of a node that is first in the queue of `parent`, or in the frame's.
    #[inline(always)]
    pub(super) fn start_first(&mut self, parent: Option<NodeId>) -> Option<(Rc<dyn Job>, Start)> {
        self.change_queue(parent, |queue, entries| {
            let entry = entries.get_mut(queue.first())?;
            let job = entry.job()?;
            let start = entry.start();
            if let Start::Batch(_) = start {
                queue.remove(entries, queue.first()?);
            }
            Some((job, start))
        })
    }

    /// Starts the turn of a node, wherever it is in its queue.
    #[inline]
    pub(super) fn start(&mut self, id: NodeId) -> Start {
        if !self.is_free_to_run(id) {
            return Start::Steps;
        }
        let start = self.entries[id].start();
        if let Start::Batch(_) = start {
            self.dequeue(id);
        }
        start
    }

    /// Whether the node is live, and no guard has to run first.
    pub(super) fn is_free_to_run(&self, id: NodeId) -> bool {
        self.entries[id].standing == Standing::Live && !self.waits_for_guard(id)
    }

    fn has_to_stop(&self, id: NodeId, caller: Caller) -> bool {
        match (self.entries[id].standing, caller) {
            (Standing::Paused, Caller::App) => self.waits_for_guard(id),
            _ => !self.is_free_to_run(id),
        }
    }

    /// After half of a node's rounds, its children go before its slots. Many children that each write what
    /// it reads would otherwise use up its rounds, with no cycle.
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
        if child.is_some() {
            let first = nodes.start_first(Some(id));
            return first.map_or(Step::Done, |(job, start)| Step::Child(job, start));
        }

        let slot = last.and_then(|last| marked.after(last).first()).unwrap_or_else(|| {
            self.count_round(id);
            marked.first().expect("a pending node with no queued child has a marked slot")
        });
        let entry = &mut self.nodes.entries[id];
        if u32::from(entry.rounds) >= MAX_ROUNDS {
            entry.unmark(Slots::only(slot));
            return Step::LateSlot(slot);
        }
        Step::Slot(slot, Batch::take(entry, Slots::only(slot)))
    }
}
