#[path = "../../examples/timer/layout.rs"]
mod layout;

use std::time::Duration;

use binding_terminal::render_to_string;
use layout::{Timer, TimerBinding};

fn after(seconds: u64) -> TimerBinding {
    let binding = TimerBinding::inflate(Timer::default().into_model());
    binding.timer().tick(Duration::from_secs(seconds));
    binding
}

/// The row of the gauge, from its bar on.
fn gauge(binding: &TimerBinding) -> String {
    let screen = render_to_string(binding, 31, 12);
    let row = screen.lines().find_map(|row| row.split_once("Elapsed")).unwrap().1;
    row.trim_matches([' ', '│']).to_owned()
}

#[test]
fn the_gauge_fills_and_stops_at_the_duration() {
    let binding = after(3);
    assert_eq!(gauge(&binding), "██░░░░░░░░  3.0s");
    binding.timer().tick(Duration::from_secs(60));
    assert_eq!(gauge(&binding), "██████████ 15.0s");
}

#[test]
fn a_longer_duration_shows_at_once_and_lets_the_timer_go_on() {
    let binding = after(60);
    binding.duration.perform_edit(30.0);
    assert_eq!(gauge(&binding), "█████░░░░░ 15.0s");
    binding.timer().tick(Duration::from_secs(3));
    assert_eq!(gauge(&binding), "██████░░░░ 18.0s");
}

#[test]
fn a_shorter_duration_fills_the_gauge_and_keeps_the_time() {
    let binding = after(10);
    binding.duration.perform_edit(0.0);
    binding.timer().tick(Duration::from_secs(1));
    assert_eq!(gauge(&binding), "██████████ 10.0s");
}

#[test]
fn reset_starts_again() {
    let binding = after(10);
    binding.reset.perform_click();
    assert_eq!(gauge(&binding), "░░░░░░░░░░  0.0s");
}
