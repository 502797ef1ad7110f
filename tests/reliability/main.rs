//! The runtime under strain: random use, re-entry, panics, cycles and long runs.

mod cycles;
mod dependencies;
mod diagnostics;
mod edits;
mod endings;
mod formatting;
mod handles;
mod heap;
mod list_view;
mod lossy;
mod ordering;
mod ownership;
mod panics;
mod random;
#[expect(dead_code, reason = "the layout tests use the rest")]
#[path = "../layouts/recording.rs"]
mod recording;
mod reentry;
mod staleness;
mod support;
mod teardown;
