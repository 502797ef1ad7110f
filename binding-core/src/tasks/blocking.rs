use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// Runs `work` on a thread of its own, from when this is first polled, and gives its result.
///
/// If the task is cancelled, work that has begun goes on, and its result is dropped. A panic in it
/// goes on in the task.
pub async fn blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    let caught = async { catch_unwind(AssertUnwindSafe(work)) };
    let on_a_thread = |work: async_task::Runnable| _ = std::thread::spawn(|| work.run());
    let (runnable, result) = async_task::spawn(caught, on_a_thread);
    runnable.schedule();
    result.await.unwrap_or_else(|panic| resume_unwind(panic))
}
