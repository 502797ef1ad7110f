//! What an expression that asks about refused edits depends on.

use crate::graph::Source;

thread_local! {
    /// Notifies when any attribute starts or stops refusing. That is rare, so one source serves all.
    static REFUSALS: Source = const { Source::new() };
}

pub(crate) fn track_refusals() {
    _ = REFUSALS.try_with(Source::track);
}

pub(crate) fn notify_of_refusal() {
    _ = REFUSALS.try_with(Source::notify);
}
