//! Asking the toolkit for a frame, once however many writes there are.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::Graph;
use super::pass::{is_in_pass, is_pending};
use crate::tracking::untracked;

type Waker = Option<Rc<dyn Fn()>>;

thread_local! {
    static STATE: Cell<State> = const { Cell::new(State::Absent) };
    static WAKER: RefCell<Waker> = const { RefCell::new(None) };
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Absent,
    /// It is to be called when the frame's queue has a node.
    Ready,
    /// It has been called, and no frame has come yet.
    Called,
}

/// For when the call that was made has been answered, or has nothing left to ask for.
#[inline]
pub(super) fn reset_waker() {
    if STATE.get() == State::Called {
        STATE.set(State::Ready);
    }
}

/// Calls the waker if the frame's queue has a node, no pass will get to it, and no call is unanswered.
#[inline]
pub(super) fn wake_if_due() {
    if STATE.get() == State::Ready {
        wake_if_queued();
    }
}

#[inline(never)]
fn wake_if_queued() {
    if !is_in_pass() && is_pending() {
        STATE.set(State::Called);
        wake();
    }
}

impl Graph {
    /// Must be called when a node has left the frame's queue outside a frame.
    #[inline]
    pub(super) fn reset_waker_if_idle(&self) {
        if self.nodes.frame_queue.is_empty() {
            reset_waker();
        }
    }
}

/// Calls the waker, whether or not it is due.
#[inline(never)]
pub(crate) fn wake() {
    if let Ok(Some(waker)) = WAKER.try_with(|waker| waker.borrow().clone()) {
        untracked(|| waker());
    }
}

/// For a frame that the waker asked for, and that did not get to the queue.
#[cold]
pub(crate) fn wake_again() {
    reset_waker();
    wake_if_due();
}

pub(crate) fn replace_waker(waker: Waker) {
    STATE.set(if waker.is_some() { State::Ready } else { State::Absent });
    drop(WAKER.try_with(|old| old.replace(waker)));
    wake_if_due();
}
