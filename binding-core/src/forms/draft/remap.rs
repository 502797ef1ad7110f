//! Swapping the models within a nested field's value.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::hash::{BuildHasher, Hash};

use super::Draftable;
use super::field::MapEntries;
use super::pass::Mapper;

/// The value of a `nested` field of a struct with `#[bindable(draft)]`.
#[diagnostic::on_unimplemented(
    message = "a draft cannot copy the `{Self}` in this nested field",
    label = "expected the handles of a struct with `#[bindable(draft)]`",
    note = "add `#[bindable(draft)]` to the nested struct, or remove `nested` to share its models with the draft"
)]
pub trait Remap {
    /// A clone in which `mapper` has swapped each model.
    fn remap(&self, mapper: &mut Mapper) -> Self;
}

#[diagnostic::do_not_recommend]
impl<M: Draftable> Remap for M {
    fn remap(&self, mapper: &mut Mapper) -> M {
        mapper.counterpart(self)
    }
}

impl<T: Remap> Remap for Option<T> {
    fn remap(&self, mapper: &mut Mapper) -> Self {
        self.as_ref().map(|item| item.remap(mapper))
    }
}

impl<T: Remap> Remap for Vec<T> {
    fn remap(&self, mapper: &mut Mapper) -> Self {
        self.iter().map(|item| item.remap(mapper)).collect()
    }
}

impl<T: Remap> Remap for VecDeque<T> {
    fn remap(&self, mapper: &mut Mapper) -> Self {
        self.iter().map(|item| item.remap(mapper)).collect()
    }
}

impl<T: Remap, const N: usize> Remap for [T; N] {
    fn remap(&self, mapper: &mut Mapper) -> Self {
        self.each_ref().map(|item| item.remap(mapper))
    }
}

impl<K: Hash + Eq + Clone, T: Remap, S: BuildHasher + Clone> Remap for HashMap<K, T, S> {
    fn remap(&self, mapper: &mut Mapper) -> Self {
        let mut map = Self::with_hasher(self.hasher().clone());
        map.extend(self.iter().map(|(key, item)| (key.clone(), item.remap(mapper))));
        map
    }
}

impl<K: Ord + Clone, T: Remap> Remap for BTreeMap<K, T> {
    fn remap(&self, mapper: &mut Mapper) -> Self {
        self.iter().map(|(key, item)| (key.clone(), item.remap(mapper))).collect()
    }
}

impl<K: Clone, T: Remap> Remap for MapEntries<K, T> {
    fn remap(&self, mapper: &mut Mapper) -> Self {
        Self(self.0.iter().map(|(key, item)| (key.clone(), item.remap(mapper))).collect())
    }
}
