//! Containers in which a change in the middle does not move all that comes after it.

mod chunks;
mod lineup;
mod slab;

pub(crate) use chunks::Chunks;
pub(crate) use lineup::Lineup;
pub(crate) use slab::{Id, Slab};
