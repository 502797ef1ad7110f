//! Tasks with the `tokio` feature. `tests/without_tokio.rs` has the other case.

mod fairness;
mod runtimes;
mod settings;
mod sources;

// The tests of layouts that start tasks, which must pass with the feature as they do without it.
#[path = "../layouts/callbacks.rs"]
mod callbacks;
#[path = "../layouts/listener_results.rs"]
mod listener_results;
#[path = "../layouts/recording.rs"]
#[expect(dead_code, reason = "the other tests of layouts use the rest")]
mod recording;
#[path = "../layouts/tasks.rs"]
mod tasks;
#[path = "../layouts/threads.rs"]
mod threads;
