//! What a node runs next.
//!
//! Most often it has plain dirty slots that write nothing. Then it takes them all at once, and never
//! looks at the graph again. Anything else goes one step at a time.

use std::rc::Rc;

use super::cycle::MAX_ROUNDS;
use super::derived::refresh;
use super::queue::{Entry, Nodes};
use super::staleness::Need;
use super::{DERIVED, Graph, Job, NONE, Node, Reads, Slots, Standing, registers, with};

pub(crate) enum Step {
    Slot(u32),
    /// A slot of a node that has used up its rounds.
    LateSlot(u32),
    /// A slot that is still marked, and has to run only if a derived value has changed.
    Check(u32),
    /// A child, and the slots that were taken for it.
    Child(Rc<dyn Job>, Slots),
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

    /// Takes the dirty slots if they are all there is to do.
    #[inline(always)]
    fn take(&mut self) -> Slots {
        if self.unsure != 0 || !self.is_plain() {
            return 0;
        }
        calm();
        std::mem::take(&mut self.dirty)
    }
}

impl Nodes {
    #[inline(always)]
    fn may_take(&self, id: u32) -> bool {
        let entry = &self[id];
        entry.is_plain()
            && (entry.standing == Standing::Top || (entry.is_live() && !self.is_threatened(id)))
    }

    /// Many children that each write what `id` reads would otherwise use up its rounds, with no cycle.
    fn lets_children_go_first(&self, id: u32) -> bool {
        let entry = &self[id];
        u32::from(entry.rounds) >= MAX_ROUNDS / 2 && !self.is_threatened(entry.first_child)
    }

    /// The job of `id`, the first in the queue of `parent`, with any slots that could be taken for it.
    #[inline(always)]
    pub(super) fn take_first(&mut self, id: u32, parent: u32) -> Option<(Rc<dyn Job>, Slots)> {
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
    pub fn take(&self) -> Slots {
        let take = |graph: &mut Graph| {
            let nodes = &mut graph.nodes;
            let waits = nodes[self.0].standing == Standing::Retired || nodes.is_threatened(self.0);
            let taken = if waits { 0 } else { nodes[self.0].take() };
            if taken != 0 {
                nodes.dequeue(self.0);
            }
            taken
        };
        with(take).unwrap_or(0)
    }

    /// For a node whose one marked slot is unsure, computes that slot's first input, and takes the
    /// slot if that has changed. This is what a change to a derived value mostly comes to.
    ///
    /// Otherwise it gives no slots, and the node goes by steps.
    #[inline(always)]
    pub fn take_checked(&self, reads: &[Reads]) -> Slots {
        let claim = |graph: &mut Graph| {
            let entry = graph.nodes.get(self.0)?;
            let slot = entry.unsure;
            let first = reads.get(slot.trailing_zeros() as usize)?.0.get().low();
            let is_alone = entry.marks() == slot & slot.wrapping_neg();
            if !is_alone || entry.dirty != 0 || !graph.nodes.may_take(self.0) {
                return None;
            }
            let input = graph.links.derived.get_mut(first.wrapping_sub(DERIVED))?;
            let owner = input.owner.as_ref()?.upgrade()?;
            Some((input.claim()?, owner))
        };
        let Some((inputs, input)) = with(claim).flatten() else { return 0 };
        calm();
        input.evaluate(inputs);
        drop(input);
        // If nothing has been written, all is as it was but for the slot's mark.
        if is_disturbed() {
            return 0;
        }
        let take = |graph: &mut Graph| {
            let entry = graph.nodes.get_mut(self.0)?;
            let taken = std::mem::take(&mut entry.dirty);
            if taken != 0 {
                entry.unsure = 0;
                graph.nodes.dequeue(self.0);
            }
            Some(taken)
        };
        with(take).flatten().unwrap_or(0)
    }

    /// Settles whether an unsure slot has to run, and takes its mark.
    #[inline]
    pub fn check(&self, slot: u32, reads: &Reads) -> bool {
        let (bit, mut rest) = (1 << slot, None);
        loop {
            let need = with(|graph| {
                let entry = &mut graph.nodes[self.0];
                let need = match entry.dirty & bit {
                    0 => graph.links.check_inputs(reads.0.get(), rest),
                    _ => Need::Compute,
                };
                if !matches!(need, Need::Input(..)) {
                    entry.dirty &= !bit;
                    entry.unsure &= !bit;
                }
                need
            });
            match need.unwrap_or(Need::Nothing) {
                Need::Nothing => return false,
                Need::Compute => return true,
                Need::Input(input, after) => {
                    refresh(&*input, false);
                    rest = Some(after);
                }
            }
        }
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
