//! `list[i]` and `map[key]`, which may be missing.

use std::borrow::Borrow;
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::hash::{BuildHasher, Hash};
use std::ops::{Deref, Index};
use std::rc::Rc;
use std::sync::Arc;

use super::ranks;
use crate::graph::Source;

/// A collection that can say that a key is missing.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` has no item at a `{Q}`",
    label = "indexed here"
)]
pub trait Lookup<Q: ?Sized> {
    /// The type of its items.
    type Item;
    /// A borrowed item.
    type Found<'a>: Deref<Target = Self::Item>
    where
        Self: 'a;

    /// The item at `key`.
    fn lookup(&self, key: &Q) -> Option<Self::Found<'_>>;
}

/// A plain collection whose items a two-way attribute can write.
pub trait Store<Q: ?Sized>: Lookup<Q> {
    /// Whether a write to a missing key adds it, as in a map.
    const GROWS: bool = false;

    /// The item at `key`.
    fn lookup_mut(&mut self, key: &Q) -> Option<&mut Self::Item>;

    /// Adds an item, in a collection that [`GROWS`](Self::GROWS).
    fn store(&mut self, _key: &Q, _item: Self::Item) {}
}

/// An observable collection whose items a two-way attribute can write.
pub trait SharedStore<Q: ?Sized>: Lookup<Q> + Clone {
    /// Changes the item at `key` in place, if it is there.
    fn edit_at(&self, key: &Q, f: impl FnOnce(&mut Self::Item));

    /// Replaces the item at `key`. A map adds a missing one.
    fn store(&self, key: &Q, item: Self::Item);

    /// What notifies for any change to the collection.
    fn whole(&self) -> &Source;
}

/// Any integer is an index, so that one below zero is missing like one past the end.
pub(crate) fn index<I: Copy + TryInto<usize>>(key: &I) -> Option<usize> {
    (*key).try_into().ok()
}

macro_rules! sequences {
    ($([$($generics:tt)*] $sequence:ty),*) => {$(
        impl<I: Copy + TryInto<usize>, $($generics)*> Lookup<I> for $sequence {
            type Item = T;
            type Found<'a> = &'a T where T: 'a;

            fn lookup(&self, key: &I) -> Option<&T> {
                self.get(index(key)?)
            }
        }

        impl<I: Copy + TryInto<usize>, $($generics)*> Store<I> for $sequence {
            fn lookup_mut(&mut self, key: &I) -> Option<&mut T> {
                self.get_mut(index(key)?)
            }
        }
    )*};
}

sequences!([T] Vec<T>, [T] VecDeque<T>, [T] [T], [T, const N: usize] [T; N]);

macro_rules! maps {
    ($([$($generics:tt)*] $map:ty: [$($key:tt)*]),*) => {$(
        impl<K: Borrow<Q> + $($key)*, Q: ?Sized + $($key)*, $($generics)*> Lookup<Q> for $map {
            type Item = V;
            type Found<'a> = &'a V where Self: 'a;

            fn lookup(&self, key: &Q) -> Option<&V> {
                self.get(key)
            }
        }

        impl<K: Borrow<Q> + $($key)*, Q: ?Sized + ToOwned<Owned = K> + $($key)*, $($generics)*> Store<Q> for $map {
            const GROWS: bool = true;

            fn lookup_mut(&mut self, key: &Q) -> Option<&mut V> {
                self.get_mut(key)
            }

            fn store(&mut self, key: &Q, item: V) {
                self.insert(key.to_owned(), item);
            }
        }
    )*};
}

maps!([V, S: BuildHasher] HashMap<K, V, S>: [Hash + Eq], [V] BTreeMap<K, V>: [Ord]);

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<C: Lookup<Q> + ?Sized, Q: ?Sized> Lookup<Q> for $pointer {
            type Item = C::Item;
            type Found<'a> = C::Found<'a> where Self: 'a;

            fn lookup(&self, key: &Q) -> Option<C::Found<'_>> {
                C::lookup(self, key)
            }
        }
    )*};
}

pointers!(&C, Box<C>, Rc<C>, Arc<C>);

ranks!(Indexed > IndexedByReference > PlainlyIndexed);

impl<'a, 'k, C: ?Sized, K> Indexed<(&'a C, &'k K)> {
    /// Starts the choice of how to look `key` up.
    #[inline]
    pub fn new(collection: &'a C, key: &'k K) -> Self {
        Self::wrap((collection, key))
    }
}

impl<'a, C: Lookup<K> + ?Sized, K> Indexed<(&'a C, &K)> {
    /// The key is of the collection's own type.
    #[inline]
    pub fn lookup(&self) -> Option<C::Found<'a>> {
        let (collection, key) = *self.subject();
        collection.lookup(key)
    }
}

impl<'a, C: Lookup<Q> + ?Sized, Q: ?Sized> IndexedByReference<(&'a C, &&Q)> {
    /// The key is a reference, as in `map["name"]`.
    pub fn lookup(&self) -> Option<C::Found<'a>> {
        let (collection, key) = *self.subject();
        collection.lookup(*key)
    }
}

impl<'a, C: ?Sized, K: Clone> PlainlyIndexed<(&'a C, &K)> {
    /// Any other type indexes as it does in Rust.
    pub fn lookup<Item: ?Sized>(&self) -> Option<&'a Item>
    where
        C: Index<K, Output = Item>,
    {
        let (collection, key) = *self.subject();
        Some(&collection[key.clone()])
    }
}
