//! The crate through its public API.

mod back;
mod killed;
mod layouts;
#[cfg(unix)]
mod links;
mod navigator;
mod random_states;
mod round_trip;
mod saved_state;
mod support;
mod view_models;
