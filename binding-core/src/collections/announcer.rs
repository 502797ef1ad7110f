use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use crate::authorship::Author;
use crate::listeners::Listeners;
use crate::raised::Raised;
use crate::subscription::Subscription;
use crate::tracking::untracked;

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
        if self.queue.borrow().is_empty() {
            return;
        }
        let Some(_busy) = Raised::new(&self.is_busy) else { return };
        let next = || self.queue.borrow_mut().pop_front();
        while let Some(event) = next() {
            let announce = || self.listeners.for_each(|listener| listener(&event));
            untracked(|| Author::Program.writes(announce));
        }
    }
}
