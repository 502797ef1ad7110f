//! Finding out whether a future has yielded to tokio's scheduler.
//!
//! On a scheduler's thread, such as `main` under `current_thread`, a future that yields puts its
//! waker on a list. The scheduler wakes the list when it next has control, which a toolkit's loop
//! never gives it. The list cannot be read, but it does not take a waker that is already its last.
//! So offering it a marker tells whether anything has been added since the previous offer.

use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::task::{Context, Wake, Waker};

/// What came of putting the marker at the end of the list.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    /// No scheduler runs on this thread, so tokio wakes at once what yields.
    NoList,
    /// Nothing has yielded since the previous mark.
    StillLast,
    /// The list's end has changed since the previous mark.
    AfterOthers,
}

#[derive(Default)]
struct Marker {
    wakes: AtomicUsize,
}

impl Wake for Marker {
    fn wake(self: Arc<Self>) {
        self.wakes.fetch_add(1, Ordering::Relaxed);
    }
}

thread_local! {
    static MARKER: (Arc<Marker>, Waker) = {
        let marker = Arc::<Marker>::default();
        (Arc::clone(&marker), Waker::from(marker))
    };
}

/// Puts the marker at the end of this thread's list, if there is one.
pub fn mark() -> Mark {
    let offer = |(marker, waker): &(Arc<Marker>, Waker)| {
        let (wakes, holders) = (marker.wakes.load(Ordering::Relaxed), Arc::strong_count(marker));
        _ = pin!(tokio::task::yield_now()).poll(&mut Context::from_waker(waker));
        if marker.wakes.load(Ordering::Relaxed) != wakes {
            Mark::NoList
        } else if Arc::strong_count(marker) == holders {
            Mark::StillLast
        } else {
            Mark::AfterOthers
        }
    };
    MARKER.try_with(offer).unwrap_or(Mark::NoList)
}

/// Gives a function that tells, on any thread, whether the scheduler has had control since now.
/// The list must have been marked.
pub fn watch_scheduler() -> impl Fn() -> bool + Send {
    let marker = MARKER.with(|(marker, _)| Arc::clone(marker));
    let wakes = marker.wakes.load(Ordering::Relaxed);
    move || marker.wakes.load(Ordering::Relaxed) != wakes
}
