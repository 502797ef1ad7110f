//! Converting between a layout's values and a property's.
//!
//! A property's type is not known at compile time. So `property.name<=>{place}` has the place's type,
//! and what the framework's own conversions do for other attributes is done here.
//!
//! The parameter `Kind` of both traits only keeps the implementations for glib's types apart from
//! those for the numbers that glib lacks.

use binding::toolkit::{Shown, parse_edit};
use gtk::glib::value::ValueType;
use gtk::glib::{self, ParamSpec, Value};
use gtk::prelude::*;

use super::number::{self, Number, is_number};
use super::{is_empty_text, may_hold, typed, without_needless_null};
use crate::nul::replace_any_nul;

/// The `Kind` of the types that a [`Value`] can hold.
pub enum InGlib {}

/// The `Kind` of the other numbers.
pub enum NotInGlib {}

/// A value that can be shown in a property.
#[diagnostic::on_unimplemented(
    message = "a GObject property cannot hold a `{Self}`",
    note = "a property takes a number, or anything that goes into a `glib::Value`"
)]
pub trait IntoProperty<Kind> {
    /// The value for `property`. A number becomes the nearest one that the property takes.
    fn into_property(self, property: &ParamSpec) -> Value;

    /// The value for a property that is not known yet. It can be given to `into_property` later.
    fn into_any_property(self) -> Value;
}

/// A value that a property's can be read as.
#[diagnostic::on_unimplemented(
    message = "`<=>` cannot read a GObject property as a `{Self}`",
    note = "convert it to the property's type, with `place with converter`"
)]
pub trait FromProperty<Kind>: IntoProperty<Kind> + Clone + PartialEq {
    /// Whether a property of this type can be read as one.
    fn fits(held: glib::Type) -> bool;

    /// Reads `value`, which is from `property`, or says why the edit is refused.
    fn from_property(value: &Value, property: &ParamSpec) -> Result<Self, String>;
}

/// What the object's property holds, as a `T`.
pub(crate) fn shown<T: FromProperty<Kind>, Kind>(
    object: &glib::Object,
    property: &ParamSpec,
) -> Shown<T> {
    let held = object.property_value(property.name());
    let is_exact = |value: &T| {
        !stands_for_numbers(held.type_())
            || as_text(&value.clone().into_property(property), false) == as_text(&held, false)
    };
    match T::from_property(&held, property) {
        Ok(value) if is_exact(&value) => Shown::Exactly(value),
        Ok(value) => Shown::Roughly(value),
        Err(reason) => Shown::Unreadable(reason),
    }
}

impl<T: Into<Value>> IntoProperty<InGlib> for T {
    fn into_property(self, property: &ParamSpec) -> Value {
        let value = replace_any_nul(self).into();
        match Number::of(&value) {
            Some(number) if is_text(property.value_type()) => number.to_text(false).into(),
            Some(number) => number.nearest(property).unwrap_or(value),
            None => without_needless_null(value, property),
        }
    }

    fn into_any_property(self) -> Value {
        replace_any_nul(self).into()
    }
}

impl<T: ValueType + Into<Value> + Clone + PartialEq> FromProperty<InGlib> for T {
    fn fits(held: glib::Type) -> bool {
        may_hold::<T>(held) || is_number(T::Type::static_type()) && stands_for_numbers(held)
    }

    fn from_property(value: &Value, property: &ParamSpec) -> Result<Self, String> {
        let wanted = T::Type::static_type();
        let converted =
            if is_empty_text(value) && is_text(wanted) && is_empty_text(property.default_value()) {
                // Such a property shows `None` as no text.
                Some(None::<&str>.into())
            } else if value.type_() != wanted {
                let is_whole = ![glib::Type::F32, glib::Type::F64].contains(&wanted);
                number::parse(&as_text(value, is_whole), wanted).transpose()?
            } else {
                None
            };
        typed(converted.as_ref().unwrap_or(value)).ok_or_else(|| "not a valid value".to_owned())
    }
}

macro_rules! whole_numbers {
    ($($number:ty as $wide:ty),*) => {$(
        impl IntoProperty<NotInGlib> for $number {
            fn into_property(self, property: &ParamSpec) -> Value {
                (self as $wide).into_property(property)
            }

            fn into_any_property(self) -> Value {
                (self as $wide).into()
            }
        }

        impl FromProperty<NotInGlib> for $number {
            fn fits(held: glib::Type) -> bool {
                stands_for_numbers(held)
            }

            fn from_property(value: &Value, _: &ParamSpec) -> Result<Self, String> {
                parse_edit(&as_text(value, true))
            }
        }
    )*};
}

whole_numbers!(i16 as i64, u16 as u64, isize as i64, usize as u64);

/// A position that may be missing, as `among` gives.
impl IntoProperty<NotInGlib> for Option<usize> {
    fn into_property(self, property: &ParamSpec) -> Value {
        self.map_or_else(|| no_position(property), |position| position.into_property(property))
    }

    fn into_any_property(self) -> Value {
        self.map_or_else(|| (-1).into(), usize::into_any_property)
    }
}

impl FromProperty<NotInGlib> for Option<usize> {
    fn fits(held: glib::Type) -> bool {
        stands_for_numbers(held)
    }

    fn from_property(value: &Value, property: &ParamSpec) -> Result<Self, String> {
        let text = as_text(value, true);
        if text == as_text(&no_position(property), true) {
            Ok(None)
        } else {
            parse_edit(&text).map(Some)
        }
    }
}

/// What stands for no position in `property`.
fn no_position(property: &ParamSpec) -> Value {
    match property.value_type() {
        glib::Type::STRING => "".into(),
        glib::Type::U32 => gtk::INVALID_LIST_POSITION.into_property(property),
        _ => (-1).into_property(property),
    }
}

fn is_text(type_: glib::Type) -> bool {
    type_ == glib::Type::STRING
}

fn stands_for_numbers(type_: glib::Type) -> bool {
    is_number(type_) || is_text(type_)
}

/// A number or a text as text, so that one way of parsing serves both.
fn as_text(value: &Value, is_whole: bool) -> String {
    Number::of(value).map_or_else(|| typed(value).unwrap_or_default(), |it| it.to_text(is_whole))
}
