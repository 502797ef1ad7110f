//! The frame: the moment at which pending bindings reach their views.
//!
//! Each thread has its own. A toolkit sets a waker, and calls [`run`] once before it draws.

pub(crate) mod address;
pub(crate) mod inbox;
pub(crate) mod polling;

use std::rc::Rc;
use std::sync::Arc;

use crate::graph;
pub use crate::max_rounds::MAX_ROUNDS;

/// Runs this thread's posts and tasks, and then all its pending bindings, parents before children.
///
/// Writes made on the way settle in the same call. A cycle is cut after [`MAX_ROUNDS`] and reported
/// through [`diagnostics`](crate::diagnostics). While posts keep coming, those that do not fit in
/// about 8 ms wait for another frame. Called from a binding or a derived value, this does nothing.
pub fn run() {
    inbox::drain();
    // The end of a pass calls the hooks of live data that has become active, which may write.
    for _ in 0..MAX_ROUNDS {
        if !graph::run_queue() {
            return;
        }
    }
}

/// Whether [`run`] has anything to do.
pub fn is_pending() -> bool {
    graph::is_pending() || inbox::is_pending()
}

pub(crate) fn is_running() -> bool {
    !graph::is_idle() || inbox::is_draining()
}

/// Sets what is called when a frame becomes necessary, in place of any earlier waker.
///
/// It is called once however many writes follow, and at once if work is already pending. It should
/// schedule [`run`], not call it: the write that woke it may be the first of several.
pub fn set_waker(waker: impl Fn() + 'static) {
    graph::replace_waker(Some(Rc::new(waker)));
}

/// Sets what is called, on any thread, when a post or a task makes a frame necessary on this one.
///
/// Without it, only what happens on this thread is heard of, through the plain waker.
pub fn set_remote_waker(waker: impl Fn() + Send + Sync + 'static) {
    inbox::replace_waker(Some(Arc::new(waker)));
}

/// Removes both wakers.
pub fn clear_wakers() {
    graph::replace_waker(None);
    inbox::replace_waker(None);
}
