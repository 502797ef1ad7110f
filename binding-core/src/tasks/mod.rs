//! Work that takes time: futures on the model's thread, and blocking work off it.
//!
//! The [frame](crate::frame) runs the futures, so there is no runtime to start. Futures
//! that use tokio need the `tokio` feature.

mod blocking;
mod clock;
mod command;
mod easing;
mod feeds;
pub(crate) mod interpolate;
mod remote;
mod scope;
mod until;

#[cfg(feature = "tokio")]
pub use crate::frame::polling::tokio_handle;
pub use blocking::blocking;
pub use clock::{TestClock, now, sleep};
pub use command::Command;
pub use remote::{Gone, Remote, RemoteTarget};
pub use scope::{Task, TaskScope, block_on};
pub use until::until;
