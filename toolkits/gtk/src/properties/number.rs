//! Numbers in GLib's values, whose types are known only at run time.

use binding::toolkit::parse_edit;
use gtk::glib::{self, ParamFlags, ParamSpec, Value};
use gtk::prelude::*;

/// Holds any of GLib's numbers without loss.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Number {
    Whole(i128),
    Real(f64),
}

impl Number {
    /// As text. If it has to be whole, it is rounded.
    pub fn to_text(self, is_whole: bool) -> String {
        match (self, self.whole()) {
            (_, Some(whole)) if is_whole => whole.to_string(),
            (Self::Whole(whole), _) => whole.to_string(),
            (Self::Real(real), _) => real.to_string(),
        }
    }

    /// The nearest whole number, which a NaN does not have.
    fn whole(self) -> Option<i128> {
        match self {
            Self::Whole(whole) => Some(whole),
            Self::Real(real) => (!real.is_nan()).then(|| real.round() as i128),
        }
    }

    /// The nearest float, unless it is a NaN, which no property's range holds.
    fn real(self) -> Option<f64> {
        match self {
            Self::Whole(whole) => Some(whole as f64),
            Self::Real(real) => (!real.is_nan()).then_some(real),
        }
    }
}

/// Writes the functions that go through all the types of number. Each row has the variant of
/// [`Number`] and the method that gives its content, the primitive, what a value holds, and the kind of property.
macro_rules! numbers {
    ($($variant:ident $content:ident: $primitive:ty as $held:ty, $kind:ident;)*) => {
        impl Number {
            /// The number in `value`, if it holds one.
            pub fn of(value: &Value) -> Option<Self> {
                // By way of text, an `f32` of 0.1 does not turn into 0.10000000149.
                $(if let Ok(number) = value.get::<$held>() {
                    return <$primitive>::from(number).to_string().parse().ok().map(Self::$variant);
                })*
                None
            }

            /// The nearest value that `property` takes, if that holds a number.
            pub fn nearest(self, property: &ParamSpec) -> Option<Value> {
                $(if let Some(limits) = property.downcast_ref::<glib::$kind>() {
                    let nearest = self.$content().map_or(limits.default_value(), |number| {
                        number.clamp(limits.minimum().into(), limits.maximum().into()) as $primitive
                    });
                    return Some(<$held>::from(nearest).to_value());
                })*
                None
            }
        }

        /// Reads `text` as a number of this type. Gives `None` if the type is no number's.
        pub(super) fn parse(text: &str, type_: glib::Type) -> Option<Result<Value, String>> {
            $(if type_ == <$held>::static_type() {
                return Some(parse_edit::<$primitive>(text).map(|number| <$held>::from(number).to_value()));
            })*
            None
        }

        /// Rust's name for this type, if it is a number's.
        pub(super) fn rust_name(type_: glib::Type) -> Option<&'static str> {
            $(if type_ == <$held>::static_type() { return Some(stringify!($held)); })*
            None
        }
    };
}

numbers! {
    Whole whole: i32 as i32, ParamSpecInt;
    Whole whole: u32 as u32, ParamSpecUInt;
    Real real: f64 as f64, ParamSpecDouble;
    Real real: f32 as f32, ParamSpecFloat;
    Whole whole: i64 as i64, ParamSpecInt64;
    Whole whole: u64 as u64, ParamSpecUInt64;
    Whole whole: i8 as i8, ParamSpecChar;
    Whole whole: u8 as u8, ParamSpecUChar;
    Whole whole: std::ffi::c_long as glib::ILong, ParamSpecLong;
    Whole whole: std::ffi::c_ulong as glib::ULong, ParamSpecULong;
}

pub(super) fn is_number(type_: glib::Type) -> bool {
    rust_name(type_).is_some()
}

/// Whether `property` takes `value`, which is of its type. glib panics on a number outside the range.
pub(crate) fn is_in_range(value: &Value, property: &ParamSpec) -> bool {
    let Some(number) = Number::of(value) else { return true };
    property.flags().contains(ParamFlags::LAX_VALIDATION)
        || number.nearest(property).is_none_or(|nearest| Number::of(&nearest) == Some(number))
}
