//! The crate through its public API.

mod back;
mod killed;
mod layouts;
mod navigator;
mod saved_state;
mod support;
mod view_models;
