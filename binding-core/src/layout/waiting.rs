//! The two-way attributes on this thread whose edits wait for the user to finish.

use std::cell::RefCell;
use std::rc::Weak;

use super::Part;

thread_local! {
    /// Oldest first. The user types in one field at a time, so it is short.
    static WAITING: RefCell<Vec<Weak<dyn Part>>> = const { RefCell::new(Vec::new()) };
}

pub(crate) fn add(part: Weak<dyn Part>) {
    _ = WAITING.try_with(|all| all.borrow_mut().push(part));
}

pub(crate) fn remove(part: &Weak<dyn Part>) {
    _ = WAITING.try_with(|all| all.borrow_mut().retain(|other| !other.ptr_eq(part)));
}

pub(crate) fn all() -> Vec<Weak<dyn Part>> {
    WAITING.try_with(|all| all.borrow().clone()).unwrap_or_default()
}

/// Whether no edit waits. While the thread ends, none does.
pub(super) fn is_empty() -> bool {
    WAITING.try_with(|all| all.borrow().is_empty()).unwrap_or(true)
}
