//! Reading a place as its value, whether or not it is observable.

use std::cell::Ref;
use std::ops::Deref;

use super::{Parameter, ranks};
use crate::observable::Observable;

type Inside<O> = <O as Observable>::Value;

ranks!(Read > ReadTwo > ReadOne > ReadPlain);

impl<'a, T: ?Sized> Read<&'a T> {
    /// Starts the choice of how to read `place`.
    #[inline]
    pub fn new(place: &'a T) -> Self {
        Self::wrap(place)
    }
}

/// A value that was cloned out of nested observables, since one guard cannot borrow from another.
pub struct Cloned<T>(pub(super) T);

impl<T> Deref for Cloned<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<O> Read<&O>
where
    O: Observable<Value: Observable<Value: Observable<Value: Clone>>>,
{
    /// Reads through three observables.
    #[track_caller]
    pub fn __read(&self) -> Cloned<Inside<Inside<Inside<O>>>> {
        Cloned(self.subject().read().read().read().clone())
    }
}

impl<O> ReadTwo<&O>
where
    O: Observable<Value: Observable<Value: Clone>>,
{
    /// Reads through two observables.
    #[track_caller]
    pub fn __read(&self) -> Cloned<Inside<Inside<O>>> {
        Cloned(self.subject().read().read().clone())
    }
}

impl<'a, O: Observable> ReadOne<&'a O> {
    /// Reads an observable.
    #[inline]
    #[track_caller]
    pub fn __read(&self) -> Ref<'a, O::Value> {
        self.subject().read()
    }
}

impl<'a, T: ?Sized> ReadPlain<&'a T> {
    /// Passes a plain value through.
    #[inline]
    pub fn __read(&self) -> &'a T {
        self.subject()
    }
}

/// Reads a place for a variable of type `P`, which may want the observable itself.
pub struct ReadFor<'a, T, P>(Read<&'a T>, Parameter<P>);

impl<'a, T, P> ReadFor<'a, T, P> {
    /// Starts the choice of how to read `place`.
    pub fn new(place: &'a T, parameter: Parameter<P>) -> Self {
        Self(Read::new(place), parameter)
    }
}

impl<'a, T: Observable + Clone> ReadFor<'a, T, T> {
    /// Passes the place on as it is.
    pub fn __read(&self) -> &'a T {
        self.0.subject()
    }
}

impl<'a, T, P> Deref for ReadFor<'a, T, P> {
    type Target = Read<&'a T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

ranks!(Holder > PlainHolder);

impl<'a, T> Holder<&'a T> {
    /// Starts the choice of what an explicit `.get()` on `place` is called on.
    #[inline]
    pub fn new(place: &'a T) -> Self {
        Self::wrap(place)
    }
}

impl<O: Observable<Value: Observable + Clone>> Holder<&O> {
    /// A property that holds an observable gives the inner value, as it does without `.get()`.
    #[track_caller]
    pub fn __inner(&self) -> O::Value {
        self.subject().read().clone()
    }
}

impl<'a, T> PlainHolder<&'a T> {
    /// Anything else has its own `get`.
    #[inline]
    pub fn __inner(&self) -> &'a T {
        self.subject()
    }
}

/// Gives a value with no `Clone` an error that says what to do.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no `Clone`, so the expression cannot take it by value",
    label = "used by value here",
    note = "derive `Clone` for it, or borrow it with `&`"
)]
pub trait ByValue: Sized {
    /// Clones it.
    fn by_value(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Clone> ByValue for T {
    #[inline]
    fn by_value(&self) -> T {
        self.clone()
    }
}

/// A place that an expression uses by value. Unlike a function's, the type of a method's receiver
/// owes nothing to what is expected, so a mismatch is worded for the value.
pub struct Cloning<'a, T>(pub &'a T);

impl<T> Cloning<'_, T> {
    /// Clones it.
    #[inline]
    pub fn value(self) -> T
    where
        T: ByValue,
    {
        self.0.by_value()
    }
}
