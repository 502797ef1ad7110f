//! Setting tokio's budget: the number of operations after which a future is made to yield.
//!
//! With no budget at all, a loop over a channel that is never empty would not return to the frame.
//! tokio has no function that starts one, but a dropped [`RestoreOnPending`] puts back the budget
//! that there was when it was made. So each thread keeps one that was made under a full budget.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use tokio::task::LocalSet;
use tokio::task::coop::{RestoreOnPending, poll_proceed, unconstrained};

thread_local! {
    static FULL_BUDGET: Cell<Option<RestoreOnPending>> = const { Cell::new(None) };
}

/// Calls `f` with a full budget, and leaves the caller's as it was.
pub fn with_fresh<T>(f: impl FnOnce() -> T) -> T {
    without(|| {
        _ = FULL_BUDGET.try_with(|kept| {
            drop(kept.take().or_else(first_full_budget));
            kept.set(present_budget());
        });
        f()
    })
}

/// Calls `f` with no limit, and leaves the caller's budget as it was.
pub fn without<T>(f: impl FnOnce() -> T) -> T {
    match poll_once(unconstrained(async { f() })) {
        Poll::Ready(value) => value,
        Poll::Pending => unreachable!("the block awaits nothing"),
    }
}

fn present_budget() -> Option<RestoreOnPending> {
    match poll_once(poll_fn(poll_proceed)) {
        Poll::Ready(budget) => Some(budget),
        Poll::Pending => None,
    }
}

/// A `LocalSet` gives its tasks a full budget, and can be polled inside or outside a runtime. Our
/// own tasks do not run in one, since it would forbid `block_in_place` and capture `spawn_local`.
fn first_full_budget() -> Option<RestoreOnPending> {
    let set = LocalSet::new();
    set.spawn_local(async { FULL_BUDGET.set(present_budget()) });
    _ = poll_once(set);
    FULL_BUDGET.take()
}

fn poll_once<F: Future>(future: F) -> Poll<F::Output> {
    pin!(future).poll(&mut Context::from_waker(Waker::noop()))
}
