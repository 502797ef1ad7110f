//! What a node runs next.
//!
//! Most often it has plain dirty slots that write nothing. Then it takes them all at once, and never
//! looks at the graph again. Anything else goes one step at a time.

use std::rc::Rc;

use super::cycle::MAX_ROUNDS;
use super::derived::Need;
use super::queue::{Entry, Nodes};
use super::{Derive, Graph, Job, NONE, Node, Reads, registers, with};

/// A stale input, and the edge after it.
type Input = (Rc<dyn Derive>, u32);

pub(crate) enum Step {
    Slot(u32),
    /// A slot of a node that has used up its rounds.
    LateSlot(u32),
    /// A slot that is still marked, and has to run only if a derived value has changed.
    Check(u32),
    /// A child, and the slots that were taken for it.
    Child(Rc<dyn Job>, u64),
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
        self.queue.first == NONE
            && !self.goes_stepwise
            && self.epoch != registers(|it| it.epoch.get())
    }

    /// Takes the dirty slots if they are all there is to do.
    #[inline(always)]
    fn take(&mut self) -> u64 {
        if self.unsure != 0 || !self.is_plain() {
            return 0;
        }
        calm();
        std::mem::take(&mut self.dirty)
    }
}

impl Nodes {
    /// Many children that each write what `id` reads would otherwise use up its rounds, with no cycle.
    fn lets_children_go_first(&self, id: u32) -> bool {
        let entry = &self[id];
        u32::from(entry.rounds) >= MAX_ROUNDS / 2
            && entry.epoch == registers(|registers| registers.epoch.get())
            && !self.is_threatened(entry.queue.first)
    }

    /// The job of `id`, the first in the queue of `parent`, with any slots that could be taken for it.
    #[inline(always)]
    pub(super) fn take_first(&mut self, id: u32, parent: u32) -> Option<(Rc<dyn Job>, u64)> {
        let job = self.get(id)?.job()?;
        let taken = self[id].take();
        if taken != 0 {
            self.pop(id, parent);
        }
        Some((job, taken))
    }
}

impl Node {
    /// The slots for a run that is not its parent's doing.
    #[inline(always)]
    pub fn take(&self) -> u64 {
        let take = |graph: &mut Graph| {
            let nodes = &mut graph.nodes;
            let taken = if nodes.is_threatened(self.0) { 0 } else { nodes[self.0].take() };
            if taken != 0 {
                nodes.dequeue(self.0);
            }
            taken
        };
        with(take).unwrap_or(0)
    }

    /// For a node whose one marked slot is unsure, checks that and takes it if it has to run.
    ///
    /// This is what a change to a derived value mostly comes to. With `None`, the node goes by steps.
    #[inline(always)]
    pub fn take_checked(&self, reads: &[Reads]) -> Option<u64> {
        // Before the check, so that a computation that writes counts as a round.
        calm();
        let mut from = None;
        loop {
            match with(|graph| graph.take_checked(self.0, reads, from)).flatten()? {
                Ok(taken) => return Some(taken),
                Err((input, rest)) => {
                    input.derived().refresh(&*input, false);
                    from = Some(rest);
                }
            }
        }
    }

    /// Takes the dirty slots, whatever else waits.
    pub fn take_dirty(&self) -> u64 {
        with(|graph| std::mem::take(&mut graph.nodes[self.0].dirty)).unwrap_or(0)
    }

    /// Marks slots again that were taken and have not run.
    #[cold]
    pub fn give_back(&self, slots: u64) {
        if slots != 0 {
            with(|graph| graph.nodes.mark(self.0, slots));
        }
    }

    /// Counts the round that took its slots all at once.
    pub fn count_first_round(&self) {
        with(|graph| {
            let entry = &mut graph.nodes[self.0];
            (entry.epoch, entry.rounds) = (registers(|registers| registers.epoch.get()), 1);
        });
    }

    /// Takes the next piece of work. A round goes on from the slot after `last`, or starts anew.
    #[inline(never)]
    pub fn step(&self, last: Option<u32>) -> Step {
        with(|graph| graph.step(self.0, last)).unwrap_or(Step::Done)
    }
}

impl Graph {
    /// Gives the slot or 0, or else the input that comes first.
    #[inline(always)]
    fn take_checked(
        &mut self,
        id: u32,
        reads: &[Reads],
        from: Option<u32>,
    ) -> Option<Result<u64, Input>> {
        let entry = &self.nodes[id];
        let slot = entry.unsure;
        if !slot.is_power_of_two()
            || entry.dirty & !slot != 0
            || !entry.is_plain()
            || self.nodes.is_threatened(id)
        {
            return None;
        }
        let need = match entry.dirty {
            0 => self.check_inputs(reads[slot.trailing_zeros() as usize].first(), from),
            _ => Need::Compute,
        };
        let taken = match need {
            Need::Input(input, rest) => return Some(Err((input, rest))),
            Need::Compute => slot,
            Need::Nothing => 0,
        };
        let entry = &mut self.nodes[id];
        (entry.dirty, entry.unsure) = (0, 0);
        self.nodes.dequeue(id);
        Some(Ok(taken))
    }

    #[inline]
    fn step(&mut self, id: u32, last: Option<u32>) -> Step {
        let nodes = &mut self.nodes;
        let (dirty, queue) = (nodes[id].marks(), nodes[id].queue);
        if dirty == 0 && queue.first == NONE {
            nodes.dequeue(id);
            return Step::Done;
        }
        if nodes.is_threatened(id) {
            nodes.schedule(id);
            return Step::Done;
        }
        if dirty == 0 || (queue.first != NONE && nodes.lets_children_go_first(id)) {
            return nodes
                .take_first(queue.first, id)
                .map_or(Step::Done, |(job, taken)| Step::Child(job, taken));
        }

        let entry = &mut nodes[id];
        let ahead = last.map_or(0, |last| dirty & (!1 << last));
        let slot = if ahead == 0 { dirty } else { ahead }.trailing_zeros();
        if ahead == 0 {
            let epoch = registers(|registers| registers.epoch.get());
            entry.rounds = if entry.epoch == epoch { entry.rounds.saturating_add(1) } else { 1 };
            entry.epoch = epoch;
        }
        let is_late = u32::from(entry.rounds) >= MAX_ROUNDS;
        if entry.dirty & 1 << slot == 0 && !is_late {
            return Step::Check(slot);
        }
        entry.dirty &= !(1 << slot);
        entry.unsure &= !(1 << slot);
        if is_late { Step::LateSlot(slot) } else { Step::Slot(slot) }
    }
}
