use std::cell::Ref;
use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

use super::{Observable, Property};

/// A shared [`Property`] with no model. Clones are the same field, and are equal by identity.
pub struct ObservableField<T>(Rc<Property<T>>);

impl<T> ObservableField<T> {
    /// Makes a field that ignores a write of an equal value.
    pub fn new(value: T) -> Self
    where
        T: PartialEq,
    {
        Self(Rc::new(Property::new(value)))
    }

    /// Makes a field that notifies on every write, for a type with no `PartialEq`.
    pub fn always(value: T) -> Self {
        Self(Rc::new(Property::always(value)))
    }
}

impl<T> Deref for ObservableField<T> {
    type Target = Property<T>;

    #[inline]
    fn deref(&self) -> &Property<T> {
        &self.0
    }
}

impl<T> Observable for ObservableField<T> {
    type Value = T;

    #[inline]
    fn read(&self) -> Ref<'_, T> {
        self.0.read()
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
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T: fmt::Display> fmt::Display for ObservableField<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T: fmt::Debug> fmt::Debug for ObservableField<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
