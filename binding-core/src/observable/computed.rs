use std::any::Any;
use std::cell::{Cell, Ref, RefCell};
use std::panic;
use std::rc::{Rc, Weak};

use super::ValueCell;
use crate::diagnostics::Location;
use crate::graph::{Compute, Derived, Outcome, Source};

/// The cached result of a closure.
pub(super) struct Computed<T: 'static> {
    pub derived: Derived,
    value: ValueCell<Option<T>>,
    /// Taken only by the drop.
    formula: Option<Box<dyn Formula<T>>>,
    made_at: &'static panic::Location<'static>,
}

/// How a value is computed and compared, compiled together.
pub(super) trait Formula<T> {
    /// Computes the value, and stores it in `computed`.
    #[track_caller]
    fn run(&self, computed: &Computed<T>) -> Outcome;

    fn is_equal(&self, a: &T, b: &T) -> bool;
}

impl<T, F: Fn() -> T, E: Fn(&T, &T) -> bool> Formula<T> for (F, E) {
    fn run(&self, computed: &Computed<T>) -> Outcome {
        computed.store(self.0(), &self.1)
    }

    #[inline]
    fn is_equal(&self, a: &T, b: &T) -> bool {
        self.1(a, b)
    }
}

impl<T> Computed<T> {
    #[track_caller]
    pub fn new(first_input: Option<&Source>, formula: Box<dyn Formula<T>>) -> Rc<Self> {
        let made_at = panic::Location::caller();
        Rc::new_cyclic(|this: &Weak<Self>| Self {
            derived: Derived::new(this.clone(), first_input),
            value: ValueCell::new(None),
            formula: Some(formula),
            made_at,
        })
    }

    /// Subscribes the current reader and brings the value up to date, unless it needs itself.
    #[inline]
    #[track_caller]
    pub fn refresh(&self) -> bool {
        self.derived.read().is_ok()
    }

    #[inline]
    #[track_caller]
    pub fn cached(&self) -> Option<Ref<'_, T>> {
        let value = self.value.read();
        value.is_some().then(|| Ref::map(value, |value| value.as_ref().expect("it is some")))
    }

    pub fn is_equal(&self, a: &T, b: &T) -> bool {
        self.formula.as_ref().is_some_and(|formula| formula.is_equal(a, b))
    }

    #[inline]
    #[track_caller]
    fn store(&self, new: T, is_equal: impl Fn(&T, &T) -> bool) -> Outcome {
        let Some(mut value) = self.value.try_write() else { return self.keep_lent(new) };
        if value.as_ref().is_some_and(|old| is_equal(old, &new)) {
            return Outcome::Same;
        }
        let _old = value.replace(new);
        drop(value);
        Outcome::Changed
    }

    /// A value that is lent can only stay as it is.
    #[cold]
    #[track_caller]
    fn keep_lent(&self, new: T) -> Outcome {
        let Location { file, line, .. } = self.location();
        assert!(
            self.cached().is_some_and(|old| self.is_equal(&old, &new)),
            "the value that is computed at {file}:{line} was read inside its own `with`, after a write \
             to one of its inputs; take a copy with `get`, or write afterwards"
        );
        Outcome::Same
    }

    pub fn location(&self) -> Location {
        Location { attribute: "computed", file: self.made_at.file(), line: self.made_at.line() }
    }
}

impl<T> Compute for Computed<T> {
    fn compute(&self) -> Outcome {
        match &self.formula {
            Some(formula) => formula.run(self),
            None => Outcome::Same,
        }
    }
}

/// How many closures may drop one inside the other before the rest wait their turn.
const MAX_NESTED_DROPS: u32 = 32;

thread_local! {
    static NESTED_DROPS: Cell<u32> = const { Cell::new(0) };
    /// Never registered for a destructor, so that it also serves while the thread ends.
    static DEFERRED: RefCell<std::mem::ManuallyDrop<Vec<Box<dyn Any>>>> =
        const { RefCell::new(std::mem::ManuallyDrop::new(Vec::new())) };
}

/// Each closure of a chain holds the value before it, so a plain drop would recurse to the far end.
impl<T> Drop for Computed<T> {
    fn drop(&mut self) {
        struct Nested(u32);
        impl Drop for Nested {
            fn drop(&mut self) {
                NESTED_DROPS.set(self.0);
            }
        }

        self.derived.end();
        let (formula, outer) = (self.formula.take(), Nested(NESTED_DROPS.get()));
        if outer.0 == MAX_NESTED_DROPS {
            return DEFERRED.with_borrow_mut(|deferred| deferred.push(Box::new(formula)));
        }
        NESTED_DROPS.set(outer.0 + 1);
        drop(formula);
        while outer.0 == 0
            && let deferred = DEFERRED.with_borrow_mut(|deferred| std::mem::take(&mut **deferred))
            && !deferred.is_empty()
        {
            drop(deferred);
        }
    }
}
