use std::any::type_name;
use std::cell::{Cell, Ref, RefCell, RefMut};
use std::panic::Location;

thread_local! {
    /// The innermost `update`. A read through `Display` has no caller's line of its own to name.
    static UPDATED_AT: Cell<Option<&'static Location<'static>>> = const { Cell::new(None) };
}

/// A `RefCell` whose panics name the user's mistake and line.
pub(crate) struct ValueCell<T>(RefCell<T>);

impl<T> ValueCell<T> {
    pub const fn new(value: T) -> Self {
        Self(RefCell::new(value))
    }

    #[inline]
    #[track_caller]
    pub fn read(&self) -> Ref<'_, T> {
        match self.0.try_borrow() {
            Ok(value) => value,
            Err(_) => read_while_updated(type_name::<T>()),
        }
    }

    #[inline]
    #[track_caller]
    pub fn write(&self) -> RefMut<'_, T> {
        match self.0.try_borrow_mut() {
            Ok(value) => value,
            Err(_) => written_while_in_use(type_name::<T>()),
        }
    }

    /// Lends the value to the user's code.
    #[inline]
    #[track_caller]
    pub fn lend<R>(mut value: RefMut<'_, T>, f: impl FnOnce(&mut T) -> R) -> R {
        struct Outer(Option<&'static Location<'static>>);
        impl Drop for Outer {
            #[inline]
            fn drop(&mut self) {
                UPDATED_AT.set(self.0);
            }
        }

        let _outer = Outer(UPDATED_AT.replace(Some(Location::caller())));
        f(&mut value)
    }

    /// Gives the old value back, so that it drops after the borrow has ended.
    #[inline]
    #[track_caller]
    pub fn replace(&self, value: T) -> T {
        std::mem::replace(&mut *self.write(), value)
    }

    pub fn is_lent(&self) -> bool {
        self.try_write().is_none()
    }

    pub fn try_write(&self) -> Option<RefMut<'_, T>> {
        self.0.try_borrow_mut().ok()
    }

    pub fn peek(&self) -> Option<Ref<'_, T>> {
        self.0.try_borrow().ok()
    }
}

#[cold]
#[track_caller]
fn read_while_updated(value: &str) -> ! {
    let within =
        UPDATED_AT.get().map(|place| format!(" (in the call at {place})")).unwrap_or_default();
    panic!(
        "an observable `{value}` was used inside its own `update`{within}; use the closure's argument instead"
    )
}

#[cold]
#[track_caller]
fn written_while_in_use(value: &str) -> ! {
    panic!(
        "an observable `{value}` was written inside its own `with` or `update`, or by an expression \
         that is reading it; take a copy with `get`, or write afterwards"
    )
}
