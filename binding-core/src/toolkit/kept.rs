//! Values that last for as long as an expression's result is in use.

use crate::observable::LiveData;

/// Keeps `value` until the current expression is evaluated again, or is dropped with its layout.
///
/// An adapter counts as part of its expression. Where reads are not followed, `value` is dropped at once.
pub fn keep_with_expression(value: impl Sized + 'static) {
    // A derived value outlives its last handle while something reads it. This one never changes.
    let keeper = LiveData::computed(move || {
        let _owned_by_the_closure = &value;
    });
    keeper.get();
}
