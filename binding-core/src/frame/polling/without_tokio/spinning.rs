//! A task that wakes itself in every poll.
//!
//! One that yields and one that is out of budget differ only in who calls the waker. So when a task
//! has gone round for a while, one call is traced. If it came from tokio's budget, the task is
//! paused between polls. It is not stopped, since the budget refills if the loop ever awaits.

use std::cell::RefCell;
use std::pin::Pin;
use std::task::{Context, Waker};
use std::time::{Duration, Instant};

use futures_timer::Delay;

use super::trace::WakeTrace;

/// Reading a program's first trace loads its symbols, so only a long spin is traced.
const TIME_BETWEEN_TRACES: Duration = Duration::from_millis(250);
const POLLS_BETWEEN_TRACES: u32 = 256;

/// A stalled task is polled once in each frame, and asks for a frame after this long.
const PAUSE: Duration = Duration::from_millis(100);

thread_local! {
    static PAUSED: RefCell<Vec<Waker>> = const { RefCell::new(Vec::new()) };
}

/// The stalled tasks that were polled in the previous frame.
pub fn take_paused() -> Vec<Waker> {
    PAUSED.try_with(RefCell::take).unwrap_or_default()
}

/// A run of polls that each ended with a wake.
pub struct Spin {
    /// These two count from the latest trace.
    since: Instant,
    polls: u32,
    /// Set while the task is stalled.
    pause: Option<Delay>,
}

impl Spin {
    pub fn new() -> Self {
        Self { since: Instant::now(), polls: 0, pause: None }
    }

    pub fn is_stalled(&self) -> bool {
        self.pause.is_some()
    }

    pub fn wants_trace(&self) -> bool {
        (self.is_stalled() || self.polls >= POLLS_BETWEEN_TRACES)
            && self.since.elapsed() >= TIME_BETWEEN_TRACES
    }

    /// Counts a poll, and arranges the next.
    pub fn go_round(&mut self, task: &Waker, trace: Option<WakeTrace>) {
        self.polls = self.polls.saturating_add(1);
        if let Some(trace) = trace {
            let pause = trace.is_from_tokio_budget().then(|| Delay::new(PAUSE));
            *self = Self { pause, ..Self::new() };
        }
        let Some(pause) = &mut self.pause else { return task.wake_by_ref() };
        pause.reset(PAUSE);
        if Pin::new(pause).poll(&mut Context::from_waker(task)).is_ready() {
            task.wake_by_ref();
        }
        _ = PAUSED.try_with(|paused| paused.borrow_mut().push(task.clone()));
    }
}
