//! What a node runs next.
//!
//! Most often it has plain dirty slots that write nothing. Then it takes them all at once, and never
//! looks at the graph again. Anything else goes one step at a time.

use std::rc::Rc;

use super::cycle::MAX_ROUNDS;
use super::queue::{Entry, Nodes};
use super::{Graph, Job, NONE, Node, Slots, Standing, registers, with};

/// How a node's run begins.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Work {
    /// With its dirty slots, which have been taken.
    Dirty(Slots),
    /// With its one unsure slot, which has been taken.
    Unsure(Slots),
    Steps,
}

pub(crate) enum Step {
    Slot(u32),
    /// A slot of a node that has used up its rounds.
    LateSlot(u32),
    /// A slot that is still marked, and has to run only if a derived value has changed.
    Check(u32),
    /// A child, and what was taken for it.
    Child(Rc<dyn Job>, Work),
    Done,
}

/// Whether anything has happened since slots were taken that they have to give way to.
#[inline(always)]
pub(crate) fn is_disturbed() -> bool {
    registers(|registers| registers.is_disturbed.get())
}

/// Starts the watch for slots that were never marked.
#[inline(always)]
pub(crate) fn calm() {
    registers(|registers| registers.is_disturbed.set(false));
}

#[inline(always)]
pub(super) fn disturb() {
    registers(|registers| registers.is_disturbed.set(true));
}

impl Entry {
    /// Whether it has no children to run and no callbacks to ask, and this is its first round.
    #[inline(always)]
    fn is_plain(&self) -> bool {
        self.first_child == NONE && !self.goes_stepwise && self.rounds == 0
    }

    /// Takes the marked slots if they are all there is to do.
    #[inline(always)]
    fn take(&mut self) -> Work {
        let work = match (self.dirty, self.unsure) {
            _ if !self.is_plain() => return Work::Steps,
            (1.., 0) => Work::Dirty(self.dirty),
            (0, slot @ 1..) if slot & (slot - 1) == 0 => Work::Unsure(slot),
            _ => return Work::Steps,
        };
        calm();
        (self.dirty, self.unsure) = (0, 0);
        work
    }
}

impl Nodes {
    /// Many children that each write what `id` reads would otherwise use up its rounds, with no cycle.
    fn lets_children_go_first(&self, id: u32) -> bool {
        let entry = &self[id];
        u32::from(entry.rounds) >= MAX_ROUNDS / 2 && !self.is_threatened(entry.first_child)
    }

    /// The job of `id`, the first in the queue of `parent`, with any slots that could be taken for it.
    #[inline(always)]
    pub(super) fn take_first(&mut self, id: u32, parent: u32) -> Option<(Rc<dyn Job>, Work)> {
        let job = self.get(id)?.job()?;
        let taken = self[id].take();
        if taken != Work::Steps {
            self.pop(id, parent);
        }
        Some((job, taken))
    }
}

impl Node {
    /// The slots for a run that is not its parent's doing.
    #[inline(always)]
    pub fn take(&self) -> Work {
        let take = |graph: &mut Graph| {
            let nodes = &mut graph.nodes;
            let waits = nodes[self.0].standing == Standing::Retired || nodes.is_threatened(self.0);
            let taken = if waits { Work::Steps } else { nodes[self.0].take() };
            if taken != Work::Steps {
                nodes.dequeue(self.0);
            }
            taken
        };
        with(take).unwrap_or(Work::Steps)
    }

    /// Takes the dirty slots, whatever else waits.
    pub fn take_dirty(&self) -> Slots {
        with(|graph| std::mem::take(&mut graph.nodes[self.0].dirty)).unwrap_or(0)
    }

    /// Marks slots again that were taken and have not run.
    #[cold]
    pub fn give_back(&self, slots: Slots) {
        if slots != 0 {
            with(|graph| graph.nodes.mark(self.0, slots));
        }
    }

    /// Counts the round that took its slots all at once.
    pub fn count_first_round(&self) {
        with(|graph| graph.nodes.count_round(self.0));
    }

    /// Takes the next piece of work. A round goes on from the slot after `last`, or starts anew.
    ///
    /// A paused node has none, unless it is run `by_hand`.
    #[inline(never)]
    pub fn step(&self, last: Option<u32>, by_hand: bool) -> Step {
        let step = |graph: &mut Graph| match graph.nodes[self.0].standing {
            Standing::Retired => Step::Done,
            Standing::Paused if !by_hand => Step::Done,
            _ => graph.step(self.0, last),
        };
        with(step).unwrap_or(Step::Done)
    }
}

impl Graph {
    #[inline]
    fn step(&mut self, id: u32, last: Option<u32>) -> Step {
        let nodes = &mut self.nodes;
        let (dirty, child) = (nodes[id].marks(), nodes[id].first_child);
        if dirty == 0 && child == NONE {
            nodes.dequeue(id);
            return Step::Done;
        }
        if nodes.is_threatened(id) {
            nodes.schedule(id);
            return Step::Done;
        }
        if dirty == 0 || (child != NONE && nodes.lets_children_go_first(id)) {
            return nodes
                .take_first(child, id)
                .map_or(Step::Done, |(job, taken)| Step::Child(job, taken));
        }

        let ahead = last.map_or(0, |last| dirty & (!1 << last));
        let slot = if ahead == 0 { dirty } else { ahead }.trailing_zeros();
        if ahead == 0 {
            nodes.count_round(id);
        }
        let entry = &mut nodes[id];
        let is_late = u32::from(entry.rounds) >= MAX_ROUNDS;
        if entry.dirty & 1 << slot == 0 && !is_late {
            return Step::Check(slot);
        }
        entry.dirty &= !(1 << slot);
        entry.unsure &= !(1 << slot);
        if is_late { Step::LateSlot(slot) } else { Step::Slot(slot) }
    }
}
