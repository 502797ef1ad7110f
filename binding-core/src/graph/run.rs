//! Running a node until it has no work left. `steps.rs` decides what comes next, and this calls the job,
//! with the graph not borrowed.

use super::Job;
use super::batch::{Batch, is_interrupted};
use super::queue::Standing;
use super::steps::{Caller, Start, Step};
use super::thread::with_graph;

#[inline]
pub(super) fn run(job: &dyn Job, start: Start) {
    match start {
        Start::Batch(batch) => {
            job.run_batch(batch);
            if is_interrupted() {
                resume_by_steps(job);
            }
        }
        Start::Steps => start_steps(job),
    }
}

#[inline(never)]
fn start_steps(job: &dyn Job) {
    job.around_steps(&|| {
        // A paused node is in no queue, so only the app can have started it.
        let node = job.node().0;
        let standing = with_graph(|graph| graph.nodes.entries[node].standing);
        run_steps(job, if standing == Standing::Paused { Caller::App } else { Caller::Queue });
    });
}

#[cold]
fn resume_by_steps(job: &dyn Job) {
    // A cycle always interrupts, so the batches that are not interrupted need no counting.
    let node = job.node().0;
    with_graph(|graph| graph.count_round(node));
    run_steps(job, Caller::Queue);
}

fn run_steps(job: &dyn Job, caller: Caller) {
    let (node, mut last) = (job.node().0, None);
    loop {
        match with_graph(|graph| graph.next_step(node, last, caller)) {
            Step::Slot(slot, batch) => {
                job.run_batch(batch);
                last = Some(slot);
            }
            Step::LateSlot(slot) => {
                let location = job.site().location(slot);
                if with_graph(|graph| graph.allow_late_run(node, Some(slot), location)) {
                    job.run_batch(Batch::of(slot));
                    last = Some(slot);
                }
            }
            Step::Child(child, start) => {
                run(&*child, start);
                last = None;
            }
            Step::Done => return,
        }
    }
}
