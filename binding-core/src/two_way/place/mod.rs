//! The right side of `<=>`, as a chain of steps from a root.
//!
//! Any step may be observable. A write goes through the last one that is, and changes what lies
//! beyond it in place.

mod accessor;
mod assignment;
mod field;
mod item;
mod observed;
mod pattern;
mod pin;
mod row;

pub use accessor::{Access, GivenOwner, NoSetter, Set};
pub use assignment::Target;
pub use field::Field;
pub use item::Item;
pub use observed::Observe;
pub use pattern::{Bound, Reach, Subject, name_type};
pub use pin::Pin;
pub use row::Entries;

use std::marker::PhantomData;

use super::origin::address;
use super::rejection::Denial;
pub(super) use crate::authorship::Author;
use crate::expression::{Equality, Optional, Parameter};
use crate::graph::SourceKey;
use crate::layout::Variable;
use crate::observable::OutOfRange;

/// A value that may be reached.
pub trait Place {
    /// Its type.
    type Value;

    /// Lends the value to `f`, if it is there.
    fn read<R>(&self, f: impl FnOnce(&Self::Value) -> R) -> Option<R>;

    /// A number that tells `value`, which `read` has lent, from an equal one in another model.
    fn address(&self, value: &Self::Value) -> usize {
        address(value)
    }
}

/// Whether a place has taken a value.
pub type Written = Result<(), Denial>;

/// A place that can be written.
#[diagnostic::on_unimplemented(
    message = "`<=>` cannot write to this",
    label = "nothing on this path is a property, an observable field or a variable that can be set",
    note = "bind it one way with `=`, or keep the value in a property",
    note = "a pattern's name can be written if its `for`, `match` or `if let` is over such a path, with no call in it"
)]
pub trait Writable: Place {
    /// Changes the value in place, if it is there.
    fn edit(&self, f: impl FnOnce(&mut Self::Value));

    /// The sources that hold the value: the last observable on the way, or those that a getter reads.
    fn fields(&self) -> Vec<SourceKey>;

    /// Gives `value` back if the place takes it, or else the limits that it has passed.
    fn check(&self, value: Self::Value) -> Result<Self::Value, OutOfRange> {
        Ok(value)
    }

    /// Replaces the value, unless it is missing or equal.
    fn write(&self, value: Self::Value, equal: Equality<Self::Value>, author: Author) -> Written {
        let value = checked(self, value, author)?;
        if differs(self, &value, equal) == Some(true) {
            replace(self, value);
        }
        Ok(())
    }
}

fn checked<P: Writable + ?Sized>(
    place: &P,
    value: P::Value,
    author: Author,
) -> Result<P::Value, Denial> {
    match author {
        Author::User => place.check(value).map_err(Denial::OutOfRange),
        Author::Program => Ok(value),
    }
}

/// The old value drops after the edit, when it may use what held it.
fn replace<P: Writable + ?Sized>(place: &P, mut value: P::Value) {
    place.edit(|old| std::mem::swap(old, &mut value));
}

fn differs<P: Place + ?Sized>(
    place: &P,
    value: &P::Value,
    equal: Equality<P::Value>,
) -> Option<bool> {
    place.read(|old| !equal.is_some_and(|equal| equal(old, value)))
}

/// The type of a place's value.
pub fn value_type<P: Place>(_: &P) -> Parameter<P::Value> {
    Parameter::Unknown
}

/// A layout's variable as the root.
pub struct VariablePlace<'a, T>(pub &'a Variable<T>);

impl<T> Place for VariablePlace<'_, T> {
    type Value = T;

    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        Some(f(&self.0.borrow()))
    }
}

impl<T> Writable for VariablePlace<'_, T> {
    fn fields(&self) -> Vec<SourceKey> {
        vec![self.0.source().key()]
    }

    fn edit(&self, f: impl FnOnce(&mut T)) {
        self.0.update(f);
    }
}

/// A pattern's name as the root. It is a copy of something that is no place, so a write to it would be lost.
pub struct CopiedPlace<'a, T>(pub &'a Variable<T>);

impl<T> Place for CopiedPlace<'_, T> {
    type Value = T;

    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        self.0.try_borrow().map(|value| f(&value))
    }
}

/// The result of a call as the root.
pub struct Computed<T>(pub T);

impl<T> Place for Computed<T> {
    type Value = T;

    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        Some(f(&self.0))
    }
}

/// The step `?`, to the `T` in the value at `P`.
pub struct Unwrapped<'a, P, T>(&'a P, PhantomData<T>);

impl<'a, P: Place<Value: Optional<Value = T>>, T> Unwrapped<'a, P, T> {
    /// Takes the step.
    pub fn new(place: &'a P) -> Self {
        Self(place, PhantomData)
    }
}

impl<T, P: Place<Value: Optional<Value = T>>> Place for Unwrapped<'_, P, T> {
    type Value = T;

    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        self.0.read(|option| option.present_ref().map(f))?
    }
}

impl<T, P: Writable<Value: Optional<Value = T>>> Writable for Unwrapped<'_, P, T> {
    fn fields(&self) -> Vec<SourceKey> {
        self.0.fields()
    }

    fn edit(&self, f: impl FnOnce(&mut T)) {
        self.0.edit(|option| _ = option.present_mut().map(f));
    }

    /// The whole `Option` is written, so that whatever holds it has its say.
    fn write(&self, value: T, equal: Equality<T>, author: Author) -> Written {
        match differs(self, &value, equal) {
            Some(true) => self.0.write(Optional::of(value), None, author),
            _ => checked(self, value, author).map(drop),
        }
    }

    fn check(&self, value: T) -> Result<T, OutOfRange> {
        Ok(self
            .0
            .check(Optional::of(value))?
            .present()
            .expect("a check gives back the value that it got"))
    }
}

impl<P: Place> Place for &P {
    type Value = P::Value;

    fn read<R>(&self, f: impl FnOnce(&P::Value) -> R) -> Option<R> {
        P::read(self, f)
    }

    fn address(&self, value: &P::Value) -> usize {
        P::address(self, value)
    }
}

impl<P: Writable> Writable for &P {
    fn fields(&self) -> Vec<SourceKey> {
        P::fields(self)
    }

    fn edit(&self, f: impl FnOnce(&mut P::Value)) {
        P::edit(self, f);
    }

    fn check(&self, value: P::Value) -> Result<P::Value, OutOfRange> {
        P::check(self, value)
    }

    fn write(&self, value: P::Value, equal: Equality<P::Value>, author: Author) -> Written {
        P::write(self, value, equal, author)
    }
}
