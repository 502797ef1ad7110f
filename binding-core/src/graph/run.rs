//! Running a node's slots. `steps.rs` decides which, and this calls the job, with the graph not borrowed.

use std::cell::Cell;

use super::computation::State;
use super::edges::Reader;
use super::queue::{NodeId, Standing};
use super::reading::{self, Inputs};
use super::slots::Slots;
use super::steps::{Batch, Caller, Start, Step, Turn};
use super::thread::with_graph;
use super::update::{InputCheck, Need, update};
use super::{Job, trace};

thread_local! {
    static IS_INTERRUPTED: Cell<bool> = const { Cell::new(false) };
}

/// Ends any running batch after its current slot. Whatever may change a node's next step must call this.
#[inline]
pub(super) fn interrupt() {
    IS_INTERRUPTED.set(true);
}

impl Turn {
    #[inline(always)]
    pub(super) fn run(self) {
        run(self.node, &*self.job, self.start);
    }
}

/// Runs a node until it has no work left, or has to stop.
#[inline(always)]
pub(super) fn run(node: NodeId, job: &dyn Job, start: Start) {
    match start {
        Start::Batch(batch) => {
            IS_INTERRUPTED.set(false);
            run_batch(node, job, batch, Caller::Queue);
            if IS_INTERRUPTED.get() {
                resume_by_steps(node, job);
            }
        }
        Start::Steps => start_steps(node, job),
    }
}

#[inline(never)]
fn start_steps(node: NodeId, job: &dyn Job) {
    job.around_steps(&|| {
        // A paused node is in no queue, so only the app can have started it.
        let standing = with_graph(|graph| graph.nodes.entries[node].standing);
        run_steps(
            node,
            job,
            if standing == Standing::Paused { Caller::App } else { Caller::Queue },
        );
    });
}

#[cold]
fn resume_by_steps(node: NodeId, job: &dyn Job) {
    // A cycle always interrupts, so the batches that are not interrupted need no counting.
    with_graph(|graph| graph.count_round(node));
    run_steps(node, job, Caller::Queue);
}

fn run_steps(node: NodeId, job: &dyn Job, caller: Caller) {
    let mut last = None;
    loop {
        match with_graph(|graph| graph.next_step(node, last, caller)) {
            Step::Slot(slot, batch) => {
                run_batch(node, job, batch, caller);
                last = Some(slot);
            }
            Step::LateSlot(slot) => {
                let location = job.site().location(slot);
                if with_graph(|graph| graph.allow_late_run(node, Some(slot), location)) {
                    evaluate(node, job, slot, &job.inputs()[slot as usize]);
                    last = Some(slot);
                }
            }
            Step::Child(turn) => {
                turn.run();
                last = None;
            }
            Step::Done => return,
        }
    }
}

/// Runs the slots in order, up to the first that interrupts or panics.
#[inline(always)]
fn run_batch(node: NodeId, job: &dyn Job, batch: Batch, caller: Caller) {
    let inputs = job.inputs();
    let mut rest = Unfinished { node, slots: batch.dirty | batch.unsure, dirty: batch.dirty };
    while let Some(slot) = rest.slots.first() {
        let inputs = &inputs[slot as usize];
        let has_to_run = batch.dirty.contains(slot) || resolve_unsure(node, slot, inputs, caller);
        rest.slots.remove_first();
        if has_to_run {
            evaluate(node, job, slot, inputs);
        }
        if IS_INTERRUPTED.get() {
            return;
        }
    }
}

/// The slots of a batch that have not had their turn. Its drop puts them back in the queue.
struct Unfinished {
    node: NodeId,
    slots: Slots,
    /// The slots whose marks the batch has taken.
    dirty: Slots,
}

impl Drop for Unfinished {
    #[inline]
    fn drop(&mut self) {
        if !self.slots.is_empty() {
            give_back(self.node, self.slots & self.dirty);
        }
    }
}

#[cold]
fn give_back(node: NodeId, dirty: Slots) {
    with_graph(|graph| graph.nodes.mark(node, dirty, State::Dirty));
}

/// Says whether an unsure slot is to run now, and takes its mark.
#[inline(never)]
fn resolve_unsure(node: NodeId, slot: u32, inputs: &Inputs, caller: Caller) -> bool {
    let mut check = InputCheck::new(inputs.0.get());
    let need = loop {
        let need = with_graph(|graph| {
            let need = check.next_need(graph, graph.nodes.entries[node].state_of(slot));
            if !matches!(need, Need::Input(_)) {
                graph.nodes.entries[node].unmark(Slots::only(slot));
            }
            need
        });
        let Need::Input(input) = need else { break need };
        update(input);
    };
    if let Need::Nothing = need {
        trace::note_evaluation(node, slot, None);
        return false;
    }
    // An input's computation may have ended the node, or marked its guard.
    if IS_INTERRUPTED.get() && with_graph(|graph| graph.nodes.has_to_stop(node, caller)) {
        give_back(node, Slots::only(slot));
        return false;
    }
    true
}

/// Evaluates a slot that is not marked, and records what it reads.
#[inline]
pub(super) fn evaluate(node: NodeId, job: &dyn Job, slot: u32, inputs: &Inputs) {
    /// Also after a panic, the slot's inputs are what it has read so far.
    struct Evaluating<'a>(&'a Inputs);

    impl Drop for Evaluating<'_> {
        #[inline]
        fn drop(&mut self) {
            self.0.0.set(reading::end());
        }
    }

    trace::note_evaluation(node, slot, Some(job));
    reading::begin(Reader::Slots(node, Slots::only(slot)), inputs.0.get());
    let _evaluating = Evaluating(inputs);
    job.evaluate(slot);
}
