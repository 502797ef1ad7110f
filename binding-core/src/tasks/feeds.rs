//! Live data that a task feeds, for as long as something observes it.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::panic::Location;
use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;

use futures_core::Stream;

use super::{Task, TaskScope, sleep};
use crate::graph::effect;
use crate::observable::{LiveData, ObservableField};

impl<T: PartialEq> LiveData<T> {
    /// The newest item of `stream`, and `initial` until there is one.
    ///
    /// The stream is polled only while the value is [active](Self::on_active).
    #[track_caller]
    pub fn from_stream(initial: T, stream: impl Stream<Item = T> + 'static) -> Self {
        let (field, caller) = (ObservableField::new(initial), Location::caller());
        let (stream, scope) = (Rc::new(RefCell::new(Some(Box::pin(stream)))), Cell::new(None));
        field.live_data().fed_by(move |is_active| {
            let (field, stream) = (field.clone(), Rc::clone(&stream));
            let feed = poll_fn(move |context| {
                let next =
                    stream.borrow_mut().as_mut().map(|stream| stream.as_mut().poll_next(context));
                match next {
                    Some(Poll::Ready(Some(item))) => {
                        field.set(item);
                        // One item a poll, so that a stream that is always ready holds up no frame.
                        context.waker().wake_by_ref();
                        Poll::Pending
                    }
                    Some(Poll::Pending) => Poll::Pending,
                    Some(Poll::Ready(None)) | None => {
                        stream.take();
                        Poll::Ready(())
                    }
                }
            });
            let running = is_active.then(TaskScope::new);
            running.iter().zip([feed]).for_each(|(scope, feed)| _ = scope.spawn_from(caller, feed));
            scope.set(running);
        })
    }

    /// This value, once it has stayed the same for `delay`.
    ///
    /// While the result is not [active](Self::on_active) there is nobody to spare, so it follows at once.
    #[must_use]
    #[track_caller]
    pub fn debounced(&self, delay: Duration) -> Self
    where
        T: Clone,
    {
        let settled = ObservableField::new(None::<T>);
        let (input, held, observer) = (self.clone(), settled.clone(), Cell::new(None));
        let output = Self::computed(move || held.get().unwrap_or_else(|| input.get()));
        let input = self.clone();
        output.fed_by(move |is_active| {
            observer.take();
            settled.set(is_active.then(|| input.get()));
            if !is_active {
                return;
            }
            let (settled, scope, timer) =
                (settled.clone(), TaskScope::new(), Cell::new(None::<Task>));
            let job = effect(input.observing(move |value| {
                timer.take().iter().for_each(Task::cancel);
                if settled.with(|settled| settled.as_ref() != Some(value)) {
                    let (settled, value) = (settled.clone(), value.clone());
                    timer.set(Some(scope.spawn(async move {
                        sleep(delay).await;
                        settled.set(Some(value));
                    })));
                }
            }));
            job.run_now();
            observer.set(Some(job));
        })
    }
}
