//! How a task is polled, which depends on the `tokio` feature.
//!
//! Under `#[tokio::main]`, a toolkit's whole loop runs inside one poll of `main`. tokio gives each
//! poll a budget of 128 operations, after which its channels, timers and sockets only say
//! `Pending`. The feature gives each poll of a task a budget of its own. Without the feature, a
//! task that has stalled in this way is found and reported.

#[cfg(feature = "tokio")]
mod with_tokio;
#[cfg(not(feature = "tokio"))]
mod without_tokio;

use std::task::{Poll, Waker};

#[cfg(feature = "tokio")]
pub use with_tokio::tokio_handle;
#[cfg(feature = "tokio")]
pub(crate) use with_tokio::{Poller, next_check, run, start_frame};
#[cfg(not(feature = "tokio"))]
pub(crate) use without_tokio::{Poller, next_check, run, start_frame};

/// Polls a task's future once with the given waker. It is `Ready` if the task is over.
type PollOnce<'a> = &'a mut dyn FnMut(&Waker) -> Poll<()>;
