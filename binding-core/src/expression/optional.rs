//! `?` and `??`.

use std::cell::Cell;
use std::fmt::Display;

use super::capability::take;
use super::ranks;

/// What `?` can be applied to.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is never missing, so it needs no `?` or `??`",
    label = "this is not an `Option` or a `Result`"
)]
pub trait Optional {
    /// The value when it is there.
    type Value;

    /// For a value that the expression owns.
    fn present(self) -> Option<Self::Value>;

    /// For a place.
    fn present_ref(&self) -> Option<&Self::Value>;

    /// For a place that is written.
    fn present_mut(&mut self) -> Option<&mut Self::Value>;

    /// One that has `value`.
    fn of(value: Self::Value) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T> Optional for Option<T> {
    type Value = T;

    #[inline]
    fn present(self) -> Option<T> {
        self
    }

    #[inline]
    fn present_ref(&self) -> Option<&T> {
        self.as_ref()
    }

    fn present_mut(&mut self) -> Option<&mut T> {
        self.as_mut()
    }

    fn of(value: T) -> Self {
        Some(value)
    }
}

#[diagnostic::do_not_recommend]
impl<T, E> Optional for Result<T, E> {
    type Value = T;

    fn present(self) -> Option<T> {
        self.ok()
    }

    fn present_ref(&self) -> Option<&T> {
        self.as_ref().ok()
    }

    fn present_mut(&mut self) -> Option<&mut T> {
        self.as_mut().ok()
    }

    fn of(value: T) -> Self {
        Ok(value)
    }
}

/// [`Optional::present`], in a form that fails with one error and not two.
#[inline]
pub fn present<O: Optional<Value = T>, T>(optional: O) -> Option<T> {
    optional.present()
}

/// Gives a type with no `Default` an error that says what to do.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no default to stand in for a missing value",
    label = "this may be missing",
    note = "choose a fallback with `?? value`"
)]
pub trait StandIn {
    /// The default.
    fn stand_in() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Default> StandIn for T {
    fn stand_in() -> T {
        T::default()
    }
}

/// Ends a path that has a `?` and no `??`.
#[inline]
pub fn or_default<T: StandIn>(value: Option<T>) -> T {
    value.unwrap_or_else(T::stand_in)
}

ranks!(Present > AlwaysPresent);

impl<T> Present<Cell<Option<T>>> {
    /// Starts the choice of whether the end of a path, left of `??`, may itself be missing.
    #[inline]
    pub fn new(value: T) -> Self {
        Self::wrap(Cell::new(Some(value)))
    }
}

impl<T: Optional> Present<Cell<Option<T>>> {
    /// It may.
    #[inline]
    pub fn present(&self) -> Option<T::Value> {
        take(self.subject()).present()
    }
}

impl<T> AlwaysPresent<Cell<Option<T>>> {
    /// It may not.
    #[inline]
    pub fn present(&self) -> Option<T> {
        Some(take(self.subject()))
    }
}

/// The value of the left side of `??`, or else of the right.
type Sides<T, F> = Cell<Option<Result<T, F>>>;

ranks!(Either > EitherOptional > EitherInto > EitherText);

impl<T, F> Either<Sides<T, F>> {
    /// Starts the choice of one type for both sides.
    #[inline]
    pub fn new(side: Result<T, F>) -> Self {
        Self::wrap(Cell::new(Some(side)))
    }
}

impl<T> Either<Sides<T, T>> {
    /// The types are the same.
    #[inline]
    pub fn merge(&self) -> T {
        take(self.subject()).unwrap_or_else(|fallback| fallback)
    }
}

impl<T> EitherOptional<Sides<T, Option<T>>> {
    /// The fallback may be missing too.
    pub fn merge(&self) -> Option<T> {
        take(self.subject()).map_or_else(|fallback| fallback, Some)
    }
}

impl<T, F: Into<T>> EitherInto<Sides<T, F>> {
    /// The fallback converts, as `""` does to a `String`.
    pub fn merge(&self) -> T {
        take(self.subject()).unwrap_or_else(F::into)
    }
}

/// A fallback that is text, for a value that can be shown as text.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the fallback for `{T}`",
    label = "the two sides of `??` do not fit",
    note = "give a `{T}`, or text if the value is shown as text"
)]
pub trait TextFallback<T> {
    /// Shows whichever side it is.
    fn show(side: Result<T, Self>) -> String
    where
        Self: Sized;
}

#[diagnostic::do_not_recommend]
impl<T: Display, F: AsRef<str>> TextFallback<T> for F {
    fn show(side: Result<T, F>) -> String {
        side.map_or_else(|fallback| fallback.as_ref().to_owned(), |value| value.to_string())
    }
}

impl<T, F> EitherText<Sides<T, F>> {
    /// Both become text, as in `age ?? "unknown"`.
    pub fn merge(&self) -> String
    where
        F: TextFallback<T>,
    {
        F::show(take(self.subject()))
    }
}
