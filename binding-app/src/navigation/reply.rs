use std::cell::Cell;
use std::fmt;
use std::rc::{Rc, Weak};

use binding::Lifecycle;

use crate::owned::keep_until_destroyed;

/// The way for a screen to pass back a result. It is one of the destination's arguments, so the
/// compiler checks that both sides mean the same type.
///
/// [`Navigator::push_for_result`](crate::Navigator::push_for_result) makes one. Clones are the same
/// reply, and are equal by identity.
pub struct Reply<R>(Weak<Receiver<R>>);

type Receiver<R> = Cell<Option<Box<dyn FnOnce(R)>>>;

impl<R: 'static> Reply<R> {
    /// Makes one that calls `receive` until `owner` is destroyed, for a test with no navigator.
    pub fn new(owner: &Lifecycle, receive: impl FnOnce(R) + 'static) -> Self {
        // The owner holds the closure, since that may hold the navigator, which holds this.
        let receiver: Rc<Receiver<R>> = Rc::new(Cell::new(Some(Box::new(receive))));
        let reply = Self(Rc::downgrade(&receiver));
        keep_until_destroyed(owner, receiver);
        reply
    }

    /// Closes the screen, and any above it, and then hands `result` to whoever asked.
    ///
    /// Says whether it did: a second result, or one from a screen that has gone, is dropped.
    pub fn send(&self, result: R) -> bool {
        let receive = self.0.upgrade().and_then(|receiver| receiver.take());
        receive.map(|receive| receive(result)).is_some()
    }
}

impl<R> Clone for Reply<R> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<R> PartialEq for Reply<R> {
    fn eq(&self, other: &Self) -> bool {
        self.0.ptr_eq(&other.0)
    }
}

impl<R> Eq for Reply<R> {}

impl<R> fmt::Debug for Reply<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reply").finish_non_exhaustive()
    }
}
