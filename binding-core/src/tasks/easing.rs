//! Values that move towards their source over time.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::panic::Location;
use std::rc::{Rc, Weak};
use std::time::{Duration, Instant};

use super::interpolate::{Easing, Interpolate};
use super::{Task, TaskScope, now, sleep};
use crate::graph::{Source, SourceKey};
use crate::observable::LiveData;

/// The time between two steps of a value that moves, which is about one frame of a screen.
const STEP: Duration = Duration::from_millis(16);

impl<T: Interpolate + Clone + PartialEq> LiveData<T> {
    /// A value that moves to each new one of this over `duration`, and slows down as it arrives.
    ///
    /// It asks for frames only while it moves. A change on the way starts a new move from where it is. While the
    /// result is not [active](Self::on_active) nobody would see it move, so it follows at once.
    ///
    /// ```
    /// use std::time::Duration;
    ///
    /// use binding::prelude::*;
    /// use binding::tasks::TestClock;
    /// use binding_views::prelude::*;
    ///
    /// bind! {
    ///     struct Meter(level: LiveData<f64>);
    ///     <ProgressBar value={level} />
    /// }
    ///
    /// let (clock, level) = (TestClock::install(), ObservableField::new(0.0));
    /// let meter = Meter::inflate(level.live_data().eased(Duration::from_millis(400)));
    /// level.set(100.0);
    /// clock.advance(Duration::from_millis(100));
    /// assert!((1.0..99.0).contains(&meter.root().value()));
    /// clock.advance(Duration::from_millis(300));
    /// assert_eq!(meter.root().value(), 100.0);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn eased(&self, duration: Duration) -> Self {
        self.eased_with(duration, Easing::Out)
    }

    /// Like [`eased`](Self::eased), along another curve.
    #[must_use]
    #[track_caller]
    pub fn eased_with(&self, duration: Duration, easing: Easing) -> Self {
        let motion = Motion::shared(self, duration, easing);
        let (watched, presence) = (Rc::clone(&motion), Cell::new(None));
        Self::computed(move || motion.value()).fed_by(move |is_active| {
            presence.set(is_active.then(|| Rc::clone(&watched.audience)));
            watched.follow_audience();
        })
    }
}

/// The source, the duration and the curve.
type MotionKey = (SourceKey, Duration, Easing);

thread_local! {
    /// An expression may make its eased value anew at each step, and must then find the motion that is under way.
    static MOTIONS: RefCell<HashMap<MotionKey, Weak<dyn Any>>> = RefCell::default();
}

struct Motion<T: 'static> {
    input: LiveData<T>,
    key: MotionKey,
    /// There is none while nobody watches.
    course: RefCell<Option<Course<T>>>,
    /// Each active value holds a clone.
    audience: Rc<()>,
    /// Notifies when it is time for the next step.
    step: Rc<Source>,
    timer: RefCell<Option<Task>>,
    tasks: TaskScope,
    made_at: &'static Location<'static>,
}

/// The newest move, which may be over.
struct Course<T> {
    from: T,
    to: T,
    /// There is none for a value that has not moved yet.
    started_at: Option<Instant>,
}

impl<T: Interpolate + Clone + PartialEq> Motion<T> {
    #[track_caller]
    fn shared(input: &LiveData<T>, duration: Duration, easing: Easing) -> Rc<Self> {
        let key = (input.source().key(), duration, easing);
        let known = MOTIONS.try_with(|all| all.borrow().get(&key)?.upgrade()?.downcast().ok());
        if let Ok(Some(known)) = known {
            return known;
        }
        let (course, audience, timer, tasks) = Default::default();
        let (input, step, made_at) = (input.clone(), Rc::new(Source::new()), Location::caller());
        let motion = Rc::new(Self { input, key, course, audience, step, timer, tasks, made_at });
        let weak = Rc::downgrade(&motion);
        _ = MOTIONS.try_with(|all| all.borrow_mut().insert(key, weak));
        motion
    }

    fn follow_audience(&self) {
        if Rc::strong_count(&self.audience) == 1 {
            self.course.take();
            self.timer.take().iter().for_each(Task::cancel);
            self.step.notify();
        } else if self.course.borrow().is_none() {
            let value = self.input.get();
            self.course.replace(Some(Course { from: value.clone(), to: value, started_at: None }));
        }
    }

    fn value(&self) -> T {
        let (target, now) = (self.input.get(), now());
        self.step.track();
        let Some(mut course) = self.course.take() else { return target };
        // A NaN differs from itself, and would start a new move at each step.
        let is_nan = |value: &T| value.ne(value);
        if course.to != target && !(is_nan(&course.to) && is_nan(&target)) {
            course = Course { from: self.at(&course, now), to: target, started_at: Some(now) };
        }
        let (value, left) = (self.at(&course, now), self.time_left(&course, now));
        self.course.replace(Some(course));
        if !left.is_zero() {
            self.step_at(now + left.min(STEP));
        }
        value
    }

    fn time_left(&self, course: &Course<T>, now: Instant) -> Duration {
        let (_, duration, _) = self.key;
        course.started_at.map_or(Duration::ZERO, |start| duration.saturating_sub(now - start))
    }

    fn at(&self, course: &Course<T>, now: Instant) -> T {
        let ((_, duration, easing), left) = (self.key, self.time_left(course, now));
        if left.is_zero() {
            return course.to.clone();
        }
        course.from.interpolate(&course.to, easing.share_at(1.0 - left.div_duration_f64(duration)))
    }

    /// The step only marks the readers. If one reads again, that asks for the step after it.
    fn step_at(&self, time: Instant) {
        let step = Rc::clone(&self.step);
        let timer = self.tasks.spawn_from(self.made_at, async move {
            sleep(time - now()).await;
            step.notify();
        });
        self.timer.replace(Some(timer)).iter().for_each(Task::cancel);
    }
}

impl<T> Drop for Motion<T> {
    fn drop(&mut self) {
        _ = MOTIONS.try_with(|all| all.borrow_mut().remove(&self.key));
    }
}
