use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::fmt;
use std::future::poll_fn;
use std::panic;
use std::pin::pin;
use std::rc::{Rc, Weak};
use std::task::{Context, Poll};

use crate::diagnostics::Location;
use crate::frame;
use crate::frame::inbox::{self, Message};
use crate::frame::polling::{self, Poller};
use crate::lifecycle::Lifecycle;
use crate::subscription::Subscription;

/// Runs futures on this thread, and cancels them when it ends.
///
/// It ends with [`end`](Self::end), or when its last clone is dropped. A cancelled future is never
/// polled again, and is dropped in the next frame. Clones are equal by identity.
#[derive(Clone, Default)]
pub struct TaskScope(Rc<Shared>);

#[derive(Default)]
struct Shared {
    tasks: RefCell<BTreeMap<u64, async_task::Task<()>>>,
    next_id: Cell<u64>,
    has_ended: Cell<bool>,
}

impl TaskScope {
    /// Makes a scope with no tasks.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes a scope that lasts until `owner` is destroyed, whether or not a clone is kept.
    pub fn until_destroyed(owner: &Lifecycle) -> Self {
        let scope = Self::new();
        let ending = scope.clone();
        owner.hold(Subscription::new(move || ending.end())).detach();
        scope
    }

    /// Starts `future` in the next frame. In a scope that has ended, it is dropped at once.
    #[track_caller]
    pub fn spawn(&self, future: impl Future<Output = ()> + 'static) -> Task {
        self.spawn_from(panic::Location::caller(), future)
    }

    /// Starts `future`, which a diagnostic will say was started by `caller`.
    pub(crate) fn spawn_from(
        &self,
        caller: &'static panic::Location<'static>,
        future: impl Future<Output = ()> + 'static,
    ) -> Task {
        let place = Location { attribute: "task", file: caller.file(), line: caller.line() };
        let id = self.0.next_id.replace(self.0.next_id.get() + 1);
        let task = Task { scope: Rc::downgrade(&self.0), id };
        if !self.0.has_ended.get() {
            let (leaving, inbox) = (Leaving(task.clone()), inbox::current());
            let future = async move {
                let leaving = leaving;
                let (mut future, mut poller) = (pin!(future), Poller::new(place));
                poll_fn(|context| {
                    poller.poll(context.waker(), &mut |waker| {
                        // The poller may poll twice, and the task may cancel itself in the first.
                        if leaving.0.is_over() {
                            return Poll::Ready(());
                        }
                        future.as_mut().poll(&mut Context::from_waker(waker))
                    })
                })
                .await;
            };
            let (runnable, handle) =
                async_task::spawn_local(future, move |task| _ = inbox.send(Message::Task(task)));
            self.0.tasks.borrow_mut().insert(id, handle);
            runnable.schedule();
        }
        task
    }

    /// Cancels all tasks, and refuses any more.
    pub fn end(&self) {
        self.0.has_ended.set(true);
        self.0.tasks.take();
    }
}

/// Takes a task off its scope's list when it finishes or panics.
struct Leaving(Task);

impl Drop for Leaving {
    fn drop(&mut self) {
        self.0.take().into_iter().for_each(async_task::Task::detach);
    }
}

impl PartialEq for TaskScope {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for TaskScope {}

impl fmt::Debug for TaskScope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TaskScope").field("tasks", &self.0.tasks.borrow().len()).finish()
    }
}

/// One future in a [`TaskScope`]. Dropping this handle does not cancel it.
#[derive(Clone, Debug)]
pub struct Task {
    scope: Weak<Shared>,
    id: u64,
}

impl Task {
    /// Cancels it, unless it is over.
    pub fn cancel(&self) {
        self.take();
    }

    /// Whether it has finished or been cancelled.
    pub fn is_over(&self) -> bool {
        self.scope.upgrade().is_none_or(|scope| !scope.tasks.borrow().contains_key(&self.id))
    }

    fn take(&self) -> Option<async_task::Task<()>> {
        self.scope.upgrade()?.tasks.borrow_mut().remove(&self.id)
    }
}

/// Runs this thread's frames until `future` has finished, and sleeps between them.
///
/// It stands in for a toolkit's loop, in a test or in a program with no screen.
///
/// # Panics
///
/// If it is called during a frame, which could then never get on.
#[track_caller]
pub fn block_on<T: 'static>(future: impl Future<Output = T> + 'static) -> T {
    assert!(
        !frame::is_running(),
        "`block_on` was called during a frame; `.await` the future in a task"
    );
    let (scope, result) = (TaskScope::new(), Rc::new(Cell::new(None)));
    let outcome = Rc::clone(&result);
    scope.spawn(async move { outcome.set(Some(future.await)) });
    loop {
        frame::run();
        match result.take() {
            Some(value) => return value,
            None if frame::is_pending() => {}
            None => inbox::current().wait(polling::next_check()),
        }
    }
}
