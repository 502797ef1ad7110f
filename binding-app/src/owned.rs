//! Tying a value to a lifecycle.

use binding::Lifecycle;

/// Drops `value` when `owner` is destroyed, or at once if it has been.
///
/// Unlike the `Destroy` event, this also holds for an owner that was never created.
pub(crate) fn keep_until_destroyed(owner: &Lifecycle, value: impl Sized + 'static) {
    owner
        .on_event(move |_| {
            let _owned_by_the_listener = &value;
        })
        .detach();
}
