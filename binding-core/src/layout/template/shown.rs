//! A list's entries in the order in which a view shows them.
//!
//! Throughout a template, an *index* counts in that order, and a *position* in the list's own.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use crate::collections::{Arrangement, Delta, Entries, Stamp};

/// What sorts the items, or `None` if indices and positions are the same.
#[derive(Clone, Default)]
pub(super) struct Order(pub Option<Rc<RefCell<Arrangement>>>);

impl Order {
    /// This is only a guess unless the order [is settled](Self::is_settled).
    pub fn position(&self, index: usize) -> usize {
        let sorted = self.0.as_ref().and_then(|order| order.try_borrow().ok()?.position(index));
        sorted.unwrap_or(index)
    }

    pub fn positions(&self, indices: Range<usize>) -> Vec<usize> {
        let Some(order) = &self.0 else { return indices.collect() };
        order.borrow().locate(indices).into_iter().map(|(_, position)| position).collect()
    }

    /// Whether it is as the view was last told, which it is not during a sort or after one has panicked.
    pub fn is_settled(&self) -> bool {
        let is_settled = |order: &Arrangement| order.is_sound() && order.changes.is_empty();
        self.0.as_ref().is_none_or(|order| order.try_borrow().is_ok_and(|order| is_settled(&order)))
    }

    /// How the items on show differ from the `known` ones, which were in the order `before`.
    /// `unsorted` is how the list itself has changed.
    pub fn take_delta<T>(
        &self,
        before: &Self,
        unsorted: Delta,
        known: usize,
        entries: &Entries<T>,
    ) -> Delta {
        let sorted = self.0.as_ref().map(|order| std::mem::take(&mut order.borrow_mut().changes));
        if self.0.as_ref().map(Rc::as_ptr) == before.0.as_ref().map(Rc::as_ptr) {
            sorted.unwrap_or(unsorted)
        } else {
            Delta::whole(known, entries.len())
        }
    }
}

/// Entries, and an order that was worked out for them.
pub(super) struct Shown<'a, T> {
    pub entries: &'a Entries<T>,
    pub order: &'a Order,
}

impl<'a, T> Shown<'a, T> {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn stamp(&self, index: usize) -> Stamp {
        self.entries.stamps[self.order.position(index)]
    }

    pub fn value(&self, index: usize) -> &'a T {
        &self.entries.values[self.order.position(index)]
    }

    /// The stamps in the stretches of `delta`.
    pub fn new_stamps(&self, delta: &Delta) -> Vec<Stamp> {
        if self.order.0.is_none() {
            return self.entries.new_stamps(delta);
        }
        let mut stamp = self.entries.stamps.finder();
        self.places(delta.new_ranges()).iter().map(|place| *stamp(place.position)).collect()
    }

    /// Where the items at `ranges` of indices are.
    pub fn places(&self, ranges: impl Iterator<Item = Range<usize>>) -> Vec<Place> {
        let mut places = Vec::new();
        for indices in ranges {
            let pairs = self.order.positions(indices.clone()).into_iter().zip(indices);
            places.extend(pairs.map(|(position, index)| Place { position, index }));
        }
        places
    }
}

#[derive(Clone, Copy)]
pub(super) struct Place {
    pub position: usize,
    pub index: usize,
}
