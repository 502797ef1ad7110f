//! The state of the timer, and the rules that its setters keep.

use std::time::Duration;

use binding::prelude::*;
use binding::tasks::{now, sleep};

use super::time::Time;

const TICK: Duration = Duration::from_millis(100);

/// Sets of work, with a rest between each two. The times are in seconds.
#[derive(Bindable)]
pub struct Workout {
    work: u32,
    rest: u32,
    pub sets: u32,
    pub elapsed: Duration,
    /// Holds the task that counts the time, and cancels it when it is dropped.
    #[bindable(always)]
    ticking: Option<TaskScope>,
}

impl Default for Workout {
    fn default() -> Self {
        Self { work: 30, rest: 10, sets: 5, elapsed: Duration::ZERO, ticking: None }
    }
}

/// A stretch of work or of rest, and how far it has got.
#[derive(Clone, Copy, PartialEq)]
pub struct Phase {
    pub is_rest: bool,
    /// It counts from 1.
    pub set: u32,
    pub length: Time,
    pub left: Time,
}

impl WorkoutModel {
    pub fn work_time(&self) -> Time {
        Time(self.work.get())
    }

    /// Another time moves every phase, so the workout starts again.
    pub fn set_work_time(&self, time: Time) -> Result<(), &'static str> {
        if time == Time(0) {
            return Err("must be at least a second");
        }
        self.work.set(time.0);
        self.reset();
        Ok(())
    }

    pub fn rest_time(&self) -> Time {
        Time(self.rest.get())
    }

    pub fn set_rest_time(&self, time: Time) {
        self.rest.set(time.0);
        self.reset();
    }

    pub fn is_running(&self) -> bool {
        self.ticking.with(Option::is_some)
    }

    pub fn set_is_running(&self, is_running: bool) -> Result<(), &'static str> {
        if is_running && self.phase().is_none() {
            return Err("Reset it first");
        }
        self.ticking.set(is_running.then(|| {
            let scope = TaskScope::new();
            scope.spawn(self.clone().tick());
            scope
        }));
        Ok(())
    }

    pub fn reset(&self) {
        self.ticking.set(None);
        self.elapsed.set(Duration::ZERO);
    }

    /// There is none once the last set is done.
    pub fn phase(&self) -> Option<Phase> {
        let (work, rest) = (self.work.get(), self.rest.get());
        let elapsed = self.elapsed.get().as_secs() as u32;
        let (set, into_set) = (elapsed / (work + rest) + 1, elapsed % (work + rest));
        let is_rest = into_set >= work;
        let (length, end) = if is_rest { (rest, work + rest) } else { (work, work) };
        let phase = Phase { is_rest, set, length: Time(length), left: Time(end - into_set) };
        (set + u32::from(is_rest) <= self.sets.get()).then_some(phase)
    }

    async fn tick(self) {
        while self.phase().is_some() {
            // A sleep may take longer than was asked.
            let start = now();
            sleep(TICK).await;
            self.elapsed.update(|elapsed| *elapsed += now() - start);
        }
        self.ticking.set(None);
    }
}
