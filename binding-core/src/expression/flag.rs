//! An attribute that is written with no value, as in `<CheckBox checked />`.

use super::Parameter;
use super::carrier::Value;

impl Parameter<bool> {
    /// The attribute takes a `bool`. As the first rank, this also settles a type that is still open.
    pub fn __flag(self) -> Value<bool> {
        Value::new(true)
    }
}

/// Ranks after the inherent method. `true` does not go through the usual conversions, which would
/// make a text of it.
pub trait OtherFlag<P>: Sized {
    /// The attribute takes something that can be true, or this fails to compile.
    fn __flag(self) -> Value<P>
    where
        P: Flag,
    {
        Value::new(P::TRUE)
    }
}

impl<P> OtherFlag<P> for Parameter<P> {}

/// A type that a flag can be.
#[diagnostic::on_unimplemented(
    message = "this attribute takes `{Self}`, so it needs a value",
    label = "write `={{..}}` after it",
    note = "only an attribute that takes a `bool` can stand alone"
)]
pub trait Flag {
    /// The value of a flag that is written.
    const TRUE: Self;
}

#[diagnostic::do_not_recommend]
impl Flag for Option<bool> {
    const TRUE: Self = Some(true);
}

#[diagnostic::do_not_recommend]
impl Flag for &bool {
    const TRUE: Self = &true;
}
