//! What generated code knows of the slot that it is evaluating.

use std::rc::Rc;

use super::page::AnyPage;
use super::part::{Kept, Part};
use crate::diagnostics::Location;
use crate::graph::{Anchor, Slots};
use crate::subscription::Subscription;
use crate::tracking::Untracked;

/// The slot that a page's closure is asked to evaluate.
#[derive(Clone, Copy)]
pub struct Slot<'a> {
    pub(super) page: &'a dyn AnyPage,
    pub(super) index: u32,
}

impl Slot<'_> {
    /// Its number in the page.
    #[inline]
    pub fn index(&self) -> u32 {
        self.index
    }

    /// The first time only, gives a guard under which reads are not tracked.
    pub fn once(&self) -> Option<Untracked> {
        let is_first_time = !self.page.state().spent.get().contains(self.index);
        self.constant();
        is_first_time.then(Untracked::new)
    }

    /// Exempts a literal from `invalidate_all`. What its adapter reads is still tracked.
    #[inline]
    pub fn constant(&self) {
        self.page.state().spent.update(|spent| spent | Slots::only(self.index));
    }

    /// Ends a listener when the page closes.
    pub fn keep(&self, subscription: Option<Subscription>) {
        if let Some(subscription) = subscription {
            self.page.state().add(Rc::new(Kept(subscription)));
        }
    }

    pub(crate) fn add(&self, part: Rc<dyn Part>) {
        self.page.state().add(part);
    }

    /// An anchor for blocks that this slot may remove.
    pub(crate) fn anchor(&self) -> Anchor {
        self.page.state().node.anchor(Some(self.index))
    }

    pub(crate) fn location(&self) -> Location {
        self.page.site().location(self.index)
    }

    pub(crate) fn is_closed(&self) -> bool {
        self.page.state().is_closed()
    }

    /// Stores `value`, and gives what this slot stored the time before.
    pub(crate) fn exchange<T: 'static>(&self, value: T) -> Option<T> {
        let mut previous = self.page.state().extras().previous.borrow_mut();
        let stored = previous
            .iter_mut()
            .filter(|(slot, _)| *slot == self.index)
            .find_map(|(_, any)| any.downcast_mut());
        if let Some(stored) = stored {
            return Some(std::mem::replace(stored, value));
        }
        previous.push((self.index, Box::new(value)));
        None
    }
}
