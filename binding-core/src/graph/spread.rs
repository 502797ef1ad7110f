//! How far a write reaches: it marks its readers, and makes all beyond a derived value unsure.

use super::arena::Arena;
use super::links::{Edge, Head, Links, Reader};
use super::queue::Nodes;
use super::staleness::{Derivation, Staleness};
use super::{DERIVED, Graph, Standing, registers};

impl Graph {
    /// Says whether the source has hooks.
    #[inline(always)]
    pub(super) fn mark_readers(&mut self, source: u32) -> bool {
        let head = *self.links.head(source);
        let Self { links: Links { edges, derived, .. }, nodes, spreading, .. } = self;
        let mut is_hooked = false;
        head.for_each(
            edges,
            #[inline(always)]
            |Reader { id, slots }| {
                if let Some(entry) = nodes.get(id) {
                    if entry.standing == Standing::Top {
                        nodes.mark_at_top(id, slots);
                    } else if entry.standing == Standing::Hook {
                        is_hooked = true;
                    } else {
                        nodes[id].dirty |= slots;
                        nodes.schedule_nested(id);
                    }
                } else if let Some(value) = derived.get_mut(id.wrapping_sub(DERIVED))
                    && value.make_stale(Staleness::Dirty)
                {
                    registers(|registers| registers.raise_doubt());
                    // Mostly it has one reader, a slot.
                    let head = value.head;
                    if !head.only_reader().is_some_and(|reader| doubt_slots(nodes, reader)) {
                        spread_doubt(edges, derived, nodes, spreading, head);
                    }
                }
            },
        );
        is_hooked
    }

    /// Tells the unsure readers of a derived value that it did change.
    #[inline(always)]
    pub(super) fn confirm_readers(&mut self, head: Head) {
        let Self { links: Links { edges, derived, .. }, nodes, .. } = self;
        head.for_each(
            edges,
            #[inline(always)]
            |Reader { id, slots }| {
                if let Some(entry) = nodes.get_mut(id) {
                    entry.dirty |= entry.unsure & slots;
                } else if let Some(value) = derived.get_mut(id.wrapping_sub(DERIVED))
                    && value.staleness == Staleness::Unsure
                {
                    value.staleness = Staleness::Dirty;
                }
            },
        );
    }
}

/// Says whether the reader is a node.
#[inline(always)]
fn doubt_slots(nodes: &mut Nodes, reader: Reader) -> bool {
    let Some(entry) = nodes.get_mut(reader.id) else { return false };
    entry.unsure |= reader.slots;
    nodes.schedule(reader.id);
    true
}

/// Makes the readers of a value that has just gone stale unsure, and theirs in turn.
#[inline(never)]
fn spread_doubt(
    edges: &Arena<Edge>,
    derived: &mut Arena<Derivation>,
    nodes: &mut Nodes,
    waiting: &mut Vec<Head>,
    head: Head,
) {
    let mut next = Some(head);
    while let Some(head) = next {
        head.for_each(edges, |reader| {
            if !doubt_slots(nodes, reader)
                && let Some(value) = derived.get_mut(reader.id.wrapping_sub(DERIVED))
                && value.make_stale(Staleness::Unsure)
            {
                waiting.push(value.head);
            }
        });
        next = waiting.pop();
    }
}
