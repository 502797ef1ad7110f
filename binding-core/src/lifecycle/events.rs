use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::fmt;
use std::rc::Rc;

use super::{Lifecycle, LifecycleEvent, Observer};
use crate::graph::Source;
use crate::tracking::untracked;
use crate::unwinding::or_undo;

/// One-time events, such as a message to show: each is delivered exactly once, in order.
///
/// They wait until some observer is started, so a screen that is rebuilt neither misses one nor
/// sees one again. Clones are the same queue, and are equal by identity.
pub struct Events<T>(Rc<(RefCell<VecDeque<T>>, Source)>);

impl<T> Events<T> {
    /// Makes an empty queue.
    pub fn new() -> Self {
        Self(Rc::new((RefCell::default(), Source::new())))
    }

    /// Adds an event, for the next frame.
    pub fn send(&self, event: T) {
        self.0.0.borrow_mut().push_back(event);
        self.0.1.notify();
    }

    /// Takes the oldest event that is still waiting, as a test does.
    pub fn take(&self) -> Option<T> {
        self.0.0.borrow_mut().pop_front()
    }

    /// Hands events to `observer` while `owner` is started. Of several observers, one gets each.
    pub fn observe(&self, owner: &Lifecycle, observer: impl Fn(T) + 'static) -> Observer
    where
        T: 'static,
    {
        let is_started = Rc::new(Cell::new(false));
        let watch = owner.on_event({
            let is_started = Rc::clone(&is_started);
            move |event| match event {
                LifecycleEvent::Start | LifecycleEvent::Stop => {
                    is_started.set(event == LifecycleEvent::Start)
                }
                _ => {}
            }
        });
        let this = self.clone();
        Observer::new(owner, move || {
            let _watch = &watch;
            this.0.1.track();
            // Those that the observer itself sends wait for the next round, which has a limit.
            for _ in 0..this.waiting() {
                // An event may stop the owner, as one that leaves the screen does.
                if !is_started.get() {
                    return this.0.1.notify();
                }
                let Some(event) = this.take() else { return };
                // After a panic, the events behind this one get another frame.
                or_undo(|| untracked(|| observer(event)), || this.0.1.notify());
            }
        })
    }

    fn waiting(&self) -> usize {
        self.0.0.borrow().len()
    }
}

impl<T> Clone for Events<T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T> PartialEq for Events<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Eq for Events<T> {}

impl<T> Default for Events<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> fmt::Debug for Events<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Events").field("waiting", &self.waiting()).finish()
    }
}
