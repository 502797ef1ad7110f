//! The second half of the algorithm: bringing a derived value up to date, its inputs first.
//!
//! It goes down through inputs that are not clean, and computes on the way back up. The stack of waiting
//! values is in their entries, since a long chain would overflow the call stack.

use std::num::Wrapping;
use std::rc::Rc;

use super::Graph;
use super::computation::{ComputationId, Compute, Outcome, Role, State};
use super::edges::{EdgeId, Reader, SourceId};
use super::reading::{self, Suspended};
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

/// Makes a derived value clean. It must not be updating already.
#[inline(never)]
#[track_caller]
pub(super) fn update(value: ComputationId) {
    let _outer = Suspended::new();
    let (mut update, mut next) = with_graph(|graph| {
        graph.start_updating(value, None);
        let mut update = Update { current: value, writes: graph.marking.writes };
        let next = graph.next_to_compute(&mut update);
        (update, next)
    });
    let writes = update.writes;
    while let Some((owner, inputs)) = next {
        let failure = FailOnPanic(update.current);
        reading::begin(Reader::Computation(update.current), inputs);
        let outcome = owner.compute();
        std::mem::forget(failure);
        let inputs = reading::end();
        next = with_graph(|graph| {
            graph.finish_computing(update.current, inputs, outcome);
            update.current = graph.stop_updating(update.current)?;
            graph.next_to_compute(&mut update)
        });
    }
    // A value that has recovered from a panic marks its readers, as a write does.
    if with_graph(|graph| graph.marking.writes) != writes {
        wake_if_due();
    }
}

/// Says whether an unsure reader that is no derived value has to run, and updates its inputs to find out.
///
/// `state` gives the reader's own state, which an input that changes makes dirty.
#[inline]
pub(super) fn has_to_run(inputs: Option<EdgeId>, state: impl Fn(&Graph) -> State) -> bool {
    let (mut unchecked, writes) = (inputs, with_graph(|graph| graph.marking.writes));
    loop {
        let need = with_graph(|graph| match state(graph) {
            State::Clean => Need::Nothing,
            State::Unsure => graph.check_inputs(inputs, &mut unchecked, writes),
            State::Dirty => Need::Run,
        });
        match need {
            Need::Nothing => return false,
            Need::Run => return true,
            Need::Input(input) => update(input),
        }
    }
}

struct Update {
    /// The top of the stack.
    current: ComputationId,
    /// The count of writes at the start.
    writes: Wrapping<u32>,
}

impl Graph {
    /// Walks on until a value has to be computed, and gives its owner and its old inputs. That value is
    /// then `update.current`, and clean, so that a write during its computation marks it again.
    #[inline]
    fn next_to_compute(
        &mut self,
        update: &mut Update,
    ) -> Option<(Rc<dyn Compute>, Option<EdgeId>)> {
        loop {
            let (id, need) = (update.current, self.need(update.current, update.writes));
            if let Need::Input(input) = need {
                self.start_updating(input, Some(id));
                update.current = input;
                continue;
            }
            let value = &mut self.computations[id];
            value.state = State::Clean;
            if (matches!(need, Need::Run) || value.has_failed)
                && let Role::Value { owner, .. } = &value.role
                && let Some(owner) = owner.upgrade()
            {
                return Some((owner, value.inputs));
            }
            update.current = self.stop_updating(id)?;
        }
    }

    #[inline]
    fn need(&mut self, id: ComputationId, writes: Wrapping<u32>) -> Need {
        let value = &self.computations[id];
        let (inputs, mut unchecked) = (value.inputs, value.unchecked);
        let need = match value.state {
            State::Clean => Need::Nothing,
            State::Unsure => self.check_inputs(inputs, &mut unchecked, writes),
            // It will read its first input again, whatever has changed. Updating that beforehand keeps a
            // chain of dirty values off the call stack.
            State::Dirty => match unchecked.take().filter(|edge| Some(*edge) == inputs) {
                Some(first) if let Need::Input(input) = self.input_need(first) => {
                    Need::Input(input)
                }
                _ => Need::Run,
            },
        };
        self.computations[id].unchecked = unchecked;
        need
    }

    /// Goes through an unsure reader's `unchecked` inputs, up to one that is not clean.
    #[inline]
    fn check_inputs(
        &self,
        inputs: Option<EdgeId>,
        unchecked: &mut Option<EdgeId>,
        writes: Wrapping<u32>,
    ) -> Need {
        while let Some(edge) = *unchecked {
            *unchecked = self.edges[edge].next_input;
            match self.input_need(edge) {
                Need::Nothing => {}
                need => return need,
            }
        }
        // A computation's write may have marked an input that was checked before. The reader was
        // unsure already, so that left no trace on it.
        if self.marking.writes != writes && self.has_stale_input(inputs) {
            return Need::Run;
        }
        Need::Nothing
    }

    #[cold]
    fn has_stale_input(&self, inputs: Option<EdgeId>) -> bool {
        self.inputs(inputs).any(|edge| !matches!(self.input_need(edge), Need::Nothing))
    }

    /// What one input means for its reader. A plain source would have made the reader dirty.
    #[inline]
    fn input_need(&self, edge: EdgeId) -> Need {
        let source = self.edges[edge].source;
        let Some(id) = source.and_then(|source| self.sources[source].derived) else {
            return Need::Nothing;
        };
        let input = &self.computations[id];
        if input.is_updating {
            // It waits for this very reader. Only a read can report the cycle.
            Need::Run
        } else if input.state == State::Clean {
            Need::Nothing
        } else {
            Need::Input(id)
        }
    }

    #[inline]
    fn start_updating(&mut self, id: ComputationId, waiter: Option<ComputationId>) {
        let value = &mut self.computations[id];
        debug_assert!(!value.is_updating, "{id:?} would be on the stack twice");
        (value.is_updating, value.unchecked, value.waiter) = (true, value.inputs, waiter);
    }

    /// Takes a value off the stack, and gives the one that was waiting for it.
    #[inline]
    fn stop_updating(&mut self, id: ComputationId) -> Option<ComputationId> {
        let value = &mut self.computations[id];
        value.is_updating = false;
        let waiter = value.waiter;
        if let Role::Ended = value.role {
            self.computations.release(id);
        }
        waiter
    }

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

    /// The readers of a value that had failed have gone on without it, so they all run again.
    #[cold]
    fn recover(&mut self, id: ComputationId, source: SourceId) {
        self.computations[id].has_failed = false;
        self.mark_readers(source);
        super::run::interrupt();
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
        // The values that waited stay unsure, though whoever was reading them is clean.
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
                next = graph.stop_updating(value);
            }
        });
    }
}
