//! Sleeping beside crossterm on a system where only crossterm can wait for the console.

use std::io;
use std::task::Waker;
use std::time::Duration;

/// Nothing ends crossterm's wait early, so it is kept this short.
const NAP: Duration = Duration::from_millis(16);

pub struct Sleeper(());

impl Sleeper {
    pub fn new() -> io::Result<Self> {
        Ok(Self(()))
    }

    pub fn waker(&self) -> &Waker {
        Waker::noop()
    }

    /// Sleeps for no longer than `limit`, and says whether crossterm has an event.
    pub fn sleep(&self, limit: Option<Duration>) -> io::Result<bool> {
        crossterm::event::poll(limit.map_or(NAP, |limit| limit.min(NAP)))
    }
}
