//! The step into an observable, which the user does not write.

use super::{Author, Place, Writable, Written, checked};
use crate::expression::Equality;
use crate::graph::SourceKey;
use crate::observable::{Observable, ObservableField, OutOfRange, Property};
use crate::ranks::ranks;

/// An observable that can be written.
#[diagnostic::on_unimplemented(
    message = "`<=>` cannot write to a `{Self}`",
    label = "this is read-only",
    note = "bind it one way with `=`"
)]
pub trait Settable: Observable {
    /// Its cell.
    fn property(&self) -> &Property<Self::Value>;
}

impl<T> Settable for Property<T> {
    fn property(&self) -> &Self {
        self
    }
}

impl<T> Settable for ObservableField<T> {
    fn property(&self) -> &Property<T> {
        self
    }
}

/// The value of the observable at `P`.
pub struct Observed<P>(pub(super) P);

impl<P: Place<Value: Observable>> Place for Observed<P> {
    type Value = <P::Value as Observable>::Value;

    fn read<R>(&self, f: impl FnOnce(&Self::Value) -> R) -> Option<R> {
        self.0.read(|observable| f(&observable.read()))
    }
}

impl<P: Place<Value: Settable>> Writable for Observed<P> {
    fn fields(&self) -> Vec<SourceKey> {
        Vec::from_iter(self.0.read(|observable| observable.property().source().key()))
    }

    fn edit(&self, f: impl FnOnce(&mut Self::Value)) {
        self.0.read(|observable| observable.property().update(f));
    }

    fn check(&self, value: Self::Value) -> Result<Self::Value, OutOfRange> {
        self.0.read(|observable| observable.property().check_edit(&value)).transpose()?;
        Ok(value)
    }

    /// The property has its own rule on equal values.
    fn write(&self, value: Self::Value, _: Equality<Self::Value>, author: Author) -> Written {
        let value = checked(self, value, author)?;
        self.0.read(|observable| observable.property().set(value));
        Ok(())
    }
}

ranks!(Observe > ObserveTwo > ObserveOne > ObserveNone);

impl<'a, P> Observe<&'a P> {
    /// Starts the choice of how many observables `place` holds, one inside the other.
    pub fn new(place: &'a P) -> Self {
        Self::wrap(place)
    }
}

impl<'a, P: Place<Value: Observable<Value: Observable<Value: Observable>>>> Observe<&'a P> {
    /// Three.
    pub fn value(&self) -> Observed<Observed<Observed<&'a P>>> {
        Observed(Observed(Observed(self.subject())))
    }
}

impl<'a, P: Place<Value: Observable<Value: Observable>>> ObserveTwo<&'a P> {
    /// Two.
    pub fn value(&self) -> Observed<Observed<&'a P>> {
        Observed(Observed(self.subject()))
    }
}

impl<'a, P: Place<Value: Observable>> ObserveOne<&'a P> {
    /// One.
    pub fn value(&self) -> Observed<&'a P> {
        Observed(self.subject())
    }
}

impl<'a, P> ObserveNone<&'a P> {
    /// None.
    pub fn value(&self) -> &'a P {
        self.subject()
    }
}
