//! A list's entries in the order in which a view shows them.
//!
//! Throughout a template, an *index* counts in that order, and a *position* in the list's own.

use crate::collections::{Entries, Stamp};

/// The position of the item at each index, or `None` if the two are the same.
#[derive(Default)]
pub(super) struct Order(pub Option<Vec<usize>>);

impl Order {
    pub fn position(&self, index: usize) -> usize {
        self.0.as_ref().map_or(index, |positions| positions[index])
    }

    /// The index of the item at each of `len` positions.
    pub fn indices(&self, len: usize) -> Vec<usize> {
        let mut indices: Vec<_> = (0..len).collect();
        self.0.iter().flatten().enumerate().for_each(|(index, at)| indices[*at] = index);
        indices
    }
}

/// Entries, and an order that was worked out for them.
pub(super) struct Shown<'a, T> {
    pub entries: &'a Entries<T>,
    pub order: &'a Order,
}

impl<'a, T> Shown<'a, T> {
    pub fn len(&self) -> usize {
        self.entries.stamps.len()
    }

    pub fn stamp(&self, index: usize) -> Stamp {
        self.entries.stamps[self.order.position(index)]
    }

    pub fn value(&self, index: usize) -> &'a T {
        &self.entries.values[self.order.position(index)]
    }
}
