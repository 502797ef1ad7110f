//! How far a write reaches: it marks its readers, and makes all beyond a derived value unsure.

use super::derivation::Staleness;
use super::links::{Head, Reader};
use super::{DERIVED, Graph, Standing};

impl Graph {
    /// Says whether one of them is a hook.
    #[inline(always)]
    pub(super) fn mark_readers(&mut self, mut readers: Head) -> bool {
        let mut is_hooked = false;
        if let Some(reader) = readers.only_reader() {
            return self.mark_reader(reader);
        }
        while let Some(reader) = readers.next_of_list(&self.links.edges) {
            if self.mark_reader(reader) {
                std::hint::cold_path();
                is_hooked = true;
            }
        }
        is_hooked
    }

    /// Says whether it is a hook.
    #[inline(always)]
    fn mark_reader(&mut self, Reader { id, slots }: Reader) -> bool {
        match self.nodes.get(id).map(|entry| entry.standing) {
            Some(Standing::Hook) => return true,
            Some(_) => self.nodes.mark(id, slots),
            None => {
                // Mostly it has one reader, a slot.
                if let Some(readers) = self.make_stale(id, Staleness::Dirty)
                    && !readers.only_reader().is_some_and(|reader| self.doubt_slots(reader))
                {
                    self.spread_doubt(readers);
                }
            }
        }
        false
    }

    #[inline(always)]
    fn make_stale(&self, id: u32, staleness: Staleness) -> Option<Head> {
        self.links.derived.get(id.wrapping_sub(DERIVED))?.make_stale(staleness)
    }

    /// Says whether the reader is a node.
    #[inline(always)]
    fn doubt_slots(&mut self, reader: Reader) -> bool {
        let Some(entry) = self.nodes.get_mut(reader.id) else { return false };
        entry.unsure |= reader.slots;
        self.nodes.schedule(reader.id);
        true
    }

    /// Makes the readers of a value that has just gone stale unsure, and theirs in turn.
    #[inline(never)]
    fn spread_doubt(&mut self, readers: Head) {
        let mut next = Some(readers);
        while let Some(mut readers) = next {
            while let Some(reader) = readers.next(&self.links.edges) {
                if !self.doubt_slots(reader) {
                    self.spreading.extend(self.make_stale(reader.id, Staleness::Unsure));
                }
            }
            next = self.spreading.pop();
        }
    }

    /// Tells the unsure readers of a derived value that it did change.
    #[inline(always)]
    pub(super) fn confirm_readers(&mut self, source: u32) {
        let mut readers = self.links.head_of(source);
        while let Some(Reader { id, slots }) = readers.next(&self.links.edges) {
            if let Some(entry) = self.nodes.get_mut(id) {
                entry.dirty |= entry.unsure & slots;
            } else if let Some(value) = self.links.derivation(id)
                && value.staleness.get() == Staleness::Unsure
            {
                value.staleness.set(Staleness::Dirty);
            }
        }
    }
}
