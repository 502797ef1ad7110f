//! Listeners that end with their layout, whether or not the toolkit can remove them.

mod failure;
mod outcome;
mod task;

use std::any::type_name;
use std::cell::{Cell, RefCell};
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::rc::{Rc, Weak};

pub use self::failure::{Attempt, SafeAttempt};
pub use self::outcome::Finish;
use self::outcome::{Gave, Written};
pub use self::task::Answer;
use super::{Extent, Part, Slot, Variable};
use crate::expression::{ByValue, Parameter};
use crate::layout::Link;
use crate::subscription::Subscription;
use crate::tasks::TaskScope;
use crate::tracking::Untracked;
use crate::view::Disconnect;

/// The names that a listener uses. The page owns them, so a view never holds itself or a model.
pub struct Environment<T>(Weak<Names<T>>);

struct Names<T> {
    names: T,
    link: Option<Link>,
    written: Written,
    /// Where an async listener's calls run, once there has been one.
    tasks: RefCell<Option<TaskScope>>,
    closed: Cell<bool>,
}

impl<T> Names<T> {
    fn is_echoing(&self) -> bool {
        self.link.as_ref().is_some_and(Link::is_echoing)
    }

    fn tasks(&self) -> TaskScope {
        self.tasks.borrow_mut().get_or_insert_default().clone()
    }

    fn cancel_tasks(&self) {
        self.tasks.take().iter().for_each(TaskScope::end);
    }
}

impl<T> Part for Names<T> {
    /// In a row that goes to another item, a task would write to that one.
    fn invalidate(&self, extent: Extent) {
        if extent == Extent::Everything {
            self.cancel_tasks();
        }
    }

    fn close(&self) {
        self.closed.set(true);
        self.cancel_tasks();
    }
}

impl<T: 'static> Environment<T> {
    /// `link` is that of the listener's view, if the view has one.
    pub fn new(slot: &Slot<'_>, link: Option<&Link>, names: T) -> Self {
        let names = Rc::new(Names {
            names,
            link: link.cloned(),
            written: Written { site: slot.page.site(), slot: slot.index },
            tasks: RefCell::new(None),
            closed: Cell::new(false),
        });
        let weak = Rc::downgrade(&names);
        slot.add(names);
        Self(weak)
    }

    /// Clones of the names, for an assignment. That may be in a closure which outlives the block.
    pub fn names(&self) -> Option<T>
    where
        T: Clone,
    {
        Some(self.live()?.names.clone())
    }

    /// A name's value after an assignment, or if the block has ended, the `earlier` one.
    pub fn current<V: Clone>(&self, select: impl Fn(&T) -> &Variable<V>, earlier: &V) -> V {
        let now = self.live().and_then(|names| select(&names.names).peek());
        now.unwrap_or_else(|| earlier.clone())
    }

    fn live(&self) -> Option<Rc<Names<T>>> {
        self.0.upgrade().filter(|names| !names.closed.get())
    }

    /// Gives the names, or what the listener returns in place of running.
    #[track_caller]
    fn enter<R>(&self, idle: Option<fn() -> R>) -> Result<Entered<T, R>, R> {
        match (self.live(), idle) {
            (Some(names), Some(idle)) if names.is_echoing() => Err(idle()),
            (Some(names), _) => Ok(Entered::new(names)),
            (None, Some(idle)) => Err(idle()),
            (None, None) => panic!(
                "a view called a listener after its binding ended, and `{}` has no default to return; \
                 have the method that adds it return a `Subscription`, or implement `Disconnect`",
                type_name::<R>()
            ),
        }
    }
}

impl<T> Clone for Environment<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<R: Default> Parameter<R> {
    /// Starts a listener that returns an `R`, or gives the default to return in place of running.
    #[track_caller]
    pub fn __enter<T: 'static>(self, environment: &Environment<T>) -> Result<Entered<T, R>, R> {
        environment.enter(Some(R::default))
    }
}

/// Ranks after the inherent method, for a result that has no default.
pub trait Enter<R>: Sized {
    /// Starts a listener, which has to run.
    #[track_caller]
    fn __enter<T: 'static>(self, environment: &Environment<T>) -> Result<Entered<T, R>, R> {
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

/// A running listener, which is to return an `R`.
pub struct Entered<T, R> {
    names: Rc<Names<T>>,
    _untracked: Untracked,
    _returned: Parameter<R>,
}

impl<T, R> Entered<T, R> {
    fn new(names: Rc<Names<T>>) -> Self {
        Self { names, _untracked: Untracked::new(), _returned: Parameter::Unknown }
    }

    /// What was given to [`Environment::new`].
    pub fn names(&self) -> &T {
        &self.names.names
    }

    /// Starts the choice of what to do with the listener's `value`.
    #[inline]
    pub fn __gave<X>(&self, value: X) -> Gave<R, X> {
        Gave::new(self.names.written, value)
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
