use std::cell::Ref;
use std::fmt;

use super::{Observable, ValueCell};
use crate::graph::Source;

/// One observable value: a field of a model.
///
/// Reading it while a layout's expression is evaluated subscribes that expression, however deep in
/// a call the read is. Writing it marks those expressions for the next [frame](crate::frame).
pub struct Property<T> {
    value: ValueCell<T>,
    equal: fn(&T, &T) -> bool,
    source: Source,
}

impl<T> Property<T> {
    /// Makes a property that ignores a write of an equal value.
    pub const fn new(value: T) -> Self
    where
        T: PartialEq,
    {
        Self { value: ValueCell::new(value), equal: T::eq, source: Source::new() }
    }

    /// Makes a property that notifies on every write, for a type with no `PartialEq`.
    pub const fn always(value: T) -> Self {
        Self { value: ValueCell::new(value), equal: |_, _| false, source: Source::new() }
    }

    /// Gives a clone of the value.
    #[inline]
    #[track_caller]
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        self.read().clone()
    }

    /// Lends the value to `f`.
    ///
    /// # Panics
    ///
    /// If `f` writes this same property.
    #[inline]
    #[track_caller]
    pub fn with<R>(&self, f: impl FnOnce(&T) -> R) -> R {
        f(&self.read())
    }

    /// Replaces the value, and notifies unless the new one is equal to the old.
    #[inline]
    #[track_caller]
    pub fn set(&self, value: T) {
        if let Some(_old) = self.store(value) {
            self.source.notify();
        }
    }

    /// Changes the value in place. There is no old value to compare with, so this always notifies.
    ///
    /// # Panics
    ///
    /// If `f` reads or writes this same property.
    #[inline]
    #[track_caller]
    pub fn update<R>(&self, f: impl FnOnce(&mut T) -> R) -> R {
        /// Should `f` panic half way, the views still show what it left.
        struct MarkOnUnwind<'a>(&'a Source);
        impl Drop for MarkOnUnwind<'_> {
            fn drop(&mut self) {
                self.0.mark_readers();
            }
        }

        let unwinding = MarkOnUnwind(&self.source);
        let result = f(&mut self.value.write());
        std::mem::forget(unwinding);
        self.source.notify();
        result
    }

    /// Replaces the value silently, and gives the old one if it differs.
    #[inline]
    #[track_caller]
    pub(crate) fn store(&self, value: T) -> Option<T> {
        let equal = (self.equal)(&self.value.read(), &value);
        if equal { None } else { Some(self.value.replace(value)) }
    }

    pub(crate) fn source(&self) -> &Source {
        &self.source
    }
}

impl<T> Observable for Property<T> {
    type Value = T;

    #[inline]
    fn read(&self) -> Ref<'_, T> {
        self.source.track();
        self.value.read()
    }
}

impl<T: Default + PartialEq> Default for Property<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T: fmt::Display> fmt::Display for Property<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.read().fmt(f)
    }
}

impl<T: fmt::Debug> fmt::Debug for Property<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.source.track();
        match self.value.peek() {
            Some(value) => value.fmt(f),
            None => f.write_str("<being updated>"),
        }
    }
}
