//! Finding a reader's inputs by what it reads.
//!
//! A reader mostly reads what it read last time, in that order. So a read looks at the next of the old
//! edges, and makes a new one only if that has another source. What is left over at the end is removed.

use std::cell::Cell;

use super::Graph;
use super::clock::{Time, tick};
use super::computation::ComputationId;
use super::edges::{EdgeId, Reader, SourceId};
use super::queue::NodeId;
use super::slots::Slots;
use super::thread::with_graph;
use crate::tracking::{Untracked, set_tracking};

/// Whose reads are being recorded.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Running {
    Nobody,
    Slot(NodeId, u32),
    Computation(ComputationId),
}

/// The reader that is running, or has just run, and how far it has got.
#[derive(Clone)]
struct Reading {
    reader: Cell<Running>,
    run: Cell<Time>,
    first_input: Cell<Option<EdgeId>>,
    /// The last of the inputs that this run has read.
    last_read: Cell<Option<EdgeId>>,
    /// The input after that one, which is left from the run before.
    expected: Cell<Option<EdgeId>>,
}

// These are beside the graph, so that a run which reads the same as before begins and ends with no borrow.
thread_local! {
    static READING: Reading = const {
        Reading {
            reader: Cell::new(Running::Nobody),
            run: Cell::new(Time::NEVER),
            first_input: Cell::new(None),
            last_read: Cell::new(None),
            expected: Cell::new(None),
        }
    };
}

/// The reader that is running. During a pass it may also be the reader that ran last.
#[inline]
pub(super) fn current_reader() -> Running {
    READING.with(|reading| reading.reader.get())
}

/// The run of [`current_reader`].
#[inline]
pub(super) fn current_run() -> Time {
    READING.with(|reading| reading.run.get())
}

/// For the end of an outermost pass.
#[inline]
pub(super) fn forget_reader() {
    READING.with(|reading| reading.reader.set(Running::Nobody));
}

/// Sends reads to `reader`. Any reading before it is lost, so a pass or a [`Suspended`] must hold that.
#[inline]
pub(super) fn begin(reader: Running, inputs: Option<EdgeId>) {
    READING.with(|reading| {
        reading.reader.set(reader);
        reading.run.set(tick());
        reading.first_input.set(inputs);
        reading.last_read.set(None);
        reading.expected.set(inputs);
    });
    set_tracking(true);
}

/// Removes the inputs that were not read again, and gives the first of the others.
#[inline]
pub(super) fn end() -> Option<EdgeId> {
    set_tracking(false);
    if READING.with(|reading| reading.expected.get()).is_some() {
        remove_unread_inputs();
    }
    READING.with(|reading| reading.first_input.get())
}

#[inline(never)]
fn remove_unread_inputs() {
    READING.with(|reading| {
        with_graph(|graph| {
            graph.link_after_last_read(reading, None);
            graph.remove_inputs(reading.expected.take());
        });
    });
}

impl Graph {
    /// Moves on by one input if `source` is the one that the running reader read next in its last run.
    #[inline]
    pub(super) fn read_as_expected(&self, source: SourceId) -> bool {
        READING.with(|reading| {
            let expected = reading.expected.get();
            let edge = self.edges.get(expected).filter(|edge| edge.source == Some(source));
            if let Some(edge) = edge {
                reading.last_read.set(expected);
                reading.expected.set(edge.next_input);
            }
            edge.is_some()
        })
    }

    /// Makes `source` the running reader's next input, with a new edge.
    #[inline]
    pub(super) fn insert_input(&mut self, source: SourceId) {
        READING.with(|reading| {
            let reader = match reading.reader.get() {
                Running::Slot(node, slot) => Reader::Slots(node, Slots::only(slot)),
                Running::Computation(computation) => Reader::Computation(computation),
                Running::Nobody => unreachable!("reads are tracked only while a reader runs"),
            };
            let edge = self.add_edge(source, reader, reading.expected.get());
            self.link_after_last_read(reading, Some(edge));
            reading.last_read.set(Some(edge));
        });
    }

    #[inline]
    fn link_after_last_read(&mut self, reading: &Reading, next: Option<EdgeId>) {
        match reading.last_read.get() {
            Some(last) => self.edges[last].next_input = next,
            None => reading.first_input.set(next),
        }
    }
}

/// The first of a slot's inputs. Its job stores this, since only that knows how many slots it has.
pub(crate) struct Inputs(pub(super) Cell<Option<EdgeId>>);

impl Inputs {
    pub const fn new() -> Self {
        Self(Cell::new(None))
    }
}

/// Holds the reading while other readers run inside it. Reads go to nobody meanwhile.
pub(super) struct Suspended {
    outer: Reading,
    _untracked: Untracked,
}

impl Suspended {
    #[inline]
    pub fn new() -> Self {
        Self { outer: READING.with(Reading::clone), _untracked: Untracked::new() }
    }
}

impl Drop for Suspended {
    #[inline]
    fn drop(&mut self) {
        READING.with(|reading| {
            reading.reader.set(self.outer.reader.get());
            reading.run.set(self.outer.run.get());
            reading.first_input.set(self.outer.first_input.get());
            reading.last_read.set(self.outer.last_read.get());
            reading.expected.set(self.outer.expected.get());
        });
    }
}
