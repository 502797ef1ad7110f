//! Tasks with the `tokio` feature. `tests/without_tokio.rs` has the other case.

mod fairness;
mod runtimes;
mod settings;
mod sources;
