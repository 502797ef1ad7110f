use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use crate::Subscription;
use crate::graph::untracked;
use crate::listeners::Listeners;

/// Tells listeners of events in the order in which they happened, even if a listener causes more.
pub(super) struct Announcer<E> {
    listeners: Listeners<dyn Fn(&E)>,
    queue: RefCell<VecDeque<E>>,
    is_busy: Cell<bool>,
}

impl<E: 'static> Announcer<E> {
    pub fn new() -> Self {
        Self { listeners: Listeners::new(), queue: RefCell::default(), is_busy: Cell::new(false) }
    }

    pub fn listen(&self, listener: impl Fn(&E) + 'static) -> Subscription {
        self.listeners.add(Rc::new(listener))
    }

    /// Works the events out only if someone listens.
    pub fn queue<I: IntoIterator<Item = E>>(&self, events: impl FnOnce() -> I) {
        if !self.listeners.is_empty() {
            let events = events();
            self.queue.borrow_mut().extend(events);
        }
    }

    pub fn flush(&self) {
        struct Busy<'a>(&'a Cell<bool>);
        impl Drop for Busy<'_> {
            fn drop(&mut self) {
                self.0.set(false);
            }
        }

        if self.queue.borrow().is_empty() || self.is_busy.replace(true) {
            return;
        }
        let _busy = Busy(&self.is_busy);
        let next = || self.queue.borrow_mut().pop_front();
        while let Some(event) = next() {
            untracked(|| self.listeners.for_each(|listener| listener(&event)));
        }
    }
}
