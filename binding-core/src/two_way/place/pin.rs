//! Holding on to the model that a place is in, so that an edit which waits can still reach it after
//! the place has turned to another.
//!
//! That takes a handle, so it works for a model's property and the plain fields within one. The
//! handle must be `'static`, which the macro can tell only of a path with no call in it. That is
//! why these are not methods of [`Place`].

use std::marker::PhantomData;

use super::field::{self, GetMut, Open, Owned, Projection};
use super::item::{self, Indexed, Stored};
use super::observed::{Observed, Settable};
use super::{Bound, Computed, CopiedPlace, Place, Unwrapped, VariablePlace, Writable};
use crate::graph::SourceKey;

/// A place that may be a field of a model.
pub trait ModelField: Place {
    /// The field, with a handle of its model.
    type Field: Place<Value = Self::Value> + 'static;

    /// Takes the handle.
    fn field(&self) -> Self::Field;
}

/// A place that may be written through a model's handle.
pub trait Pin: Place {
    /// The place, without the steps that led to its model.
    type Pinned: Writable<Value = Self::Value> + 'static;

    /// Takes the handle.
    fn pin(&self) -> Self::Pinned;
}

/// A field `T` of the model whose handle is `X`.
pub struct InModel<X, T>(Option<X>, fn(&X) -> &T);

impl<X, T> Place for InModel<X, T> {
    type Value = T;

    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        self.0.as_ref().map(self.1).map(f)
    }
}

/// A field `T` of the plain struct `X` at the pinned place `P`.
pub struct InStruct<P, X, T>(P, fn(&X) -> &T, GetMut<X, Open, T>);

impl<P: Place<Value = X>, X, T> Place for InStruct<P, X, T> {
    type Value = T;

    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        self.0.read(|parent| f(self.1(parent)))
    }
}

#[diagnostic::do_not_recommend]
impl<P: Writable<Value = X>, X, T> Writable for InStruct<P, X, T> {
    fn fields(&self) -> Vec<SourceKey> {
        self.0.fields()
    }

    fn edit(&self, f: impl FnOnce(&mut T)) {
        self.0.edit(|parent| f(self.2(parent, Open)));
    }
}

/// Stands for a place that has no model to hold on to. Its value is always missing.
pub struct Nowhere<T>(PhantomData<T>);

impl<T> Place for Nowhere<T> {
    type Value = T;

    fn read<R>(&self, _: impl FnOnce(&T) -> R) -> Option<R> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<T> Writable for Nowhere<T> {
    fn fields(&self) -> Vec<SourceKey> {
        Vec::new()
    }

    fn edit(&self, _: impl FnOnce(&mut T)) {}
}

impl<P: Place<Value = X>, X: Clone + 'static, T: 'static> ModelField
    for field::Shared<'_, P, X, T>
{
    type Field = InModel<X, T>;

    fn field(&self) -> Self::Field {
        InModel(self.0.parent.read(X::clone), self.0.get)
    }
}

impl<P: ModelField<Value: Settable>> Pin for Observed<P> {
    type Pinned = Observed<P::Field>;

    fn pin(&self) -> Self::Pinned {
        Observed(self.0.field())
    }
}

impl<P: Pin<Value = X>, X: 'static, T: 'static> Pin for Owned<'_, P, X, T> {
    type Pinned = InStruct<P::Pinned, X, T>;

    fn pin(&self) -> Self::Pinned {
        InStruct(self.0.parent.pin(), self.0.get, self.1)
    }
}

impl<P: ModelField> ModelField for &P {
    type Field = P::Field;

    fn field(&self) -> P::Field {
        P::field(self)
    }
}

impl<P: Pin> Pin for &P {
    type Pinned = P::Pinned;

    fn pin(&self) -> P::Pinned {
        P::pin(self)
    }
}

/// Implements the traits for the places that lead to no handle.
macro_rules! nowhere {
    ($($traits:ident),+: [$($generics:tt)*] $place:ty) => {
        nowhere!(@each [$($traits)+] [$($generics)*] $place);
    };
    (@each [$($name:ident)+] $generics:tt $place:ty) => {$(
        nowhere!(@$name $generics $place);
    )+};
    (@ModelField [$($generics:tt)*] $place:ty) => {
        impl<$($generics)*> ModelField for $place where Self: Place<Value: 'static> {
            type Field = Nowhere<<Self as Place>::Value>;

            fn field(&self) -> Self::Field {
                Nowhere(PhantomData)
            }
        }
    };
    (@Pin [$($generics:tt)*] $place:ty) => {
        impl<$($generics)*> Pin for $place where Self: Place<Value: 'static> {
            type Pinned = Nowhere<<Self as Place>::Value>;

            fn pin(&self) -> Self::Pinned {
                Nowhere(PhantomData)
            }
        }
    };
}

nowhere!(ModelField: [P] Observed<P>);
nowhere!(ModelField: [P, X, T] Owned<'_, P, X, T>);
nowhere!(Pin: [P, X, T] field::Shared<'_, P, X, T>);
nowhere!(ModelField, Pin: [T] VariablePlace<'_, T>);
nowhere!(ModelField, Pin: [T] CopiedPlace<'_, T>);
nowhere!(ModelField, Pin: [T] Computed<T>);
nowhere!(ModelField, Pin: [T, M] Bound<T, M>);
nowhere!(ModelField, Pin: [P, T] Unwrapped<'_, P, T>);
nowhere!(ModelField, Pin: [P, X, T] Projection<'_, P, X, T>);
nowhere!(ModelField, Pin: [P, Q: ?Sized] Stored<'_, P, Q>);
nowhere!(ModelField, Pin: [P, Q: ?Sized] item::Shared<'_, P, Q>);
nowhere!(ModelField, Pin: [P, K] Indexed<'_, P, K>);
