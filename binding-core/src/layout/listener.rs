//! Listeners that end with their layout, whether or not the toolkit can remove them.

use std::any::type_name;
use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::{Rc, Weak};

use super::{Part, Slot};
use crate::Subscription;
use crate::expression::ranks;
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
    pub fn enter<R>(&self, idle: Option<fn() -> R>) -> Result<Entered<T>, R> {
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

/// What the method that added a listener returned.
pub struct Returned<'a, V, H, M> {
    view: &'a V,
    handle: Cell<Option<H>>,
    marker: PhantomData<M>,
}

ranks!(Handle > BorrowedHandle > OwnedHandle);

impl<'a, V, H, M> Handle<Returned<'a, V, H, M>> {
    /// Starts the search for a way to end the listener.
    pub fn new(view: &'a V, handle: H) -> Self {
        Self::wrap(Returned { view, handle: Cell::new(Some(handle)), marker: PhantomData })
    }
}

impl<V: Clone + 'static, H: Disconnect<M, V> + 'static, M> Handle<Returned<'_, V, H, M>> {
    /// The toolkit says how to disconnect.
    pub fn subscription(&self) -> Option<Subscription> {
        let (view, handle) = (V::clone(self.subject().view), self.subject().handle.take()?);
        Some(Subscription::new(move || handle.disconnect(&view)))
    }
}

impl<V, H: ?Sized> BorrowedHandle<Returned<'_, V, &H, ()>> {
    /// A builder-style method gave the view back, which ends nothing.
    pub fn subscription(&self) -> Option<Subscription> {
        None
    }
}

impl<V, H: 'static> OwnedHandle<Returned<'_, V, H, ()>> {
    /// Any other value is held, in case it is a guard.
    pub fn subscription(&self) -> Option<Subscription> {
        let handle = self.subject().handle.take().filter(|_| std::mem::needs_drop::<H>())?;
        Some(Subscription::new(move || drop(handle)))
    }
}
