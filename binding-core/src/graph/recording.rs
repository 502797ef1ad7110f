//! Changing a slot's inputs, when it reads something else than last time.
//!
//! A slot holds the heads of its first two sources if it can. Beyond that its inputs are a chain,
//! which is walked as it reads, and changed where it differs. Each source on the way is stamped, to
//! tell a second read of it.

use std::mem::replace;

use super::inputs::Inputs;
use super::reading::{CHANGED, RECORDING, Reading};
use super::{Graph, NONE, Source};

impl Graph {
    /// Subscribes the reader to a source that it did not expect.
    #[inline]
    pub(super) fn record(&mut self, source: &Source, reading: &Reading) {
        let id = source.id_for_reader(&mut self.links);
        let reader = reading.reader();
        if reading.expected.get().low() != RECORDING.low()
            && let Some(held) = self.drop_unread_holds(reading)
        {
            let is_first = held == Inputs::EMPTY;
            let short = if held.high() == 0 && self.links.hold(id, reader) {
                Some(if is_first {
                    Inputs::of_halves(id, 0)
                } else {
                    Inputs::of_halves(held.low(), id)
                })
            } else {
                let edge = is_first.then(|| self.links.link(id, reader, NONE));
                edge.map(|edge| Inputs::of_chain(&self.links.edges, edge))
            };
            reading.expected.set(CHANGED);
            reading.inputs.set(short.unwrap_or_else(|| self.holds_to_chain(held)));
            if short.is_some() {
                return;
            }
        }

        let mut last = self.last_read_edge(reading);
        let (stamp, next) = (self.links.edges[last].stamp, self.links.edges[last].chain);
        let list = self.links.list(id);
        if replace(&mut self.links.edges[list].stamp, stamp) != stamp {
            if self.links.edges.get(next).is_none_or(|next| next.source != id) {
                self.links.edges[last].chain = self.links.link(id, reader, next);
                self.activity.note_change();
            }
            last = self.links.edges[last].chain;
            self.links.edges[last].stamp = stamp;
        }
        reading.expected.set(Inputs::of_halves(RECORDING.low(), last));
    }

    /// Unsubscribes from what was not read again, and gives what is left.
    #[inline]
    pub(super) fn end_recording(&mut self, reading: &Reading) -> Inputs {
        if let Some(held) = self.drop_unread_holds(reading) {
            return held;
        }
        let last = self.last_read_edge(reading);
        let unread = replace(&mut self.links.edges[last].chain, NONE);
        if unread != NONE {
            self.links.free_chain(unread);
            self.activity.note_change();
        }
        Inputs::of_chain(&self.links.edges, reading.inputs.get().edge().unwrap_or(NONE))
    }

    /// Unless part of a chain has been read, unsubscribes from all that has not. Gives the holds that remain.
    #[inline(always)]
    fn drop_unread_holds(&mut self, reading: &Reading) -> Option<Inputs> {
        let (expected, inputs) = (reading.expected.get(), reading.inputs.get());
        let (read, unread) = match inputs.edge() {
            _ if expected == inputs => (Inputs::EMPTY, inputs),
            Some(_) => return None,
            None if expected == CHANGED || expected.is_over() => (inputs, Inputs::EMPTY),
            None => (Inputs::of_halves(inputs.low(), 0), expected),
        };
        self.links.free_inputs(unread);
        self.activity.note_change();
        Some(read)
    }

    fn holds_to_chain(&mut self, held: Inputs) -> Inputs {
        let sources = [held.high(), held.low()].into_iter().filter(|source| *source != 0);
        let first = sources.fold(NONE, |chain, source| self.links.hold_to_edge(source, chain));
        Inputs::of_chain(&self.links.edges, first)
    }

    /// How far the chain has been read. That edge has the evaluation's stamp, as have the sources up to it.
    #[inline(always)]
    fn last_read_edge(&mut self, reading: &Reading) -> u32 {
        let expected = reading.expected.get();
        if expected.low() == RECORDING.low() {
            return expected.high();
        }
        self.stamps += 1;
        let passed = if expected == CHANGED { None } else { expected.passed_edge() };
        let mut last = reading.inputs.get().edge().unwrap_or(NONE);
        loop {
            let edge = self.links.edges[last];
            let list = self.links.list(edge.source);
            self.links.edges[list].stamp = self.stamps;
            if edge.chain == NONE || passed == Some(last) {
                self.links.edges[last].stamp = self.stamps;
                return last;
            }
            last = edge.chain;
        }
    }
}
