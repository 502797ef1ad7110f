//! The first half of the algorithm: a write makes its readers dirty, and all beyond them unsure.
//!
//! Marking stops at a computation that was not clean, since that has marked its own readers already.

use std::cell::Cell;
use std::num::Wrapping;

use super::Graph;
use super::clock::tick;
use super::computation::{ComputationId, Role, State};
use super::edges::{EdgeId, Reader, SourceId};

/// A time in which each reader that was marked has stayed marked and queued, or has been updated.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Era(Wrapping<u32>);

pub(super) struct Marking {
    pub era: Era,
    /// The edges at which marking goes on, once it is done with those further down. A long chain would
    /// overflow the call stack.
    siblings: Vec<EdgeId>,
}

impl Marking {
    pub const fn new() -> Self {
        Self { era: Era(Wrapping(0)), siblings: Vec::new() }
    }
}

/// How often a source's readers have been marked, so that an update can tell whether a computation has written.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Markings(u32);

thread_local! {
    static MARKINGS: Cell<Markings> = const { Cell::new(Markings(0)) };
}

impl Markings {
    #[inline]
    pub fn so_far() -> Self {
        MARKINGS.get()
    }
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
        MARKINGS.set(Markings(MARKINGS.get().0.wrapping_add(1)));
        let (mut next, mut hooks) = (self.sources[source].readers.first(), Hooks::None);
        while let Some(edge) = self.edges.get(next) {
            next = edge.neighbours.next();
            if let Some(beyond) = self.mark(edge.reader, State::Dirty, &mut hooks) {
                self.mark_unsure(beyond);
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
            let (reader, sibling) = (self.edges[edge].reader, self.edges[edge].neighbours.next());
            edge = match (self.mark(reader, State::Unsure, &mut Hooks::None), sibling) {
                (Some(beyond), None) => beyond,
                (Some(beyond), Some(sibling)) => {
                    self.marking.siblings.push(sibling);
                    beyond
                }
                (None, Some(sibling)) => sibling,
                (None, None) if self.marking.siblings.len() == base => return,
                (None, None) => self.marking.siblings.pop().expect("the stack is above its base"),
            };
        }
    }

    /// Marks one reader. If that is a derived value whose own readers have to be marked, it gives the edge
    /// to the first of them.
    #[inline(always)]
    fn mark(&mut self, reader: Reader, state: State, hooks: &mut Hooks) -> Option<EdgeId> {
        let id = match reader {
            Reader::Computation(id) => id,
            Reader::Slots(node, slots) => {
                self.nodes.mark(node, slots, state);
                return None;
            }
        };
        let (computation, era) = (&mut self.computations[id], self.marking.era);
        let Role::Value { source, .. } = computation.role else {
            self.mark_item_or_hook(id, state, hooks);
            return None;
        };
        let was_clean = computation.raise_to(state);
        if !was_clean && computation.marked_readers_in == era {
            return None;
        }
        computation.marked_readers_in = era;
        self.sources[source].readers.first()
    }

    /// A hook reads a plain source, so it is only ever among the direct readers of a write.
    #[inline(never)]
    fn mark_item_or_hook(&mut self, id: ComputationId, state: State, hooks: &mut Hooks) {
        match self.computations[id].role {
            Role::Item { group, key } => {
                let was_clean = self.computations[id].raise_to(state);
                self.report_item(group, was_clean.then_some(key));
            }
            Role::Hook { .. } => *hooks = Hooks::Some,
            Role::Value { .. } | Role::Ended => {}
        }
    }

    /// Makes the unsure readers of a derived value dirty, since it has turned out to have changed.
    ///
    /// A reader that is clean is reading the value just now, or is about to.
    #[inline]
    pub(super) fn confirm_change(&mut self, source: SourceId) {
        for edge in self.sources[source].readers.iter(&self.edges) {
            match edge.reader {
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
    /// or its place in the queue while its inputs are not clean: after a postponement, a cut cycle
    /// or a derived value's panic.
    #[cold]
    pub(super) fn start_new_era(&mut self) {
        self.marking.era.0 += 1;
        // No earlier write is at the present time any more, so the next is not skipped as a repeat.
        tick();
    }
}
