//! A vector whose places are given out again, and the typed ids of those places.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::num::NonZeroU32;
use std::ops::{Index, IndexMut};

/// The place of a `T` in an [`Arena`]. It counts from 1, so that an `Option` of it takes no more room.
pub(crate) struct Id<T>(NonZeroU32, PhantomData<fn() -> T>);

impl<T> Id<T> {
    fn of_index(index: usize) -> Self {
        let number = u32::try_from(index + 1).ok().and_then(NonZeroU32::new);
        Self(number.expect("a thread has fewer than 2^32 dependencies"), PhantomData)
    }

    /// The index of `None` is beyond every arena.
    #[inline]
    fn index(id: Option<Self>) -> usize {
        id.map_or(0, |id| id.0.get()).wrapping_sub(1) as usize
    }
}

/// The fewest places that an arena grows by.
const MIN_GROWTH: usize = 32;

pub(super) struct Arena<T> {
    entries: Vec<T>,
    free: Vec<Id<T>>,
}

impl<T> Arena<T> {
    pub const fn new() -> Self {
        Self { entries: Vec::new(), free: Vec::new() }
    }

    #[inline]
    pub fn insert(&mut self, entry: T) -> Id<T> {
        match self.free.pop() {
            Some(id) => {
                self[id] = entry;
                id
            }
            None => self.append(entry),
        }
    }

    #[cold]
    fn append(&mut self, entry: T) -> Id<T> {
        let len = self.entries.len();
        // It never shrinks, so it grows by 3% where a `Vec` would double.
        if len == self.entries.capacity() {
            self.entries.reserve_exact(MIN_GROWTH.max(len / 32));
        }
        self.entries.push(entry);
        Id::of_index(len)
    }

    /// Frees a place. The entry stays there until the place is used again, so it must own nothing.
    #[inline]
    pub fn release(&mut self, id: Id<T>) {
        self.free.push(id);
    }

    /// The entry at a link, if there is one. One comparison tests for `None` and checks the bounds.
    #[inline]
    pub fn get(&self, id: Option<Id<T>>) -> Option<&T> {
        self.entries.get(Id::index(id))
    }

    #[inline]
    pub fn get_mut(&mut self, id: Option<Id<T>>) -> Option<&mut T> {
        self.entries.get_mut(Id::index(id))
    }

    pub fn is_empty(&self) -> bool {
        self.free.len() == self.entries.len()
    }

    /// The entries of all places, the free ones too.
    pub fn all_places(&self) -> impl Iterator<Item = &T> {
        self.entries.iter()
    }

    /// The places that are in use. This is slow, and only for checks.
    pub fn ids(&self) -> BTreeSet<Id<T>> {
        let mut used: BTreeSet<_> = (0..self.entries.len()).map(Id::of_index).collect();
        self.free.iter().for_each(|id| assert!(used.remove(id), "{id:?} was freed twice"));
        used
    }
}

impl<T> Index<Id<T>> for Arena<T> {
    type Output = T;

    #[inline]
    fn index(&self, id: Id<T>) -> &T {
        self.get(Some(id)).unwrap_or_else(|| foreign_id())
    }
}

impl<T> IndexMut<Id<T>> for Arena<T> {
    #[inline]
    fn index_mut(&mut self, id: Id<T>) -> &mut T {
        self.get_mut(Some(id)).unwrap_or_else(|| foreign_id())
    }
}

#[cold]
fn foreign_id() -> ! {
    panic!("an id is not of this arena")
}

// The derives would ask the same of `T`.

impl<T> Clone for Id<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Id<T> {}

impl<T> PartialEq for Id<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Eq for Id<T> {}

impl<T> Hash for Id<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<T> PartialOrd for Id<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> Ord for Id<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<T> fmt::Debug for Id<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = std::any::type_name::<T>().rsplit("::").next().unwrap_or_default();
        write!(f, "{name} {}", self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_freed_place_is_given_out_again() {
        let mut arena = Arena::new();
        let [a, b] = ['a', 'b'].map(|letter| arena.insert(letter));
        arena.release(a);
        assert_eq!(arena.ids(), [b].into());
        assert_eq!(arena.insert('c'), a);
        assert_eq!([arena[a], arena[b]], ['c', 'b']);
    }

    #[test]
    fn it_is_empty_once_every_place_is_freed() {
        let mut arena = Arena::new();
        let ids: Vec<_> = (0..100).map(|number| arena.insert(number)).collect();
        for id in ids {
            assert!(!arena.is_empty());
            arena.release(id);
        }
        assert!(arena.is_empty());
    }

    #[test]
    #[should_panic = "freed twice"]
    fn a_place_that_was_freed_twice_is_found() {
        let mut arena = Arena::new();
        let id = arena.insert(());
        arena.release(id);
        arena.release(id);
        arena.ids();
    }
}
