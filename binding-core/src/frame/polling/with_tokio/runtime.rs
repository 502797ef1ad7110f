//! The choice of the runtime that serves a task's timers, sockets and spawns.

use std::sync::LazyLock;

use tokio::runtime::{Builder, Handle, Runtime, RuntimeFlavor};

use super::deferred::{self, Mark};

/// It is never shut down, so it outlasts every task. `enable_all` starts those of tokio's drivers
/// that the program has compiled in.
static BACKGROUND: LazyLock<Runtime> = LazyLock::new(|| {
    let built = Builder::new_multi_thread()
        .worker_threads(1)
        .thread_name("binding-tokio")
        .enable_all()
        .build();
    built.unwrap_or_else(|error| panic!("cannot start a tokio runtime for tasks: {error}"))
});

/// The tokio runtime that serves this thread's tasks. It needs the `tokio` feature.
///
/// That is the `multi_thread` runtime that the thread has entered, as under `#[tokio::main]`.
/// Otherwise it is one that runs in the background, and starts at its first use. A `current_thread`
/// runtime is never chosen, since it stands still while a toolkit's loop has its thread.
///
/// Tasks enter the runtime by themselves. Enter it at the top of `main`, and the timers, sockets
/// and spawns of `main` and of listeners go there too. Do not hold the guard across an `.await` in
/// a task.
///
/// ```
/// # use binding_core as binding;
/// let tokio = binding::tasks::tokio_handle();
/// let _entered = tokio.enter();
///
/// let answer = tokio::spawn(async { 42 });
/// assert_eq!(binding::tasks::block_on(answer).unwrap(), 42);
/// ```
///
/// # Panics
///
/// If the background runtime is needed, and the system refuses it a thread or a file descriptor.
pub fn tokio_handle() -> Handle {
    // A loop that runs in a spawned task blocks a worker, which may be the runtime's only one.
    let is_driven = |handle: &Handle| {
        handle.runtime_flavor() == RuntimeFlavor::MultiThread && deferred::mark() == Mark::NoList
    };
    Handle::try_current().ok().filter(is_driven).unwrap_or_else(|| BACKGROUND.handle().clone())
}

/// Whether this thread drives a `current_thread` runtime, which has other tasks to run.
pub fn holds_up_spawned_tasks() -> bool {
    let this_task = usize::from(tokio::task::try_id().is_some());
    Handle::try_current().is_ok_and(|handle| {
        handle.runtime_flavor() == RuntimeFlavor::CurrentThread
            && handle.metrics().num_alive_tasks() > this_task
            && deferred::mark() != Mark::NoList
    })
}

/// Runs `future` in the background.
pub fn spawn(future: impl Future<Output = ()> + Send + 'static) {
    BACKGROUND.spawn(future);
}
