//! Lets a signal end a back end's `run` in good order. It is for `binding-terminal` and
//! `binding-egui`, which require its exact version.
//!
//! While a [`Watch`] lives, a signal that would have killed or stopped the process becomes a request
//! to the event loop. A signal that the program handles or ignores is left to it. Only Linux tells
//! safe code which signals those are, so elsewhere a watch hears nothing.
//!
//! ```
//! use std::task::Waker;
//!
//! # fn main() -> std::io::Result<()> {
//! let signals = binding_signals::Watch::for_window(Waker::noop().clone())?;
//! for _event in 0..3 {
//!     if signals.wants_end() {
//!         break;
//!     }
//! }
//! signals.conclude(Ok(()))
//! # }
//! ```

#![forbid(unsafe_code)]

#[cfg(not(target_os = "linux"))]
mod elsewhere;
#[cfg(unix)]
pub mod job;
#[cfg(target_os = "linux")]
mod linux;

use std::io;
use std::task::Waker;

#[cfg(not(target_os = "linux"))]
use elsewhere as system;
#[cfg(target_os = "linux")]
use linux as system;

/// Hears `SIGTERM`, `SIGINT`, `SIGHUP` and `SIGQUIT` until it drops. If the event loop is stuck, the
/// signal takes its usual course after a delay.
///
/// Of two watches at one time, only the first hears anything.
pub struct Watch(Option<system::Listener>);

impl Watch {
    /// Starts to listen. `waker` is woken, on another thread, when there is a request.
    ///
    /// # Errors
    ///
    /// If the process is out of threads or file descriptors.
    pub fn for_window(waker: Waker) -> io::Result<Self> {
        system::Listener::start(waker, None).map(Self)
    }

    /// Like [`for_window`](Self::for_window), but also hears `SIGTSTP`. `restore` is called before
    /// the process is stopped or killed, and on another thread if the loop is stuck.
    ///
    /// # Errors
    ///
    /// If the process is out of threads or file descriptors.
    pub fn for_terminal(waker: Waker, restore: fn()) -> io::Result<Self> {
        system::Listener::start(waker, Some(restore)).map(Self)
    }

    /// Whether a signal has asked the loop to end.
    pub fn wants_end(&self) -> bool {
        self.0.as_ref().is_some_and(system::Listener::wants_end)
    }

    /// If `SIGTSTP` has come, restores the terminal, stops the process until it is continued, and
    /// says `true`.
    pub fn suspend_if_asked(&self) -> bool {
        self.0.as_ref().is_some_and(system::Listener::suspend_if_asked)
    }

    /// Takes the outcome of a loop that has ended, and gives what `run` is to return. That is `Ok`
    /// after a signal, even if the screen has gone too, so that a `?` does not skip the app's save.
    ///
    /// # Errors
    ///
    /// The loop's own, if no signal came.
    pub fn conclude(&self, outcome: io::Result<()>) -> io::Result<()> {
        match &self.0 {
            Some(listener) if outcome.is_err() || listener.wants_end() => {
                listener.wait_for_echoes();
                if listener.wants_end() { Ok(()) } else { outcome }
            }
            _ => outcome,
        }
    }
}
