//! What ends the event loop's sleep, on any system.

use std::task::Waker;

use crossterm::event::Event;

pub(super) enum Wakeup {
    Input(Event),
    /// The process has the terminal back, after it was stopped.
    #[cfg_attr(not(unix), expect(dead_code, reason = "only Unix stops a process"))]
    Resumed,
    Redraw,
    Deadline,
}

/// Has a pending frame, a post or a task wake the loop, until it drops.
pub(super) struct FrameWakers(());

impl FrameWakers {
    pub fn install(waker: Waker) -> Self {
        let remote = waker.clone();
        binding::frame::set_waker(move || waker.wake_by_ref());
        binding::frame::set_remote_waker(move || remote.wake_by_ref());
        Self(())
    }
}

impl Drop for FrameWakers {
    fn drop(&mut self) {
        binding::frame::clear_wakers();
    }
}
