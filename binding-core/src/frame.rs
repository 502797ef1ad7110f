//! The frame: the moment at which pending bindings reach their views.
//!
//! Each thread has its own. A toolkit sets a waker, and calls [`run`] once before it draws.

use std::rc::Rc;

pub use crate::graph::MAX_ROUNDS;
use crate::graph::{self, Pass};

/// Executes all pending bindings on this thread, parents before children.
///
/// Writes made on the way settle in the same call. A cycle is cut after [`MAX_ROUNDS`] and reported
/// through [`diagnostics`](crate::diagnostics). Called from inside a frame, this does nothing.
pub fn run() {
    let Some(_pass) = Pass::outermost() else { return };
    while let Some(job) = graph::next_job() {
        job.settle();
    }
}

/// Whether [`run`] has anything to do.
pub fn is_pending() -> bool {
    graph::is_pending()
}

/// Sets what is called when a frame becomes necessary, in place of any earlier waker.
///
/// It is called once however many writes follow, and at once if work is already pending. It should
/// schedule [`run`], not call it: the write that woke it may be the first of several.
pub fn set_waker(waker: impl Fn() + 'static) {
    graph::replace_waker(Some(Rc::new(waker)));
}

/// Removes the waker.
pub fn clear_waker() {
    graph::replace_waker(None);
}
