//! `?` on a call's `Err`, on the right side of a listener's assignment.
//!
//! In an attribute that gives the default. Here the default would overwrite the user's data, so the
//! listener ends with the error instead.

use std::convert::Infallible;
use std::fmt::Display;

use super::Environment;

/// Starts the choice of whether what a call gave can be a failure.
pub struct Attempt<T>(pub T);

impl<T, E> Attempt<Result<T, E>> {
    /// It can.
    pub fn __checked(self) -> Result<Option<T>, Failure<E>> {
        self.0.map(Some).map_err(Failure)
    }
}

/// Ranks after the inherent method of [`Attempt`].
pub trait SafeAttempt<T> {
    /// It can only be missing.
    fn __checked(self) -> Result<T, NoFailure>;
}

impl<T> SafeAttempt<T> for Attempt<T> {
    fn __checked(self) -> Result<T, NoFailure> {
        Ok(self.0)
    }
}

pub struct Failure<E>(E);

impl<E> Failure<E> {
    /// Gives what the listener returns.
    pub fn __end<R: Failed<E>, N>(self, environment: &Environment<N>) -> R {
        R::failed(self.0, |error| {
            environment
                .0
                .upgrade()
                .iter()
                .for_each(|names| names.written.report(error.to_string()));
        })
    }
}

pub struct NoFailure(Infallible);

impl NoFailure {
    /// Is never called, and so fits a listener of any type.
    pub fn __end<R, N>(self, _: &Environment<N>) -> R {
        match self.0 {}
    }
}

/// What a listener can return when it has met an error.
#[diagnostic::on_unimplemented(
    message = "this listener returns `{Self}`, so `?` cannot end it with an error of type `{E}`",
    note = "give a value for that case with `??`, or turn the error into text with `map_err`"
)]
pub trait Failed<E> {
    /// Passes `error` on, or else to `report`.
    fn failed(error: E, report: impl FnOnce(&dyn Display)) -> Self;
}

#[diagnostic::do_not_recommend]
impl<E: Display> Failed<E> for () {
    fn failed(error: E, report: impl FnOnce(&dyn Display)) {
        report(&error);
    }
}

#[diagnostic::do_not_recommend]
impl<T, E, F: From<E>> Failed<E> for Result<T, F> {
    fn failed(error: E, _: impl FnOnce(&dyn Display)) -> Self {
        Err(error.into())
    }
}
