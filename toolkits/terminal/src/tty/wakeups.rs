//! The one place where the thread sleeps.

use std::io;
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, Wake, Waker};
use std::thread::{self, Thread};
use std::time::Instant;

use crossterm::event::{Event, EventStream};
use futures_core::Stream;

use super::hang_up::HangUp;

pub(super) enum Wakeup {
    Input(Event),
    Redraw,
    Deadline,
}

/// A request for a frame and a draw, which any thread can make.
pub(super) struct Redraw {
    requested: AtomicBool,
    thread: Thread,
}

impl Redraw {
    pub fn for_this_thread() -> Arc<Self> {
        Arc::new(Self { requested: AtomicBool::new(false), thread: thread::current() })
    }

    pub fn waker(self: &Arc<Self>) -> Waker {
        self.clone().into()
    }
}

impl Wake for Redraw {
    fn wake(self: Arc<Self>) {
        self.requested.store(true, Ordering::Release);
        self.thread.unpark();
    }
}

struct Unpark(Thread);

impl Wake for Unpark {
    fn wake(self: Arc<Self>) {
        self.0.unpark();
    }
}

/// Input and requests to redraw, as one sequence. It is the frame's waker while it lives.
pub(super) struct Wakeups {
    /// Unlike a blocking read, a stream can be left for another wake-up, and stops when dropped.
    events: EventStream,
    hang_up: HangUp,
    on_input: Waker,
    redraw: Arc<Redraw>,
}

impl Wakeups {
    pub fn new(redraw: Arc<Redraw>) -> io::Result<Self> {
        let hang_up = HangUp::watch(redraw.waker())?;
        let (local, remote) = (redraw.waker(), redraw.waker());
        binding::frame::set_waker(move || local.wake_by_ref());
        binding::frame::set_remote_waker(move || remote.wake_by_ref());
        let on_input = Arc::new(Unpark(thread::current())).into();
        Ok(Self { events: EventStream::new(), hang_up, on_input, redraw })
    }

    /// Sleeps until there is something to do. Input is first, so that no busy model can starve it.
    pub fn wait(&mut self, deadline: Option<Instant>) -> io::Result<Wakeup> {
        loop {
            self.hang_up.check()?;
            let mut context = Context::from_waker(&self.on_input);
            if let Poll::Ready(event) = Pin::new(&mut self.events).poll_next(&mut context) {
                return event.ok_or(io::ErrorKind::UnexpectedEof)?.map(Wakeup::Input);
            }
            if self.redraw.requested.swap(false, Ordering::Acquire) {
                return Ok(Wakeup::Redraw);
            }
            match deadline.map(|deadline| deadline.checked_duration_since(Instant::now())) {
                None => thread::park(),
                Some(Some(left)) => thread::park_timeout(left),
                Some(None) => return Ok(Wakeup::Deadline),
            }
        }
    }
}

impl Drop for Wakeups {
    fn drop(&mut self) {
        binding::frame::clear_wakers();
    }
}
