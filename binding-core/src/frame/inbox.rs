//! The thread's queue of posts and woken tasks, which any thread can add to.

use std::cell::Cell;
use std::collections::VecDeque;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use once_cell::unsync::OnceCell;

use super::polling;
use crate::graph;

/// While more keeps coming, a frame stops once it has run this many messages and taken this long.
const SHARE: (usize, Duration) = (64, Duration::from_millis(8));

pub(crate) enum Message {
    Post(Box<dyn FnOnce() + Send>),
    Task(async_task::Runnable),
}

type Waker = Option<Arc<dyn Fn() + Send + Sync>>;

pub(crate) struct Inbox {
    state: Mutex<State>,
    arrival: Condvar,
    owner: ThreadId,
}

#[derive(Default)]
struct State {
    messages: VecDeque<Message>,
    waker: Waker,
    /// Whether a waker knows of the messages, or a frame is taking them.
    is_announced: bool,
    has_arrivals: bool,
    is_closed: bool,
}

struct Owner(Arc<Inbox>);

thread_local! {
    static INBOX: OnceCell<Owner> = const { OnceCell::new() };
    /// Spares the frames of a thread with no inbox all but one test.
    static MODE: Cell<Mode> = const { Cell::new(Mode::Unused) };
    /// Whether one message of this frame has done the work of many.
    static HAS_BUSY_TASK: Cell<bool> = const { Cell::new(false) };
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Unused,
    Open,
    Draining,
}

impl Drop for Owner {
    fn drop(&mut self) {
        MODE.set(Mode::Unused);
        let _rest =
            std::mem::replace(&mut *self.0.lock(), State { is_closed: true, ..State::default() });
    }
}

/// This thread's inbox. While the thread ends, it is one that takes nothing.
pub(crate) fn current() -> Arc<Inbox> {
    let new = |is_closed| {
        let state = Mutex::new(State { is_closed, ..State::default() });
        Arc::new(Inbox { state, arrival: Condvar::new(), owner: thread::current().id() })
    };
    let open = INBOX.try_with(|inbox| {
        let owner = inbox.get_or_init(|| {
            MODE.set(Mode::Open);
            Owner(new(false))
        });
        Arc::clone(&owner.0)
    });
    open.unwrap_or_else(|_| new(true))
}

impl Inbox {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Says whether the thread is still there to take it.
    pub fn send(&self, message: Message) -> bool {
        let mut state = self.lock();
        if state.is_closed {
            drop(state);
            if matches!(message, Message::Task(_)) && thread::current().id() != self.owner {
                // A future must not be dropped on another thread.
                std::mem::forget(message);
            }
            return false;
        }
        state.messages.push_back(message);
        state.has_arrivals = true;
        self.announce(state);
        true
    }

    fn announce(&self, mut state: MutexGuard<'_, State>) {
        if state.messages.is_empty() || state.is_announced {
            return;
        }
        let (waker, is_local) = (state.waker.clone(), thread::current().id() == self.owner);
        state.is_announced = waker.is_some() || is_local;
        drop(state);
        self.arrival.notify_all();
        match waker {
            Some(waker) => waker(),
            None if is_local => graph::wake(),
            None => {}
        }
    }

    /// Sleeps until there is a message, or until the deadline.
    pub fn wait(&self, deadline: Option<Instant>) {
        let empty = |state: &mut State| state.messages.is_empty() && !state.is_closed;
        match deadline.map(|deadline| deadline.saturating_duration_since(Instant::now())) {
            Some(left) => drop(self.arrival.wait_timeout_while(self.lock(), left, empty)),
            None => drop(self.arrival.wait_while(self.lock(), empty)),
        }
    }
}

pub(crate) fn replace_waker(waker: Waker) {
    let inbox = current();
    let mut state = inbox.lock();
    let _old = std::mem::replace(&mut state.waker, waker);
    state.is_announced = false;
    inbox.announce(state);
}

pub(crate) fn is_pending() -> bool {
    MODE.get() != Mode::Unused && !current().lock().messages.is_empty()
}

pub(crate) fn is_draining() -> bool {
    MODE.get() == Mode::Draining
}

/// Lets this frame stop when its time is up, however few messages it has run.
#[cfg(feature = "tokio")]
pub(crate) fn note_busy_task() {
    HAS_BUSY_TASK.set(true);
}

/// Runs the messages, unless this call is inside one.
#[inline]
pub(crate) fn drain() {
    if MODE.get() == Mode::Open {
        drain_open();
    }
}

fn drain_open() {
    /// Asks for another frame for what is left, also after a panic.
    struct Draining(Arc<Inbox>);
    impl Drop for Draining {
        fn drop(&mut self) {
            MODE.set(Mode::Open);
            let mut state = self.0.lock();
            state.is_announced = false;
            self.0.announce(state);
            if thread::panicking() {
                graph::wake_again();
            }
        }
    }

    if !graph::is_idle() {
        return;
    }
    let inbox = Draining(current());
    MODE.set(Mode::Draining);
    HAS_BUSY_TASK.set(false);
    polling::start_frame(|task| {
        // This frame takes the task, so the toolkit is not asked for another.
        inbox.0.lock().is_announced = true;
        task.wake();
    });
    let mut started = None;
    for count in 0.. {
        let mut state = inbox.0.lock();
        state.is_announced = true;
        state.has_arrivals &= count > 0;
        let has_done_enough = count >= SHARE.0 || HAS_BUSY_TASK.get();
        let is_over = |started: Instant| has_done_enough && started.elapsed() >= SHARE.1;
        if state.has_arrivals && started.is_some_and(is_over) {
            return;
        }
        let Some(message) = state.messages.pop_front() else { return };
        drop(state);
        started.get_or_insert_with(Instant::now);
        crate::tracking::untracked(|| match message {
            Message::Post(post) => post(),
            Message::Task(task) => polling::run(task),
        });
    }
}
