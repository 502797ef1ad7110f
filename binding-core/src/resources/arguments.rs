//! The values that a program passes to a message.

use std::fmt::Display;

use super::number::Number;

/// The value of a variable, or of an expression in a message.
#[derive(Clone)]
pub enum Value {
    /// Text, which is never read as Fluent.
    Text(String),
    /// A finite number.
    Number(Number),
    /// An infinity or NaN, as Rust writes it. Its plural category is `other`.
    NotFinite(String),
}

impl Value {
    /// The number that `digits` spell.
    pub(super) fn number(digits: &str) -> Self {
        Number::parse(digits).map_or_else(|| Self::NotFinite(digits.to_owned()), Self::Number)
    }
}

/// A value that a message chooses a plural by.
#[diagnostic::on_unimplemented(
    message = "this message needs a number here, but the value is `{Self}`",
    label = "some language chooses its wording by this value"
)]
pub trait Count {
    /// Converts it.
    fn value(&self) -> Value;
}

macro_rules! counts {
    ($($number:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Count for $number {
            fn value(&self) -> Value {
                // A float prints the fewest digits that identify it, so 0.1 stays 0.1.
                Value::number(&self.to_string())
            }
        }
    )*};
}

counts!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64);

#[diagnostic::do_not_recommend]
impl<T: Count> Count for &T {
    fn value(&self) -> Value {
        T::value(self)
    }
}

/// A value that a message only shows.
#[diagnostic::on_unimplemented(
    message = "a message cannot show a `{Self}`",
    label = "this has no `Display`",
    note = "unwrap an `Option` with `?` or `??`"
)]
pub trait Text {
    /// Converts it.
    fn value(&self) -> Value;
}

#[diagnostic::do_not_recommend]
impl<T: Display> Text for T {
    fn value(&self) -> Value {
        Value::Text(self.to_string())
    }
}
