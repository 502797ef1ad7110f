//! Cutting off slots that keep making each other dirty.
//!
//! A node counts its rounds during a pass. Once they are used up, each slot may run once more, so that
//! a slot which the cycle does not mark again loses no write. A slot that comes up after that is cut off, and the cycle is reported.

use std::cell::Cell;

use super::Graph;
use super::pass::{PassId, current_pass};
use super::queue::NodeId;
use super::thread::with_graph;
use crate::diagnostics::{self, Diagnostic, Location};
use crate::max_rounds::MAX_ROUNDS;

pub(super) struct Cycles {
    /// The nodes whose rounds have been counted during this pass.
    counted: Vec<NodeId>,
    late_runs: Vec<LateRun>,
}

/// A slot that came up after its node's last round.
struct LateRun {
    node: NodeId,
    /// `None` for the callbacks that supervise the node.
    slot: Option<u32>,
    location: Location,
    was_cut: bool,
}

impl Cycles {
    pub const fn new() -> Self {
        Self { counted: Vec::new(), late_runs: Vec::new() }
    }

    /// Whether [`end_pass`] has nothing to do.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.counted.is_empty() && self.late_runs.is_empty()
    }
}

impl Graph {
    pub(super) fn count_round(&mut self, id: NodeId) {
        let rounds = &mut self.nodes.entries[id].rounds;
        if *rounds == 0 {
            self.cycles.counted.push(id);
        }
        *rounds = rounds.saturating_add(1);
    }

    /// Says yes the first time in a pass that a slot is late.
    #[cold]
    pub(super) fn allow_late_run(
        &mut self,
        node: NodeId,
        slot: Option<u32>,
        location: Location,
    ) -> bool {
        let late_runs = &mut self.cycles.late_runs;
        let Some(earlier) = late_runs.iter_mut().find(|it| (it.node, it.slot) == (node, slot))
        else {
            late_runs.push(LateRun { node, slot, location, was_cut: false });
            return true;
        };
        earlier.was_cut = true;
        self.start_new_era();
        false
    }
}

/// Forgets the rounds of the pass that has ended, and reports any cycle that it cut.
#[cold]
pub(super) fn end_pass() {
    let late_runs = with_graph(|graph| {
        graph.cycles.counted.drain(..).for_each(|id| graph.nodes.entries[id].rounds = 0);
        std::mem::take(&mut graph.cycles.late_runs)
    });
    if late_runs.iter().any(|run| run.was_cut) && !std::thread::panicking() {
        let mut attributes: Vec<_> = late_runs.iter().map(|run| run.location).collect();
        attributes.sort_by_key(|location| (location.file, location.line, location.attribute));
        attributes.dedup();
        diagnostics::report(&Diagnostic::Cycle { attributes });
    }
}

/// Counts how often something that is no slot happens in one pass.
#[derive(Default)]
pub(crate) struct Rounds {
    pass: Cell<PassId>,
    count: Cell<u32>,
}

impl Rounds {
    /// Counts one more, and says whether they are used up.
    pub fn count_and_check(&self) -> bool {
        let is_same_pass = self.pass.replace(current_pass()) == current_pass();
        self.count.set(if is_same_pass { self.count.get() + 1 } else { 1 });
        self.count.get() >= MAX_ROUNDS
    }
}
