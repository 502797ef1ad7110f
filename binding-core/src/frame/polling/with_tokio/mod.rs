//! Polling with the `tokio` feature: each task gets a budget, and a runtime that is being driven.

mod blocked;
mod budget;
mod deferred;
mod nested;
mod runtime;

use std::task::{Poll, Waker};
use std::time::{Duration, Instant};

use async_task::Runnable;
use tokio::task::coop::has_budget_remaining;

use self::deferred::Mark;
use self::nested::NestedFutures;
pub use self::runtime::tokio_handle;
use super::PollOnce;
use crate::diagnostics::Location;
use crate::frame::inbox;

/// How long a task that keeps yielding is polled again before the next task has its turn.
const SLICE: Duration = Duration::from_millis(1);

/// Polls a task, or drops it if it has been cancelled. A destructor may use tokio too.
pub fn run(task: Runnable) {
    if runtime::holds_up_spawned_tasks() {
        blocked::report_if_it_lasts();
    }
    let handle = tokio_handle();
    let _entered = handle.enter();
    task.run();
}

/// With the feature, no task has to be looked after between its polls.
pub fn start_frame(_wake: impl Fn(Waker)) {}

pub fn next_check() -> Option<Instant> {
    None
}

/// Polls one task.
pub struct Poller {
    /// Made when the task is first polled on a scheduler's thread.
    nested: Option<NestedFutures>,
    /// How many extra polls the task gets after its next yield. It doubles while the yields go on.
    extra_polls: u32,
}

impl Poller {
    pub fn new(_spawned_at: Location) -> Self {
        Self { nested: None, extra_polls: 0 }
    }

    pub fn poll(&mut self, task: &Waker, poll: PollOnce<'_>) -> Poll<()> {
        if deferred::mark() != Mark::NoList {
            return self.poll_on_scheduler_thread(task, poll);
        }
        // Here tokio itself wakes a task that yields.
        budget::with_fresh(|| {
            let outcome = poll(task);
            if !has_budget_remaining() {
                inbox::note_busy_task();
            }
            outcome
        })
    }

    /// Stands in for the scheduler, which would wake a task that yields, but cannot run.
    fn poll_on_scheduler_thread(&mut self, task: &Waker, poll: PollOnce<'_>) -> Poll<()> {
        let nested = self.nested.get_or_insert_with(|| NestedFutures::new(task));
        let started = Instant::now();
        match nested.with_budget(|| poll_and_classify(&mut || nested.poll(poll))) {
            Outcome::Finished => return Poll::Ready(()),
            Outcome::Waiting => {
                self.extra_polls = 0;
                return Poll::Pending;
            }
            Outcome::Yielded => {}
        }

        // The scheduler's list grows with each mark, but not while one task yields again and
        // again. So a busy task is polled several times between two marks.
        for _ in (0..self.extra_polls).take_while(|_| started.elapsed() < SLICE) {
            if nested.with_budget(|| nested.poll(poll)).is_ready() {
                return Poll::Ready(());
            }
        }
        self.extra_polls = self.extra_polls.saturating_mul(2).max(1);
        inbox::note_busy_task();
        task.wake_by_ref();
        Poll::Pending
    }
}

enum Outcome {
    Finished,
    /// Whatever it waits for will wake it.
    Waiting,
    /// It has asked the scheduler to wake it.
    Yielded,
}

/// Polls a task, just after the scheduler's list has been marked.
fn poll_and_classify(poll: &mut dyn FnMut() -> Poll<()>) -> Outcome {
    if poll().is_ready() {
        return Outcome::Finished;
    }
    if deferred::mark() != Mark::AfterOthers {
        return Outcome::Waiting;
    }
    if !has_budget_remaining() {
        // The future that ran out of budget yields again, unless it is a nested one, which a poll
        // of the task does not reach. Only the scheduler can wake that.
        if poll().is_ready() {
            return Outcome::Finished;
        }
        if deferred::mark() != Mark::AfterOthers {
            blocked::report_if_it_lasts();
        }
    }
    Outcome::Yielded
}
