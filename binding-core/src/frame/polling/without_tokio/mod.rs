//! Polling without the `tokio` feature: finding a task that has run out of tokio's budget.
//!
//! tokio cannot be asked, since it is no dependency. It treats such a task in one of two ways.
//! Under `multi_thread` it wakes the task at once, which then spins: see [`spinning`]. Under
//! `current_thread` it keeps the waker, and the task waits for ever: see [`waiting`].

mod relay;
mod spinning;
mod trace;
mod waiting;

use std::cell::Cell;
use std::iter;
use std::task::{Poll, Waker};

use async_task::Runnable;

use self::relay::{Polled, Relay};
use self::spinning::Spin;
pub use self::waiting::next_check;
use self::waiting::{Check, Verdict};
use super::PollOnce;
use crate::diagnostics::{self, Diagnostic, Location};
use crate::graph;

thread_local! {
    /// All tasks share the budget, so one report speaks for them all.
    static HAS_REPORTED: Cell<bool> = const { Cell::new(false) };
}

/// Polls a task, or drops it if it has been cancelled.
pub fn run(task: Runnable) {
    task.run();
}

/// Wakes the tasks that are to be looked at in this frame.
pub fn start_frame(wake: impl Fn(Waker)) {
    spinning::take_paused().into_iter().chain(iter::from_fn(waiting::take_due)).for_each(wake);
}

/// Polls one task.
pub struct Poller {
    spawned_at: Location,
    /// Made in the first poll.
    relay: Option<Relay>,
    /// Set while each poll ends with the task waking itself.
    spin: Option<Spin>,
    /// Set while the task waits.
    check: Option<Check>,
}

impl Poller {
    pub fn new(spawned_at: Location) -> Self {
        Self { spawned_at, relay: None, spin: None, check: None }
    }

    pub fn poll(&mut self, task: &Waker, poll: PollOnce<'_>) -> Poll<()> {
        let relay = self.relay.get_or_insert_with(|| Relay::new(task));
        if self.check.take().is_some_and(|check| check.is_due()) && !relay.is_woken() {
            match waiting::examine(relay, task, poll) {
                Verdict::Finished => return Poll::Ready(()),
                Verdict::Stalled => report(self.spawned_at),
                Verdict::Healthy => {}
            }
            return Poll::Pending;
        }

        let was_pending = graph::is_pending();
        match relay.poll(poll, self.spin.as_ref().is_some_and(Spin::wants_trace)) {
            Polled::Finished => return Poll::Ready(()),
            Polled::Waiting => {
                self.spin = None;
                if relay.holders() > 0 && !HAS_REPORTED.get() {
                    self.check = Some(Check::schedule(task));
                }
            }
            // It has written something that is shown, so it is getting on.
            Polled::WokeItself(_) if !was_pending && graph::is_pending() => {
                self.spin = None;
                task.wake_by_ref();
            }
            Polled::WokeItself(trace) => {
                let spin = self.spin.get_or_insert_with(Spin::new);
                spin.go_round(task, trace);
                if spin.is_stalled() {
                    report(self.spawned_at);
                }
            }
        }
        Poll::Pending
    }
}

fn report(task: Location) {
    if !HAS_REPORTED.replace(true) {
        diagnostics::report(&Diagnostic::TokioStall { task });
    }
}
