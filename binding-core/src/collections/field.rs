//! What the derive needs for `#[bindable(list)]` and `#[bindable(map)]`.

use std::hash::Hash;

use super::{ObservableList, ObservableMap};

/// The type of a `#[bindable(list)]` field.
#[diagnostic::on_unimplemented(
    message = "`#[bindable(list)]` needs a `Vec`, but this is a `{Self}`",
    label = "not a `Vec`"
)]
pub trait ListField {
    /// Its items.
    type Item;
}

impl<T> ListField for Vec<T> {
    type Item = T;
}

/// The type of a `#[bindable(map)]` field.
#[diagnostic::on_unimplemented(
    message = "`#[bindable(map)]` needs a map, but this is a `{Self}`",
    label = "not a `HashMap`, a `BTreeMap` or their like"
)]
pub trait MapField: IntoIterator<Item = (Self::Key, Self::Value)> {
    /// Its keys.
    type Key;
    /// Its values.
    type Value;
}

#[diagnostic::do_not_recommend]
impl<K, V, M: IntoIterator<Item = (K, V)>> MapField for M {
    type Key = K;
    type Value = V;
}

/// A collection that `snapshot` can copy into a `Plain`.
pub trait CopyOut<Plain> {
    /// Copies it.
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
