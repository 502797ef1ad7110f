//! What becomes of the value that a listener gives.
//!
//! Usually it is what the view expects. If the view expects nothing and the value is a `Result`,
//! its error goes to the diagnostics.

use std::cell::Cell;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::mem::ManuallyDrop;
use std::ops::Deref;

use crate::diagnostics::{self, Diagnostic};
use crate::expression::{Parameter, take};
use crate::graph::Site;
use crate::ranks::ranks;

/// Where a listener is written.
#[derive(Clone, Copy)]
pub struct Written {
    pub(super) site: &'static Site,
    pub(super) slot: u32,
}

/// The value `X` of a listener that is to return an `R`.
pub struct Value<R, X> {
    /// Every rank takes it out, so generated code is spared a drop.
    value: Cell<Option<ManuallyDrop<X>>>,
    written: Written,
    _returned: Parameter<R>,
}

/// Starts the choice of what to do with a listener's value.
pub struct Gave<R, X>(UnitOrBoxed<Value<R, X>>);

// Those that name a type settle it where the listener leaves it open, as `Ok(())` does its error.
ranks!(UnitOrBoxed > UnitOrShown > AnyOrBoxed > AnyOrShown > UnitOrDebugged > AnyOrDebugged > Unchanged);

impl Written {
    pub(super) fn report(self, error: String) {
        let listener = self.site.location(self.slot);
        diagnostics::report(&Diagnostic::ListenerFailed { listener, error });
    }

    /// Starts the choice for the value of an async listener, which returns it to nobody.
    pub fn __gave<X>(self, value: X) -> Gave<(), X> {
        Gave::new(self, value)
    }
}

impl<R, X> Gave<R, X> {
    #[inline]
    pub(super) fn new(written: Written, value: X) -> Self {
        let value = Cell::new(Some(ManuallyDrop::new(value)));
        Self(UnitOrBoxed::wrap(Value { value, written, _returned: Parameter::Unknown }))
    }
}

impl<R, X> Deref for Gave<R, X> {
    type Target = UnitOrBoxed<Value<R, X>>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<R, X> Value<R, X> {
    #[inline]
    fn take(&self) -> X {
        ManuallyDrop::into_inner(take(&self.value))
    }
}

impl<T, E> Value<(), Result<T, E>> {
    fn report(&self, describe: impl FnOnce(E) -> String) {
        if let Err(error) = self.take() {
            self.written.report(describe(error));
        }
    }
}

impl<R> Gave<R, R> {
    /// It is what the view expects. As the first rank, this also settles a type that is still open.
    #[inline]
    pub fn __finish(self) -> R {
        self.0.subject().take()
    }
}

/// The ranks after the first.
pub trait Finish {
    /// What the listener returns.
    type Returned;

    /// Deals with the value.
    fn __finish(self) -> Self::Returned;
}

macro_rules! results {
    ($([$($generics:tt)*] $rank:ident<$result:ty> => $format:literal;)*) => {$(
        impl<$($generics)*> Finish for &$rank<Value<(), $result>> {
            type Returned = ();

            fn __finish(self) {
                self.subject().report(|error| format!($format, error));
            }
        }
    )*};
}

results! {
    [] UnitOrBoxed<Result<(), Box<dyn Error>>> => "{}";
    [E: Display] UnitOrShown<Result<(), E>> => "{}";
    [T] AnyOrBoxed<Result<T, Box<dyn Error>>> => "{}";
    [T, E: Display] AnyOrShown<Result<T, E>> => "{}";
    [E: Debug] UnitOrDebugged<Result<(), E>> => "{:?}";
    [T, E: Debug] AnyOrDebugged<Result<T, E>> => "{:?}";
}

/// Anything else is left to the compiler, which coerces it or says that the types differ.
impl<R, X> Finish for &Unchanged<Value<R, X>> {
    type Returned = X;

    fn __finish(self) -> X {
        self.subject().take()
    }
}
