use std::cell::Cell;
use std::ops::Range;

use super::{Delta, Entries, Stamp};
use crate::observable::ObservableField;

/// The entries of a list that follows something else, as seen by the code that keeps them up to date.
pub(crate) struct Output<T> {
    pub(super) entries: ObservableField<Entries<T>>,
    /// Counts the changes. The list's readers follow this number.
    pub(super) version: Cell<u64>,
}

impl<T> Output<T> {
    pub fn len(&self) -> usize {
        self.entries.peek().len()
    }

    /// Replaces the stretches of `delta` by what `fetch` gives for their new indices. `list` stands
    /// for the list that the entries are from.
    ///
    /// A panic in `fetch` changes nothing. The old values are given back, for the caller to drop.
    pub fn apply(
        &self,
        list: Stamp,
        delta: &Delta,
        fetch: impl Fn(Range<usize>) -> (Vec<T>, Vec<Stamp>),
    ) -> Vec<Vec<T>> {
        let mut parts: Vec<_> =
            delta.stretches().iter().map(|it| (it, fetch(it.new.clone()))).collect();
        let is_same_list = {
            let old = self.entries.peek();
            parts.retain(|(it, (_, stamps))| !old.stamps.range(it.old.clone()).eq(stamps));
            old.list == list
        };
        if parts.is_empty() && is_same_list {
            return Vec::new();
        }
        self.entries.stage(|entries| {
            entries.list = list;
            self.version.update(|version| version + 1);
            let parts = parts.into_iter();
            parts
                .map(|(it, (values, stamps))| entries.splice(it.replaced(), values, stamps))
                .collect()
        })
    }
}
