//! Reading a place as its value, whether or not it is observable.

use std::cell::Ref;
use std::ops::{Deref, DerefMut};

use super::argument::Input;
use super::{Argument, Parameter, ranks};
use crate::observable::Observable;

type Inside<O> = <O as Observable>::Value;

/// Starts the choice of how to read a place.
pub struct Read<'a, T: ?Sized>(pub &'a T);

/// The same for a variable. It takes the guard, which saves generated code a call of `deref`.
pub struct ReadVariable<'a, 'b, T>(pub &'a Ref<'b, T>);

/// A value that was cloned out of nested observables, since one guard cannot borrow from another.
pub struct Cloned<T>(pub(super) T);

impl<T> Deref for Cloned<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// The ranks of a read, but for that of one observable, whose methods are inherent.
pub trait Reading<'a>: Sized {
    /// What the place reads as.
    type Value: ?Sized;
    /// Lends it.
    type Guard;

    /// Borrows the value.
    #[track_caller]
    fn __read(self) -> Self::Guard;

    /// Starts the value on its way to a parameter.
    #[track_caller]
    fn __argument<P, M>(self, _: Parameter<P>) -> Argument<'a, Self::Value, P, M>
    where
        Self::Value: ByValue;
}

macro_rules! reads {
    ($reader:ty $(, $unsized:tt)?) => {
        /// Three observables, one within the other.
        impl<'a, T> Reading<'a> for $reader
        where
            T: Observable<Value: Observable<Value: Observable<Value: Clone>>>,
        {
            type Value = Inside<Inside<Inside<T>>>;
            type Guard = Cloned<Self::Value>;

            fn __read(self) -> Self::Guard {
                Cloned(T::read(self.0).read().read().clone())
            }

            fn __argument<P, M>(self, _: Parameter<P>) -> Argument<'a, Self::Value, P, M> {
                Argument::new(Input::Owned(Reading::__read(self).0))
            }
        }

        /// Two observables.
        impl<'a, T: Observable<Value: Observable<Value: Clone>>> Reading<'a> for &$reader {
            type Value = Inside<Inside<T>>;
            type Guard = Cloned<Self::Value>;

            fn __read(self) -> Self::Guard {
                Cloned(T::read(self.0).read().clone())
            }

            fn __argument<P, M>(self, _: Parameter<P>) -> Argument<'a, Self::Value, P, M> {
                Argument::new(Input::Owned(Reading::__read(self).0))
            }
        }

        /// One observable.
        impl<'a, T: Observable> $reader {
            /// Borrows the value.
            #[inline]
            #[track_caller]
            pub fn __read(&mut self) -> Ref<'a, T::Value> {
                T::read(self.0)
            }

            /// Starts the value on its way to a parameter.
            #[inline]
            #[track_caller]
            pub fn __argument<P, M>(&mut self, _: Parameter<P>) -> Argument<'a, T::Value, P, M>
            where
                T::Value: ByValue,
            {
                Argument::new(Input::Guarded(T::read(self.0), ByValue::by_value))
            }
        }

        /// A plain value.
        impl<'a, T $(: ?$unsized)?> Reading<'a> for &mut $reader {
            type Value = T;
            type Guard = &'a T;

            #[inline]
            fn __read(self) -> &'a T {
                self.0
            }

            #[inline]
            fn __argument<P, M>(self, _: Parameter<P>) -> Argument<'a, T, P, M>
            where
                T: ByValue,
            {
                Argument::new(Input::Place(self.0, T::by_value))
            }
        }
    };
}

reads!(Read<'a, T>, Sized);
reads!(ReadVariable<'a, '_, T>);

impl<T: ?Sized> Clone for Read<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Read<'_, T> {}

/// Reads a place for a variable of type `P`, which may want the observable itself.
pub struct ReadFor<'a, T, P>(Read<'a, T>, Parameter<P>);

impl<'a, T, P> ReadFor<'a, T, P> {
    /// Starts the choice of how to read `place`.
    pub fn new(place: &'a T, parameter: Parameter<P>) -> Self {
        Self(Read(place), parameter)
    }
}

impl<'a, T: Observable + Clone> ReadFor<'a, T, T> {
    /// Passes the place on as it is.
    pub fn __read(&self) -> &'a T {
        self.0.0
    }
}

impl<'a, T, P> Deref for ReadFor<'a, T, P> {
    type Target = Read<'a, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T, P> DerefMut for ReadFor<'_, T, P> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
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

/// What a read gives.
#[doc(hidden)]
pub trait Guard<T: ?Sized>: Deref<Target = T> {
    /// Clones the value. With `&self`, a plain value that is a reference would pass for the guard.
    #[inline]
    fn __value(&mut self) -> T
    where
        T: ByValue,
    {
        T::by_value(self)
    }
}

impl<T> Guard<T> for Ref<'_, T> {}
impl<T> Guard<T> for Cloned<T> {}
impl<T: ?Sized> Guard<T> for &T {}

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

/// Starts the choice of how to end a read's borrow at once. In a listener, the expression may be
/// waiting, or calling something that writes.
pub struct Release<G>(pub G);

impl<T: Clone> Release<Ref<'_, T>> {
    /// The value is cloned.
    pub fn __release(self) -> Cloned<T> {
        Cloned(T::clone(&self.0))
    }
}

/// Ranks after the inherent method of [`Release`].
pub trait Unreleased<G> {
    /// The guard borrows nothing that can be written, or the value has no `Clone`.
    fn __release(self) -> G;
}

impl<G> Unreleased<G> for Release<G> {
    fn __release(self) -> G {
        self.0
    }
}
