//! How each kind of loop sleeps until a panel needs rendering.

use std::io;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::Panel;
use crate::tty::Sleeper;

impl<B> Panel<B> {
    /// Whether it has not been rendered since a write, a post, a task, a timer or an event that may show.
    pub fn needs_render(&self) -> bool {
        self.wakers.needs_render()
    }

    /// For a loop that waits on a channel: calls `waker` when the panel comes to need rendering, and at once if
    /// it does already. This replaces the panel's earlier waker.
    ///
    /// It is called on any thread, so it should only send a message, and must not block.
    pub fn set_waker(&mut self, waker: impl Fn() + Send + Sync + 'static) {
        self.wakers.set_callback(Arc::new(waker));
    }

    /// For an async loop: ends when any panel of this thread has come to need rendering.
    ///
    /// It does not borrow the panel, and loses nothing if it is dropped early, as by `select!`.
    pub fn woken(&self) -> impl Future<Output = ()> + Send + use<B> {
        let alarm = self.wakers.alarm().clone();
        std::future::poll_fn(move |context| alarm.poll(context.waker()))
    }

    /// Stands in for `crossterm::event::poll`, and says whether `crossterm::event::read` has an event to give.
    ///
    /// It says `false` after `timeout`, and also when any panel of this thread has come to need rendering. With
    /// `Duration::MAX` it sleeps until there is something to do.
    ///
    /// # Errors
    ///
    /// If the terminal cannot be read.
    pub fn poll(&mut self, timeout: Duration) -> io::Result<bool> {
        let deadline = Instant::now().checked_add(timeout);
        // The first call sets up crossterm's handler for resizes, which has to run before the sleeper's.
        let mut has_event = crossterm::event::poll(Duration::ZERO)?;
        let sleeper = match &mut self.sleeper {
            Some(sleeper) => sleeper,
            none => none.insert(Sleeper::new()?),
        };
        while !has_event && self.wakers.alarm().poll(sleeper.waker()).is_pending() {
            let left = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
            if left == Some(Duration::ZERO) {
                break;
            }
            has_event = sleeper.sleep(left)?;
        }
        Ok(has_event)
    }
}
