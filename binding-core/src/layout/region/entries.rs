//! What a region holds, and how many views come before each entry.

use std::ops::Range;

use super::{Inner, Region};
use crate::collections::{Id, Lineup, Slab};
use crate::view::Container;

/// Up to this many entries are counted through, which takes no room.
const FEW: usize = 64;

/// `None` stands for one view.
pub(super) type Entry<C> = Option<Region<C>>;

pub(super) enum Entries<C: Container> {
    Few(Vec<Entry<C>>),
    Many(Box<Many<C>>),
}

pub(super) struct Many<C: Container> {
    /// A region in here has its id as its `seat`.
    entries: Slab<Entry<C>>,
    /// Each entry weighs as much as it has views.
    order: Lineup,
}

pub(super) fn views_in<C: Container>(entry: &Entry<C>) -> usize {
    entry.as_ref().map_or(1, |region| region.0.views.get())
}

impl<C: Container> Entries<C> {
    pub fn len(&self) -> usize {
        match self {
            Self::Few(entries) => entries.len(),
            Self::Many(many) => many.order.len(),
        }
    }

    pub fn views_before(&self, position: usize) -> usize {
        match self {
            Self::Few(entries) => entries[..position].iter().map(views_in).sum(),
            Self::Many(many) => {
                let before = many.order.get(position).and_then(|id| many.order.weight_before(id));
                before.unwrap_or_else(|| many.order.weight())
            }
        }
    }

    /// `None` if `child` is not among the entries.
    pub fn views_before_region(&self, child: &Inner<C>) -> Option<usize> {
        let is_child =
            |entry: &Entry<C>| entry.as_ref().is_some_and(|it| std::ptr::eq(&*it.0, child));
        match self {
            Self::Few(entries) => Some(self.views_before(entries.iter().rposition(is_child)?)),
            Self::Many(many) => {
                many.entries.get(child.seat.get()).filter(|entry| is_child(entry))?;
                many.order.weight_before(child.seat.get())
            }
        }
    }

    /// Notes that the region at `seat` has gained or lost views.
    pub fn note_growth(&mut self, seat: Id, by: isize) {
        if let Self::Many(many) = self {
            many.order.add_weight(seat, by);
        }
    }

    pub fn insert(&mut self, position: usize, entry: Entry<C>) {
        match self {
            Self::Few(entries) if entries.len() < FEW => entries.insert(position, entry),
            Self::Few(entries) => {
                entries.insert(position, entry);
                let mut many = Many { entries: Slab::default(), order: Lineup::default() };
                entries.drain(..).enumerate().for_each(|(at, entry)| many.insert(at, entry));
                *self = Self::Many(Box::new(many));
            }
            Self::Many(many) => many.insert(position, entry),
        }
    }

    pub fn remove(&mut self, position: usize) -> Entry<C> {
        match self {
            Self::Few(entries) => entries.remove(position),
            Self::Many(many) => many.entries.remove(many.order.remove(position)).flatten(),
        }
    }

    /// Removes some entries, and says how many views they had.
    pub fn remove_all(&mut self, positions: Range<usize>) -> usize {
        positions.rev().map(|position| views_in(&self.remove(position))).sum()
    }
}

impl<C: Container> Many<C> {
    fn insert(&mut self, position: usize, entry: Entry<C>) {
        let views = views_in(&entry);
        let seat = self.entries.insert(entry);
        self.entries[seat].iter().for_each(|region| region.0.seat.set(seat));
        self.order.insert_weighing(position, seat, views);
    }
}
