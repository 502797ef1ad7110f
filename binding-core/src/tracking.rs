//! Whether reading an observable subscribes anything just now.

use std::cell::Cell;
use std::ops::Deref;

thread_local! {
    static IS_TRACKING: Cell<bool> = const { Cell::new(false) };
}

/// Whether a read would subscribe the running expression or computation.
#[inline]
pub(crate) fn is_tracking() -> bool {
    IS_TRACKING.get()
}

/// Only the graph calls this, as a reader starts and ends its run.
#[inline]
pub(crate) fn set_tracking(is_tracking: bool) {
    IS_TRACKING.set(is_tracking);
}

/// While this lives, reads subscribe nobody.
pub struct Untracked {
    was_tracking: bool,
}

impl Untracked {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { was_tracking: IS_TRACKING.replace(false) }
    }
}

impl Drop for Untracked {
    #[inline]
    fn drop(&mut self) {
        set_tracking(self.was_tracking);
    }
}

/// Runs `f` without subscribing the current expression to what `f` reads.
pub fn untracked<R>(f: impl FnOnce() -> R) -> R {
    let _untracked = Untracked::new();
    f()
}

/// Holds a value whose drop is [`untracked`].
///
/// An attribute may drop another binding, and with it the user's views and values. What their drops read
/// is nothing that the attribute depends on.
#[derive(Clone)]
pub struct DropUntracked<T>(Option<T>);

impl<T> DropUntracked<T> {
    /// Wraps `value`.
    #[inline]
    pub fn new(value: T) -> Self {
        Self(Some(value))
    }
}

impl<T> Deref for DropUntracked<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        self.0.as_ref().expect("only the drop takes the value")
    }
}

impl<T> Drop for DropUntracked<T> {
    #[inline]
    fn drop(&mut self) {
        untracked(|| self.0 = None);
    }
}
