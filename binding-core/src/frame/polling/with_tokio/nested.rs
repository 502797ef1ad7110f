//! Tasks that run futures with wakers of their own, as `FuturesUnordered` and `join_all` do.
//!
//! On a scheduler's thread, such a nested future must not run out of budget: its waker would go to
//! the scheduler, and waking the task would not poll it. So these tasks run with no budget. They
//! are known by a habit: once they have polled all their futures, they keep a clone of the task's
//! waker and also wake it. A future that waits does only the first, and one that yields the second.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Poll, Wake, Waker};
use std::thread::{self, ThreadId};

use super::{PollOnce, budget};

/// Watches one task for nested futures.
pub struct NestedFutures {
    relay: Arc<Relay>,
    waker: Waker,
}

/// The references to a [`Relay`] that [`NestedFutures`] holds.
const OWN_REFERENCES: usize = 2;

/// Passes each wake on to the task.
struct Relay {
    task: Waker,
    thread: ThreadId,
    is_polling: AtomicBool,
    has_seen_nested: AtomicBool,
}

impl NestedFutures {
    pub fn new(task: &Waker) -> Self {
        let relay = Arc::new(Relay {
            task: task.clone(),
            thread: thread::current().id(),
            is_polling: AtomicBool::new(false),
            has_seen_nested: AtomicBool::new(false),
        });
        Self { waker: Waker::from(Arc::clone(&relay)), relay }
    }

    pub fn poll(&self, poll: PollOnce<'_>) -> Poll<()> {
        self.relay.is_polling.store(true, Ordering::Relaxed);
        let outcome = poll(&self.waker);
        self.relay.is_polling.store(false, Ordering::Relaxed);
        outcome
    }

    /// Calls `f` with the budget that suits the task.
    pub fn with_budget<T>(&self, f: impl FnOnce() -> T) -> T {
        if self.relay.has_seen_nested.load(Ordering::Relaxed) {
            budget::without(f)
        } else {
            budget::with_fresh(f)
        }
    }
}

impl Wake for Relay {
    fn wake(self: Arc<Self>) {
        self.task.wake_by_ref();
    }

    fn wake_by_ref(self: &Arc<Self>) {
        if self.is_polling.load(Ordering::Relaxed)
            && Arc::strong_count(self) > OWN_REFERENCES
            && thread::current().id() == self.thread
        {
            self.has_seen_nested.store(true, Ordering::Relaxed);
        }
        self.task.wake_by_ref();
    }
}
