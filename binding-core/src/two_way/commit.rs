//! Committing the edits that wait, where no view has asked for it.

use std::cell::Cell;
use std::rc::Rc;

use crate::layout::waiting;
use crate::listeners::Listeners;
use crate::raised::Raised;
use crate::subscription::Subscription;
use crate::tracking::untracked;

thread_local! {
    static PREPARATIONS: Listeners<dyn Fn()> = const { Listeners::new() };
    static IS_COMMITTING: Cell<bool> = const { Cell::new(false) };
}

/// Commits every edit that waits on this thread. The user may type on, so no text is tidied.
///
/// Call it before you read the models for a Save that moves no focus, such as Ctrl+S or closing the
/// window. When it returns, each edit has reached its model or has been refused.
///
/// ```
/// use binding::prelude::*;
/// use binding_views::prelude::*;
///
/// bind! {
///     struct Order(copies: u8 = 1);
///     <EditText text<=>{late copies} />
/// }
///
/// let order = Order::inflate();
/// order.root().perform_edit("12");
/// assert_eq!(order.copies(), 1);
/// binding::commit_edits();
/// assert_eq!(order.copies(), 12);
/// ```
pub fn commit_edits() {
    untracked(|| {
        _ = PREPARATIONS.try_with(|all| all.for_each(|prepare| prepare()));
        waiting::all().iter().filter_map(|part| part.upgrade()).for_each(|part| part.commit_edit());
    });
}

/// Has [`commit_edits`] call `prepare` first, until the subscription ends.
///
/// It is for a view that keeps typed text to itself until the user has finished, as a spin button
/// does. `prepare` turns that text into the attribute's value, and reports the edit.
pub fn before_commit_edits(prepare: impl Fn() + 'static) -> Subscription {
    PREPARATIONS.try_with(|all| all.add(Rc::new(prepare))).unwrap_or_else(|_| Subscription::empty())
}

/// Whether the write that is under way is that of an edit which has waited.
pub(super) fn is_committing() -> bool {
    IS_COMMITTING.get()
}

/// Calls `write`, during which [`is_committing`] holds.
pub(super) fn committing(write: impl FnOnce()) {
    IS_COMMITTING.with(|flag| {
        let _committing = Raised::new(flag);
        write();
    });
}
