//! Where the thread sleeps on Windows, whose console gives whole events and has no job control.

use std::io;
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, Wake, Waker};
use std::thread::{self, Thread};
use std::time::Instant;

use crossterm::event::EventStream;
use futures_core::Stream;

use super::wakeup::{FrameWakers, Wakeup};

/// A request for a frame and a draw, which any thread can make.
pub(super) struct Redraw {
    requested: AtomicBool,
    thread: Thread,
}

impl Redraw {
    pub fn new() -> io::Result<Arc<Self>> {
        Ok(Arc::new(Self { requested: AtomicBool::new(false), thread: thread::current() }))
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
    on_input: Waker,
    redraw: Arc<Redraw>,
    _frame_wakers: FrameWakers,
}

impl Wakeups {
    pub fn new(redraw: Arc<Redraw>) -> io::Result<Self> {
        let _frame_wakers = FrameWakers::install(redraw.clone().into());
        let on_input = Arc::new(Unpark(thread::current())).into();
        Ok(Self { events: EventStream::new(), on_input, redraw, _frame_wakers })
    }

    pub fn may_draw(&self) -> bool {
        true
    }

    pub fn note_suspension(&mut self) {}

    /// Sleeps until there is something to do. Input is first, so that no busy model can starve it.
    pub fn wait(&mut self, deadline: Option<Instant>) -> io::Result<Wakeup> {
        loop {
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
