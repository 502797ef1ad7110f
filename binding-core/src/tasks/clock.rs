//! Time, real or under a test's control.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::fmt;
use std::future::poll_fn;
use std::rc::{Rc, Weak};
use std::task::{Poll, Waker};
use std::time::{Duration, Instant};

use crate::frame;

struct Manual {
    start: Instant,
    elapsed: Cell<Duration>,
    /// By deadline, and then by the order of their making.
    timers: RefCell<BTreeMap<(Duration, u64), Waker>>,
    next_id: Cell<u64>,
}

thread_local! {
    static MANUAL: RefCell<Weak<Manual>> = const { RefCell::new(Weak::new()) };
}

fn manual() -> Option<Rc<Manual>> {
    MANUAL.try_with(|manual| manual.borrow().upgrade()).ok()?
}

/// The present moment, by this thread's [`TestClock`] if there is one.
pub fn now() -> Instant {
    manual().map_or_else(Instant::now, |clock| clock.start + clock.elapsed.get())
}

/// Waits for `duration`, from when this is first polled.
pub async fn sleep(duration: Duration) {
    /// Takes a cancelled timer off the list.
    struct Timer(Weak<Manual>, (Duration, u64));
    impl Drop for Timer {
        fn drop(&mut self) {
            self.0.upgrade().map(|clock| clock.timers.borrow_mut().remove(&self.1));
        }
    }

    let Some(timer) = manual().map(|clock| {
        let id = clock.next_id.replace(clock.next_id.get() + 1);
        Timer(Rc::downgrade(&clock), (clock.elapsed.get().saturating_add(duration), id))
    }) else {
        return match Instant::now().checked_add(duration) {
            Some(_) => futures_timer::Delay::new(duration).await,
            None => std::future::pending().await,
        };
    };
    poll_fn(|context| match timer.0.upgrade() {
        Some(clock) if clock.elapsed.get() >= timer.1.0 => Poll::Ready(()),
        Some(clock) => {
            clock.timers.borrow_mut().insert(timer.1, context.waker().clone());
            Poll::Pending
        }
        None => Poll::Pending,
    })
    .await;
}

/// While one lives, this thread's time passes only when a test says so.
#[must_use = "time is real again once the clock is dropped"]
pub struct TestClock(Rc<Manual>);

impl TestClock {
    /// Stops the time for [`sleep`] and [`now`], and for all that is built on them.
    ///
    /// If the thread has a clock already, this is another handle to it.
    pub fn install() -> Self {
        let clock = manual().unwrap_or_else(|| {
            Rc::new(Manual {
                start: Instant::now(),
                elapsed: Cell::default(),
                timers: RefCell::default(),
                next_id: Cell::new(0),
            })
        });
        MANUAL.set(Rc::downgrade(&clock));
        Self(clock)
    }

    /// Lets `duration` pass, with frames before it and after each timer on the way.
    ///
    /// # Panics
    ///
    /// If it is called during a frame.
    #[track_caller]
    pub fn advance(&self, duration: Duration) {
        assert!(!frame::is_running(), "a `TestClock` was advanced during a frame");
        let end = self.0.elapsed.get().saturating_add(duration);
        loop {
            while frame::is_pending() {
                frame::run();
            }
            let due = self
                .0
                .timers
                .borrow_mut()
                .first_entry()
                .filter(|timer| timer.key().0 <= end)
                .map(|timer| timer.remove_entry());
            let Some(((deadline, _), waker)) = due else { return self.0.elapsed.set(end) };
            self.0.elapsed.set(deadline);
            waker.wake();
        }
    }
}

impl fmt::Debug for TestClock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TestClock").field("elapsed", &self.0.elapsed.get()).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tasks::TaskScope;

    #[test]
    fn a_clock_stays_in_charge_when_a_second_one_has_come_and_gone() {
        let (clock, scope, hour) =
            (TestClock::install(), TaskScope::new(), Duration::from_secs(3600));
        drop(TestClock::install());
        let (start, task) = (now(), scope.spawn(sleep(hour)));
        clock.advance(hour);
        assert_eq!((now() - start, task.is_over()), (hour, true));
    }
}
