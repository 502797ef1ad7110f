//! What a model that has rules or nested models keeps beside its fields.

use once_cell::unsync::OnceCell;

use super::check::{Check, CheckedProperty, Parts};
use super::form::Form;
use super::marks::Marks;
use super::rules::{FieldRules, WeakModel};
use crate::authorship::Author;
use crate::observable::{LiveData, Model, Properties};

/// `Checks` and `Errors` are the structs that the derive writes for the model.
pub struct FormState<Checks, Errors: 'static> {
    /// Which fields show their errors.
    shown: OnceCell<Marks>,
    /// The properties' checks in field order, and then those of the skipped fields that are nested.
    all: OnceCell<Vec<Check>>,
    by_name: OnceCell<Checks>,
    errors: OnceCell<LiveData<Errors>>,
}

/// The checks of the model `M`, while they are given their rules.
pub struct Builder<M> {
    model: WeakModel<M>,
    fields: Vec<Parts>,
}

impl<M> Builder<M> {
    /// The property at `index`.
    pub fn property(&mut self, index: usize) -> FieldRules<'_, M> {
        FieldRules { model: &self.model, parts: &mut self.fields[index] }
    }

    /// One more skipped field.
    pub fn skipped(&mut self) -> FieldRules<'_, M> {
        self.fields.push(Parts::default());
        self.property(self.fields.len() - 1)
    }
}

impl<Checks, Errors> FormState<Checks, Errors> {
    /// Starts to note the user's edits. A new model calls it, since an edit may come before any question.
    pub fn start(&self, model: &impl Model) {
        self.shown(model);
    }

    fn shown(&self, model: &impl Model) -> &Marks {
        self.shown.get_or_init(|| Marks::new(model, || Author::current() == Author::User))
    }

    /// All the checks. They are made at the first call, when `add_rules` runs.
    pub fn all<M: Form>(&self, model: &M, add_rules: fn(&mut Builder<M>)) -> &[Check] {
        self.all.get_or_init(|| {
            let (properties, shown) = (model.__properties(), self.shown(model));
            let fields = properties.sources().iter().enumerate().map(|(index, source)| {
                let property =
                    CheckedProperty { source: source.key(), shown: shown.clone(), index };
                Parts { property: Some(property), ..Parts::default() }
            });
            let mut builder = Builder { model: model.__downgrade(), fields: fields.collect() };
            add_rules(&mut builder);
            builder.fields.into_iter().map(|parts| Check(parts.into())).collect()
        })
    }

    /// The checks under their fields' names.
    pub fn by_name(&self, model: &impl Form, name: fn(&[Check]) -> Checks) -> &Checks {
        self.by_name.get_or_init(|| name(model.__checks()))
    }

    /// The broken rules. They are cached, so that a reader has one input however many fields there are.
    pub fn errors(&self, model: &impl Form, name: fn(&[Check]) -> Errors) -> Errors
    where
        Errors: Clone + PartialEq,
    {
        let cached = self.errors.get_or_init(|| {
            let checks = model.__checks().to_vec();
            LiveData::computed(move || name(&checks))
        });
        // A rule may ask for the errors while they are being worked out.
        cached.try_get().unwrap_or_else(|_| name(model.__checks()))
    }
}

impl<Checks, Errors> Default for FormState<Checks, Errors> {
    fn default() -> Self {
        let (shown, all) = (OnceCell::new(), OnceCell::new());
        Self { shown, all, by_name: OnceCell::new(), errors: OnceCell::new() }
    }
}
