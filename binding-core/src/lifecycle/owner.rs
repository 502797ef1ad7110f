use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::{error, fmt};

use self::LifecycleState::{Created, Destroyed, Initialized, Resumed, Started};
use crate::observable::Property;
use crate::raised::Raised;
use crate::subscription::Subscription;
use crate::tracking::untracked;
use crate::unwinding::HeldPanic;

/// Where a [`Lifecycle`] stands. A state is less than those that come after it on the way up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum LifecycleState {
    /// Over, for good.
    Destroyed,
    /// Not yet created.
    Initialized,
    /// There, but out of sight.
    Created,
    /// On screen. From here up, bindings and observers are live.
    Started,
    /// On screen and in front.
    Resumed,
}

/// One step of a [`Lifecycle`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LifecycleEvent {
    /// Up to `Created`.
    Create,
    /// Up to `Started`.
    Start,
    /// Up to `Resumed`.
    Resume,
    /// Down to `Started`.
    Pause,
    /// Down to `Created`.
    Stop,
    /// Down to `Destroyed`.
    Destroy,
}

impl LifecycleState {
    /// The next state on the way to `target`. What was never created ends with no event.
    fn towards(self, target: Self) -> Option<(Self, Option<LifecycleEvent>)> {
        let (next, event) = match (self, target > self) {
            _ if self == target => return None,
            (Destroyed, _) => return None,
            (Initialized, false) => return Some((Destroyed, None)),
            (Initialized, true) => (Created, LifecycleEvent::Create),
            (Created, true) => (Started, LifecycleEvent::Start),
            (Started, true) => (Resumed, LifecycleEvent::Resume),
            (Resumed, _) => (Started, LifecycleEvent::Pause),
            (Started, false) => (Created, LifecycleEvent::Stop),
            (Created, false) => (Destroyed, LifecycleEvent::Destroy),
        };
        Some((next, Some(event)))
    }
}

/// The life of a screen, or of anything else that owns bindings and observers.
///
/// Clones are the same lifecycle, and are equal by identity. Dropping the last destroys it.
#[derive(Clone)]
pub struct Lifecycle(Rc<Shared>);

struct Shared {
    state: Property<LifecycleState>,
    target: Cell<LifecycleState>,
    is_busy: Cell<bool>,
    listeners: Rc<RefCell<BTreeMap<u64, Rc<Listener>>>>,
    next_serial: Cell<u64>,
}

struct Listener {
    /// The state that it has been told of. `Destroyed` once its subscription has ended.
    state: Cell<LifecycleState>,
    call: Box<dyn Fn(LifecycleEvent)>,
}

impl Lifecycle {
    /// Makes one that is `Initialized`.
    pub fn new() -> Self {
        Self(Rc::new(Shared {
            state: Property::new(Initialized),
            target: Cell::new(Initialized),
            is_busy: Cell::new(false),
            listeners: Rc::default(),
            next_serial: Cell::new(0),
        }))
    }

    /// The current state. Reading it subscribes the current expression.
    pub fn state(&self) -> LifecycleState {
        self.0.state.get()
    }

    pub(crate) fn is_started(&self) -> bool {
        *self.0.state.peek() >= Started
    }

    /// Walks to `state`, through each one between. Called from a listener, it takes effect once the
    /// current event has reached all listeners.
    ///
    /// # Errors
    ///
    /// If that would revive a destroyed lifecycle, or go back to `Initialized`.
    pub fn set_state(&self, state: LifecycleState) -> Result<(), LifecycleError> {
        let from = self.0.target.get();
        if from != state && (from == Destroyed || state == Initialized) {
            return Err(LifecycleError { from, to: state });
        }
        self.0.target.set(state);
        self.0.walk(None);
        Ok(())
    }

    /// Ends it for good, from any state.
    pub fn destroy(&self) {
        self.0.destroy();
    }

    /// Calls `listener` for each step, starting with those that lead up to the current state.
    ///
    /// Steps up reach older listeners first, and steps down newer ones. The listener is dropped when
    /// the lifecycle is destroyed, so a detached one lives exactly as long.
    pub fn on_event(&self, listener: impl Fn(LifecycleEvent) + 'static) -> Subscription {
        let shared = &self.0;
        if *shared.state.peek() == Destroyed {
            return Subscription::empty();
        }
        let listener =
            Rc::new(Listener { state: Cell::new(Initialized), call: Box::new(listener) });
        let serial = shared.next_serial.replace(shared.next_serial.get() + 1);
        shared.listeners.borrow_mut().insert(serial, Rc::clone(&listener));

        let listeners = Rc::downgrade(&shared.listeners);
        let subscription = Subscription::new(move || {
            let listener = listeners.upgrade().and_then(|all| all.borrow_mut().remove(&serial));
            listener.iter().for_each(|listener| listener.state.set(Destroyed));
        });
        shared.walk(Some(&listener));
        subscription
    }

    /// Keeps `value` until the lifecycle is destroyed, even if it was never created.
    pub(crate) fn hold(&self, value: impl Sized + 'static) -> Subscription {
        self.on_event(move |_| {
            let _owned_by_the_listener = &value;
        })
    }
}

impl Shared {
    fn destroy(&self) {
        self.target.set(Destroyed);
        self.walk(None);
    }

    /// Informs a `new` listener, and takes the steps to the target unless a call further out does.
    ///
    /// A listener that panics keeps no other from its step, since no step is ever taken twice.
    fn walk(&self, new: Option<&Listener>) {
        let mut panic = HeldPanic::default();
        let outermost = Raised::new(&self.is_busy);
        new.iter().for_each(|listener| self.inform(listener, &mut panic));
        if let Some(_busy) = outermost {
            self.take_steps(&mut panic);
        }
        panic.resume();
    }

    fn take_steps(&self, panic: &mut HeldPanic) {
        while let current = { *self.state.peek() }
            && let Some((next, _)) = current.towards(self.target.get())
        {
            self.state.set(next);
            let mut listeners: Vec<_> = self.listeners.borrow().values().cloned().collect();
            if next < current {
                listeners.reverse();
            }
            listeners.iter().for_each(|listener| self.inform(listener, panic));
            if next == Destroyed {
                self.listeners.take();
            }
        }
    }

    fn inform(&self, listener: &Listener, panic: &mut HeldPanic) {
        let state = *self.state.peek();
        while let Some((next, event)) = listener.state.get().towards(state) {
            listener.state.set(next);
            if let Some(event) = event {
                panic.attempt(|| untracked(|| (listener.call)(event)));
            }
        }
    }
}

impl Drop for Shared {
    fn drop(&mut self) {
        self.destroy();
    }
}

impl Default for Lifecycle {
    fn default() -> Self {
        Self::new()
    }
}

impl PartialEq for Lifecycle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Lifecycle {}

impl fmt::Debug for Lifecycle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Lifecycle").field(&*self.0.state.peek()).finish()
    }
}

/// A [`Lifecycle`] was sent to a state that it cannot reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LifecycleError {
    from: LifecycleState,
    to: LifecycleState,
}

impl fmt::Display for LifecycleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a lifecycle cannot go from {:?} to {:?}; make a new one", self.from, self.to)
    }
}

impl error::Error for LifecycleError {}
