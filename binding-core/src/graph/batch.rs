//! Evaluating some of a node's slots, in order, until one of them interrupts.

use std::cell::Cell;

use super::computation::State;
use super::edges::EdgeId;
use super::queue::{NodeEntry, NodeId};
use super::reading::{self, Inputs, Running};
use super::thread::with_graph;
use super::update::{InputCheck, Need, update};
use super::{Node, Slots, trace};

/// Slots that are about to run.
#[derive(Clone, Copy)]
pub(crate) struct Batch {
    /// These are no longer marked, so that a write while they run marks them again.
    dirty: Slots,
    /// These are still marked, so that an input which turns out to have changed can make them dirty.
    unsure: Slots,
}

thread_local! {
    static IS_INTERRUPTED: Cell<bool> = const { Cell::new(false) };
}

/// Ends any running batch after its current slot. Whatever may change a node's next step must call this.
#[inline]
pub(super) fn interrupt() {
    IS_INTERRUPTED.set(true);
}

/// Whether [`interrupt`] has been called since the last batch began.
#[inline]
pub(super) fn is_interrupted() -> bool {
    IS_INTERRUPTED.get()
}

impl Batch {
    /// Takes those of `slots` that are marked.
    #[inline]
    pub(super) fn take(node: &mut NodeEntry, slots: Slots) -> Self {
        let dirty = node.dirty & slots;
        node.unmark(dirty);
        Self { dirty, unsure: node.unsure & slots }
    }

    /// One slot that is not marked, and has to run.
    pub(super) fn of(slot: u32) -> Self {
        Self { dirty: Slots::only(slot), unsure: Slots::NONE }
    }

    /// Says whether the first slot has to run. It is left clean and with its inputs, though it has not run.
    pub(super) fn dismiss_first(self, node: &Node, inputs: &Inputs) -> bool {
        IS_INTERRUPTED.set(false);
        self.dirty.contains(0) || (self.unsure.contains(0) && resolve_unsure(node.0, 0, inputs))
    }

    /// Calls `evaluate` for each slot that has to run, and makes what that reads the slot's `inputs`.
    ///
    /// After a slot that interrupts or panics, the rest go back in the queue.
    #[inline]
    pub fn run(self, node: &Node, inputs: &[Inputs], evaluate: impl Fn(u32)) {
        IS_INTERRUPTED.set(false);
        let mut rest = Unfinished { node, slots: self.dirty | self.unsure, dirty: self.dirty };
        while let Some(slot) = rest.slots.first() {
            let inputs = &inputs[slot as usize];
            let has_to_run = self.dirty.contains(slot) || resolve_unsure(node.0, slot, inputs);
            rest.slots.remove_first();
            if has_to_run {
                let _evaluating = Evaluating::begin(node.0, slot, inputs);
                evaluate(slot);
            }
            if is_interrupted() {
                return;
            }
        }
    }
}

/// The slots of a batch that have not had their turn. Its drop puts them back in the queue.
struct Unfinished<'a> {
    node: &'a Node,
    slots: Slots,
    /// The slots whose marks the batch has taken.
    dirty: Slots,
}

impl Drop for Unfinished<'_> {
    #[inline]
    fn drop(&mut self) {
        if !self.slots.is_empty() {
            give_back(self.node.0, self.slots & self.dirty);
        }
    }
}

#[cold]
#[inline(never)]
fn give_back(node: NodeId, dirty: Slots) {
    with_graph(|graph| graph.nodes.mark(node, dirty, State::Dirty));
}

/// While this lives, reads go to a slot. Also after a panic, its inputs are what it has read.
struct Evaluating<'a>(&'a Inputs);

impl<'a> Evaluating<'a> {
    #[inline]
    fn begin(node: NodeId, slot: u32, inputs: &'a Inputs) -> Self {
        trace::report_evaluation(node, slot);
        reading::begin(Running::Slot(node, slot), inputs.0.take());
        Self(inputs)
    }
}

impl Drop for Evaluating<'_> {
    #[inline]
    fn drop(&mut self) {
        if let Some(inner) = self.0.0.replace(reading::end()) {
            remove_inner_inputs(inner);
        }
    }
}

/// The slot has run again within its own run, as when it has a list bind its own row. The outer run ends
/// last, so its inputs are the ones that stay.
#[cold]
#[inline(never)]
fn remove_inner_inputs(first: EdgeId) {
    with_graph(|graph| graph.remove_inputs(Some(first)));
}

/// Says whether an unsure slot is to run now, and takes its mark.
#[inline(never)]
fn resolve_unsure(node: NodeId, slot: u32, inputs: &Inputs) -> bool {
    let mut check = InputCheck::new(inputs.0.get());
    let need = loop {
        let need = with_graph(|graph| {
            let need = check.next_need(graph, graph.nodes.entries[node].state_of(slot)).by_id();
            if !matches!(need, Need::Input(_)) {
                graph.nodes.entries[node].unmark(Slots::only(slot));
            }
            need
        });
        let Need::Input(input) = need else { break need };
        update(input);
    };
    if let Need::Nothing = need {
        trace::take_causes(node, slot);
        return false;
    }
    !(is_interrupted() && put_off_if_stopped(node, slot))
}

/// An input's computation may have ended or paused the node, or marked its guard. Says whether it has.
#[cold]
fn put_off_if_stopped(node: NodeId, slot: u32) -> bool {
    let is_stopped = with_graph(|graph| !graph.nodes.is_free_to_run(node));
    if is_stopped {
        give_back(node, Slots::only(slot));
    }
    is_stopped
}

#[cfg(test)]
mod tests {
    use std::cell::OnceCell;
    use std::rc::{Rc, Weak};

    use super::*;
    use crate::graph::{Job, Source, check_invariants, effect, is_pending};

    #[test]
    fn a_slot_that_runs_within_its_own_run_keeps_the_inputs_of_the_outer_one() {
        let shared = Rc::new((Source::new(), Source::new(), OnceCell::<Weak<dyn Job>>::new()));
        let (inner, runs) = (Rc::clone(&shared), Cell::new(0));
        let job = effect(move || {
            let (first, second, this) = &*inner;
            first.track();
            match runs.replace(runs.get() + 1) {
                0 => second.track(),
                1 => {
                    first.notify();
                    this.get().and_then(Weak::upgrade).unwrap().run_now();
                }
                _ => {}
            }
        });
        shared.2.get_or_init(|| Rc::downgrade(&job));
        job.run_now();
        shared.0.notify();
        job.run_now();
        check_invariants();
        assert_eq!(
            [shared.0.has_readers(), shared.1.has_readers(), is_pending()],
            [true, false, false]
        );
    }
}
