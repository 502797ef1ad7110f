//! A count of the runs on this thread, by which a source can tell that it is being used in the same way again.

use std::cell::Cell;

/// A moment on this thread. Each run has one of its own, and so has the stretch until the next run begins.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Time(u64);

impl Time {
    pub const NEVER: Self = Self(0);
}

thread_local! {
    static NOW: Cell<Time> = const { Cell::new(Time(1)) };
}

/// The stretch since the newest run began.
///
/// A reader loses its dirty mark only to begin a run, or as a new era starts. Either ends the stretch.
#[inline]
pub(super) fn now() -> Time {
    NOW.get()
}

/// Gives the moment of a new run, and starts the stretch after it.
#[inline]
pub(super) fn tick() -> Time {
    let run = Time(now().0 + 1);
    NOW.set(Time(run.0 + 1));
    run
}

/// A [`Time`] cut to 32 bits, which keeps each property small.
///
/// After two billion runs none matches any more. A match only spares work, so results stay the same.
#[derive(Clone, Copy)]
pub(super) struct ShortTime(u32);

impl ShortTime {
    pub const NEVER: Self = Self(0);

    #[inline]
    pub fn of(time: Time) -> Self {
        Self(time.0 as u32)
    }

    #[inline]
    pub fn is(self, time: Time) -> bool {
        u64::from(self.0) == time.0
    }
}
