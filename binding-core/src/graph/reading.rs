//! Finding dependencies by reading.
//!
//! A slot expects to read what it read last time, in that order. While it does, a read is one
//! comparison, or a step along its chain. Anything else is left to `recording`.

use std::cell::Cell;

use super::inputs::Inputs;
use super::links::{Head, Reader};
use super::{Graph, NONE, Node, Source, registers, with};

// What `expected` holds in place of sources.
const NOBODY: Inputs = Inputs::marker(0);
/// The inputs are new, and have all been read.
pub(super) const CHANGED: Inputs = Inputs::marker(1);
/// The low half only. The high one is the last edge that has been read.
pub(super) const RECORDING: Inputs = Inputs::marker(2);

/// The slot that is being evaluated, and how far it has got.
#[derive(Clone)]
pub(super) struct Reading {
    /// What it has yet to read.
    pub expected: Cell<Inputs>,
    /// What it is subscribed to.
    pub inputs: Cell<Inputs>,
    /// A node and its slot, or a derived value and 0.
    pub reader: Cell<[u32; 2]>,
}

impl Reading {
    pub const fn nobody() -> Self {
        Self {
            expected: Cell::new(NOBODY),
            inputs: Cell::new(Inputs::EMPTY),
            reader: Cell::new([NONE, 0]),
        }
    }

    #[inline(always)]
    pub fn reader(&self) -> Reader {
        let [id, slot] = self.reader.get();
        Reader { id, slots: 1 << slot }
    }

    /// Sends reads to a slot. The reading before it is lost, so a pass or a [`Suspended`] must hold it.
    #[inline(always)]
    pub fn begin(&self, reader: u32, slot: u32, inputs: Inputs) {
        self.expected.set(inputs);
        self.inputs.set(inputs);
        self.reader.set([reader, slot]);
    }

    /// Unsubscribes from what was not read again, and updates `inputs`. Reads then go to nobody.
    #[inline(always)]
    pub fn end(&self, inputs: &Cell<Inputs>) {
        match self.expected.get() {
            expected if expected.is_over() => {}
            CHANGED => inputs.set(self.inputs.get()),
            _ => inputs.set(end_recording()),
        }
        self.expected.set(NOBODY);
    }
}

#[inline(never)]
fn end_recording() -> Inputs {
    with(|graph| registers(|it| graph.end_recording(&it.reading))).unwrap_or(Inputs::EMPTY)
}

impl Source {
    /// Subscribes the slot that is being evaluated, if there is one.
    #[inline(always)]
    pub(crate) fn track(&self) {
        self.track_expected();
    }

    /// The same, and says whether this was the next of the slot's inputs.
    #[inline(always)]
    pub(super) fn track_expected(&self) -> bool {
        let expected = registers(|registers| registers.reading.expected.get());
        let is_expected = expected.low() == self.id.get();
        if is_expected {
            registers(|registers| registers.reading.expected.set(expected.rest()));
        } else if expected != NOBODY {
            self.track_unexpected();
        }
        is_expected
    }

    /// Whether a read would subscribe anything.
    pub(crate) fn is_tracking() -> bool {
        registers(|registers| registers.reading.expected.get() != NOBODY)
    }

    /// The usual cases call nothing, and so need no stack.
    #[inline(never)]
    fn track_unexpected(&self) {
        let is_done = registers(|registers| {
            let reading = &registers.reading;
            let (id, inputs) = (self.id.get(), reading.inputs.get());
            let is_repeat =
                reading.expected.get() != inputs && (id == inputs.low() || id == inputs.high());
            is_repeat || with(|graph| self.track_plainly(graph, reading)).unwrap_or(true)
        });
        if !is_done {
            self.record();
        }
    }

    /// Handles a new slot's first read, of a new source, and a step along a chain.
    #[inline(always)]
    fn track_plainly(&self, graph: &mut Graph, reading: &Reading) -> bool {
        let links = &mut graph.links;
        if self.id.get() == NONE && reading.inputs.get() == Inputs::EMPTY && links.heads.has_room()
        {
            self.id.set(links.heads.insert(Head::held_by(reading.reader())));
            reading.inputs.set(Inputs::of_halves(self.id.get(), 0));
            reading.expected.set(CHANGED);
            return true;
        }
        let expected = reading.expected.get().reloaded(&links.edges);
        let expected = expected.filter(|expected| expected.low() == self.id.get());
        expected.inspect(|expected| reading.expected.set(expected.rest())).is_some()
    }

    #[inline(never)]
    fn record(&self) {
        with(|graph| registers(|registers| graph.record(self, &registers.reading)));
    }
}

/// What one slot read when it was last evaluated.
pub(crate) struct Reads(pub(super) Cell<Inputs>);

impl Reads {
    pub const fn new() -> Self {
        Self(Cell::new(Inputs::EMPTY))
    }

    /// Sends reads to this slot. See [`Reading::begin`].
    #[inline(always)]
    pub fn begin(&self, node: &Node, slot: u32) {
        registers(|registers| registers.reading.begin(node.0, slot, self.0.get()));
    }

    /// See [`Reading::end`].
    #[inline(always)]
    pub fn end(&self) {
        registers(|registers| registers.reading.end(&self.0));
    }
}

/// Holds the reading while other slots are evaluated inside it. Reads go to nobody meanwhile.
pub(super) struct Suspended(Reading);

impl Suspended {
    #[inline(always)]
    pub fn new() -> Self {
        registers(|registers| {
            let outer = Self(registers.reading.clone());
            registers.reading.expected.set(NOBODY);
            outer
        })
    }
}

impl Drop for Suspended {
    #[inline(always)]
    fn drop(&mut self) {
        registers(|registers| {
            let (reading, outer) = (&registers.reading, &self.0);
            reading.expected.set(outer.expected.get());
            reading.inputs.set(outer.inputs.get());
            reading.reader.set(outer.reader.get());
        });
    }
}

/// While this lives, reads subscribe nobody.
pub struct Untracked(Inputs);

impl Untracked {
    #[inline]
    pub(crate) fn new() -> Self {
        Self(registers(|registers| registers.reading.expected.replace(NOBODY)))
    }
}

impl Drop for Untracked {
    #[inline]
    fn drop(&mut self) {
        registers(|registers| registers.reading.expected.set(self.0));
    }
}

/// Runs `f` without subscribing the current expression to what `f` reads.
pub fn untracked<R>(f: impl FnOnce() -> R) -> R {
    let _untracked = Untracked::new();
    f()
}
