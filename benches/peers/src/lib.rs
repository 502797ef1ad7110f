//! The frame workloads, the graphs and the list changes, on each runtime.

#![forbid(unsafe_code)]

#[cfg(feature = "peers")]
mod by_hand;
mod entrant;
pub mod lists;
#[path = "../../workloads/mod.rs"]
pub mod ours;
#[cfg(feature = "peers")]
mod runtime;
#[cfg(feature = "peers")]
mod runtimes;
#[cfg(feature = "peers")]
mod script;
#[cfg(feature = "peers")]
mod workloads;

pub use entrant::Entrant;
pub use ours::{graphs, view};
