//! Comparing and carrying one field of a model, whatever holds its value.

use std::cell::Cell;
use std::collections::HashMap;
use std::hash::Hash;

use super::pass::Mapper;
use super::remap::Remap;
use crate::collections::{Assign, ObservableList, ObservableMap};
use crate::observable::{ModelState, ObservableField, Property};

/// One field of the model `M`.
pub trait DraftField<M> {
    /// Whether the two models have equal values in it. The running reader follows both.
    fn is_equal(&self, a: &M, b: &M) -> bool;

    /// Plans to give each of `targets` the value in `from`, with its nested models swapped by `mapper`.
    fn plan(&self, from: &M, targets: &[&M], mapper: &mut Mapper, writes: &mut Writes);
}

/// Is called with each field of the model `M`.
pub type EachField<'a, M> = &'a mut dyn FnMut(&dyn DraftField<M>);

type Writes = Vec<Box<dyn PlannedWrite>>;

/// A value that waits to be written to a field.
pub trait PlannedWrite {
    /// Writes it, and gives the call that notifies if it differs.
    fn stage(&self) -> Box<dyn FnOnce() + '_>;
}

/// A property, a list or a map.
pub trait Holder: 'static {
    /// A copy of what it holds.
    type Value: Clone;

    /// Copies what it holds.
    fn value(&self) -> Self::Value;

    /// Whether both hold the same. The running reader follows both.
    fn is_equal(&self, other: &Self) -> bool;

    /// Writes `value`, and gives the call that notifies if it differs.
    fn stage(&self, value: Self::Value) -> impl FnOnce();
}

impl<T: Clone + 'static> Holder for Property<T> {
    type Value = T;

    fn value(&self) -> T {
        self.get()
    }

    fn is_equal(&self, other: &Self) -> bool {
        self.with(|own| other.with(|other| self.equality()(own, other)))
    }

    fn stage(&self, value: T) -> impl FnOnce() {
        ModelState::stage(self, value)
    }
}

impl<T: Clone + 'static> Holder for ObservableField<T> {
    type Value = T;

    fn value(&self) -> T {
        self.get()
    }

    fn is_equal(&self, other: &Self) -> bool {
        Property::is_equal(self, other)
    }

    fn stage(&self, value: T) -> impl FnOnce() {
        ModelState::stage(self, value)
    }
}

impl<T: Clone + PartialEq> Holder for ObservableList<T> {
    type Value = Vec<T>;

    fn value(&self) -> Vec<T> {
        self.to_vec()
    }

    fn is_equal(&self, other: &Self) -> bool {
        self.with(|own| other.with(|other| own == other))
    }

    fn stage(&self, value: Vec<T>) -> impl FnOnce() {
        Assign::stage(self, value)
    }
}

impl<K, V> Holder for ObservableMap<K, V>
where
    K: Hash + Eq + Clone + 'static,
    V: Clone + PartialEq + 'static,
{
    type Value = MapEntries<K, V>;

    fn value(&self) -> Self::Value {
        MapEntries(self.iter().collect())
    }

    fn is_equal(&self, other: &Self) -> bool {
        HashMap::<K, V>::from_iter(self) == HashMap::from_iter(other)
    }

    fn stage(&self, value: Self::Value) -> impl FnOnce() {
        Assign::stage(self, value.0)
    }
}

/// The entries of an observable map, in its order.
#[derive(Clone)]
pub struct MapEntries<K, V>(pub(super) Vec<(K, V)>);

type Swap<V> = fn(&V, &mut Mapper) -> V;

struct Observable<M, H: Holder> {
    select: fn(&M) -> &H,
    /// There if the field is nested.
    swap: Option<Swap<H::Value>>,
}

/// A property, a list or a map whose value is cloned.
pub fn plain_field<M: Clone + 'static, H: Holder>(each: EachField<'_, M>, select: fn(&M) -> &H) {
    each(&Observable { select, swap: None });
}

/// A property, a list or a map whose models are copied.
pub fn nested_field<M, H>(each: EachField<'_, M>, select: fn(&M) -> &H)
where
    M: Clone + 'static,
    H: Holder<Value: Remap>,
{
    each(&Observable { select, swap: Some(Remap::remap) });
}

impl<M: Clone + 'static, H: Holder> DraftField<M> for Observable<M, H> {
    fn is_equal(&self, a: &M, b: &M) -> bool {
        (self.select)(a).is_equal((self.select)(b))
    }

    fn plan(&self, from: &M, targets: &[&M], mapper: &mut Mapper, writes: &mut Writes) {
        let read = || (self.select)(from).value();
        let swapped = self.swap.map(|swap| swap(&read(), mapper));
        for target in targets {
            let value = Cell::new(Some(swapped.clone().unwrap_or_else(read)));
            writes.push(Box::new(Write { model: M::clone(target), select: self.select, value }));
        }
    }
}

struct Write<M, H: Holder> {
    model: M,
    select: fn(&M) -> &H,
    value: Cell<Option<H::Value>>,
}

impl<M, H: Holder> PlannedWrite for Write<M, H> {
    fn stage(&self) -> Box<dyn FnOnce() + '_> {
        let value = self.value.take().expect("a pass runs once");
        Box::new((self.select)(&self.model).stage(value))
    }
}

struct Skipped<M, T>(fn(&M) -> &T);

/// A skipped field that is nested. It never changes, but the models in it do.
pub fn skipped_field<M, T: Remap>(each: EachField<'_, M>, select: fn(&M) -> &T) {
    each(&Skipped(select));
}

impl<M, T: Remap> DraftField<M> for Skipped<M, T> {
    fn is_equal(&self, _: &M, _: &M) -> bool {
        true
    }

    fn plan(&self, from: &M, _: &[&M], mapper: &mut Mapper, _: &mut Writes) {
        self.0(from).remap(mapper);
    }
}
