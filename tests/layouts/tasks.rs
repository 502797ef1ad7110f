use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::thread;
use std::time::Duration;

use binding::prelude::*;
use binding::tasks::{TestClock, block_on, blocking, now, sleep, until};

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

const SECOND: Duration = Duration::from_secs(1);

#[test]
fn timers_fire_in_order_as_a_test_advances_them() {
    let (clock, scope) = (TestClock::install(), TaskScope::new());
    let start = now();
    for (name, period) in [("slow", 3), ("fast", 2)] {
        scope.spawn(async move {
            loop {
                sleep(SECOND * period).await;
                record(format!("{name} {}", (now() - start).as_secs()));
            }
        });
    }
    calls();
    clock.advance(SECOND * 5);
    assert_eq!(calls(), ["fast 2", "slow 3", "fast 4"]);
}

#[test]
fn timers_with_one_deadline_all_fire_in_the_order_of_their_start() {
    let (clock, scope) = (TestClock::install(), TaskScope::new());
    for name in ["first", "second"] {
        scope.spawn(async move {
            sleep(SECOND).await;
            record(name);
        });
    }
    clock.advance(SECOND);
    assert_eq!(calls(), ["first", "second"]);
}

#[test]
fn a_timer_that_is_given_up_does_not_wake_its_task() {
    let (clock, scope) = (TestClock::install(), TaskScope::new());
    scope.spawn(poll_fn(|context| {
        record("polled");
        pin!(sleep(SECOND)).poll(context)
    }));
    clock.advance(SECOND);
    assert_eq!(calls(), ["polled"]);
}

#[test]
fn a_task_is_over_once_it_has_finished() {
    let scope = TaskScope::new();
    let task = scope.spawn(async {});
    assert!(!task.is_over());
    frame();
    assert!(task.is_over());
}

#[test]
fn a_task_ends_when_it_is_cancelled_or_its_scope_or_owner_ends() {
    let (clock, held, owner) = (TestClock::install(), Rc::new(()), Lifecycle::new());
    let work = || {
        let held = held.clone();
        async move {
            sleep(SECOND).await;
            record(format!("{held:?}"));
        }
    };
    let (kept, dropped, owned) =
        (TaskScope::new(), TaskScope::new(), TaskScope::until_destroyed(&owner));
    let tasks = [kept.spawn(work()), dropped.spawn(work()), owned.spawn(work())];
    frame();
    assert!(tasks.iter().all(|task| !task.is_over()));
    tasks[0].cancel();
    drop((dropped, owner));
    assert!(tasks.iter().all(|task| task.is_over()) && owned.spawn(work()).is_over());
    clock.advance(SECOND);
    assert_eq!((calls(), Rc::strong_count(&held)), (vec![], 1));
}

#[test]
fn blocking_work_runs_on_another_thread_and_real_timers_wake_this_one() {
    let worker = block_on(async {
        sleep(Duration::from_millis(1)).await;
        blocking(|| thread::current().id()).await
    });
    assert_ne!(worker, thread::current().id());
}

#[test]
#[should_panic(expected = "in the worker")]
fn a_panic_in_blocking_work_goes_on_in_the_task() {
    block_on(blocking(|| panic!("in the worker")));
}

bind! {
    struct Status(save: Command);
    <Widget text={format!("{} {} {}", save.can_run(), save.is_running(), save.error() ?? "-")} />
}

async fn after_a_second(
    result: Result<(), &'static str>,
) -> Result<(), Box<dyn std::error::Error>> {
    sleep(SECOND).await;
    Ok(result?)
}

#[test]
fn a_command_shows_its_state_and_refuses_a_second_start() {
    let (clock, is_valid) = (TestClock::install(), ObservableField::new(false));
    let save = Command::when(&TaskScope::new(), is_valid.live_data());
    let binding = Status::inflate(save.clone());
    assert!(!save.run(after_a_second(Ok(()))));
    is_valid.set(true);
    assert!(save.run(after_a_second(Err("disk full"))) && !save.run(after_a_second(Ok(()))));
    assert_eq!(frame(), ["text false true -"]);
    clock.advance(SECOND);
    assert_eq!(binding.root().text(), "true false disk full");
}

#[test]
fn a_restart_cancels_the_earlier_run_and_an_ended_scope_any() {
    let (clock, scope) = (TestClock::install(), TaskScope::new());
    let search = Command::new(&scope);
    search.run(after_a_second(Err("stale")));
    clock.advance(SECOND / 2);
    search.restart(after_a_second(Ok(())));
    clock.advance(SECOND / 2);
    assert!(search.is_running() && search.error().is_none());
    scope.end();
    frame();
    assert!(!search.is_running());
}

#[test]
fn a_run_that_has_cancelled_itself_leaves_no_error() {
    let save = Command::default();
    let own = save.clone();
    save.run(async move {
        own.cancel();
        record("cancelled");
        Err("too late".into())
    });
    assert_eq!(frame(), ["cancelled"]);
    assert!(save.can_run() && save.error().is_none());
}

bind! {
    struct Shown(number: LiveData<i64>);
    <Widget number={number} />
}

#[test]
fn a_stream_is_polled_only_while_it_is_shown() {
    let (sender, stream) = futures_channel::mpsc::unbounded();
    let number = LiveData::from_stream(0, stream);
    (1..=2).for_each(|item| sender.unbounded_send(item).unwrap());
    frame();
    let binding = Shown::inflate(number.clone());
    assert_eq!((number.get(), frame()), (0, vec!["number 2".to_owned()]));

    drop(binding);
    sender.unbounded_send(3).unwrap();
    frame();
    assert_eq!(number.get(), 2);
    drop(number);
    frame();
    assert!(sender.is_closed());
}

#[test]
fn a_debounced_value_follows_once_its_input_has_rested() {
    let (clock, input) = (TestClock::install(), ObservableField::new(0));
    let binding = Shown::inflate(input.live_data().debounced(SECOND));
    calls();
    for value in 1..=3 {
        input.set(value);
        clock.advance(SECOND / 2);
    }
    assert_eq!(calls(), NO_CALLS);
    clock.advance(SECOND / 2);
    assert_eq!(calls(), ["number 3"]);

    let unobserved = binding.number();
    drop(binding);
    input.set(4);
    assert_eq!(unobserved.get(), 4);
}

#[test]
fn a_test_can_wait_for_a_command_that_sleeps_and_then_blocks() {
    let (clock, save) = (TestClock::install(), Command::default());
    save.run(async {
        sleep(SECOND).await;
        Err(blocking(|| "disk full").await.into())
    });
    clock.advance(SECOND);
    let running = save.clone();
    block_on(until(move || !running.is_running()));
    assert_eq!(save.error().unwrap().to_string(), "disk full");
}

#[test]
#[should_panic(expected = "`block_on` was called during a frame")]
fn blocking_on_a_future_inside_a_task_names_the_mistake() {
    block_on(async { block_on(async {}) });
}

#[test]
fn blocking_on_a_future_goes_on_while_bindings_need_further_frames() {
    const STEPS: i64 = 3 * binding::frame::MAX_ROUNDS as i64;
    /// A value that, once it is shown, has the next shown in its place.
    fn step(shown: ObservableField<LiveData<i64>>, number: i64) -> LiveData<i64> {
        let value = ObservableField::new(number).live_data();
        let next = move |is_active: bool| {
            if is_active && number < STEPS {
                shown.set(step(shown.clone(), number + 1));
            }
        };
        value.on_active(next).detach();
        value
    }
    let shown = ObservableField::new(LiveData::default());
    let number = shown.live_data().switch_map(LiveData::clone);
    let _binding = Shown::inflate(number.clone());
    shown.set(step(shown.clone(), 1));
    let awaited = number.clone();
    block_on(until(move || awaited.get() == STEPS));
    assert_eq!(number.get(), STEPS);
}
