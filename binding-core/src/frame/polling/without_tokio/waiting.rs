//! A task that has waited long.
//!
//! It may be on the list of wakers that tokio's scheduler wakes when it next has control, which a
//! toolkit's loop never gives it. That list shows in how it keeps wakers: it lets none go, and takes
//! each one unless it is the same as the last. A future that really waits keeps only the newest.
//!
//! The check asks for no frame, so that an idle app stays asleep. It waits for one that runs anyway.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::task::Waker;
use std::time::{Duration, Instant};

use super::PollOnce;
use super::relay::{Polled, Relay};

/// A loop that awaits between its frames has let the scheduler run long before this has passed.
const PATIENCE: Duration = Duration::from_secs(1);

thread_local! {
    /// The tasks to check, by the time and then by a number that tells them apart.
    static CHECKS: RefCell<BTreeMap<(Instant, u64), Waker>> = const { RefCell::new(BTreeMap::new()) };
    static NEXT_NUMBER: Cell<u64> = const { Cell::new(0) };
}

/// A task's place in the schedule, which it gives up when this is dropped.
pub struct Check {
    due: Instant,
    number: u64,
}

impl Check {
    pub fn schedule(task: &Waker) -> Self {
        let (due, number) = (Instant::now() + PATIENCE, NEXT_NUMBER.replace(NEXT_NUMBER.get() + 1));
        _ = CHECKS.try_with(|checks| checks.borrow_mut().insert((due, number), task.clone()));
        Self { due, number }
    }

    pub fn is_due(&self) -> bool {
        self.due <= Instant::now()
    }
}

impl Drop for Check {
    fn drop(&mut self) {
        _ = CHECKS.try_with(|checks| checks.borrow_mut().remove(&(self.due, self.number)));
    }
}

/// When a frame would next have a task to check.
pub fn next_check() -> Option<Instant> {
    CHECKS.try_with(|checks| checks.borrow().keys().next().map(|&(due, _)| due)).ok()?
}

/// Takes a task whose check is due off the schedule.
pub fn take_due() -> Option<Waker> {
    next_check().filter(|due| *due <= Instant::now())?;
    CHECKS.with_borrow_mut(BTreeMap::pop_first).map(|(_, task)| task)
}

pub enum Verdict {
    Finished,
    Healthy,
    Stalled,
}

/// Polls the task with other wakers than `relay`, to see how they are kept. Most take one poll.
pub fn examine(relay: &Relay, task: &Waker, poll: PollOnce<'_>) -> Verdict {
    let mut poll_with = |relay: &Relay| match relay.poll(poll, false) {
        Polled::Waiting => Ok(()),
        Polled::Finished => Err(Verdict::Finished),
        Polled::WokeItself(_) => {
            task.wake_by_ref();
            Err(Verdict::Healthy)
        }
    };
    let (counted, other) = (Relay::new(task), Relay::new(task));
    let mut is_on_list = || {
        poll_with(&counted)?;
        if relay.holders() == 0 {
            return Ok(false);
        }
        // Each count follows a poll with the other waker, so it leaves out those who keep the newest.
        poll_with(&other)?;
        let after_one_poll = counted.holders();
        [&counted, &counted, &other].into_iter().try_for_each(&mut poll_with)?;
        Ok(after_one_poll == 1 && counted.holders() == 2)
    };
    match is_on_list() {
        Ok(true) => Verdict::Stalled,
        Ok(false) => Verdict::Healthy,
        Err(verdict) => verdict,
    }
}
