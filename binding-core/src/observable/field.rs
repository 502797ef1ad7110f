use std::cell::Ref;
use std::fmt;
use std::ops::Deref;
use std::panic::Location;
use std::rc::{Rc, Weak};

use super::{Observable, Property};
use crate::frame::address::Address;
use crate::graph::trace::Label;
use crate::observable::LiveData;

/// A shared [`Property`] with no model. Clones are the same field, and are equal by identity.
pub struct ObservableField<T>(pub(crate) Rc<Shared<T>>);

pub struct Shared<T> {
    pub(super) property: Property<T>,
    pub(crate) address: Address,
}

impl<T> ObservableField<T> {
    /// Makes a field that ignores a write of an equal value.
    #[track_caller]
    pub fn new(value: T) -> Self
    where
        T: PartialEq,
    {
        Self::of(Property::new(value))
    }

    /// Makes a field that notifies on every write, for a type with no `PartialEq`.
    #[track_caller]
    pub fn always(value: T) -> Self {
        Self::of(Property::always(value))
    }

    #[track_caller]
    pub(super) fn of(property: Property<T>) -> Self {
        property.source().label.set(Label::MadeAt(Location::caller()));
        Self(Rc::new(Shared { property, address: Address::default() }))
    }

    pub(super) fn downgrade(&self) -> WeakField<T> {
        WeakField(Rc::downgrade(&self.0))
    }

    /// A handle that can only read.
    pub fn live_data(&self) -> LiveData<T> {
        LiveData::of_field(self.clone())
    }
}

/// Gives the property of a `readonly` field a handle, so that live data can share it.
pub fn shared<T>(property: Property<T>) -> ObservableField<T> {
    ObservableField::of(property)
}

/// A handle that does not keep its field alive.
pub(super) struct WeakField<T>(Weak<Shared<T>>);

impl<T> WeakField<T> {
    pub fn upgrade(&self) -> Option<ObservableField<T>> {
        self.0.upgrade().map(ObservableField)
    }
}

impl<T> Deref for ObservableField<T> {
    type Target = Property<T>;

    #[inline]
    fn deref(&self) -> &Property<T> {
        &self.0.property
    }
}

impl<T> Observable for ObservableField<T> {
    type Value = T;

    #[inline]
    fn read(&self) -> Ref<'_, T> {
        self.0.property.read()
    }
}

impl<T> Clone for ObservableField<T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T> PartialEq for ObservableField<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Eq for ObservableField<T> {}

impl<T: Default + PartialEq> Default for ObservableField<T> {
    #[track_caller]
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T: fmt::Display> fmt::Display for ObservableField<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.property.fmt(f)
    }
}

impl<T: fmt::Debug> fmt::Debug for ObservableField<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.property.fmt(f)
    }
}
