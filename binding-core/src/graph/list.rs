//! A doubly linked list through the entries of an arena. A source's readers are one, and so is a queue of nodes.

use std::iter::{from_fn, successors};

use super::arena::{Arena, Id};

/// The start of a list. An entry is on at most one list at a time.
pub(super) struct List<T> {
    first: Option<Id<T>>,
}

/// An entry's place in its list.
pub(super) struct Neighbours<T> {
    /// The entry before this one, or `None` if it is on no list. The first entry stores the list's
    /// last one here, so that appending takes constant time.
    previous: Option<Id<T>>,
    next: Option<Id<T>>,
}

/// An entry that can be on a list.
pub(super) trait Listed: Sized {
    fn neighbours(&self) -> &Neighbours<Self>;

    fn neighbours_mut(&mut self) -> &mut Neighbours<Self>;
}

impl<T> Neighbours<T> {
    pub const UNLISTED: Self = Self { previous: None, next: None };

    #[inline]
    pub fn is_listed(&self) -> bool {
        self.previous.is_some()
    }

    #[inline]
    pub fn next(&self) -> Option<Id<T>> {
        self.next
    }
}

impl<T: Listed> List<T> {
    pub const EMPTY: Self = Self { first: None };

    #[inline]
    pub fn first(self) -> Option<Id<T>> {
        self.first
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.first.is_none()
    }

    #[inline]
    pub fn iter(self, arena: &Arena<T>) -> impl Iterator<Item = &T> {
        let mut next = self.first;
        from_fn(move || arena.get(next).inspect(|entry| next = entry.neighbours().next))
    }

    /// Appends an entry that is on no list.
    #[inline]
    pub fn push(&mut self, arena: &mut Arena<T>, id: Id<T>) {
        debug_assert!(!arena[id].neighbours().is_listed(), "{id:?} is on a list");
        let Some(first) = arena.get_mut(self.first) else {
            arena[id].neighbours_mut().previous = Some(id);
            self.first = Some(id);
            return;
        };
        let last = first.neighbours_mut().previous.replace(id);
        arena[id].neighbours_mut().previous = last;
        if let Some(last) = arena.get_mut(last) {
            last.neighbours_mut().next = Some(id);
        }
    }

    /// Takes out an entry that is on this list.
    #[inline]
    pub fn remove(&mut self, arena: &mut Arena<T>, id: Id<T>) {
        debug_assert!(arena[id].neighbours().is_listed(), "{id:?} is on no list");
        let Neighbours { previous, next } =
            std::mem::replace(arena[id].neighbours_mut(), Neighbours::UNLISTED);
        let mut follower = next;
        if self.first == Some(id) {
            self.first = next;
        } else if let Some(previous) = arena.get_mut(previous) {
            previous.neighbours_mut().next = next;
            // If the last entry goes, it is the first one that has to learn of the new last.
            follower = next.or(self.first);
        }
        if let Some(follower) = arena.get_mut(follower) {
            follower.neighbours_mut().previous = previous;
        }
    }

    /// Gives the entries' ids, and panics unless the links agree in both directions.
    pub fn checked(self, arena: &Arena<T>) -> Vec<Id<T>> {
        let ids: Vec<_> = successors(self.first, |id| arena[*id].neighbours().next).collect();
        let mut previous = ids.last().copied();
        for id in &ids {
            assert_eq!(arena[*id].neighbours().previous, previous, "the entry before {id:?}");
            previous = Some(*id);
        }
        ids
    }
}

impl<T> Clone for List<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for List<T> {}

#[cfg(test)]
mod tests {
    use super::*;

    struct Entry(Neighbours<Entry>);

    impl Listed for Entry {
        fn neighbours(&self) -> &Neighbours<Self> {
            &self.0
        }

        fn neighbours_mut(&mut self) -> &mut Neighbours<Self> {
            &mut self.0
        }
    }

    fn entries<const N: usize>() -> (Arena<Entry>, [Id<Entry>; N]) {
        let mut arena = Arena::new();
        let ids = [(); N].map(|()| arena.insert(Entry(Neighbours::UNLISTED)));
        (arena, ids)
    }

    #[test]
    fn entries_come_out_in_the_order_in_which_they_were_pushed() {
        let ((mut arena, [a, b, c]), mut list) = (entries(), List::EMPTY);
        [b, c, a].into_iter().for_each(|id| list.push(&mut arena, id));
        assert_eq!(list.checked(&arena), [b, c, a]);
    }

    /// Each step pushes one of four entries, or removes it if it is on the list.
    #[test]
    fn every_sequence_of_seven_steps_agrees_with_a_vector() {
        for sequence in 0..4_usize.pow(7) {
            let ((mut arena, ids), mut list, mut model) = (entries::<4>(), List::EMPTY, Vec::new());
            for id in (0..7).map(|step| ids[sequence / 4_usize.pow(step) % 4]) {
                assert_eq!(arena[id].0.is_listed(), model.contains(&id));
                if model.contains(&id) {
                    list.remove(&mut arena, id);
                    model.retain(|other| *other != id);
                } else {
                    list.push(&mut arena, id);
                    model.push(id);
                }
                assert_eq!(list.checked(&arena), model);
            }
        }
    }

    #[test]
    #[should_panic = "the entry before"]
    fn a_broken_link_is_found() {
        let ((mut arena, [a, b]), mut list) = (entries(), List::EMPTY);
        [a, b].into_iter().for_each(|id| list.push(&mut arena, id));
        arena[a].0.previous = Some(a);
        list.checked(&arena);
    }
}
