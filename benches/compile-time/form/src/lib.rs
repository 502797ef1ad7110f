//! What the generated crates share. It is a crate of its own so that only layouts are timed.

#![forbid(unsafe_code)]

mod model;
mod transcript;
mod wiring;

pub use model::{Form, FormModel};
pub use transcript::{Screen, print_transcript};
pub use wiring::Wiring;
