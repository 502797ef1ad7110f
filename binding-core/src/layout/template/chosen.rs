//! The items that are chosen, and where in the list each of them is.
//!
//! A chosen item follows its entry. Only one that has lost it is looked for by its value, so a
//! change to the list compares few items, however many are selected.

use std::collections::HashMap;

use super::RowsChange;
use super::difference::Difference;
use super::shown::{Place, Shown};
use crate::collections::{FEW, Stamp, equal_pairs};
use crate::expression::Hashing;

pub(super) struct Chosen<T> {
    /// As the layout or the user chose it.
    pub item: T,
    /// `None` while it is not in the list.
    pub index: Option<usize>,
    /// The entry that held it last, in which it may come back through a filter.
    entry: Option<Stamp>,
    /// That entry's position. Items that are looked for in the list's own order are found soonest.
    position: Option<usize>,
    /// What the entry holds, if it has been given another value since.
    rewritten: Option<Box<T>>,
    /// Whether that value came from the item's own row.
    pub is_edited: bool,
    /// Whether the whole list has been searched for it in vain, so that only arrivals can be it.
    is_absent: bool,
}

impl<T> Chosen<T> {
    pub fn new(item: T) -> Self {
        let (index, entry, position, rewritten, is_edited, is_absent) = Default::default();
        Self { item, index, entry, position, rewritten, is_edited, is_absent }
    }

    pub fn found(&mut self, index: usize, entry: Stamp, position: usize) {
        (self.index, self.entry, self.position) = (Some(index), Some(entry), Some(position));
        (self.rewritten, self.is_edited, self.is_absent) = (None, false, false);
    }

    /// The value that the view shows as selected.
    pub fn current(&self) -> &T {
        self.rewritten.as_deref().unwrap_or(&self.item)
    }

    /// Settles what a new value of its entry means. If it `follows` that, it becomes the new value,
    /// and this returns true. Otherwise it loses the entry.
    pub fn settle(&mut self, follows: bool) -> bool {
        let Some(value) = self.rewritten.take() else { return false };
        self.is_edited = false;
        if follows {
            self.item = *value;
        } else {
            (self.index, self.entry) = (None, None);
        }
        follows
    }
}

/// How items of one type are told apart.
pub(super) struct Finder<T> {
    pub equal: fn(&T, &T) -> bool,
    pub hash: Hashing<T>,
}

impl<T: Clone> Finder<T> {
    /// An item with a NaN in it differs from itself, and must not lose its selection for that.
    pub fn is_same(&self, a: &T, b: &T) -> bool {
        (self.equal)(a, b) || (!(self.equal)(a, a) && !(self.equal)(b, b))
    }

    /// Makes `items` the chosen ones. Those that are among the `old` ones keep their entries.
    pub fn choose(&self, items: Vec<T>, old: &[Chosen<T>]) -> Vec<Chosen<T>> {
        let olds: Vec<_> = old.iter().map(Chosen::current).collect();
        let pairs = equal_pairs(&Vec::from_iter(&items), &olds, self.equal, self.hash);
        let mut chosen: Vec<_> = items.into_iter().map(Chosen::new).collect();
        for (new, old) in pairs.into_iter().map(|(new, at)| (new, &old[at])) {
            let new = &mut chosen[new];
            (new.index, new.entry, new.position) = (old.index, old.entry, old.position);
        }
        chosen
    }

    /// Follows the entries through a change, after which the list is `shown`.
    ///
    /// With `waits`, an item that has gone takes any equal one, and otherwise only one that arrives
    /// in this change. An entry that has been given another value stays chosen if the old value is
    /// nowhere else.
    pub fn follow(
        &self,
        chosen: &mut [Chosen<T>],
        (difference, change, shown): (&Difference, &RowsChange, &Shown<'_, T>),
        waits: bool,
    ) {
        let mut rewritten = Vec::new();
        for (at, one) in chosen.iter_mut().enumerate() {
            one.index = one.index.and_then(|old| change.new_index(old));
            let Some(index) = one.index else {
                one.settle(one.is_edited);
                continue;
            };
            let (entry, position) = (shown.stamp(index), shown.order.position(index));
            if one.entry == Some(entry) {
                one.position = Some(position);
                one.is_edited &= one.rewritten.is_some();
            } else if one.is_edited {
                (one.entry, one.position) = (Some(entry), Some(position));
                one.rewritten = Some(Box::new(shown.value(index).clone()));
            } else if self.is_same(&one.item, shown.value(index)) {
                one.found(index, entry, position);
            } else {
                one.index = None;
                rewritten.push((at, index));
            }
        }
        if chosen.iter().all(|one| one.index.is_some()) {
            return;
        }

        if !waits || chosen.iter().all(|one| one.index.is_some() || one.is_absent) {
            self.search_among(chosen, shown, difference.arrivals(shown));
        } else {
            self.search(chosen, shown);
        }
        let taken = taken_indices(chosen);
        for (at, index) in rewritten {
            let one = &mut chosen[at];
            if one.index.is_none() && taken.binary_search(&index).is_err() {
                one.found(index, shown.stamp(index), shown.order.position(index));
                one.rewritten = Some(Box::new(shown.value(index).clone()));
            }
        }
    }

    /// Whether [`search`](Self::search) has anything to look for.
    pub fn needs_search(chosen: &[Chosen<T>]) -> bool {
        chosen.iter().any(|one| one.index.is_none() && !one.is_absent)
    }

    /// Looks through the whole list for the items that have no index.
    pub fn search(&self, chosen: &mut [Chosen<T>], shown: &Shown<'_, T>) {
        self.search_among(chosen, shown, shown.places(std::iter::once(0..shown.len())));
    }

    /// Looks in those of the `free` places that no chosen item has.
    fn search_among(&self, chosen: &mut [Chosen<T>], shown: &Shown<'_, T>, mut free: Vec<Place>) {
        let taken = taken_indices(chosen);
        free.retain(|place| taken.binary_search(&place.index).is_err());
        free.sort_unstable_by_key(|place| place.position);
        let mut missing: Vec<_> = chosen.iter_mut().filter(|one| one.index.is_none()).collect();
        missing.iter_mut().for_each(|one| one.is_absent = true);
        let stamp = |place: Place| shown.entries.stamps[place.position];
        let value = |place: Place| &shown.entries.values[place.position];
        let claim = |one: &mut Chosen<T>, at: Place| one.found(at.index, stamp(at), at.position);

        if missing.len() > FEW && !free.is_empty() {
            let ids = missing.iter().enumerate().filter_map(|(at, one)| Some((one.entry?.id, at)));
            let ids: HashMap<_, _> = ids.collect();
            free.retain(|&place| {
                let is_back = |at: &&usize| self.is_same(&missing[**at].item, value(place));
                let back = ids.get(&stamp(place).id).filter(is_back);
                back.map(|at| claim(missing[*at], place)).is_none()
            });
            missing.retain(|one| one.index.is_none());
        }

        // Those that have never been in the list stay in the order in which they were given.
        missing.sort_by_key(|one| one.position);
        let items: Vec<_> = missing.iter().map(|one| &one.item).collect();
        let mut value_at = shown.entries.values.finder();
        let values: Vec<_> = free.iter().map(|place| value_at(place.position)).collect();
        for (one, at) in equal_pairs(&items, &values, self.equal, self.hash) {
            claim(missing[one], free[at]);
        }
    }
}

/// The indices of the `chosen` items, in order.
fn taken_indices<T>(chosen: &[Chosen<T>]) -> Vec<usize> {
    let mut indices: Vec<_> = chosen.iter().filter_map(|one| one.index).collect();
    indices.sort_unstable();
    indices
}
