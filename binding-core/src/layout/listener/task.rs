//! Async listeners.
//!
//! Most views know nothing of futures, and the listener's then runs as a task of its block. A view
//! that does take a future gets it instead. The macro cannot tell the two apart where the view
//! takes any result and drops it, so a future that is dropped unstarted becomes a task too.

use std::pin::Pin;
use std::task::{Context, Poll};

use super::{Entered, Environment, Written};
use crate::expression::Parameter;

type Future<X> = Pin<Box<dyn std::future::Future<Output = X>>>;

/// One call of an async listener.
pub struct Call<X> {
    /// Missing if the listener is not to run, as after its binding has ended.
    future: Option<Future<X>>,
    /// Makes it a task. Gone once something else has polled it.
    spawn: Option<Box<dyn FnOnce(Future<X>)>>,
}

impl<T: 'static> Environment<T> {
    /// Calls an async listener. `start` gives its future, and `finish` deals with that one's value.
    pub fn call<F: std::future::Future + 'static, R>(
        &self,
        returned: Parameter<R>,
        start: impl FnOnce(&Entered<T, ()>) -> F,
        finish: impl FnOnce(Written, F::Output) + 'static,
    ) -> Returning<R, Call<F::Output>> {
        let Some(names) = self.live().filter(|names| !names.is_echoing()) else {
            return Returning(returned, Call { future: None, spawn: None });
        };
        let (scope, written) = (names.tasks(), names.written);
        let future = Box::pin(start(&Entered::new(names)));
        let spawn = move |future: Future<F::Output>| {
            scope.spawn(async move { finish(written, future.await) });
        };
        Returning(returned, Call { future: Some(future), spawn: Some(Box::new(spawn)) })
    }
}

impl<X> std::future::Future for Call<X> {
    type Output = X;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<X> {
        self.spawn = None;
        self.future.as_mut().map_or(Poll::Pending, |future| future.as_mut().poll(context))
    }
}

impl<X> Drop for Call<X> {
    fn drop(&mut self) {
        if let Some((spawn, future)) = self.spawn.take().zip(self.future.take()) {
            spawn(future);
        }
    }
}

/// Starts the choice of what an async listener returns to a view that expects an `R`.
pub struct Returning<R, C>(Parameter<R>, C);

impl<C> Returning<C, C> {
    /// The view takes the future.
    pub fn __answer(self) -> C {
        self.1
    }
}

/// Ranks after the inherent method of `Returning`.
pub trait Answer<R>: Sized {
    /// The view needs its answer now, and gets the default.
    fn __answer(self) -> R
    where
        R: Immediate,
    {
        R::immediate()
    }
}

impl<R, C> Answer<R> for Returning<R, C> {}

/// Gives an answer with no default an error that says what to do.
#[diagnostic::on_unimplemented(
    message = "this listener must return a `{Self}` at once, so it cannot be `async`",
    label = "`{Self}` has no default to return while the task runs",
    note = "write a plain closure that starts a `Command` or spawns on a `TaskScope`"
)]
pub trait Immediate {
    /// The default.
    fn immediate() -> Self;
}

#[diagnostic::do_not_recommend]
impl<R: Default> Immediate for R {
    fn immediate() -> R {
        R::default()
    }
}
