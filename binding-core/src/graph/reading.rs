//! Finding dependencies by reading.
//!
//! A slot keeps the chain of edges that it made last time. An evaluation walks that chain as it
//! reads, so that reading the same sources in the same order changes nothing.

use std::cell::Cell;
use std::mem::replace;

use super::{Graph, NONE, Node, with};

/// The slot that is being evaluated, and how far along its chain it is.
#[derive(Clone, Copy)]
pub(super) struct Reader {
    node: u32,
    slot: u32,
    first: u32,
    /// The last edge that this evaluation has confirmed, and the one after it.
    last: u32,
    expected: u32,
    stamp: u64,
}

impl Reader {
    pub const NOBODY: Self =
        Self { node: NONE, slot: 0, first: NONE, last: NONE, expected: NONE, stamp: 0 };

    #[inline]
    pub fn is_somebody(&self) -> bool {
        self.node != NONE
    }
}

impl Graph {
    #[inline]
    pub(super) fn record_read(&mut self, ring: u32) {
        let reader = &mut self.reader;
        if replace(&mut self.edges[ring].slots, reader.stamp) == reader.stamp {
            return;
        }
        if reader.expected != NONE && self.edges[reader.expected].source == ring {
            reader.last = reader.expected;
            reader.expected = self.edges[reader.last].chain;
        } else {
            self.record_new_read(ring);
        }
    }

    #[inline(never)]
    fn record_new_read(&mut self, ring: u32) {
        let edge =
            self.edges.link(ring, self.reader.node, 1 << self.reader.slot, self.reader.expected);
        self.continue_chain(edge);
        self.reader.last = edge;
        self.activity.note_change();
    }

    fn continue_chain(&mut self, edge: u32) {
        match self.reader.last {
            NONE => self.reader.first = edge,
            last => self.edges[last].chain = edge,
        }
    }
}

/// What one slot read when it was last evaluated.
pub(crate) struct Reads(pub(super) Cell<u32>);

impl Reads {
    pub const fn new() -> Self {
        Self(Cell::new(NONE))
    }

    pub fn forget(all: &[Self]) {
        with(|graph| all.iter().for_each(|reads| graph.edges.free_chain(reads.0.replace(NONE))));
    }
}

/// Sends reads to one slot, or to nobody, until it is dropped.
pub(crate) struct Reading<'a> {
    outer: Reader,
    reads: Option<&'a Reads>,
}

impl<'a> Reading<'a> {
    #[inline]
    pub fn by(node: &Node, slot: u32, reads: &'a Reads) -> Self {
        let first = reads.0.replace(NONE);
        let outer = with(|graph| {
            graph.evaluations += 1;
            let stamp = graph.evaluations;
            replace(
                &mut graph.reader,
                Reader { node: node.0, slot, first, last: NONE, expected: first, stamp },
            )
        });
        Self { outer: outer.unwrap_or(Reader::NOBODY), reads: Some(reads) }
    }

    #[inline]
    pub fn by_nobody() -> Self {
        let outer = with(|graph| replace(&mut graph.reader, Reader::NOBODY));
        Self { outer: outer.unwrap_or(Reader::NOBODY), reads: None }
    }
}

impl Drop for Reading<'_> {
    #[inline]
    fn drop(&mut self) {
        with(|graph| {
            if let Some(reads) = self.reads {
                if graph.reader.expected != NONE {
                    graph.edges.free_chain(graph.reader.expected);
                    graph.continue_chain(NONE);
                    graph.activity.note_change();
                }
                reads.0.set(graph.reader.first);
            }
            graph.reader = self.outer;
        });
    }
}

/// Runs `f` without subscribing the current expression to what `f` reads.
pub fn untracked<R>(f: impl FnOnce() -> R) -> R {
    let _reading = Reading::by_nobody();
    f()
}
