//! Systems on which the program's signals are left alone.

use std::io;
use std::task::Waker;

/// There never is one.
pub(crate) enum Listener {}

impl Listener {
    pub fn start(_: Waker, _: Option<fn()>) -> io::Result<Option<Self>> {
        Ok(None)
    }

    pub fn wants_end(&self) -> bool {
        match *self {}
    }

    pub fn suspend_if_asked(&self) -> bool {
        match *self {}
    }

    pub fn wait_for_echoes(&self) {
        match *self {}
    }
}
