#[path = "../../examples/interval_timer/layout.rs"]
mod layout;
#[path = "../../examples/interval_timer/time.rs"]
mod time;
#[path = "../../examples/interval_timer/workout.rs"]
mod workout;

use std::time::Duration;

use binding::tasks::TestClock;
use binding_terminal::render_to_string;
use layout::WorkoutBinding;
use time::Time;
use workout::WorkoutModel;

struct Timer {
    binding: WorkoutBinding,
    clock: TestClock,
}

impl Timer {
    /// Two sets of ten seconds, with five between them.
    fn new() -> Self {
        let clock = TestClock::install();
        let binding = WorkoutBinding::inflate(WorkoutModel::default());
        binding.work.perform_edit("10");
        binding.rest.perform_edit("0:05");
        (0..3).for_each(|_| binding.fewer.perform_click());
        Self { binding, clock }
    }

    fn toggle(&self) {
        self.binding.running.perform_click();
        binding::frame::run();
    }

    fn screen(&self) -> String {
        render_to_string(&self.binding, 52, 16)
    }

    /// The words of the top row, without its bar.
    fn after(&self, seconds: u64) -> String {
        self.clock.advance(Duration::from_secs(seconds));
        let screen = self.screen().replace(['│', '█', '░'], " ");
        let row = screen.lines().skip(2).find(|row| !row.trim().is_empty()).unwrap();
        Vec::from_iter(row.split_whitespace()).join(" ")
    }
}

#[test]
fn work_and_rest_take_turns_and_no_rest_follows_the_last_set() {
    let timer = Timer::new();
    assert_eq!(timer.after(60), "Work 0:10 set 1 of 2");
    timer.toggle();
    assert_eq!(
        [9, 1, 5, 9, 1].map(|seconds| timer.after(seconds)),
        [
            "Work 0:01 set 1 of 2",
            "Rest 0:05 set 1 of 2",
            "Work 0:10 set 2 of 2",
            "Work 0:01 set 2 of 2",
            "Done"
        ]
    );
    assert!(!timer.binding.running.checked());
}

#[test]
fn a_pause_keeps_the_time_and_lets_another_be_typed_which_starts_again() {
    let timer = Timer::new();
    timer.toggle();
    timer.binding.work.perform_edit("99");
    assert_eq!(timer.after(4), "Work 0:06 set 1 of 2");
    timer.toggle();
    assert_eq!(timer.after(60), "Work 0:06 set 1 of 2");

    timer.binding.work.perform_edit("90");
    assert_eq!(timer.after(0), "Work 1:30 set 1 of 2");
    assert_eq!(timer.binding.work.text(), "90");
}

#[test]
fn a_time_that_the_parser_or_the_setter_refuses_is_explained_and_changes_nothing() {
    let timer = Timer::new();
    for (text, reason) in [("1:", "must be a time such as 1:30"), ("0", "at least a second")] {
        timer.binding.work.perform_edit(text);
        assert!(timer.screen().contains(reason), "{}", timer.screen());
        assert_eq!(timer.binding.workout().work_time(), Time(10));
    }
}

#[test]
fn a_finished_workout_refuses_to_run_until_it_has_another_set_or_is_reset() {
    let timer = Timer::new();
    timer.toggle();
    assert_eq!(timer.after(60), "Done");
    timer.toggle();
    assert!(timer.screen().contains("[ ] Running") && timer.screen().contains("Reset it first"));

    timer.binding.more.perform_click();
    timer.toggle();
    assert_eq!(timer.after(1), "Rest 0:04 set 2 of 3");
    timer.binding.reset.perform_click();
    assert_eq!(timer.after(5), "Work 0:10 set 1 of 3");
}
