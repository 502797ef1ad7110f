//! How the items to show differ from those that the view has been told of.

use super::shown::{Place, Shown};
use crate::collections::{Alignment, Chunks, Delta, Matching, Stamp};
use crate::toolkit::RowsChange;

pub(super) struct Difference {
    delta: Delta,
    /// The stamps in the delta's stretches, before and now.
    old: Vec<Stamp>,
    new: Vec<Stamp>,
    matching: Matching,
}

impl Difference {
    pub fn new<T>(delta: Delta, told: &Chunks<Stamp>, shown: &Shown<'_, T>) -> Self {
        let stretches = delta.stretches().iter();
        let old: Vec<_> = stretches.flat_map(|it| told.range(it.old.clone())).copied().collect();
        let new = shown.new_stamps(&delta);
        let matching = Matching::by_key(
            (old.len(), |at: usize| old[at].id),
            (new.len(), |at: usize| new[at].id),
        );
        Self { delta, old, new, matching }
    }

    pub fn rows_change(&self) -> RowsChange {
        RowsChange::new(&Alignment::new(&self.delta, &self.matching))
    }

    /// Where the items are that are new or have been written, in the list's own order.
    pub fn arrivals<T>(&self, shown: &Shown<'_, T>) -> Vec<Place> {
        let is_kept =
            |at: usize| self.matching.source(at).is_some_and(|it| self.old[it] == self.new[at]);
        let indices = self.delta.new_indices().enumerate().filter(|(at, _)| !is_kept(*at));
        let indices: Vec<_> = indices.map(|(_, index)| index).collect();
        let mut places = shown.places(self.delta.stretches().iter().map(|it| it.new.clone()));
        places.retain(|place| indices.binary_search(&place.index).is_ok());
        places
    }

    /// Makes `told` the stamps of the items to show.
    pub fn apply(self, told: &mut Chunks<Stamp>) {
        let mut new = self.new.into_iter();
        for stretch in self.delta.stretches() {
            told.splice(stretch.replaced(), new.by_ref().take(stretch.new.len()).collect());
        }
    }
}
