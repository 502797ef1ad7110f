//! The peers.

mod alien;
mod futures;
mod leptos;
mod slint;
mod sycamore;

pub use alien::Alien;
pub use futures::FuturesSignals;
pub use leptos::ReactiveGraph;
pub use slint::Slint;
pub use sycamore::Sycamore;
