//! Finding dependencies by reading.
//!
//! A slot keeps the chain of edges that it made last time, and beside it the sources of the first
//! two. While it reads just those again, in that order, a read is one comparison. Otherwise the
//! evaluation goes over to recording: it walks the chain as it reads, and changes what differs.

use std::cell::Cell;
use std::mem::replace;

use super::{Graph, NONE, Node, Source, registers, with};

// What `expected` holds in place of sources. The low half never equals a ring.
const NOBODY: u64 = NONE as u64 - 1;
const RECORDING: u64 = NONE as u64 - 2;
/// The chain has more than two edges.
const LONG: u64 = NONE as u64 - 3;
/// The chain was empty, and now has one edge, to the ring in the high half.
const BEGUN: u64 = NONE as u64 - 4;

/// The slot that is being evaluated, and how far it has got.
#[derive(Clone)]
pub(super) struct Reader {
    /// The rings that it has yet to read, the next in the low half.
    expected: Cell<u64>,
    pub node: Cell<u32>,
    pub slot: Cell<u32>,
    first: Cell<u32>,
    /// While recording: the last edge that it has confirmed, the one after it, and the stamp that
    /// tells a second read of a source.
    record: Cell<(u32, u32, u64)>,
}

impl Reader {
    pub const fn nobody() -> Self {
        Self {
            expected: Cell::new(NOBODY),
            node: Cell::new(NONE),
            slot: Cell::new(0),
            first: Cell::new(NONE),
            record: Cell::new((NONE, NONE, 0)),
        }
    }
}

impl Source {
    /// Subscribes the slot that is being evaluated, if there is one.
    #[inline(always)]
    pub(crate) fn track(&self) {
        let expected = registers(|registers| registers.reader.expected.get());
        if expected as u32 == self.ring.get() {
            registers(|registers| registers.reader.expected.set(expected >> 32));
        } else if expected != NOBODY {
            self.record();
        }
    }

    /// Whether a read would subscribe anything.
    pub(crate) fn is_tracking() -> bool {
        registers(|registers| registers.reader.expected.get() != NOBODY)
    }

    /// The first read of a new slot calls nothing, and so needs no stack.
    #[inline(never)]
    fn record(&self) {
        let is_first = |graph: &mut Graph| {
            registers(|registers| {
                let reader = &registers.reader;
                if reader.first.get() != NONE || self.ring.get() != NONE {
                    return None;
                }
                let (ring, edge) =
                    graph.edges.spare_ring_with(reader.node.get(), 1 << reader.slot.get(), NONE)?;
                self.ring.set(ring);
                reader.first.set(edge);
                reader.expected.set(BEGUN | u64::from(ring) << 32);
                Some(())
            })
        };
        if with(is_first).flatten().is_none() {
            self.record_any();
        }
    }

    #[inline(never)]
    fn record_any(&self) {
        with(|graph| graph.record(self));
    }
}

impl Graph {
    #[inline]
    fn record(&mut self, source: &Source) {
        let ring = source.ring(self);
        registers(|registers| {
            let reader = &registers.reader;
            let (last, next, stamp) = self.recording(reader);
            let (last, next) = if replace(&mut self.edges[ring].slots, stamp) == stamp {
                (last, next)
            } else if next != NONE && self.edges[next].source == ring {
                (next, self.edges[next].chain)
            } else {
                let edge =
                    source.link(&mut self.edges, reader.node.get(), 1 << reader.slot.get(), next);
                self.continue_chain(reader, last, edge);
                (edge, next)
            };
            reader.record.set((last, next, stamp));
        });
    }

    /// Goes over to recording, if that has not happened yet, and gives its state.
    #[inline(always)]
    fn recording(&mut self, reader: &Reader) -> (u32, u32, u64) {
        let expected = reader.expected.replace(RECORDING);
        if expected == RECORDING {
            return reader.record.get();
        }
        self.stamps += 1;
        let (mut last, mut next) = (NONE, reader.first.get());
        while expected != LONG && next != NONE {
            let edge = self.edges[next];
            // Both edges may be to one source, if an evaluation in between overwrote its stamp.
            if edge.source == expected as u32 && (expected >> 32 != 0 || edge.chain == NONE) {
                break;
            }
            self.edges[edge.source].slots = self.stamps;
            (last, next) = (next, edge.chain);
        }
        (last, next, self.stamps)
    }

    #[inline(always)]
    fn continue_chain(&mut self, reader: &Reader, last: u32, edge: u32) {
        if last == NONE {
            reader.first.set(edge)
        } else {
            self.edges[last].chain = edge
        }
        self.activity.note_change();
    }
}

/// What one slot read when it was last evaluated.
pub(crate) struct Reads {
    first: Cell<u32>,
    /// The halves of [`Reader::expected`], which apart need no padding.
    rings: Cell<[u32; 2]>,
}

impl Reads {
    pub const fn new() -> Self {
        Self { first: Cell::new(NONE), rings: Cell::new([0; 2]) }
    }

    #[inline]
    pub(super) fn first(&self) -> u32 {
        self.first.get()
    }

    /// Sends reads to this slot. The reader before it is lost, so a pass or a [`Suspended`] must hold it.
    #[inline(always)]
    pub fn begin(&self, node: &Node, slot: u32) {
        let [low, high] = self.rings.get().map(u64::from);
        registers(|registers| {
            let reader = &registers.reader;
            reader.expected.set(low | high << 32);
            reader.node.set(node.0);
            reader.slot.set(slot);
            reader.first.set(self.first.get());
        });
    }

    /// Drops the edges that were not read again. Reads then go to nobody.
    #[inline(always)]
    pub fn end(&self) {
        if registers(|registers| registers.reader.expected.get()) != 0 {
            self.end_changed();
        }
        registers(|registers| registers.reader.expected.set(NOBODY));
    }

    #[inline]
    fn end_changed(&self) {
        let (expected, first) = registers(|it| (it.reader.expected.get(), it.reader.first.get()));
        if expected as u32 != BEGUN as u32 {
            return self.end_recording();
        }
        self.first.set(first);
        self.rings.set([(expected >> 32) as u32, 0]);
    }

    #[inline(never)]
    fn end_recording(&self) {
        with(|graph| {
            registers(|registers| {
                let reader = &registers.reader;
                let (last, next, _) = graph.recording(reader);
                if next != NONE {
                    graph.edges.free_chain(next);
                    graph.continue_chain(reader, last, NONE);
                }
                self.first.set(reader.first.get());
            });
            let mut edge = self.first.get();
            let mut rings = [0; 2];
            for ring in &mut rings {
                if edge != NONE {
                    (*ring, edge) = (graph.edges[edge].source, graph.edges[edge].chain);
                }
            }
            self.rings.set(if edge == NONE { rings } else { [LONG as u32, 0] });
        });
    }
}

/// Holds the reader while other slots are evaluated inside it. Reads go to nobody meanwhile.
pub(super) struct Suspended(Reader);

impl Suspended {
    #[inline(always)]
    pub fn new() -> Self {
        registers(|registers| {
            let outer = Self(registers.reader.clone());
            registers.reader.expected.set(NOBODY);
            outer
        })
    }
}

impl Drop for Suspended {
    #[inline(always)]
    fn drop(&mut self) {
        registers(|registers| {
            let (reader, outer) = (&registers.reader, &self.0);
            reader.expected.set(outer.expected.get());
            reader.node.set(outer.node.get());
            reader.slot.set(outer.slot.get());
            reader.first.set(outer.first.get());
            reader.record.set(outer.record.get());
        });
    }
}

/// While this lives, reads subscribe nobody.
pub struct Untracked(u64);

impl Untracked {
    #[inline]
    pub(crate) fn new() -> Self {
        Self(registers(|registers| registers.reader.expected.replace(NOBODY)))
    }
}

impl Drop for Untracked {
    #[inline]
    fn drop(&mut self) {
        registers(|registers| registers.reader.expected.set(self.0));
    }
}

/// Runs `f` without subscribing the current expression to what `f` reads.
pub fn untracked<R>(f: impl FnOnce() -> R) -> R {
    let _untracked = Untracked::new();
    f()
}
