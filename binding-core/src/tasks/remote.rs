use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::{self, Arc, Mutex, PoisonError};
use std::{error, fmt};

use crate::frame::address::{Address, Route, TARGETS};
use crate::frame::inbox::{self, Message};
use crate::observable::ObservableField;

/// A model or an [`ObservableField`]: what a [`Remote`] can post to.
///
/// `#[derive(Bindable)]` implements it. It is not for implementing by hand.
#[diagnostic::on_unimplemented(
    message = "a `Remote` cannot post to a `{Self}`",
    label = "expected a model's handle or an `ObservableField`",
    note = "a property or a collection is reached through its model"
)]
pub trait RemoteTarget: Sized + 'static {
    #[doc(hidden)]
    fn __address(&self) -> &Address;

    #[doc(hidden)]
    fn __downgrade(&self) -> Rc<dyn Fn() -> Option<Self>>;
}

impl<T: 'static> RemoteTarget for ObservableField<T> {
    fn __address(&self) -> &Address {
        &self.0.address
    }

    fn __downgrade(&self) -> Rc<dyn Fn() -> Option<Self>> {
        let weak = Rc::downgrade(&self.0);
        Rc::new(move || weak.upgrade().map(Self))
    }
}

/// The way to a model or a field from any thread. It is `Send` and `Clone`, and keeps nothing alive.
pub struct Remote<T> {
    /// Being weak, it also keeps its address from going to another route.
    route: sync::Weak<Route>,
    target: PhantomData<fn(T)>,
}

impl<T: RemoteTarget> Remote<T> {
    /// Makes one on the target's thread. Keep another handle to the target, or it is gone at once.
    pub fn new(target: T) -> Self {
        let route = target.__address().0.get_or_init(|| {
            let route = Arc::new(Route { inbox: inbox::current(), newest: Mutex::default() });
            let way = Box::new(target.__downgrade());
            _ = TARGETS
                .try_with(|targets| targets.borrow_mut().insert(Arc::as_ptr(&route).addr(), way));
            route
        });
        Self { route: Arc::downgrade(route), target: PhantomData }
    }

    /// Wakes the target's thread, and has its next frame call `f`. Posts run in the order in which
    /// they were made.
    ///
    /// # Errors
    ///
    /// If the target is gone. Should it go before the frame, `f` is dropped.
    pub fn post(&self, f: impl FnOnce(&T) + Send + 'static) -> Result<(), Gone> {
        let (inbox, route) =
            (Arc::clone(&self.route.upgrade().ok_or(Gone)?.inbox), self.route.clone());
        let deliver = move || {
            let way = TARGETS.try_with(|targets| {
                targets
                    .borrow()
                    .get(&route.as_ptr().addr())?
                    .downcast_ref::<Rc<dyn Fn() -> Option<T>>>()
                    .cloned()
            });
            if let Some(target) = way.ok().flatten().and_then(|way| way()) {
                f(&target);
            }
        };
        inbox.send(Message::Post(Box::new(deliver))).then_some(()).ok_or(Gone)
    }
}

impl<T: Send + 'static> Remote<ObservableField<T>> {
    /// Has the next frame set the field. Of several values that wait, only the newest is kept.
    ///
    /// # Errors
    ///
    /// If the field is gone.
    pub fn post_value(&self, value: T) -> Result<(), Gone> {
        let route = self.route.upgrade().ok_or(Gone)?;
        let older =
            route.newest.lock().unwrap_or_else(PoisonError::into_inner).replace(Box::new(value));
        if older.is_some() {
            return Ok(());
        }
        let posted = self.post(|field| {
            let route = field.__address().0.get();
            let newest = route.and_then(|route| {
                route.newest.lock().unwrap_or_else(PoisonError::into_inner).take()
            });
            newest
                .and_then(|value| value.downcast().ok())
                .into_iter()
                .for_each(|value| field.set(*value));
        });
        // A value that stayed would pass for one that waits.
        posted
            .inspect_err(|_| _ = route.newest.lock().unwrap_or_else(PoisonError::into_inner).take())
    }
}

impl<T> Clone for Remote<T> {
    fn clone(&self) -> Self {
        Self { route: self.route.clone(), target: PhantomData }
    }
}

impl<T> fmt::Debug for Remote<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Remote").field("is_gone", &(self.route.strong_count() == 0)).finish()
    }
}

/// The target of a [`Remote`] has been dropped, or its thread has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gone;

impl fmt::Display for Gone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the target of the post is gone")
    }
}

impl error::Error for Gone {}
