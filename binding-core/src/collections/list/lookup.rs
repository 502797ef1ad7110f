//! `list[index]` on an observable list.

use std::cell::Ref;

use crate::collections::{LiveList, ObservableList};
use crate::expression::{Lookup, SharedStore, index};
use crate::graph::Source;

impl<T, I: Copy + TryInto<usize>> Lookup<I> for LiveList<T> {
    type Item = T;
    type Found<'a> = Ref<'a, T>;

    fn lookup(&self, key: &I) -> Option<Ref<'_, T>> {
        Ref::filter_map(self.borrow_slice(), |items| items.get(index(key)?)).ok()
    }
}

impl<T, I: Copy + TryInto<usize>> Lookup<I> for ObservableList<T> {
    type Item = T;
    type Found<'a> = Ref<'a, T>;

    fn lookup(&self, key: &I) -> Option<Ref<'_, T>> {
        LiveList::lookup(self, key)
    }
}

impl<T, I: Copy + TryInto<usize>> SharedStore<I> for ObservableList<T> {
    fn whole(&self) -> &Source {
        self.source()
    }

    fn edit_at(&self, key: &I, f: impl FnOnce(&mut T)) {
        if let Some(index) = index(key).filter(|index| *index < self.count()) {
            self.update(index, f);
        }
    }

    fn store(&self, key: &I, item: T) {
        if let Some(index) = index(key).filter(|index| *index < self.count()) {
            self.set(index, item);
        }
    }
}
