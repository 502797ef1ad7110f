//! The first half of the algorithm: a write makes its readers dirty, and all beyond them unsure.
//!
//! Marking stops at a computation that was not clean, since that has marked its own readers already.

use std::num::Wrapping;

use super::Graph;
use super::computation::{ComputationId, Role, State};
use super::edges::{EdgeId, Reader, SourceId};
use super::reading::new_run;

/// A time in which each reader that was marked has stayed marked and queued, or has been updated.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Era(Wrapping<u32>);

pub(super) struct Marking {
    pub era: Era,
    /// Counts the writes, so that an update can tell whether a computation has made one.
    pub writes: Wrapping<u32>,
    /// The edges at which marking goes on, once it is done with those further down. A long chain would
    /// overflow the call stack.
    siblings: Vec<EdgeId>,
}

impl Marking {
    pub const fn new() -> Self {
        Self { era: Era(Wrapping(0)), writes: Wrapping(0), siblings: Vec::new() }
    }
}

/// What is left to do for a reader that has just been marked.
enum Next {
    Nothing,
    /// It is a derived value, and this is the edge to the first of its readers.
    MarkReaders(EdgeId),
    CallHook,
}

/// Whether a source has hooks among its readers, which the writer has to call.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hooks {
    None,
    Some,
}

impl Graph {
    /// Marks all that depends on a source which has changed.
    #[inline]
    pub(super) fn mark_readers(&mut self, source: SourceId) -> Hooks {
        self.marking.writes += 1;
        let (mut next, mut hooks) = (self.sources[source].readers.first(), Hooks::None);
        while let Some(edge) = next {
            next = self.edges[edge].neighbours.next();
            match self.mark(self.edges[edge].reader, State::Dirty) {
                Next::Nothing => {}
                Next::MarkReaders(first) => self.mark_unsure(first),
                Next::CallHook => hooks = Hooks::Some,
            }
        }
        hooks
    }

    /// Makes the readers from the edge `first` on unsure, and theirs in turn, depth first.
    #[inline]
    fn mark_unsure(&mut self, first: EdgeId) {
        // A group's readers are marked by a call within this one, which shares the stack.
        let (mut edge, base) = (first, self.marking.siblings.len());
        loop {
            let sibling = self.edges[edge].neighbours.next();
            edge = match (self.mark(self.edges[edge].reader, State::Unsure), sibling) {
                (Next::MarkReaders(first), None) => first,
                (Next::MarkReaders(first), Some(sibling)) => {
                    self.marking.siblings.push(sibling);
                    first
                }
                (_, Some(sibling)) => sibling,
                (_, None) if self.marking.siblings.len() == base => return,
                (_, None) => self.marking.siblings.pop().expect("the stack is above its base"),
            };
        }
    }

    #[inline]
    fn mark(&mut self, reader: Reader, state: State) -> Next {
        match reader {
            Reader::Slots(node, slots) => {
                self.nodes.mark(node, slots, state);
                Next::Nothing
            }
            Reader::Computation(computation) => self.mark_computation(computation, state),
        }
    }

    #[inline]
    fn mark_computation(&mut self, id: ComputationId, state: State) -> Next {
        let (computation, era) = (&mut self.computations[id], self.marking.era);
        if let Role::Hook { .. } = computation.role {
            return Next::CallHook;
        }
        let was_clean = computation.state == State::Clean;
        if state > computation.state {
            computation.state = state;
        }
        if !was_clean && computation.marked_readers_in == era {
            return Next::Nothing;
        }
        computation.marked_readers_in = era;
        match computation.role {
            Role::Value { source, .. } => {
                self.sources[source].readers.first().map_or(Next::Nothing, Next::MarkReaders)
            }
            Role::Item { group, key } => {
                self.report_item(group, was_clean.then_some(key));
                Next::Nothing
            }
            Role::Hook { .. } | Role::Ended => Next::Nothing,
        }
    }

    /// Makes the unsure readers of a derived value dirty, since it has turned out to have changed.
    ///
    /// A reader that is clean is reading the value just now, or is about to.
    #[inline]
    pub(super) fn confirm_change(&mut self, source: SourceId) {
        for edge in self.sources[source].readers.iter(&self.edges) {
            match self.edges[edge].reader {
                Reader::Slots(node, slots) => {
                    let node = &mut self.nodes.entries[node];
                    node.dirty |= node.unsure & slots;
                }
                Reader::Computation(computation) => {
                    let state = &mut self.computations[computation].state;
                    if *state == State::Unsure {
                        *state = State::Dirty;
                    }
                }
            }
        }
    }

    /// Has the next writes reach all their readers again. That is needed when a reader has lost its mark
    /// or its place in the queue while its inputs are not clean: after a veto, a cut cycle or a panic.
    #[cold]
    pub(super) fn start_new_era(&mut self) {
        self.marking.era.0 += 1;
        // A source skips its readers for as long as no run begins.
        new_run();
    }
}
