//! Walking through the models that `nested` fields hold.

use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};
use std::hash::Hash;

use super::check::{Check, Verdict};
use super::form::Form;
use crate::collections::{ObservableList, ObservableMap};
use crate::graph::Source;
use crate::observable::{Model, ObservableField, Properties, Property};

/// A model of any type.
pub(super) trait AnyModel {
    /// It is empty unless the model has a rule or a nested field.
    fn checks(&self) -> &[Check];

    /// Calls `f` with the source of each property.
    fn each_property(&self, f: &mut dyn FnMut(&Source));

    /// The source that stands for its skipped fields.
    fn unobserved(&self) -> &Source;
}

impl<M: Form> AnyModel for M {
    fn checks(&self) -> &[Check] {
        self.__checks()
    }

    fn each_property(&self, f: &mut dyn FnMut(&Source)) {
        self.__properties().sources().iter().for_each(|source| f(source));
    }

    fn unobserved(&self) -> &Source {
        self.__state().unobserved()
    }
}

/// Tells a model from every other that is alive.
pub(super) fn identity(model: &impl Model) -> usize {
    std::ptr::from_ref(model.__state()).addr()
}

/// The models that a walk has found and not yet entered.
#[derive(Default)]
pub struct Found {
    waiting: VecDeque<Box<dyn AnyModel>>,
    seen: HashSet<usize>,
}

/// Which nested fields a walk enters.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    All,
    /// Those that no `validate_if` exempts.
    Validated,
}

/// `root` and the models within it, each once. The running reader follows the fields that hold them.
pub(super) fn family(root: &impl Form, reach: Reach) -> Vec<Box<dyn AnyModel>> {
    let (mut found, mut family) = (Found::default(), Vec::new());
    root.list_models(&mut found);
    while let Some(model) = found.waiting.pop_front() {
        for check in model.checks() {
            if let Some(list_models) = &check.0.nested
                && (reach == Reach::All || check.verdict() != Verdict::Exempt)
            {
                list_models(&mut found);
            }
        }
        family.push(model);
    }
    family
}

/// The type of a `nested` field.
#[diagnostic::on_unimplemented(
    message = "a `nested` field must hold models, and this one does not",
    label = "expected a model's handle, alone or in an `Option`, a list or a map",
    note = "to nest a `Bindable` struct, hold its handle, such as `UserModel`",
    note = "a type parameter needs the bound `binding::Form`, or `binding::Draftable` in a struct with `draft`"
)]
pub trait Holds {
    /// Adds the models in it to `found`.
    fn list_models(&self, found: &mut Found);
}

#[diagnostic::do_not_recommend]
impl<M: Form> Holds for M {
    fn list_models(&self, found: &mut Found) {
        if found.seen.insert(identity(self)) {
            found.waiting.push_back(Box::new(self.clone()));
        }
    }
}

macro_rules! holders {
    ($([$($generics:tt)*] $holder:ty, $this:ident => $items:expr;)*) => {$(
        impl<$($generics)*> Holds for $holder {
            fn list_models(&self, found: &mut Found) {
                let $this = self;
                $items.for_each(|item| item.list_models(found));
            }
        }
    )*};
}

holders! {
    [T: Holds] Option<T>, option => option.iter();
    [T: Holds] Vec<T>, list => list.iter();
    [T: Holds] VecDeque<T>, list => list.iter();
    [T: Holds, const N: usize] [T; N], list => list.iter();
    [T: Holds + Clone] ObservableList<T>, list => list.iter();
    [K, T: Holds, S] HashMap<K, T, S>, map => map.values();
    [K, T: Holds] BTreeMap<K, T>, map => map.values();
    [K: Hash + Eq + Clone + 'static, T: Holds + Clone] ObservableMap<K, T>, map => map.values();
}

impl<T: Holds> Holds for Property<T> {
    fn list_models(&self, found: &mut Found) {
        self.with(|value| value.list_models(found));
    }
}

impl<T: Holds> Holds for ObservableField<T> {
    fn list_models(&self, found: &mut Found) {
        self.with(|value| value.list_models(found));
    }
}
