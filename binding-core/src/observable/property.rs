use std::cell::{Ref, RefCell};
use std::fmt;
use std::rc::{Rc, Weak};

use once_cell::unsync::OnceCell;

use super::field::Shared;
use super::{Observable, ObservableField, OutOfRange, ValueCell};
use crate::graph::Source;
use crate::observable::LiveData;

/// One observable value: a field of a model.
///
/// Reading it while a layout's expression is evaluated subscribes that expression, however deep in
/// a call the read is. Writing it marks those expressions for the next [frame](crate::frame).
pub struct Property<T> {
    value: ValueCell<T>,
    equal: fn(&T, &T) -> bool,
    source: Source,
    extras: OnceCell<Box<Extras<T>>>,
}

/// Says why a two-way edit is refused.
pub(crate) type Rule<T> = fn(&T) -> Result<(), OutOfRange>;

/// What most properties do without.
struct Extras<T> {
    rule: Option<Rule<T>>,
    mirror: OnceCell<Mirror<T>>,
    /// Passes a write on to the state outside the framework that the property stands for.
    write_through: Option<Box<dyn Fn()>>,
}

impl<T> Extras<T> {
    const fn none() -> Self {
        Self { rule: None, mirror: OnceCell::new(), write_through: None }
    }
}

/// A copy for live data, which cannot hold on to a property in the middle of a model.
struct Mirror<T> {
    field: RefCell<Weak<Shared<T>>>,
    clone: fn(&T) -> T,
}

impl<T> Property<T> {
    /// Makes a property that ignores a write of an equal value.
    pub const fn new(value: T) -> Self
    where
        T: PartialEq,
    {
        Self {
            value: ValueCell::new(value),
            equal: T::eq,
            source: Source::new(),
            extras: OnceCell::new(),
        }
    }

    /// Makes a property that notifies on every write, for a type with no `PartialEq`.
    pub const fn always(value: T) -> Self {
        Self {
            value: ValueCell::new(value),
            equal: |_, _| false,
            source: Source::new(),
            extras: OnceCell::new(),
        }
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
    #[inline(always)]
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
        let result = self.stage(f);
        self.source.notify();
        result
    }

    /// A handle that can only read, and keeps the last value once the model is gone.
    #[track_caller]
    pub fn live_data(&self) -> LiveData<T>
    where
        T: Clone + 'static,
    {
        let extras = self.extras.get_or_init(|| Box::new(Extras::none()));
        let mirror =
            extras.mirror.get_or_init(|| Mirror { field: RefCell::default(), clone: T::clone });
        let known = mirror.field.borrow().upgrade();
        let value = self.peek();
        let field = match known {
            Some(known) => ObservableField(known),
            None => ObservableField::of(Self { equal: self.equal, ..Self::always(value.clone()) }),
        };
        field.source().label.set(self.source.label.get());
        mirror.field.replace(Rc::downgrade(&field.0));
        field.live_data()
    }

    /// Borrows the value, with no subscription.
    #[inline]
    #[track_caller]
    pub(crate) fn peek(&self) -> Ref<'_, T> {
        self.value.read()
    }

    /// Borrows the value for a change that no reader can tell, unless it is in use.
    pub(crate) fn peek_mut(&self) -> Option<std::cell::RefMut<'_, T>> {
        self.value.try_write()
    }

    /// Changes the value in place and marks its readers, but calls no listener.
    #[inline]
    #[track_caller]
    pub(crate) fn stage<R>(&self, f: impl FnOnce(&mut T) -> R) -> R {
        /// Should `f` panic half way, the views still show what it left.
        struct Unwinding<'a, T>(&'a Property<T>);
        impl<T> Drop for Unwinding<'_, T> {
            fn drop(&mut self) {
                // A second panic, for a mirror that is lent, would abort.
                if self.0.mirror().is_some_and(|(field, _)| !field.property.value.is_lent()) {
                    self.0.copy_to_mirror();
                }
                self.0.source.mark_readers();
            }
        }

        let value = self.value.write();
        let unwinding = Unwinding(self);
        let result = ValueCell::lend(value, f);
        std::mem::forget(unwinding);
        self.reflect();
        self.source.mark_readers();
        result
    }

    /// Replaces the value silently, and gives the old one if it differs.
    #[inline(always)]
    #[track_caller]
    pub(crate) fn store(&self, value: T) -> Option<T> {
        let mut current = self.value.write();
        if (self.equal)(&current, &value) {
            // The value that is not wanted may read the property as it drops.
            drop(current);
            return None;
        }
        let old = std::mem::replace(&mut *current, value);
        drop(current);
        self.reflect();
        Some(old)
    }

    #[inline]
    #[track_caller]
    fn reflect(&self) {
        if let Some(extras) = self.extras.get() {
            self.pass_on(extras);
        }
    }

    #[cold]
    #[track_caller]
    fn pass_on(&self, extras: &Extras<T>) {
        self.copy_to_mirror();
        if let Some(write_through) = &extras.write_through {
            // It runs foreign code, which may read what is derived from this property.
            self.source.mark_readers();
            write_through();
        }
    }

    /// Has a new property call `write_through` after each write, before the write is announced.
    pub(crate) fn set_write_through(&self, write_through: impl Fn() + 'static) {
        let write_through: Box<dyn Fn()> = Box::new(write_through);
        let extras = Extras { write_through: Some(write_through), ..Extras::none() };
        assert!(self.extras.set(Box::new(extras)).is_ok(), "the property is not new");
    }

    /// Like [`set`](Self::set), for a value that came from outside and so is not written through.
    pub(crate) fn set_from_outside(&self, value: T) {
        let is_equal = (self.equal)(&self.peek(), &value);
        if !is_equal {
            let _old = self.value.replace(value);
            self.copy_to_mirror();
            self.source.notify();
        }
    }

    #[cold]
    #[track_caller]
    fn copy_to_mirror(&self) {
        let Some((field, mirror)) = self.mirror() else { return };
        if field.property.value.is_lent() {
            // The write below panics, and the value here has changed all the same.
            self.source.mark_readers();
        }
        let copy = (mirror.clone)(&self.value.read());
        field.property.set(copy);
    }

    fn mirror(&self) -> Option<(Rc<Shared<T>>, &Mirror<T>)> {
        let mirror = self.extras.get()?.mirror.get()?;
        Some((mirror.field.borrow().upgrade()?, mirror))
    }

    pub(crate) fn with_rule(self, rule: Rule<T>) -> Self {
        let extras = Extras { rule: Some(rule), ..Extras::none() };
        Self { extras: OnceCell::with_value(Box::new(extras)), ..self }
    }

    pub(crate) fn check_edit(&self, value: &T) -> Result<(), OutOfRange> {
        self.extras.get().and_then(|extras| extras.rule).map_or(Ok(()), |rule| rule(value))
    }

    pub(crate) fn equality(&self) -> fn(&T, &T) -> bool {
        self.equal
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
