#[path = "../../examples/timer/layout.rs"]
mod layout;

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use binding::Observer;
use binding::prelude::*;
use binding::tasks::TestClock;
use binding_terminal::render_to_string;
use layout::{Timer, TimerBinding};

struct Running {
    binding: TimerBinding,
    clock: TestClock,
    _ticking: (Observer, Lifecycle),
}

fn after(seconds: u64) -> Running {
    let (clock, app) = (TestClock::install(), Lifecycle::new());
    let binding = TimerBinding::inflate(Timer::default().into_model());
    let ticking = binding.timer().run_while(&app);
    app.set_state(LifecycleState::Resumed).unwrap();
    clock.advance(Duration::from_secs(seconds));
    Running { binding, clock, _ticking: (ticking, app) }
}

/// The row of the gauge, from its bar on.
fn gauge(binding: &TimerBinding) -> String {
    let screen = render_to_string(binding, 35, 14);
    let row = screen.lines().find_map(|row| row.split_once("Elapsed")).unwrap().1;
    row.trim_matches([' ', '│']).to_owned()
}

#[test]
fn the_gauge_fills_and_stops_at_the_duration() {
    let Running { binding, clock, .. } = &after(4);
    assert_eq!(gauge(binding), "██░░░░░░░░  4.0s");
    clock.advance(Duration::from_secs(60));
    assert_eq!(gauge(binding), "██████████ 15.0s");
}

#[test]
fn a_longer_duration_shows_at_once_and_lets_the_timer_go_on() {
    let Running { binding, clock, .. } = &after(60);
    binding.duration.perform_edit(30.0);
    assert_eq!(gauge(binding), "█████░░░░░ 15.0s");
    clock.advance(Duration::from_secs(4));
    assert_eq!(gauge(binding), "██████░░░░ 19.0s");
}

#[test]
fn a_shorter_duration_fills_the_gauge_and_keeps_the_time() {
    let Running { binding, clock, .. } = &after(10);
    binding.duration.perform_edit(0.0);
    clock.advance(Duration::from_secs(1));
    assert_eq!(gauge(binding), "██████████ 10.0s");
}

#[test]
fn reset_starts_again() {
    let Running { binding, clock, .. } = &after(10);
    binding.reset.perform_click();
    assert_eq!(gauge(binding), "░░░░░░░░░░  0.0s");
    clock.advance(Duration::from_secs(2));
    assert_eq!(gauge(binding), "█░░░░░░░░░  2.0s");
}

#[test]
fn a_full_timer_does_not_tick() {
    let Running { clock, .. } = &after(16);
    let wakes = Rc::new(Cell::new(0));
    binding::frame::set_waker({
        let wakes = wakes.clone();
        move || wakes.set(wakes.get() + 1)
    });
    clock.advance(Duration::from_secs(60));
    assert_eq!(wakes.get(), 0);
}
