//! What the derive needs for `#[bindable(list)]` and `#[bindable(map)]`.

use crate::graph::Source;
use crate::observable::Notifies;
use std::hash::Hash;

use super::{ObservableList, ObservableMap};

/// A collection that `snapshot` can copy into a `Plain`.
pub trait CopyOut<Plain> {
    /// Copies it.
    #[track_caller]
    fn copy_out(&self) -> Plain;
}

impl<T: Clone> CopyOut<Vec<T>> for ObservableList<T> {
    fn copy_out(&self) -> Vec<T> {
        self.to_vec()
    }
}

impl<K: Hash + Eq + Clone + 'static, V: Clone, M: FromIterator<(K, V)>> CopyOut<M>
    for ObservableMap<K, V>
{
    fn copy_out(&self) -> M {
        self.iter().collect()
    }
}

/// A collection that `assign` can fill from a `Plain`.
pub trait Assign<Plain> {
    /// Writes it, and gives the call that notifies.
    #[track_caller]
    fn stage(&self, plain: Plain) -> impl FnOnce();
}

impl<T: PartialEq> Assign<Vec<T>> for ObservableList<T> {
    fn stage(&self, plain: Vec<T>) -> impl FnOnce() {
        self.stage_replace(plain)
    }
}

impl<K: Hash + Eq + Clone + 'static, V: PartialEq, M: IntoIterator<Item = (K, V)>> Assign<M>
    for ObservableMap<K, V>
{
    fn stage(&self, plain: M) -> impl FnOnce() {
        self.stage_replace(plain)
    }
}

impl<T> Notifies for ObservableList<T> {
    fn source(&self) -> &Source {
        self.source()
    }
}

impl<K, V> Notifies for ObservableMap<K, V> {
    fn source(&self) -> &Source {
        self.source()
    }
}
