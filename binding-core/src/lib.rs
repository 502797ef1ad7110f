//! The runtime of the `binding` framework. Use it through the `binding` crate.

#![forbid(unsafe_code)]

mod listeners;
mod subscription;
pub mod toolkit;

pub use subscription::Subscription;
