//! Data binding for Rust user interfaces.

#![forbid(unsafe_code)]

pub use binding_core::*;
