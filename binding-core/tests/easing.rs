//! Values that move, on the test clock.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use binding::prelude::*;
use binding::tasks::TestClock;
use binding::{Easing, Interpolate, frame};
use binding_views::prelude::*;

/// Ten steps.
const DURATION: Duration = Duration::from_millis(160);

bind! {
    struct Meter(level: LiveData<f64>);
    <ProgressBar value={level} />
}

fn linear_meter() -> (TestClock, ObservableField<f64>, Meter) {
    let (clock, level) = (TestClock::install(), ObservableField::new(0.0));
    let meter = Meter::inflate(level.live_data().eased_with(DURATION, Easing::Linear));
    (clock, level, meter)
}

/// How often a frame is asked for while an hour passes.
fn wakeups_in_an_hour(clock: &TestClock) -> u32 {
    let count = Rc::new(Cell::new(0));
    let counted = Rc::clone(&count);
    frame::run();
    frame::set_waker(move || counted.set(counted.get() + 1));
    clock.advance(Duration::from_secs(3600));
    frame::clear_wakers();
    count.get()
}

#[test]
fn each_curve_starts_where_the_value_was_and_ends_exactly_at_its_source() {
    for (easing, halfway) in [(Easing::Linear, 50.0), (Easing::Out, 87.5), (Easing::InOut, 50.0)] {
        let (clock, level) = (TestClock::install(), ObservableField::new(0.0));
        let meter = Meter::inflate(level.live_data().eased_with(DURATION, easing));
        level.set(100.0);
        let shown = [Duration::ZERO, DURATION / 2, DURATION / 2].map(|time| {
            clock.advance(time);
            meter.root().value()
        });
        assert_eq!(shown, [0.0, halfway, 100.0], "{easing:?}");
    }
}

#[test]
fn a_change_on_the_way_starts_from_where_the_value_is() {
    let (clock, level, meter) = linear_meter();
    level.set(100.0);
    clock.advance(DURATION / 2);
    level.set(10.0);
    clock.advance(DURATION / 2);
    assert_eq!(meter.root().value(), 30.0);
    clock.advance(DURATION / 2);
    assert_eq!(meter.root().value(), 10.0);
}

#[test]
fn it_asks_for_frames_only_while_it_moves() {
    let (clock, level, meter) = linear_meter();
    assert_eq!(wakeups_in_an_hour(&clock), 0);
    for target in [100.0, f64::NAN, f64::INFINITY, 5.0] {
        level.set(target);
        assert!((1..=30).contains(&wakeups_in_an_hour(&clock)), "{target}");
        assert_eq!(
            (meter.root().value().to_bits(), wakeups_in_an_hour(&clock)),
            (target.to_bits(), 0)
        );
    }
    level.set(0.0);
    clock.advance(DURATION / 2);
    drop(meter);
    assert_eq!(wakeups_in_an_hour(&clock), 0);
}

#[test]
fn a_screen_that_is_out_of_sight_does_not_move_and_comes_back_up_to_date() {
    let ((clock, level, meter), screen) = (linear_meter(), Lifecycle::new());
    screen.set_state(LifecycleState::Started).unwrap();
    meter.set_lifecycle_owner(&screen);
    level.set(100.0);
    clock.advance(DURATION / 2);
    screen.set_state(LifecycleState::Created).unwrap();
    level.set(40.0);
    assert_eq!(wakeups_in_an_hour(&clock), 0);
    screen.set_state(LifecycleState::Started).unwrap();
    assert_eq!(meter.root().value(), 40.0);
    level.set(60.0);
    clock.advance(DURATION / 2);
    assert_eq!(meter.root().value(), 50.0);
}

#[test]
fn an_expression_that_makes_the_value_itself_keeps_its_motion() {
    #[derive(Bindable, Default)]
    struct Download {
        percent: u8,
    }
    impl DownloadModel {
        fn smooth(&self) -> LiveData<u8> {
            self.percent.live_data().eased_with(DURATION, Easing::Linear)
        }
    }
    bind! {
        struct Label(download: DownloadModel);
        <TextView text={download.smooth().get()} />
    }
    let (clock, label) = (TestClock::install(), Label::inflate(DownloadModel::default()));
    label.download().percent.set(80);
    clock.advance(DURATION / 2);
    assert_eq!(label.root().text(), "40");
    clock.advance(DURATION / 2);
    assert_eq!((label.root().text().as_str(), wakeups_in_an_hour(&clock)), ("80", 0));
}

#[test]
fn with_no_duration_or_no_observer_it_follows_at_once() {
    let level = ObservableField::new(0.0);
    let (meter, unseen) = (
        Meter::inflate(level.live_data().eased(Duration::ZERO)),
        level.live_data().eased(DURATION),
    );
    assert_eq!(unseen.get(), 0.0);
    level.set(1.0);
    frame::run();
    assert_eq!((meter.root().value(), unseen.get()), (1.0, 1.0));
}

#[test]
fn values_between_stay_within_their_ends_at_the_limits_of_a_type() {
    assert_eq!(0.interpolate(&u64::MAX, 1.0), u64::MAX);
    assert_eq!(i8::MAX.interpolate(&i8::MIN, 0.5), -1);
    assert_eq!(f64::MIN.interpolate(&f64::MAX, 0.5), 0.0);
    assert_eq!(([0u8, 255], 0.1).interpolate(&([10, 0], 0.1), 0.3), ([3, 178], 0.1));
}
