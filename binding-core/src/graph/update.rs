//! The second half of the algorithm: bringing a derived value up to date, its inputs first.
//!
//! It goes down through inputs that are not clean, and computes on the way back up. The stack of waiting
//! values is in their entries, since a long chain would overflow the call stack.

use std::rc::Rc;

use super::Graph;
use super::batch::interrupt;
use super::computation::{ComputationId, Compute, Outcome, Role, State};
use super::edges::{Edge, EdgeId, Reader, SourceId};
use super::marking::Markings;
use super::reading::{self, Running, Suspended};
use super::thread::with_graph;
use super::waker::wake_if_due;

/// What a reader needs next.
pub(super) enum Need {
    Nothing,
    /// It has to run.
    Run,
    /// This input has to be updated before that can be said.
    Input(ComputationId),
}

/// [`update`], for a caller that may be in the middle of a reader's run.
#[inline]
#[track_caller]
pub(super) fn update_within_reader(value: ComputationId) {
    let (outer, markings) = (Suspended::new(), Markings::so_far());
    update(value);
    drop(outer);
    // No frame could start during the computations, whatever they marked.
    if Markings::so_far() != markings {
        wake_if_due();
    }
}

/// Makes a derived value clean, unless a write meanwhile marks it again. It must not be updating already.
///
/// Any reading is lost, so this is for a caller between two slots.
#[inline(never)]
#[track_caller]
pub(super) fn update(value: ComputationId) {
    let markings = Markings::so_far();
    let mut next = with_graph(|graph| {
        graph.push_value(value, None);
        graph.next_task(value, markings)
    });
    while let Some(Task { id, owner, inputs }) = next {
        let failure = FailOnPanic(id);
        reading::begin(Running::Computation(id), inputs);
        let outcome = owner.compute();
        std::mem::forget(failure);
        let inputs = reading::end();
        next = with_graph(|graph| {
            graph.finish_computing(id, inputs, outcome);
            let waiter = graph.pop_value(id)?;
            graph.next_task(waiter, markings)
        });
    }
}

/// A value that is to be computed now. It is clean already, so that a write meanwhile marks it again.
struct Task {
    id: ComputationId,
    owner: Rc<dyn Compute>,
    inputs: Option<EdgeId>,
}

/// How far the check of a reader's inputs has got.
pub(super) struct InputCheck {
    inputs: Option<EdgeId>,
    unchecked: Option<EdgeId>,
    /// The markings before it began.
    markings: Markings,
}

impl InputCheck {
    #[inline]
    pub fn new(inputs: Option<EdgeId>) -> Self {
        Self { inputs, unchecked: inputs, markings: Markings::so_far() }
    }

    /// What a reader in this state needs next. For an unsure one, it goes on to an input that is not clean.
    #[inline(always)]
    pub fn next_need(&mut self, graph: &Graph, state: State) -> Need {
        match state {
            State::Clean => return Need::Nothing,
            State::Dirty => return Need::Run,
            State::Unsure => {}
        }
        while let Some(edge) = graph.edges.get(self.unchecked) {
            self.unchecked = edge.next_input;
            match graph.need_for(edge) {
                Need::Nothing => {}
                need => return need,
            }
        }
        // A computation's write may have marked an input that was checked before. The reader was
        // unsure already, so that left no trace on it.
        if Markings::so_far() != self.markings && graph.has_stale_input(self.inputs) {
            return Need::Run;
        }
        Need::Nothing
    }
}

impl Graph {
    /// Walks down and up from the value at the top of the stack, until one has to be computed.
    ///
    /// Inlining this, `next_need` and `Graph::mark` saves 8% on a chain.
    #[inline(always)]
    fn next_task(&mut self, mut id: ComputationId, markings: Markings) -> Option<Task> {
        loop {
            let value = &self.computations[id];
            let mut check =
                InputCheck { inputs: value.inputs, unchecked: value.unchecked, markings };
            let need = match value.state {
                State::Dirty if value.unchecked == value.inputs => {
                    self.need_before_first_read(&mut check)
                }
                state => check.next_need(self, state),
            };

            let value = &mut self.computations[id];
            if let Need::Input(input) = need {
                value.unchecked = check.unchecked;
                self.push_value(input, Some(id));
                id = input;
                continue;
            }
            value.state = State::Clean;
            if let Need::Run = need
                && let Role::Value { owner, .. } = &value.role
                && let Some(owner) = owner.upgrade()
            {
                return Some(Task { id, owner, inputs: value.inputs });
            }
            id = self.pop_value(id)?;
        }
    }

    /// A dirty value will read its first input again, whatever has changed. Updating that beforehand keeps a
    /// chain of dirty values off the call stack.
    #[inline]
    fn need_before_first_read(&self, check: &mut InputCheck) -> Need {
        match self.edges.get(check.unchecked.take()).map(|first| self.need_for(first)) {
            Some(Need::Input(input)) => Need::Input(input),
            _ => Need::Run,
        }
    }

    #[cold]
    fn has_stale_input(&self, inputs: Option<EdgeId>) -> bool {
        self.inputs(inputs).any(|edge| !matches!(self.need_for(&self.edges[edge]), Need::Nothing))
    }

    /// What one input means for its reader. A plain source that had changed would have made the reader dirty.
    #[inline]
    fn need_for(&self, input: &Edge) -> Need {
        let Some(id) = self.sources.get(input.source).and_then(|source| source.derived) else {
            return Need::Nothing;
        };
        let value = &self.computations[id];
        if value.is_updating {
            // It waits for this very reader. Only a read can report the cycle.
            Need::Run
        } else if value.state == State::Clean {
            Need::Nothing
        } else {
            Need::Input(id)
        }
    }

    /// Puts a value on the stack, above the one that waits for it.
    #[inline]
    fn push_value(&mut self, id: ComputationId, waiter: Option<ComputationId>) {
        let value = &mut self.computations[id];
        debug_assert!(!value.is_updating, "{id:?} would be on the stack twice");
        (value.is_updating, value.unchecked, value.waiter) = (true, value.inputs, waiter);
    }

    /// Takes a value off the stack, and gives the one that was waiting for it. One that was dropped
    /// meanwhile is freed.
    #[inline]
    fn pop_value(&mut self, id: ComputationId) -> Option<ComputationId> {
        let value = &mut self.computations[id];
        value.is_updating = false;
        let waiter = value.waiter;
        if let Role::Ended = value.role {
            std::hint::cold_path();
            self.computations.release(id);
        }
        waiter
    }

    /// Stores the new inputs of a value that has been computed, and tells its readers of a change.
    #[inline]
    fn finish_computing(&mut self, id: ComputationId, inputs: Option<EdgeId>, outcome: Outcome) {
        let value = &mut self.computations[id];
        value.inputs = inputs;
        let Role::Value { source, .. } = value.role else { return };
        if value.has_failed {
            self.recover(id, source);
        } else if outcome == Outcome::Changed {
            self.confirm_change(source);
        }
    }

    /// Has a failed value computed again, although no input has changed. So are the failed values that it
    /// reads first, which keeps a failed chain off the call stack.
    #[cold]
    pub(super) fn retry(&mut self, id: ComputationId) {
        let mut next = Some(id);
        while let Some(value) = self.computations.get_mut(next)
            && value.has_failed
            && !value.is_updating
            && std::mem::replace(&mut value.state, State::Dirty) != State::Dirty
        {
            let first_input = self.edges.get(value.inputs).and_then(|edge| edge.source);
            next = self.sources.get(first_input).and_then(|source| source.derived);
        }
    }

    /// The readers of a value that had failed have gone on without it, so they all run again.
    #[cold]
    fn recover(&mut self, id: ComputationId, source: SourceId) {
        self.computations[id].has_failed = false;
        self.mark_readers(source);
        interrupt();
    }

    /// What is derived from a value that has panicked must not go on giving the results of older inputs.
    fn fail(&mut self, id: ComputationId) {
        if !std::mem::replace(&mut self.computations[id].has_failed, true)
            && let Some(source) = self.output(id)
        {
            for reader in self.downstream(source).collect::<Vec<_>>() {
                if let Reader::Computation(dependent) = reader
                    && let Role::Value { .. } = self.computations[dependent].role
                {
                    self.computations[dependent].has_failed = true;
                }
            }
        }
        // The values that waited stay marked, though whoever was reading them is clean.
        self.start_new_era();
    }
}

/// Ends an update whose current value has panicked. It is forgotten if that returns.
struct FailOnPanic(ComputationId);

impl Drop for FailOnPanic {
    #[cold]
    fn drop(&mut self) {
        let inputs = reading::end();
        with_graph(|graph| {
            graph.computations[self.0].inputs = inputs;
            graph.fail(self.0);
            let mut next = Some(self.0);
            while let Some(value) = next {
                next = graph.pop_value(value);
            }
        });
    }
}
