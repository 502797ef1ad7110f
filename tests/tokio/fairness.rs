//! Tasks that always have more to do, and tasks that have nothing.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;

use binding::frame;
use binding::prelude::*;
use binding::tasks::block_on;
use tokio::io::AsyncReadExt;
use tokio::sync::mpsc;
use tokio::task::yield_now;

use crate::settings::everywhere;

/// Starts an endless task, and gives the number of its steps.
fn repeat(scope: &TaskScope, mut step: impl AsyncFnMut() + 'static) -> Rc<Cell<u64>> {
    let steps = Rc::new(Cell::new(0));
    let counter = Rc::clone(&steps);
    scope.spawn(async move {
        loop {
            step().await;
            counter.update(|steps| steps + 1);
        }
    });
    steps
}

#[test]
fn frames_end_and_all_tasks_get_on_beside_sources_that_are_always_ready() {
    everywhere(|| {
        let (scope, (sender, mut receiver)) = (TaskScope::new(), mpsc::unbounded_channel());
        let counters = [
            repeat(&scope, async move || {
                sender.send(()).unwrap();
                receiver.recv().await;
            }),
            repeat(&scope, async || _ = tokio::io::repeat(1).read_u8().await),
            repeat(&scope, yield_now),
        ];
        for _ in 0..5 {
            let before = counters.each_ref().map(|steps| steps.get());
            // A frame runs at least one message, so each task has had its turn after three.
            (0..3).for_each(|_| frame::run());
            assert!(counters.iter().zip(before).all(|(steps, before)| steps.get() > before));
        }
    });
}

#[test]
fn a_task_that_has_been_busy_sleeps_once_it_has_to_wait() {
    everywhere(|| {
        let (scope, (sender, mut receiver)) = (TaskScope::new(), mpsc::unbounded_channel());
        (0..10_000).for_each(|value| sender.send(value).unwrap());
        let steps = repeat(&scope, async move || {
            receiver.recv().await;
            yield_now().await;
        });
        while frame::is_pending() {
            frame::run();
        }
        assert_eq!(steps.get(), 10_000);
    });
}

#[test]
fn a_task_that_waits_is_polled_once_beside_one_that_yields() {
    everywhere(|| {
        let (scope, polls) = (TaskScope::new(), Rc::new(Cell::new(0)));
        let counter = Rc::clone(&polls);
        repeat(&scope, yield_now);
        scope.spawn(async move {
            let mut timer = pin!(tokio::time::sleep(std::time::Duration::from_secs(3600)));
            poll_fn(|context| {
                counter.update(|polls| polls + 1);
                timer.as_mut().poll(context)
            })
            .await;
        });
        (0..3).for_each(|_| frame::run());
        assert_eq!(polls.get(), 1);
    });
}

#[test]
fn a_yielding_task_that_cancels_itself_is_not_polled_again() {
    everywhere(|| {
        let (scope, mut left) = (TaskScope::new(), 100);
        let own = scope.clone();
        let steps = repeat(&scope, async move || {
            left -= 1;
            if left == 0 {
                own.end();
            }
            yield_now().await;
        });
        while frame::is_pending() {
            frame::run();
        }
        assert_eq!(steps.get(), 99);
    });
}

#[tokio::test]
async fn frames_neither_need_nor_refill_the_budget_of_their_caller() {
    use tokio::task::coop::{consume_budget, has_budget_remaining};
    while has_budget_remaining() {
        consume_budget().await;
    }
    assert!(block_on(async { has_budget_remaining() }));
    assert!(!has_budget_remaining());
}
