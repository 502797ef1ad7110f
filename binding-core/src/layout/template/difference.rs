//! How the items to show differ from those that the view has been told of.

use super::RowsChange;
use super::shown::{Place, Shown};
use crate::collections::{Alignment, Chunks, Delta, Matching, Stamp};

pub(super) struct Difference {
    delta: Delta,
    /// The stamps in the delta's stretches, before and now.
    old: Vec<Stamp>,
    new: Vec<Stamp>,
    matching: Matching,
}

impl Difference {
    pub fn new<T>(delta: Delta, told: &Chunks<Stamp>, shown: &Shown<'_, T>) -> Self {
        let (old, new) = (told.copy_all(delta.old_ranges()), shown.new_stamps(&delta));
        let matching = Matching::by_entry(&old, &new);
        Self { delta, old, new, matching }
    }

    pub fn rows_change(&self) -> RowsChange {
        RowsChange::new(&Alignment::new(&self.delta, &self.matching))
    }

    /// Where the items are that are new or have been written.
    pub fn arrivals<T>(&self, shown: &Shown<'_, T>) -> Vec<Place> {
        let is_kept =
            |at: usize| self.matching.source(at).is_some_and(|it| self.old[it] == self.new[at]);
        let places = shown.places(self.delta.new_ranges()).into_iter().enumerate();
        places.filter(|(at, _)| !is_kept(*at)).map(|(_, place)| place).collect()
    }

    /// Makes `told` the stamps of the items to show.
    pub fn apply(self, told: &mut Chunks<Stamp>) {
        let mut new = self.new.into_iter();
        for stretch in self.delta.stretches() {
            told.splice(stretch.replaced(), new.by_ref().take(stretch.new.len()).collect());
        }
    }
}
