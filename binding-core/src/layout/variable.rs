use std::any::{Any, type_name};
use std::cell::Ref;

use super::Part;
use crate::expression::Equality;
use crate::graph::Source;
use crate::graph::trace::Label;
use crate::observable::ValueCell;
use crate::tracking::untracked;

/// A layout's variable, or a name that a pattern binds.
///
/// The macro knows which slots name it, so reads need no tracking. It is empty only before its
/// block is built and after that has ended.
pub struct Variable<T> {
    value: ValueCell<Option<T>>,
    source: Source,
}

impl<T> Variable<T> {
    /// Makes a variable that holds `value`.
    #[inline]
    pub fn new(value: T) -> Self {
        Self { value: ValueCell::new(Some(value)), source: Source::new() }
    }

    /// Borrows the value, for a slot that its page lists as a dependent.
    #[inline]
    #[track_caller]
    pub fn borrow(&self) -> Ref<'_, T> {
        Ref::map(self.value.read(), |value| {
            value.as_ref().expect("a variable is set before it is read")
        })
    }

    /// Borrows the value, unless the block has ended.
    pub(crate) fn try_borrow(&self) -> Option<Ref<'_, T>> {
        Ref::filter_map(self.value.read(), Option::as_ref).ok()
    }

    /// Subscribes the current slot, and gives a clone of the value.
    #[track_caller]
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        self.source.track();
        self.borrow().clone()
    }

    /// Replaces the value and notifies, even if it is equal.
    #[track_caller]
    pub fn set(&self, value: T) {
        let _old = self.value.replace(Some(value));
        self.source.notify();
    }

    /// Sets a pattern's name, unless it has an equal value.
    pub fn offer(&self, equal: Equality<T>, value: T) {
        let same =
            equal.zip(self.value.read().as_ref()).is_some_and(|(equal, old)| equal(old, &value));
        if !same {
            self.set(value);
        }
    }

    pub(crate) fn peek(&self) -> Option<T>
    where
        T: Clone,
    {
        self.value.read().clone()
    }

    /// Names it for tracing.
    #[inline]
    pub fn label(&self, name: &'static str) {
        self.source.label.set(Label::Variable(name));
    }

    /// What its dependents hang from.
    #[inline]
    pub fn source(&self) -> &Source {
        &self.source
    }

    #[track_caller]
    pub(crate) fn update(&self, f: impl FnOnce(&mut T)) {
        self.value.write().as_mut().map(f);
        self.source.notify();
    }
}

impl<T> Default for Variable<T> {
    fn default() -> Self {
        Self { value: ValueCell::new(None), source: Source::new() }
    }
}

/// A binding may be dropped by another's attribute, which must not follow what the value's drop reads.
impl<T> Drop for Variable<T> {
    fn drop(&mut self) {
        untracked(|| drop(self.value.replace(None)));
    }
}

impl<T> Part for Variable<T> {
    fn close(&self) {
        // An expression that is reading it may be what ends the block.
        if !self.value.is_lent() {
            self.value.replace(None);
        }
    }
}

/// A variable with its type erased.
pub trait AnyVariable {
    /// Takes the value out of `value`, an `Option<T>`, or gives the name of `T`.
    fn set_any(&self, value: &mut dyn Any) -> Result<(), &'static str>;
}

impl<T: 'static> AnyVariable for Variable<T> {
    fn set_any(&self, value: &mut dyn Any) -> Result<(), &'static str> {
        let value =
            value.downcast_mut::<Option<T>>().and_then(Option::take).ok_or(type_name::<T>())?;
        self.set(value);
        Ok(())
    }
}
