//! Cutting off attributes that keep dirtying each other.

use std::cell::Cell;

use super::{Node, Slots, registers, with};
use crate::diagnostics::{self, Diagnostic, Location};

/// How many times one frame evaluates the same attribute before it gives up on a cycle.
pub const MAX_ROUNDS: u32 = 100;

/// Where the slots of one node stand in the user's source.
#[derive(Debug)]
pub struct Site {
    /// The layout's file.
    pub file: &'static str,
    /// Each slot's attribute and line.
    pub slots: &'static [(&'static str, u32)],
    /// The slots that attach listeners, which run once even in a row that is recycled.
    pub listeners: Slots,
}

impl Site {
    pub(crate) fn location(&self, slot: u32) -> Location {
        let (attribute, line) = self.slots[slot as usize];
        Location { attribute, file: self.file, line }
    }
}

/// Counts how often something happens in one outermost pass.
#[derive(Default)]
pub(crate) struct Rounds(Cell<(u32, u32)>);

impl Rounds {
    /// Counts one more, and says whether they are used up.
    pub fn is_late(&self) -> bool {
        let (epoch, (last, count)) = (registers(|registers| registers.epoch.get()), self.0.get());
        let count = if last == epoch { count + 1 } else { 1 };
        self.0.set((epoch, count));
        count >= MAX_ROUNDS
    }
}

/// A slot that was still running in its node's last round.
pub(super) struct Suspect {
    node: u32,
    slot: u32,
    location: Location,
    cut: bool,
}

impl Node {
    /// Lets each slot run once more after the last round, so that only those in the cycle lose a write.
    #[cold]
    pub(crate) fn allow_late(&self, slot: u32, location: Location) -> bool {
        with(|graph| {
            let known = graph
                .suspects
                .iter_mut()
                .find(|suspect| (suspect.node, suspect.slot) == (self.0, slot));
            if let Some(suspect) = known {
                suspect.cut = true;
                return false;
            }
            graph.suspects.push(Suspect { node: self.0, slot, location, cut: false });
            true
        })
        .unwrap_or(false)
    }
}

#[cold]
pub(super) fn report() {
    let suspects = with(|graph| std::mem::take(&mut graph.suspects)).unwrap_or_default();
    if suspects.iter().any(|suspect| suspect.cut) {
        with(|graph| graph.links.forget_news());
        let mut attributes: Vec<_> = suspects.iter().map(|suspect| suspect.location).collect();
        attributes.sort_by_key(|location| (location.file, location.line, location.attribute));
        attributes.dedup();
        diagnostics::report(&Diagnostic::Cycle { attributes });
    }
}
