//! Finding a GObject's property, and getting values into and out of it without a panic in glib.

mod conversion;
mod number;

use std::any::type_name;

use gtk::glib::value::ValueType;
use gtk::glib::{self, ParamFlags, ParamSpec, Value};
use gtk::prelude::*;

pub(crate) use conversion::shown;
pub use conversion::{FromProperty, IntoProperty};
pub(crate) use number::is_in_range;

/// The property of this name. Panics if there is none.
#[track_caller]
pub(crate) fn find(object: &impl ObjectType, name: &str) -> ParamSpec {
    match (!name.contains('\0')).then(|| object.find_property(name)).flatten() {
        Some(property) => property,
        None => panic!("`{}` has no property `{name}`", object.type_()),
    }
}

/// The property of this name, for reading as a `T`. Panics unless `fits` accepts the property's type.
#[track_caller]
pub(crate) fn find_readable<T>(
    object: &impl ObjectType,
    name: &str,
    fits: fn(glib::Type) -> bool,
) -> ParamSpec {
    let property = find(object, name);
    assert!(
        property.flags().contains(ParamFlags::READABLE),
        "{} can only be written",
        describe(object, &property)
    );
    assert!(
        fits(property.value_type()),
        "{} has the type {}, not `{}`",
        describe(object, &property),
        describe_type(property.value_type()),
        type_name::<T>()
    );
    property
}

/// Names the property in a message.
pub(crate) fn describe(object: &impl ObjectType, property: &ParamSpec) -> String {
    format!("the property `{}` of `{}`", property.name(), object.type_())
}

/// GLib's name for a type, and Rust's where that cannot be guessed from it.
fn describe_type(type_: glib::Type) -> String {
    let in_rust = match type_ {
        glib::Type::STRING => Some("String"),
        glib::Type::BOOL => Some("bool"),
        _ if type_ == Vec::<String>::static_type() => Some("Vec<String>"),
        _ => number::rust_name(type_),
    };
    in_rust.map_or_else(|| format!("`{type_}`"), |in_rust| format!("`{type_}` (`{in_rust}`)"))
}

/// Whether the property can be written once its object has been constructed.
pub(crate) fn is_writable(property: &ParamSpec) -> bool {
    let flags = property.flags();
    flags.contains(ParamFlags::WRITABLE) && !flags.contains(ParamFlags::CONSTRUCT_ONLY)
}

/// Whether a property of this type can hold a `T`. For objects, only the value itself can say for sure.
pub(crate) fn may_hold<T: ValueType>(held: glib::Type) -> bool {
    let wanted = T::Type::static_type();
    let are_objects = held.is_a(glib::Type::OBJECT) && wanted.is_a(glib::Type::OBJECT);
    let is_interface = |type_: glib::Type| type_.is_a(glib::Type::INTERFACE);
    held.is_a(wanted)
        || are_objects && (wanted.is_a(held) || is_interface(held) || is_interface(wanted))
}

/// A property's value as a `T`. To a `T` that is no `Option`, a null string is an empty one.
pub(crate) fn typed<T: ValueType>(value: &Value) -> Option<T> {
    value
        .get_owned()
        .ok()
        .or_else(|| "".to_value().get_owned().ok().filter(|_| is_null_text(value)))
}

/// Turns a null string into an empty one for a property that starts empty, as an entry's text does.
/// GTK takes null for a bug there.
pub(crate) fn without_needless_null(value: Value, property: &ParamSpec) -> Value {
    if is_null_text(&value) && is_empty_text(property.default_value()) { "".into() } else { value }
}

fn is_null_text(value: &Value) -> bool {
    matches!(value.get::<Option<&str>>(), Ok(None))
}

fn is_empty_text(value: &Value) -> bool {
    matches!(value.get::<&str>(), Ok(""))
}
