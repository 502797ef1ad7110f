//! Which runtime serves a task, and what happens when one is blocked or gone.

use std::future::ready;
use std::panic::catch_unwind;
use std::time::Duration;

use binding::diagnostics::{Diagnostic, set_handler};
use binding::frame;
use binding::prelude::*;
use binding::tasks::{block_on, until};
use futures_util::future::join_all;
use tokio::runtime::Handle;
use tokio::sync::{Mutex, oneshot};
use tokio::task::{block_in_place, yield_now};
use tokio::time::sleep;

use crate::settings::{bounded, current_thread, multi_thread};

const TICK: Duration = Duration::from_millis(2);
/// Longer than a blocked scheduler goes unreported.
const LONG: Duration = Duration::from_millis(1500);

fn collect_diagnostics() -> (ObservableList<Diagnostic>, Subscription) {
    let heard = ObservableList::new();
    let log = heard.clone();
    (heard, set_handler(move |problem| log.push(problem.clone())))
}

#[tokio::test(flavor = "multi_thread", worker_threads = 3)]
async fn a_task_uses_the_programs_own_multi_thread_runtime_and_may_block_in_place() {
    let workers = block_on(async { block_in_place(|| Handle::current().metrics().num_workers()) });
    assert_eq!(workers, 3);
}

#[test]
fn a_task_outlives_the_runtime_that_it_started_in() {
    for make in [multi_thread, current_thread] {
        bounded("shutdown", move || {
            let (scope, is_done) = (TaskScope::new(), ObservableField::new(false));
            let ((sender, receiver), done) = (oneshot::channel(), is_done.clone());
            scope.spawn(async move {
                sleep(receiver.await.unwrap()).await;
                done.set(true);
            });
            make().block_on(async { frame::run() });
            sender.send(TICK).unwrap();
            block_on(until(move || is_done.get()));
        });
    }
}

#[test]
fn a_runtime_and_a_thread_can_end_while_a_task_waits_for_a_timer() {
    for make in [multi_thread, current_thread] {
        bounded("shutdown", move || {
            let scope = TaskScope::new();
            let task = scope.spawn(async { sleep(1000 * LONG).await });
            make().block_on(async { frame::run() });
            assert!(!task.is_over());
        });
    }
}

#[test]
fn a_timer_of_a_runtime_that_has_shut_down_panics_and_later_tasks_work() {
    let scope = TaskScope::new();
    let task = scope.spawn(async { sleep(1000 * LONG).await });
    multi_thread().block_on(async { frame::run() });
    assert!(catch_unwind(frame::run).is_err() && task.is_over());
    block_on(async { sleep(TICK).await });
}

/// Runs `start` under `current_thread`, where it must be reported, and only once.
fn assert_blocked(start: fn(&TaskScope)) {
    bounded("blocked", move || {
        current_thread().block_on(async {
            let (scope, (heard, _handler)) = (TaskScope::new(), collect_diagnostics());
            start(&scope);
            let awaited = heard.clone();
            block_on(until(move || !awaited.is_empty()));
            start(&scope);
            block_on(binding::tasks::sleep(LONG));
            assert!(matches!(heard.to_vec()[..], [Diagnostic::TokioBlocked { .. }]));
        });
    });
}

#[test]
fn a_task_that_is_spawned_on_the_blocked_runtime_is_reported() {
    assert_blocked(|_| _ = tokio::spawn(ready(())));
}

#[test]
fn joined_futures_that_run_out_of_budget_in_their_first_poll_are_reported() {
    assert_blocked(|scope| {
        scope.spawn(async { _ = join_all((0..1000).map(|_| lock_once())).await });
    });
}

#[tokio::test]
async fn joined_futures_that_are_unconstrained_finish_in_their_first_poll() {
    let all = tokio::task::unconstrained(join_all((0..1000).map(|_| lock_once())));
    assert_eq!(block_on(all).len(), 1000);
}

async fn lock_once() {
    drop(Mutex::new(()).lock().await);
}

#[tokio::test]
async fn a_loop_that_awaits_between_frames_shares_its_thread_with_no_diagnostic() {
    let (scope, (heard, _handler)) = (TaskScope::new(), collect_diagnostics());
    let job = tokio::spawn(sleep(LONG));
    let task = scope.spawn(async {
        yield_now().await;
        job.await.unwrap();
    });
    while !task.is_over() {
        frame::run();
        sleep(TICK).await;
    }
    assert_eq!(heard.to_vec(), []);
}
