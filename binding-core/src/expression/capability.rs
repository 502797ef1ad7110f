//! Using a trait where a type has it, and doing without where it has not.

use std::cell::Cell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::marker::PhantomData;

use super::{Parameter, ranks};
use crate::observable::Model;

/// A type's `PartialEq`, if it has one.
pub type Equality<T> = Option<fn(&T, &T) -> bool>;

/// A type's `Hash`, if it has one.
pub type Hashing<T> = Option<fn(&T) -> u64>;

ranks!(Capability > Incapable);

impl<T> Capability<PhantomData<T>> {
    /// Asks about the type of a value.
    #[inline]
    pub fn of(_: &T) -> Self {
        Self::wrap(PhantomData)
    }

    /// Asks about a type that was learnt from its use.
    #[inline]
    pub fn of_parameter(_: Parameter<T>) -> Self {
        Self::wrap(PhantomData)
    }
}

impl<T: PartialEq> Capability<PhantomData<T>> {
    /// The type can be compared.
    #[inline]
    pub fn equality(&self) -> Equality<T> {
        Some(T::eq)
    }
}

impl<T: Hash> Capability<PhantomData<T>> {
    /// The type can be hashed.
    pub fn hashing(&self) -> Hashing<T> {
        Some(|value| BuildHasherDefault::<DefaultHasher>::new().hash_one(value))
    }
}

impl<T> Incapable<PhantomData<T>> {
    /// The type cannot be hashed.
    pub fn hashing(&self) -> Hashing<T> {
        None
    }

    /// The type cannot be compared.
    #[inline]
    pub fn equality(&self) -> Equality<T> {
        _ = self.subject();
        None
    }
}

/// Starts the choice of how to call a method on a place.
pub struct Receiver<'a, T: ?Sized>(pub &'a T);

impl<'a, T: Model> Receiver<'a, T> {
    /// A model's method may read state that only `notify_change` announces.
    #[inline]
    pub fn __borrowed(self) -> &'a T {
        self.0.__state().track();
        self.0
    }
}

impl<T: Clone> Receiver<'_, T> {
    /// A method that takes `self` gets a clone.
    #[inline]
    pub fn __owned(self) -> T {
        T::clone(self.0)
    }
}

/// Ranks after the inherent methods of [`Receiver`].
pub trait PlainReceiver<'a, T: ?Sized> {
    /// Any other receiver is passed through.
    fn __borrowed(self) -> &'a T;

    /// With no `Clone`, the method had better take `&self`.
    fn __owned(self) -> &'a T;
}

impl<'a, T: ?Sized> PlainReceiver<'a, T> for Receiver<'a, T> {
    #[inline]
    fn __borrowed(self) -> &'a T {
        self.0
    }

    #[inline]
    fn __owned(self) -> &'a T {
        self.0
    }
}

ranks!(Own > OwnOptional > AlreadyOwned);

impl<T> Own<Cell<Option<T>>> {
    /// Starts the choice of how to keep `value` after the borrow that it came from.
    #[inline]
    pub fn new(value: T) -> Self {
        Self::wrap(Cell::new(Some(value)))
    }
}

impl<T: ToOwned + ?Sized> Own<Cell<Option<&T>>> {
    /// A reference is copied.
    pub fn own(&self) -> T::Owned {
        take(self.subject()).to_owned()
    }
}

impl<T: ToOwned + ?Sized> OwnOptional<Cell<Option<Option<&T>>>> {
    /// So is an optional one.
    pub fn own(&self) -> Option<T::Owned> {
        take(self.subject()).map(T::to_owned)
    }
}

impl<T> AlreadyOwned<Cell<Option<T>>> {
    /// Anything else is kept as it is.
    #[inline]
    pub fn own(&self) -> T {
        take(self.subject())
    }
}

/// Moves a subject out through the shared reference that a deref leaves.
#[inline]
pub(crate) fn take<T>(subject: &Cell<Option<T>>) -> T {
    subject.take().expect("generated code makes each choice once")
}
