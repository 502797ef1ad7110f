use std::any::Any;
use std::cell::{Cell, Ref, RefCell};
use std::rc::{Rc, Weak};

use super::ValueCell;
use crate::diagnostics::Location;
use crate::graph::{Derive, Derived, Source};

/// The cached result of a closure.
pub(super) struct Computed<T: 'static> {
    pub derived: Derived,
    value: ValueCell<Option<T>>,
    pub equal: fn(&T, &T) -> bool,
    /// Taken only by the drop.
    compute: Option<Box<dyn Fn() -> T>>,
    made_at: &'static std::panic::Location<'static>,
}

impl<T> Computed<T> {
    #[track_caller]
    pub fn new(
        first_input: Option<&Source>,
        equal: fn(&T, &T) -> bool,
        compute: Box<dyn Fn() -> T>,
    ) -> Rc<Self> {
        let made_at = std::panic::Location::caller();
        Rc::new_cyclic(|this: &Weak<Self>| Self {
            derived: Derived::new(this.clone(), first_input),
            value: ValueCell::new(None),
            equal,
            compute: Some(compute),
            made_at,
        })
    }

    /// Subscribes the current reader and brings the value up to date, unless it needs itself.
    #[inline(always)]
    #[track_caller]
    pub fn refresh(&self) -> bool {
        self.derived.read(self)
    }

    #[inline]
    #[track_caller]
    pub fn cached(&self) -> Option<Ref<'_, T>> {
        Ref::filter_map(self.value.read(), Option::as_ref).ok()
    }

    pub fn location(&self) -> Location {
        Location { attribute: "computed", file: self.made_at.file(), line: self.made_at.line() }
    }
}

impl<T> Derive for Computed<T> {
    fn derived(&self) -> &Derived {
        &self.derived
    }

    fn compute(&self) -> bool {
        let Some(compute) = &self.compute else { return false };
        let new = compute();
        if self.value.read().as_ref().is_some_and(|old| (self.equal)(old, &new)) {
            return false;
        }
        let Some(mut value) = self.value.try_write() else { changed_while_lent(self.location()) };
        let _old = value.replace(new);
        drop(value);
        true
    }
}

#[cold]
#[track_caller]
fn changed_while_lent(Location { file, line, .. }: Location) -> ! {
    panic!(
        "the value that is computed at {file}:{line} was read inside its own `with`, after a write \
         to one of its inputs; take a copy with `get`, or write afterwards"
    )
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
        let (compute, outer) = (self.compute.take(), Nested(NESTED_DROPS.get()));
        if outer.0 == MAX_NESTED_DROPS {
            return DEFERRED.with_borrow_mut(|deferred| deferred.push(Box::new(compute)));
        }
        NESTED_DROPS.set(outer.0 + 1);
        drop(compute);
        while outer.0 == 0
            && let deferred = DEFERRED.with_borrow_mut(|deferred| std::mem::take(&mut **deferred))
            && !deferred.is_empty()
        {
            drop(deferred);
        }
    }
}
