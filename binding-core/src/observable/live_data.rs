use std::any::Any;
use std::cell::{Ref, RefCell};
use std::rc::Rc;
use std::{error, fmt};

use super::computed::{Computed, Formula};
use super::{Observable, ObservableField};
use crate::diagnostics::{self, Diagnostic, Location};
use crate::graph::{Source, watch_activity};
use crate::subscription::Subscription;
use crate::tracking::untracked;

/// An observable value that can only be read. Clones are the same value, and are equal by identity.
///
/// A derived one is lazy, cached and glitch-free: it is computed when it is read, at most once for
/// each change of its inputs, and never from a mix of old and new ones. If the result is equal to
/// the last, nothing that depends on it runs.
pub struct LiveData<T: 'static> {
    kind: Kind<T>,
    /// What feeds it, if anything has to be kept running.
    feeder: Option<Rc<dyn Any>>,
}

enum Kind<T: 'static> {
    Field(ObservableField<T>),
    Computed(Rc<Computed<T>>),
}

impl<T> LiveData<T> {
    /// A value that follows whatever `compute` reads, which is also how to combine several.
    #[track_caller]
    pub fn computed(compute: impl Fn() -> T + 'static) -> Self
    where
        T: PartialEq,
    {
        Self::derived(None, Box::new((compute, T::eq)))
    }

    /// The same for a type with no `PartialEq`, where every new result counts as a change.
    #[track_caller]
    pub fn computed_always(compute: impl Fn() -> T + 'static) -> Self {
        Self::derived(None, Box::new((compute, |_: &T, _: &T| false)))
    }

    #[track_caller]
    fn derived(first_input: Option<&Source>, formula: Box<dyn Formula<T>>) -> Self {
        Self { kind: Kind::Computed(Computed::new(first_input, formula)), feeder: None }
    }

    pub(crate) fn of_field(field: ObservableField<T>) -> Self {
        Self { kind: Kind::Field(field), feeder: None }
    }

    /// The field that it is a handle to, unless it is derived.
    pub(crate) fn as_field(&self) -> Option<&ObservableField<T>> {
        match &self.kind {
            Kind::Field(field) => Some(field),
            Kind::Computed(_) => None,
        }
    }

    /// Gives the value an activity hook that lasts as long as it does.
    pub(crate) fn fed_by(mut self, hook: impl Fn(bool) + 'static) -> Self {
        self.feeder = Some(Rc::new(self.on_active(hook)));
        self
    }

    /// Gives a clone of the value.
    ///
    /// # Panics
    ///
    /// If it is computed from itself and has no value yet. If it has one, the cycle is reported as a
    /// [diagnostic](crate::diagnostics), and that value is given.
    #[inline]
    #[track_caller]
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        self.read().clone()
    }

    /// The same where a cycle is to be expected, as in a spreadsheet.
    ///
    /// # Errors
    ///
    /// If this is called from the value's own computation, however far down.
    #[track_caller]
    pub fn try_get(&self) -> Result<T, CycleError>
    where
        T: Clone,
    {
        match &self.kind {
            Kind::Computed(computed) if !computed.refresh() => Err(CycleError(computed.location())),
            _ => Ok(self.get()),
        }
    }

    /// Lends the value to `f`. Panics as [`get`](Self::get) does.
    #[inline]
    #[track_caller]
    pub fn with<R>(&self, f: impl FnOnce(&T) -> R) -> R {
        f(&self.read())
    }

    /// A value that is computed from this one, and from whatever else `f` reads.
    #[track_caller]
    pub fn map<U: PartialEq>(&self, f: impl Fn(&T) -> U + 'static) -> LiveData<U> {
        let input = self.clone();
        LiveData::derived(Some(self.source()), Box::new((move || input.with(&f), U::eq)))
    }

    /// A value that is computed from this one and `other`.
    #[track_caller]
    pub fn combine<O, U: PartialEq>(
        &self,
        other: &LiveData<O>,
        f: impl Fn(&T, &O) -> U + 'static,
    ) -> LiveData<U> {
        let other = other.clone();
        self.map(move |value| other.with(|other| f(value, other)))
    }

    /// The value of whichever live data `f` picks. It picks again only when this value changes.
    #[track_caller]
    pub fn switch_map<U: Clone + PartialEq>(
        &self,
        f: impl Fn(&T) -> LiveData<U> + 'static,
    ) -> LiveData<U> {
        self.map(move |value| untracked(|| f(value))).map(LiveData::get)
    }

    /// An effect's closure, which calls `observer` with each value that differs from the one before.
    pub(crate) fn observing<F: Fn(&T) + 'static>(&self, observer: F) -> impl Fn() + use<T, F>
    where
        T: Clone,
    {
        let (this, last) = (self.clone(), RefCell::new(None));
        move || {
            let value = this.get();
            if !last.take().is_some_and(|last| this.is_equal(&last, &value)) {
                untracked(|| observer(&value));
            }
            last.replace(Some(value));
        }
    }

    /// Calls `hook(true)` when the first live binding or started observer comes to read this, also
    /// through derived values, and `hook(false)` when the last one stops.
    pub fn on_active(&self, hook: impl Fn(bool) + 'static) -> Subscription {
        let owner: Rc<dyn Any> = match &self.kind {
            Kind::Field(field) => field.0.clone(),
            Kind::Computed(computed) => computed.clone(),
        };
        watch_activity(self.source(), Rc::downgrade(&owner), hook)
    }

    fn is_equal(&self, a: &T, b: &T) -> bool {
        match &self.kind {
            Kind::Field(field) => field.equality()(a, b),
            Kind::Computed(computed) => computed.is_equal(a, b),
        }
    }

    pub(crate) fn source(&self) -> &Source {
        match &self.kind {
            Kind::Field(field) => field.source(),
            Kind::Computed(computed) => computed.derived.source(),
        }
    }
}

impl<T> Observable for LiveData<T> {
    type Value = T;

    #[inline]
    fn read(&self) -> Ref<'_, T> {
        match &self.kind {
            Kind::Field(field) => field.read(),
            Kind::Computed(computed) => {
                let computed = &**computed;
                match computed.refresh().then(|| computed.cached()) {
                    Some(Some(value)) => value,
                    _ => read_in_cycle(computed),
                }
            }
        }
    }
}

#[cold]
#[track_caller]
fn read_in_cycle<T>(computed: &Computed<T>) -> Ref<'_, T> {
    let Some(value) = computed.cached() else {
        panic!(
            "{}, and has no earlier value to give; read it with `try_get`",
            CycleError(computed.location())
        )
    };
    diagnostics::report(&Diagnostic::ComputedCycle { value: computed.location() });
    value
}

/// A computed value was read by its own computation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CycleError(Location);

impl fmt::Display for CycleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Diagnostic::ComputedCycle { value: self.0 }.fmt(f)
    }
}

impl error::Error for CycleError {}

impl<T> Drop for LiveData<T> {
    fn drop(&mut self) {
        let handles = match &self.kind {
            Kind::Field(field) => Rc::strong_count(&field.0),
            Kind::Computed(computed) => Rc::strong_count(computed),
        };
        if handles == 1 {
            self.source().keep_while_read(|| Box::new(self.clone()));
        }
    }
}

impl<T> Clone for LiveData<T> {
    fn clone(&self) -> Self {
        let kind = match &self.kind {
            Kind::Field(field) => Kind::Field(field.clone()),
            Kind::Computed(computed) => Kind::Computed(Rc::clone(computed)),
        };
        Self { kind, feeder: self.feeder.clone() }
    }
}

impl<T> PartialEq for LiveData<T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.source(), other.source())
    }
}

impl<T> Eq for LiveData<T> {}

/// A value that never changes.
impl<T: Default> Default for LiveData<T> {
    fn default() -> Self {
        Self::of_field(ObservableField::always(T::default()))
    }
}

impl<T> From<ObservableField<T>> for LiveData<T> {
    fn from(field: ObservableField<T>) -> Self {
        Self::of_field(field)
    }
}

impl<T: fmt::Display> fmt::Display for LiveData<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.read().fmt(f)
    }
}

impl<T: fmt::Debug> fmt::Debug for LiveData<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.read().fmt(f)
    }
}
