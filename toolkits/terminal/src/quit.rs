use std::cell::Cell;

thread_local! {
    static REQUESTED: Cell<bool> = const { Cell::new(false) };
}

/// Makes [`run`](crate::run) return, once the current event has been handled.
///
/// Call it on the layout's thread, as from a listener. With no layout running it has no effect.
pub fn quit() {
    REQUESTED.set(true);
}

/// Whether [`quit`] has been called since this was last asked.
pub(crate) fn take_request() -> bool {
    REQUESTED.take()
}
