//! A waker that stands between a future and its task, and sees what the future does with it.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Wake, Waker};
use std::thread::{self, ThreadId};

use super::PollOnce;
use super::trace::{WakeKind, WakeTrace};

pub struct Relay {
    shared: Arc<Shared>,
    waker: Waker,
}

/// The references to [`Shared`] that a [`Relay`] holds.
const OWN_REFERENCES: usize = 2;

/// How a poll ended.
pub enum Polled {
    Finished,
    Waiting,
    /// This wake has not been passed on to the task. It has a trace if one was asked for.
    WokeItself(Option<WakeTrace>),
}

struct Shared {
    task: Waker,
    thread: ThreadId,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    is_polling: bool,
    wants_trace: bool,
    /// Whether any wake has come since the latest poll began.
    is_woken: bool,
    woke_itself: bool,
    trace: Option<WakeTrace>,
}

impl Relay {
    pub fn new(task: &Waker) -> Self {
        let (task, thread) = (task.clone(), thread::current().id());
        let shared = Arc::new(Shared { task, thread, state: Mutex::default() });
        Self { waker: Waker::from(Arc::clone(&shared)), shared }
    }

    pub fn poll(&self, poll: PollOnce<'_>, wants_trace: bool) -> Polled {
        *self.shared.lock() = State { is_polling: true, wants_trace, ..State::default() };
        let outcome = poll(&self.waker);
        let mut state = self.shared.lock();
        state.is_polling = false;
        if outcome.is_ready() {
            Polled::Finished
        } else if state.woke_itself {
            Polled::WokeItself(state.trace.take())
        } else {
            Polled::Waiting
        }
    }

    pub fn is_woken(&self) -> bool {
        self.shared.lock().is_woken
    }

    /// How many clones of the waker are being kept.
    pub fn holders(&self) -> usize {
        Arc::strong_count(&self.shared) - OWN_REFERENCES
    }
}

impl Shared {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn receive(&self, kind: WakeKind) {
        let mut state = self.lock();
        state.is_woken = true;
        if state.is_polling && thread::current().id() == self.thread {
            state.woke_itself = true;
            if state.wants_trace {
                state.trace.get_or_insert_with(|| WakeTrace::capture(kind));
            }
        } else {
            drop(state);
            self.task.wake_by_ref();
        }
    }
}

impl Wake for Shared {
    fn wake(self: Arc<Self>) {
        self.receive(WakeKind::ByValue);
    }

    fn wake_by_ref(self: &Arc<Self>) {
        self.receive(WakeKind::ByReference);
    }
}
