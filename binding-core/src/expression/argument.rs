//! Converting an expression's value for a setter whose parameter type the macro cannot see.
//!
//! Each conversion has a rank of its own, so that no two can be ambiguous.

use std::cell::{Cell, Ref};
use std::fmt::Display;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::ops::Deref;

use super::capability::take;
use super::carrier::{Lent, LentOption, Scratch, Value};
use super::read::ByValue;
use super::{Parameter, ranks};

/// A place comes with the function that clones it, which is called only if the conversion needs that.
pub(super) enum Input<'a, V> {
    Owned(V),
    Place(&'a V, fn(&V) -> V),
    Guarded(Ref<'a, V>, fn(&V) -> V),
}

/// A value of type `V` on its way to a parameter of type `P`, by the user's conversion `M`.
pub struct Pair<'a, V, P, M> {
    /// Every conversion takes it out, so generated code is spared a drop.
    input: Cell<Option<ManuallyDrop<Input<'a, V>>>>,
    types: PhantomData<(Parameter<P>, M)>,
}

impl<V, P, M> Pair<'_, V, P, M> {
    #[inline]
    fn owned(&self) -> V {
        match ManuallyDrop::into_inner(take(&self.input)) {
            Input::Owned(value) => value,
            Input::Place(place, clone) => clone(place),
            Input::Guarded(place, clone) => clone(&place),
        }
    }

    #[inline]
    fn with<R>(&self, f: impl FnOnce(&V) -> R) -> R {
        match ManuallyDrop::into_inner(take(&self.input)) {
            Input::Owned(value) => f(&value),
            Input::Place(place, _) => f(place),
            Input::Guarded(place, _) => f(&place),
        }
    }
}

/// Starts the choice of a conversion from `V` to `P`.
///
/// By value it has the same type and then an imported conversion, by `&` any other of the user's,
/// and by `&mut` a `Handle` and then text. The rarer ones are behind its deref.
pub struct Argument<'a, V, P, M>(OptionToText<Pair<'a, V, P, M>>);

ranks!(
    OptionToText > OptionToReference > ToOption > ToReference > Reborrow > ToOptionalReference
        > ToBorrowed > FromReference > Widen > Collect > ToTexts > Mismatch
);

impl<'a, V, P, M> Argument<'a, V, P, M> {
    #[inline]
    pub(super) fn new(input: Input<'a, V>) -> Self {
        let input = Cell::new(Some(ManuallyDrop::new(input)));
        Self(OptionToText::wrap(Pair { input, types: PhantomData }))
    }
}

impl<'a, V, P, M> Deref for Argument<'a, V, P, M> {
    type Target = OptionToText<Pair<'a, V, P, M>>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// The argument for a value that the expression owns.
#[inline]
pub fn owned_argument<'a, V, P, M>(value: V, _: Parameter<P>) -> Argument<'a, V, P, M> {
    Argument::new(Input::Owned(value))
}

/// The argument for a place.
#[inline]
pub fn place_argument<V: ByValue, P, M>(place: &V, _: Parameter<P>) -> Argument<'_, V, P, M> {
    Argument::new(Input::Place(place, V::by_value))
}

impl<T> Argument<'_, T, T, ()> {
    /// The types are the same. As the first rank, this also settles a type that is still open.
    #[inline]
    pub fn __convert(self) -> Value<T> {
        Value::new(self.0.subject().owned())
    }
}

/// The ranks between the first and the last. Lookup tries every inherent method of a name at every
/// step, but a trait only once.
pub trait Convert {
    /// Lends the parameter's type.
    type Carrier;

    /// Converts.
    fn __convert(self) -> Self::Carrier;
}

/// What `#[binding_conversion]` implements. `Marker` stands for the function.
pub trait Conversion<Marker, P> {
    /// Lends a `P`.
    type Carrier;

    /// Calls the function.
    fn convert(self) -> Self::Carrier;
}

/// A user's conversion. One that is imported ranks higher, as a trait that takes the argument by value.
impl<V: Conversion<M, P>, P, M> Convert for &Argument<'_, V, P, M> {
    type Carrier = V::Carrier;

    fn __convert(self) -> V::Carrier {
        self.0.subject().owned().convert()
    }
}

/// A value that can be shown as text, but is meant to be lent as it is, such as a toolkit's widget.
///
/// For a setter that takes `&impl Trait`, the type behind the `&` is still open, and the rank for text
/// would settle it as `str`. So these values rank before text. Others must not, because
/// `&(impl AsRef<str> + ?Sized)` is just as open, and does take a number as text.
pub trait Handle: Display + AsRef<Self> {}

impl<T: Display + AsRef<T>> Handle for T {}

impl<T: Handle> Argument<'_, T, &T, ()> {
    /// A handle to `&T`.
    pub fn __convert(&mut self) -> Lent<T, T> {
        Lent::new(self.subject().owned())
    }
}

impl<T: Handle> Argument<'_, T, Option<&T>, ()> {
    /// A handle to `Option<&T>`.
    pub fn __convert(&mut self) -> LentOption<T, T> {
        LentOption::new(Some(self.subject().owned()))
    }
}

impl<'v, T: Handle> Argument<'_, &'v T, Option<&T>, ()> {
    /// A borrowed handle to `Option<&T>`.
    pub fn __convert(&mut self) -> Value<Option<&'v T>> {
        Value::new(Some(self.subject().owned()))
    }
}

impl<T: Handle> Argument<'_, Option<T>, Option<&T>, ()> {
    /// An optional handle to `Option<&T>`.
    pub fn __convert(&mut self) -> LentOption<T, T> {
        LentOption::new(self.subject().owned())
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
    type Carrier = Scratch;

    fn show(value: &dyn Display) -> Self::Carrier {
        Scratch::show(value)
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

/// Anything `Display` to text.
impl<V: Display, P: TextParameter> Convert for &mut Argument<'_, V, P, ()> {
    type Carrier = P::Carrier;

    fn __convert(self) -> Self::Carrier {
        self.subject().with(|value| P::show(value))
    }
}

/// `Option<String>` and its like to `Option<&str>`.
impl<V: Display> Convert for &OptionToText<Pair<'_, Option<V>, Option<&str>, ()>> {
    type Carrier = LentOption<Scratch, str>;

    fn __convert(self) -> Self::Carrier {
        LentOption::new(
            self.subject().with(|value| value.as_ref().map(|value| Scratch::show(value))),
        )
    }
}

/// `Option<&str>` and its like to `Option<String>`.
impl<V: Display> Convert for &OptionToText<Pair<'_, Option<V>, Option<String>, ()>> {
    type Carrier = Value<Option<String>>;

    fn __convert(self) -> Self::Carrier {
        Value::new(self.subject().with(|value| value.as_ref().map(V::to_string)))
    }
}

/// `Option<T>` to `Option<&T>`.
impl<T> Convert for &OptionToReference<Pair<'_, Option<T>, Option<&T>, ()>> {
    type Carrier = LentOption<T, T>;

    fn __convert(self) -> Self::Carrier {
        LentOption::new(self.subject().owned())
    }
}

/// `T` to `Option<T>`.
impl<T> Convert for &ToOption<Pair<'_, T, Option<T>, ()>> {
    type Carrier = Value<Option<T>>;

    #[inline]
    fn __convert(self) -> Self::Carrier {
        Value::new(Some(self.subject().owned()))
    }
}

/// `T` to `&T`.
impl<T> Convert for &ToReference<Pair<'_, T, &T, ()>> {
    type Carrier = Lent<T, T>;

    #[inline]
    fn __convert(self) -> Self::Carrier {
        Lent::new(self.subject().owned())
    }
}

/// `&Vec<T>` to `&[T]`, and the like.
impl<'v, V: AsRef<U> + ?Sized, U: ?Sized + 'v> Convert for &Reborrow<Pair<'_, &'v V, &U, ()>> {
    type Carrier = Value<&'v U>;

    fn __convert(self) -> Self::Carrier {
        Value::new(V::as_ref(self.subject().owned()))
    }
}

/// `T` to `Option<&T>`.
impl<T> Convert for &ToOptionalReference<Pair<'_, T, Option<&T>, ()>> {
    type Carrier = LentOption<T, T>;

    fn __convert(self) -> Self::Carrier {
        LentOption::new(Some(self.subject().owned()))
    }
}

/// `Vec<T>` to `&[T]`, `PathBuf` to `&Path`, and the like.
impl<V: AsRef<U>, U: ?Sized> Convert for &ToBorrowed<Pair<'_, V, &U, ()>> {
    type Carrier = Lent<V, U>;

    fn __convert(self) -> Self::Carrier {
        Lent::as_ref(self.subject().owned())
    }
}

/// `&T` to `T`.
impl<V: ToOwned<Owned = P> + ?Sized, P> Convert for &FromReference<Pair<'_, &V, P, ()>> {
    type Carrier = Value<P>;

    fn __convert(self) -> Self::Carrier {
        Value::new(V::to_owned(self.subject().owned()))
    }
}

/// A primitive number. Other types have `Into` too, but nothing says that theirs keeps the value.
pub trait Primitive {}

macro_rules! primitives {
    ($($number:ty)*) => { $(impl Primitive for $number {})* };
}

primitives!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize f32 f64);

/// A number to a type that holds all its values.
impl<V: Primitive + Into<P>, P: Primitive> Convert for &Widen<Pair<'_, V, P, ()>> {
    type Carrier = Value<P>;

    fn __convert(self) -> Self::Carrier {
        Value::new(self.subject().owned().into())
    }
}

/// An observable list or an iterator to a slice.
impl<V: IntoIterator<Item = T>, T> Convert for &Collect<Pair<'_, V, &[T], ()>> {
    type Carrier = Lent<Vec<T>, [T]>;

    fn __convert(self) -> Self::Carrier {
        Lent::new(self.subject().owned().into_iter().collect())
    }
}

/// The same to a `Vec`.
impl<V: IntoIterator<Item = T>, T> Convert for &Collect<Pair<'_, V, Vec<T>, ()>> {
    type Carrier = Value<Vec<T>>;

    fn __convert(self) -> Self::Carrier {
        Value::new(self.subject().owned().into_iter().collect())
    }
}

/// Any items that are `Display` to a list of texts.
impl<V: IntoIterator<Item: Display>> Convert for &ToTexts<Pair<'_, V, &[String], ()>> {
    type Carrier = Lent<Vec<String>, [String]>;

    fn __convert(self) -> Self::Carrier {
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
    pub fn __convert(&self) -> Value<P>
    where
        V: Fits<P>,
    {
        Value::new(self.subject().owned().fit())
    }
}
