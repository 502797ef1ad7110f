//! A key of GSettings as a field.

use std::any::type_name;
use std::hash::Hash;
use std::panic::Location;

use binding::toolkit::{Changed, ExternalValue, mirror};
use binding::{ObservableField, Subscription};
use gtk::prelude::*;
use gtk::{gio, glib};

use super::changes;
use crate::LOG_DOMAIN;
use crate::nul::replace_any_nul;

/// A field that mirrors `key` of `settings`, both ways and at once. It holds the settings.
///
/// `T` is the key's own type, such as `i32` for `i`, `Vec<String>` for `as`, and `String` for an enum.
/// A value outside the key's range or choices is not written, nor is a key that is locked, and the
/// field goes back to the stored value.
///
/// ```no_run
/// let settings = gtk::gio::Settings::new("org.example.Editor");
/// let font_size = binding_gtk::setting::<i32>(&settings, "font-size");
/// font_size.update(|size| *size += 1);
/// ```
///
/// # Panics
///
/// If the schema has no such key, or that holds no `T`.
#[track_caller]
pub fn setting<T>(settings: &impl IsA<gio::Settings>, key: &str) -> ObservableField<T>
where
    T: FromVariant + ToVariant + Clone + PartialEq + 'static,
{
    let settings = settings.as_ref();
    let schema = settings.settings_schema().expect("GSettings cannot be made without a schema");
    // GSettings itself would abort the program.
    assert!(
        !key.contains('\0') && schema.has_key(key),
        "the schema `{}` has no key `{key}`",
        schema.id()
    );
    let setting =
        Setting { settings: settings.clone(), key: schema.key(key), made_at: Location::caller() };
    let held = setting.key.value_type();
    assert!(
        held.is_subtype_of(&T::static_variant_type()),
        "the key `{key}` of `{}` has the type `{held}`, not `{}` (`{}`)",
        schema.id(),
        T::static_variant_type(),
        type_name::<T>()
    );
    match mirror(setting.clone()) {
        Some(field) => field,
        None => panic!("{}", setting.mismatch::<T>()),
    }
}

#[derive(Clone)]
struct Setting {
    settings: gio::Settings,
    key: gio::SettingsSchemaKey,
    made_at: &'static Location<'static>,
}

impl Setting {
    fn value(&self) -> glib::Variant {
        self.settings.value(&self.key.name())
    }

    /// A type of the right shape may still have no value for what is stored, as an enum for a new nick.
    fn mismatch<T>(&self) -> String {
        let (key, wanted) = (self.key.name(), type_name::<T>());
        format!("the key `{key}` holds {}, which is no `{wanted}`", self.value())
    }
}

impl<T: FromVariant + ToVariant> ExternalValue<T> for Setting {
    fn get(&self) -> Option<T> {
        let value = self.value().get();
        if value.is_none() {
            glib::g_warning!(LOG_DOMAIN, "{}: {}", self.made_at, self.mismatch::<T>());
        }
        value
    }

    fn set(&self, value: T) {
        let (name, value) = (self.key.name(), replace_any_nul(value).to_variant());
        let is_valid = value.is_type(&self.key.value_type()) && self.key.range_check(&value);
        if is_valid && self.settings.is_writable(&name) {
            // After a failure the field is read again, like after any write.
            _ = self.settings.set_value(&name, &value);
        }
    }

    fn watch(&self, changed: Changed) -> Subscription {
        let watch =
            changes::watch(&self.settings, &format!("changed::{}", self.key.name()), changed);
        // GSettings promises the signal only for a key that was read while a handler was connected.
        self.value();
        watch
    }

    fn identity(&self) -> impl Hash {
        // A layout may open the same settings anew each time that it evaluates a place.
        (self.settings.path(), self.key.name())
    }
}
