//! Whether an unsure slot has to run.

use super::derivation::Need;
use super::derived::refresh;
use super::step::disturb;
use super::{Graph, Job, Node, Reads, Slots, Standing, is_disturbed, registers, trace, with};

/// A slot whose mark was taken on the chance that its first input has changed. Dropping this puts the mark back.
struct Hoped<'a> {
    node: &'a Node,
    slot: Slots,
    reads: &'a Reads,
    taken_in: u64,
}

impl Drop for Hoped<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.node.doubt_again(self.slot, self.reads, self.taken_in);
    }
}

impl Node {
    /// Computes the first input of a slot that was taken while unsure, and has `job` run the slot if
    /// that has changed. This is what a change to a derived value mostly comes to.
    ///
    /// If that leaves the question open, the slot is marked again, and the node has to go by steps.
    #[inline(never)]
    pub fn check_taken(&self, slot: Slots, reads: &Reads, job: &dyn Job) {
        let taken_in = registers(|registers| registers.generation.get());
        let hoped = Hoped { node: self, slot, reads, taken_in };
        let claim = |graph: &mut Graph| {
            let input = graph.links.derivation(reads.0.get().low())?;
            input.claim().then(|| input.owner.upgrade())?
        };
        if with(claim).flatten().is_some_and(|input| input.run(true)) && !is_disturbed() {
            std::mem::forget(hoped);
            job.evaluate(slot);
        }
    }

    /// Marks the slot again, unless all its inputs are known to be as they were in the generation `taken_in`.
    #[inline(never)]
    fn doubt_again(&self, slot: Slots, reads: &Reads, taken_in: u64) {
        let marked = with(|Graph { links, nodes, .. }| {
            let (inputs, entry) = (reads.0.get(), &mut nodes[self.0]);
            // An input that changed meanwhile found no mark to confirm.
            let has_changed = links.derived_inputs(inputs).any(|it| it.changed_in.get() > taken_in);
            if entry.standing == Standing::Retired
                || !(has_changed || links.has_stale_input(inputs))
            {
                return false;
            }
            *if has_changed { &mut entry.dirty } else { &mut entry.unsure } |= slot;
            nodes.schedule(self.0);
            true
        });
        if marked == Some(true) {
            disturb();
        } else if !is_disturbed() {
            trace::forget_causes(self);
        }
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
}
