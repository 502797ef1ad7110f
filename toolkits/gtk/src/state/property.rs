//! A GObject's property as a field.

use std::any::type_name;
use std::hash::Hash;
use std::panic::Location;

use binding::toolkit::{Changed, ExternalValue, mirror};
use binding::{ObservableField, Subscription};
use gtk::glib::value::ValueType;
use gtk::glib::{self, ParamSpec, Value};
use gtk::prelude::*;

use super::changes;
use crate::nul::replace_any_nul;
use crate::{LOG_DOMAIN, properties};

/// A field that mirrors the property `name` of `object`, both ways and at once. It holds the object.
///
/// After a write the field has the property's value, which the object may have corrected. A number
/// outside the property's range is not written. Nor is a read-only or construct-only property, which
/// logs a warning. A null string reads as an empty `String`, unless `T` is an `Option`.
///
/// ```no_run
/// use binding_gtk::prelude::*;
///
/// let label = gtk::Label::new(Some("old"));
/// let text = binding_gtk::property::<String>(&label, "label");
/// text.set("new".into());
/// assert_eq!(label.label(), "new");
/// ```
///
/// # Panics
///
/// If the object has no such property to read, or that holds no `T`. One that may hold no object needs an `Option`.
#[track_caller]
pub fn property<T>(object: &impl IsA<glib::Object>, name: &str) -> ObservableField<T>
where
    T: ValueType + Clone + PartialEq,
{
    let object = object.as_ref();
    let spec = properties::find_readable::<T>(object, name, properties::may_hold::<T>);
    let property = Property { object: object.clone(), spec, made_at: Location::caller() };
    match mirror(property.clone()) {
        Some(field) => field,
        None => panic!("{}", property.mismatch::<T>(&property.value())),
    }
}

#[derive(Clone)]
struct Property {
    object: glib::Object,
    spec: ParamSpec,
    made_at: &'static Location<'static>,
}

impl Property {
    fn value(&self) -> Value {
        self.object.property_value(self.spec.name())
    }

    fn describe(&self) -> String {
        properties::describe(&self.object, &self.spec)
    }

    /// Says why the property's `value` is no `T`.
    fn mismatch<T>(&self, value: &Value) -> String {
        let (property, wanted) = (self.describe(), type_name::<T>());
        match value.get::<Option<glib::Object>>() {
            Ok(Some(held)) => format!("{property} holds a `{}`, not a `{wanted}`", held.type_()),
            _ => format!("{property} holds nothing; read it as an `Option<{wanted}>`"),
        }
    }

    /// A signal's handler cannot panic without aborting, so what goes wrong later is logged.
    fn warn(&self, problem: &str) {
        glib::g_warning!(LOG_DOMAIN, "{}: {problem}", self.made_at);
    }
}

impl<T: ValueType> ExternalValue<T> for Property {
    fn get(&self) -> Option<T> {
        let value = self.value();
        let typed = properties::typed(&value);
        if typed.is_none() {
            self.warn(&self.mismatch::<T>(&value));
        }
        typed
    }

    fn set(&self, value: T) {
        let value =
            properties::without_needless_null(replace_any_nul(value).to_value(), &self.spec);
        let (object, wanted) = (value.get::<glib::Object>().ok(), self.spec.value_type());
        if !properties::is_writable(&self.spec) {
            self.warn(&format!("{} cannot be written", self.describe()));
        } else if let Some(given) = object.map(|it| it.type_()).filter(|it| !it.is_a(wanted)) {
            self.warn(&format!("{} takes a `{wanted}`, not a `{given}`", self.describe()));
        } else if properties::is_in_range(&value, &self.spec) {
            self.object.set_property_from_value(self.spec.name(), &value);
        }
    }

    fn watch(&self, changed: Changed) -> Subscription {
        changes::watch(&self.object, &format!("notify::{}", self.spec.name()), changed)
    }

    fn identity(&self) -> impl Hash {
        (&self.object, self.spec.name())
    }
}
