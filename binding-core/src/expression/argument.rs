//! Converting an expression's value for a setter whose parameter type the macro cannot see.
//!
//! Each conversion has a rank of its own, so that no two can be ambiguous.

use std::cell::Cell;
use std::fmt::Display;
use std::marker::PhantomData;

use super::capability::take;
use super::carrier::{Lent, LentOption, Scratch, Value};
use super::ranks;
use super::read::ByValue;
use crate::two_way::Number;

/// Learns a type from the place where [`conjure`](Self::conjure) stands, in dead code.
///
/// It is contravariant, which keeps a borrow in the expression from having to outlive the call.
pub struct Parameter<P>(PhantomData<fn(P)>);

impl<P> Parameter<P> {
    /// A type that is not yet known.
    pub const UNKNOWN: Self = Self(PhantomData);

    /// Never runs.
    pub fn conjure(self) -> P {
        unreachable!("generated code calls this only under `if false`")
    }
}

impl<P> Clone for Parameter<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for Parameter<P> {}

enum Input<'a, V> {
    Owned(V),
    /// A place, which is cloned only if the conversion needs that.
    Place(&'a V, fn(&V) -> V),
}

/// A value of type `V` on its way to a parameter of type `P`, by the user's conversion `M`.
pub struct Pair<'a, V, P, M> {
    input: Cell<Option<Input<'a, V>>>,
    types: PhantomData<(Parameter<P>, M)>,
}

impl<V, P, M> Pair<'_, V, P, M> {
    #[inline]
    fn owned(&self) -> V {
        match take(&self.input) {
            Input::Owned(value) => value,
            Input::Place(place, clone) => clone(place),
        }
    }

    #[inline]
    fn with<R>(&self, f: impl FnOnce(&V) -> R) -> R {
        match take(&self.input) {
            Input::Owned(value) => f(&value),
            Input::Place(place, _) => f(place),
        }
    }
}

ranks!(
    Argument > ImportedConversion > UserConversion > ToText > OptionToText > OptionToReference > ToOption
        > ToReference > Reborrow > ToOptionalReference > ToBorrowed > FromReference > Widen > Collect
        > ToTexts > Mismatch
);

impl<'a, V, P, M> Argument<Pair<'a, V, P, M>> {
    /// Starts the choice for a value that the expression owns.
    #[inline]
    pub fn owned(value: V, _: Parameter<P>) -> Self {
        Self::wrap(Pair { input: Cell::new(Some(Input::Owned(value))), types: PhantomData })
    }

    /// Starts the choice for a place.
    #[inline]
    pub fn place(place: &'a V, _: Parameter<P>) -> Self
    where
        V: ByValue,
    {
        Self::wrap(Pair {
            input: Cell::new(Some(Input::Place(place, V::by_value))),
            types: PhantomData,
        })
    }
}

impl<T> Argument<Pair<'_, T, T, ()>> {
    /// The types are the same. As the first rank, this also settles a type that is still open.
    #[inline]
    pub fn convert(&self) -> Value<T> {
        Value::new(self.subject().owned())
    }
}

/// What `#[binding_conversion]` implements. `Marker` stands for the function.
pub trait Conversion<Marker, P> {
    /// Lends a `P`.
    type Carrier;

    /// Calls the function.
    fn convert(self) -> Self::Carrier;
}

impl<V: Conversion<M, P>, P, M> UserConversion<Pair<'_, V, P, M>> {
    /// A user's conversion. One that is imported ranks higher, as a trait on [`ImportedConversion`].
    pub fn convert(&self) -> V::Carrier {
        self.subject().owned().convert()
    }
}

/// A parameter that takes text.
pub trait TextParameter {
    /// Lends it.
    type Carrier;

    /// Shows `value`.
    fn show(value: &dyn Display) -> Self::Carrier;
}

impl TextParameter for &str {
    type Carrier = Lent<Scratch, str>;

    fn show(value: &dyn Display) -> Self::Carrier {
        Lent::new(Scratch::show(value))
    }
}

impl TextParameter for String {
    type Carrier = Value<String>;

    fn show(value: &dyn Display) -> Self::Carrier {
        Value::new(value.to_string())
    }
}

impl TextParameter for Option<&str> {
    type Carrier = LentOption<Scratch, str>;

    fn show(value: &dyn Display) -> Self::Carrier {
        LentOption::new(Some(Scratch::show(value)))
    }
}

impl TextParameter for Option<String> {
    type Carrier = Value<Option<String>>;

    fn show(value: &dyn Display) -> Self::Carrier {
        Value::new(Some(value.to_string()))
    }
}

impl<V: Display, P: TextParameter> ToText<Pair<'_, V, P, ()>> {
    /// Anything `Display` to text.
    pub fn convert(&self) -> P::Carrier {
        self.subject().with(|value| P::show(value))
    }
}

impl<V: Display> OptionToText<Pair<'_, Option<V>, Option<&str>, ()>> {
    /// `Option<String>` and its like to `Option<&str>`.
    pub fn convert(&self) -> LentOption<Scratch, str> {
        LentOption::new(
            self.subject().with(|value| value.as_ref().map(|value| Scratch::show(value))),
        )
    }
}

impl<V: Display> OptionToText<Pair<'_, Option<V>, Option<String>, ()>> {
    /// `Option<&str>` and its like to `Option<String>`.
    pub fn convert(&self) -> Value<Option<String>> {
        Value::new(self.subject().with(|value| value.as_ref().map(V::to_string)))
    }
}

impl<T> OptionToReference<Pair<'_, Option<T>, Option<&T>, ()>> {
    /// `Option<T>` to `Option<&T>`.
    pub fn convert(&self) -> LentOption<T, T> {
        LentOption::new(self.subject().owned())
    }
}

impl<T> ToOption<Pair<'_, T, Option<T>, ()>> {
    /// `T` to `Option<T>`.
    #[inline]
    pub fn convert(&self) -> Value<Option<T>> {
        Value::new(Some(self.subject().owned()))
    }
}

impl<T> ToReference<Pair<'_, T, &T, ()>> {
    /// `T` to `&T`.
    #[inline]
    pub fn convert(&self) -> Lent<T, T> {
        Lent::new(self.subject().owned())
    }
}

impl<'v, V: AsRef<U> + ?Sized, U: ?Sized> Reborrow<Pair<'_, &'v V, &U, ()>> {
    /// `&Vec<T>` to `&[T]`, and the like.
    pub fn convert(&self) -> Value<&'v U> {
        Value::new(V::as_ref(self.subject().owned()))
    }
}

impl<T> ToOptionalReference<Pair<'_, T, Option<&T>, ()>> {
    /// `T` to `Option<&T>`.
    pub fn convert(&self) -> LentOption<T, T> {
        LentOption::new(Some(self.subject().owned()))
    }
}

impl<V: AsRef<U>, U: ?Sized> ToBorrowed<Pair<'_, V, &U, ()>> {
    /// `Vec<T>` to `&[T]`, `PathBuf` to `&Path`, and the like.
    pub fn convert(&self) -> Lent<V, U> {
        Lent::as_ref(self.subject().owned())
    }
}

impl<V: ToOwned<Owned = P> + ?Sized, P> FromReference<Pair<'_, &V, P, ()>> {
    /// `&T` to `T`.
    pub fn convert(&self) -> Value<P> {
        Value::new(V::to_owned(self.subject().owned()))
    }
}

impl<V: Number + Into<P>, P: Number> Widen<Pair<'_, V, P, ()>> {
    /// A number to a type that holds all its values.
    pub fn convert(&self) -> Value<P> {
        Value::new(self.subject().owned().into())
    }
}

impl<V: IntoIterator<Item = T>, T> Collect<Pair<'_, V, &[T], ()>> {
    /// An observable list or an iterator to a slice.
    pub fn convert(&self) -> Lent<Vec<T>, [T]> {
        Lent::new(self.subject().owned().into_iter().collect())
    }
}

impl<V: IntoIterator<Item = T>, T> Collect<Pair<'_, V, Vec<T>, ()>> {
    /// The same to a `Vec`.
    pub fn convert(&self) -> Value<Vec<T>> {
        Value::new(self.subject().owned().into_iter().collect())
    }
}

impl<V: IntoIterator<Item: Display>> ToTexts<Pair<'_, V, &[String], ()>> {
    /// Any items that are `Display` to a list of texts.
    pub fn convert(&self) -> Lent<Vec<String>, [String]> {
        Lent::new(self.subject().owned().into_iter().map(|item| item.to_string()).collect())
    }
}

/// Words the error for a value that no conversion fits. Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "this attribute takes `{P}`, but the value is `{Self}`",
    label = "expected `{P}`, found `{Self}`",
    note = "convert it here (a number with `as`, an `Option` with `?` or `??`), or add a `#[binding_conversion]`"
)]
pub trait Fits<P> {
    /// Converts.
    fn fit(self) -> P;
}

impl<V, P> Mismatch<Pair<'_, V, P, ()>> {
    /// Fails to compile.
    pub fn convert(&self) -> Value<P>
    where
        V: Fits<P>,
    {
        Value::new(self.subject().owned().fit())
    }
}

/// Calls the user's conversion `M`, for the trait that ranks it higher where it is imported.
pub fn convert_imported<V: Conversion<M, P>, P, M>(
    argument: &ImportedConversion<Pair<'_, V, P, M>>,
) -> V::Carrier {
    argument.0.convert()
}
