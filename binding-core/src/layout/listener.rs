//! Listeners that end with their layout, whether or not the toolkit can remove them.

use std::any::type_name;
use std::cell::Cell;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::rc::{Rc, Weak};

use super::{Part, Slot, Variable};
use crate::Subscription;
use crate::expression::{ByValue, Parameter};
use crate::graph::Untracked;
use crate::toolkit::Disconnect;
use crate::two_way::Link;

/// The names that a listener uses. The page owns them, so a view never holds itself or a model.
pub struct Environment<T>(Weak<Names<T>>);

struct Names<T> {
    names: T,
    link: Option<Link>,
    closed: Cell<bool>,
}

impl<T> Part for Names<T> {
    fn close(&self) {
        self.closed.set(true);
    }
}

impl<T: 'static> Environment<T> {
    /// `link` is that of the listener's view, if the view has one.
    pub fn new(slot: &Slot<'_>, link: Option<&Link>, names: T) -> Self {
        let names = Rc::new(Names { names, link: link.cloned(), closed: Cell::new(false) });
        let weak = Rc::downgrade(&names);
        slot.add(names);
        Self(weak)
    }

    /// Gives the names, or what the listener returns in place of running.
    #[track_caller]
    fn enter<R>(&self, idle: Option<fn() -> R>) -> Result<Entered<T>, R> {
        let names = self.0.upgrade().filter(|names| !names.closed.get());
        match (names, idle) {
            (Some(names), Some(idle)) if names.link.as_ref().is_some_and(Link::is_echoing) => {
                Err(idle())
            }
            (Some(names), _) => Ok(Entered { names, _untracked: Untracked::new() }),
            (None, Some(idle)) => Err(idle()),
            (None, None) => panic!(
                "a view called a listener after its binding ended, and `{}` has no default to return; \
                 have the method that adds it return a `Subscription`, or implement `Disconnect`",
                type_name::<R>()
            ),
        }
    }
}

impl<R: Default> Parameter<R> {
    /// Starts a listener that returns an `R`, or gives the default to return in place of running.
    #[track_caller]
    pub fn __enter<T: 'static>(self, environment: &Environment<T>) -> Result<Entered<T>, R> {
        environment.enter(Some(R::default))
    }
}

/// Ranks after the inherent method, for a result that has no default.
pub trait Enter<R>: Sized {
    /// Starts a listener, which has to run.
    #[track_caller]
    fn __enter<T: 'static>(self, environment: &Environment<T>) -> Result<Entered<T>, R> {
        environment.enter(None)
    }
}

impl<R> Enter<R> for Parameter<R> {}

/// A variable's value, for a listener.
#[inline]
#[track_caller]
pub fn current<T: ByValue>(variable: &Variable<T>) -> T {
    T::by_value(&variable.borrow())
}

/// A running listener.
pub struct Entered<T> {
    names: Rc<Names<T>>,
    _untracked: Untracked,
}

impl<T> Entered<T> {
    /// What was given to [`Environment::new`].
    pub fn names(&self) -> &T {
        &self.names.names
    }
}

/// What the method that added a listener to a `V` returned.
pub struct Handle<'a, V, H, M> {
    view: &'a V,
    /// Each rank that may own something takes it out, so generated code is spared a drop.
    handle: ManuallyDrop<Option<H>>,
    marker: PhantomData<M>,
}

/// Starts the search for a way to end the listener.
pub fn handle<V, H, M>(view: &V, handle: H) -> Handle<'_, V, H, M> {
    Handle { view, handle: ManuallyDrop::new(Some(handle)), marker: PhantomData }
}

impl<V: Clone + 'static, H: Disconnect<M, V> + 'static, M> Handle<'_, V, H, M> {
    /// The toolkit says how to disconnect.
    pub fn __subscription(mut self) -> Option<Subscription> {
        let (handle, view) = (self.handle.take()?, V::clone(self.view));
        Some(Subscription::new(move || handle.disconnect(&view)))
    }
}

/// Ranks after the inherent method of `Handle`.
pub trait PlainHandle {
    /// What ends the listener.
    fn __subscription(self) -> Option<Subscription>;
}

/// A builder-style method gave the view back, which ends nothing.
impl<V, H: ?Sized> PlainHandle for Handle<'_, V, &H, ()> {
    fn __subscription(self) -> Option<Subscription> {
        None
    }
}

/// Any other value is held, in case it is a guard.
impl<V, H: 'static> PlainHandle for &mut Handle<'_, V, H, ()> {
    fn __subscription(self) -> Option<Subscription> {
        let handle = self.handle.take().filter(|_| std::mem::needs_drop::<H>())?;
        Some(Subscription::new(move || drop(handle)))
    }
}
