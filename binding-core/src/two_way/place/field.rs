//! The step `.name`.
//!
//! The macro cannot tell a plain struct from a model's handle, so it always offers `&mut x.name`
//! beside `&x.name`. For a handle that would not pass the borrow checker. So the mutable closure
//! first opens a gate, which for a handle never returns: what follows is dead code, which the borrow
//! checker does not look at.

use std::convert::Infallible;
use std::ops::{Deref, DerefMut};

use super::{Place, Writable};
use crate::graph::SourceKey;
use crate::ranks::ranks;

/// The gate for a struct that can be borrowed mutably.
pub struct Open;

impl Open {
    /// Goes on.
    pub fn pass(self) {}
}

/// The gate for a shared handle. There is no such value.
pub struct Shut(Infallible);

impl Shut {
    /// Does not return.
    pub fn pass(self) -> Infallible {
        self.0
    }
}

/// A field `T` of the value `X` at `P`.
pub struct Projection<'a, P, X, T> {
    pub(super) parent: &'a P,
    pub(super) get: fn(&X) -> &T,
}

impl<P: Place<Value = X>, X, T> Place for Projection<'_, P, X, T> {
    type Value = T;

    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        self.parent.read(|parent| f((self.get)(parent)))
    }
}

pub(super) type GetMut<X, Gate, T> = fn(&mut X, Gate) -> &mut T;

ranks!(Field > HandleField > LentField > StructField);

impl<'a, P: Place<Value = X>, X, T> Field<Projection<'a, P, X, T>> {
    /// Starts the choice of whether the field can be changed in place.
    pub fn new(parent: &'a P, get: fn(&X) -> &T) -> Self {
        Self::wrap(Projection { parent, get })
    }
}

impl<'a, P, X: DerefMut, T> Field<Projection<'a, P, X, T>> {
    /// In a box, it can.
    pub fn place(&self, get_mut: GetMut<X, Open, T>) -> Owned<'a, P, X, T> {
        self.0.0.0.place(get_mut)
    }
}

impl<'a, P, X: Deref + Clone, T> HandleField<Projection<'a, P, X, T>> {
    /// Behind a shared handle, it cannot.
    pub fn place(&self, _: GetMut<X, Shut, T>) -> Shared<'a, P, X, T> {
        Shared(Projection { ..*self.subject() })
    }
}

impl<'a, P, X: Deref, T> LentField<Projection<'a, P, X, T>> {
    /// Nor behind any other pointer.
    pub fn place(&self, _: GetMut<X, Shut, T>) -> Projection<'a, P, X, T> {
        Projection { ..*self.subject() }
    }
}

impl<'a, P, X, T> StructField<Projection<'a, P, X, T>> {
    /// In a plain struct, it can.
    pub fn place(&self, get_mut: GetMut<X, Open, T>) -> Owned<'a, P, X, T> {
        Owned(Projection { ..*self.subject() }, get_mut)
    }
}

/// A field of a plain struct.
pub struct Owned<'a, P, X, T>(pub(super) Projection<'a, P, X, T>, pub(super) GetMut<X, Open, T>);

impl<P: Place<Value = X>, X, T> Place for Owned<'_, P, X, T> {
    type Value = T;

    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        self.0.read(f)
    }
}

impl<P: Writable<Value = X>, X, T> Writable for Owned<'_, P, X, T> {
    fn fields(&self) -> Vec<SourceKey> {
        self.0.parent.fields()
    }

    fn edit(&self, f: impl FnOnce(&mut T)) {
        self.0.parent.edit(|parent| f((self.1)(parent, Open)));
    }
}

/// A field behind a shared handle.
pub struct Shared<'a, P, X, T>(pub(super) Projection<'a, P, X, T>);

impl<P: Place<Value = X>, X: Clone, T> Place for Shared<'_, P, X, T> {
    type Value = T;

    /// The handle is cloned out, so that nothing above it is borrowed while its listeners run.
    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        let handle = self.0.parent.read(X::clone)?;
        Some(f((self.0.get)(&handle)))
    }
}
