//! Asking the toolkit for a frame, once however many writes there are.

use std::cell::RefCell;
use std::rc::Rc;

use super::Graph;
use super::pass::is_in_pass;
use super::thread::with_graph;
use crate::tracking::untracked;

type Waker = Option<Rc<dyn Fn()>>;

thread_local! {
    // It is not in the graph, because dropping it may use the graph.
    static WAKER: RefCell<Waker> = const { RefCell::new(None) };
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum WakerState {
    Absent,
    /// It is to be called when the frame's queue has a node.
    Ready,
    /// It has been called, and no frame has come yet.
    Called,
}

impl WakerState {
    /// For when the call that was made has been answered, or has nothing left to ask for.
    #[inline]
    pub fn reset(&mut self) {
        if *self == Self::Called {
            *self = Self::Ready;
        }
    }
}

impl Graph {
    /// Whether the waker is due. If so, the caller must call [`wake`] once the borrow has ended.
    #[inline]
    pub(super) fn claim_wake(&mut self) -> bool {
        let is_due =
            self.waker == WakerState::Ready && !self.nodes.frame_queue.is_empty() && !is_in_pass();
        if is_due {
            self.waker = WakerState::Called;
        }
        is_due
    }

    /// Must be called when a node has left the frame's queue without running.
    #[inline]
    pub(super) fn reset_waker_if_idle(&mut self) {
        if self.nodes.frame_queue.is_empty() {
            self.waker.reset();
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

pub(super) fn wake_if_due() {
    if with_graph(Graph::claim_wake) {
        wake();
    }
}

/// For a frame that the waker asked for, and that did not get to the queue.
#[cold]
pub(crate) fn wake_again() {
    with_graph(|graph| graph.waker.reset());
    wake_if_due();
}

pub(crate) fn replace_waker(waker: Waker) {
    let state = if waker.is_some() { WakerState::Ready } else { WakerState::Absent };
    with_graph(|graph| graph.waker = state);
    drop(WAKER.try_with(|old| old.replace(waker)));
    wake_if_due();
}
