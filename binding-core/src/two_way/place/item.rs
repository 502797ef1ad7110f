//! The step `[key]`.

use std::ops::Index;

use super::{Author, Place, Writable, Written, differs, replace};
use crate::expression::{Equality, Lookup, SharedStore, Store};
use crate::graph::SourceKey;
use crate::ranks::ranks;

/// The item at a key of the plain collection at `P`.
pub struct Stored<'a, P, Q: ?Sized>(&'a P, &'a Q);

impl<P: Place<Value: Lookup<Q>>, Q: ?Sized> Place for Stored<'_, P, Q> {
    type Value = <P::Value as Lookup<Q>>::Item;

    fn read<R>(&self, f: impl FnOnce(&Self::Value) -> R) -> Option<R> {
        self.0.read(|collection| collection.lookup(self.1).map(|item| f(&item)))?
    }
}

impl<P: Writable<Value: Store<Q>>, Q: ?Sized> Writable for Stored<'_, P, Q> {
    fn fields(&self) -> Vec<SourceKey> {
        self.0.fields()
    }

    fn edit(&self, f: impl FnOnce(&mut Self::Value)) {
        self.0.edit(|collection| _ = collection.lookup_mut(self.1).map(f));
    }

    fn write(&self, value: Self::Value, equal: Equality<Self::Value>, _: Author) -> Written {
        match differs(self, &value, equal) {
            Some(true) => replace(self, value),
            None if <P::Value as Store<Q>>::GROWS && self.0.read(|_| ()).is_some() => {
                self.0.edit(|collection| collection.store(self.1, value));
            }
            _ => {}
        }
        Ok(())
    }
}

/// The item at a key of the observable collection at `P`.
pub struct Shared<'a, P, Q: ?Sized>(&'a P, &'a Q);

impl<P: Place<Value: SharedStore<Q>>, Q: ?Sized> Place for Shared<'_, P, Q> {
    type Value = <P::Value as Lookup<Q>>::Item;

    fn read<R>(&self, f: impl FnOnce(&Self::Value) -> R) -> Option<R> {
        Stored(self.0, self.1).read(f)
    }
}

/// The collection is cloned out, so that nothing above it is borrowed while its listeners run.
impl<P: Place<Value: SharedStore<Q>>, Q: ?Sized> Writable for Shared<'_, P, Q> {
    fn fields(&self) -> Vec<SourceKey> {
        Vec::from_iter(self.0.read(|collection| collection.whole().key()))
    }

    fn edit(&self, f: impl FnOnce(&mut Self::Value)) {
        if let Some(collection) = self.0.read(Clone::clone) {
            collection.edit_at(self.1, f);
        }
    }

    fn write(&self, value: Self::Value, equal: Equality<Self::Value>, _: Author) -> Written {
        if let Some(collection) =
            self.0.read(Clone::clone).filter(|_| differs(self, &value, equal) != Some(false))
        {
            collection.store(self.1, value);
        }
        Ok(())
    }
}

/// The item at a key of any other type at `P`.
pub struct Indexed<'a, P, K>(&'a P, &'a K);

impl<P: Place<Value: Index<K, Output: Sized>>, K: Clone> Place for Indexed<'_, P, K> {
    type Value = <P::Value as Index<K>>::Output;

    fn read<R>(&self, f: impl FnOnce(&Self::Value) -> R) -> Option<R> {
        self.0.read(|collection| f(&collection[self.1.clone()]))
    }
}

ranks!(Item > SharedByReference > PlainItem > ItemByReference > IndexedItem > NoItem);

impl<'a, P, K> Item<(&'a P, &'a K)> {
    /// Starts the choice of how to look `key` up.
    pub fn new(parent: &'a P, key: &'a K) -> Self {
        Self::wrap((parent, key))
    }
}

impl<'a, P: Place<Value: SharedStore<K>>, K> Item<(&'a P, &'a K)> {
    /// The collection is observable.
    pub fn place(&self) -> Shared<'a, P, K> {
        Shared(self.subject().0, self.subject().1)
    }
}

impl<'a, P: Place<Value: SharedStore<Q>>, Q: ?Sized> SharedByReference<(&'a P, &'a &'a Q)> {
    /// The same, with a reference as the key.
    pub fn place(&self) -> Shared<'a, P, Q> {
        Shared(self.subject().0, *self.subject().1)
    }
}

impl<'a, P: Place<Value: Lookup<K>>, K> PlainItem<(&'a P, &'a K)> {
    /// The key is of the collection's own type.
    pub fn place(&self) -> Stored<'a, P, K> {
        Stored(self.subject().0, self.subject().1)
    }
}

impl<'a, P: Place<Value: Lookup<Q>>, Q: ?Sized> ItemByReference<(&'a P, &'a &'a Q)> {
    /// The key is a reference, as in `map["name"]`.
    pub fn place(&self) -> Stored<'a, P, Q> {
        Stored(self.subject().0, *self.subject().1)
    }
}

impl<'a, P: Place<Value: Index<K, Output: Sized>>, K: Clone> IndexedItem<(&'a P, &'a K)> {
    /// Any other type indexes as it does in Rust, and is only read.
    pub fn place(&self) -> Indexed<'a, P, K> {
        Indexed(self.subject().0, self.subject().1)
    }
}

impl<'a, P: Place, K> NoItem<(&'a P, &'a K)> {
    /// Fails to compile.
    pub fn place(&self) -> Stored<'a, P, K>
    where
        P::Value: Lookup<K>,
    {
        Stored(self.subject().0, self.subject().1)
    }
}
