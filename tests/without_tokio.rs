//! Tasks inside a tokio runtime, without the `tokio` feature. `tests/tokio` has the other case.

#![cfg(not(feature = "tokio"))]

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Poll, Waker};
use std::thread;
use std::time::Duration;

use binding::diagnostics::{Diagnostic, set_handler};
use binding::frame;
use binding::prelude::*;
use binding::tasks::{block_on, sleep, until};
use futures_util::future::{Either, select};
use futures_util::{StreamExt, stream};
use tokio::sync::mpsc;

/// Longer than a stall goes unreported.
const LONG: Duration = Duration::from_millis(1500);
/// Only a test that is failing waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

struct Watch {
    scope: TaskScope,
    heard: ObservableList<Diagnostic>,
    _handler: Subscription,
}

impl Watch {
    fn new() -> Self {
        let heard = ObservableList::new();
        let log = heard.clone();
        let _handler = set_handler(move |problem| log.push(problem.clone()));
        Self { scope: TaskScope::new(), heard, _handler }
    }

    /// Runs frames until well after the first diagnostic, which must be the only one.
    fn assert_one_report(&self) {
        let heard = self.heard.clone();
        let first = Box::pin(until(move || !heard.is_empty()));
        assert!(matches!(block_on(select(first, Box::pin(sleep(PATIENCE)))), Either::Left(_)));
        block_on(sleep(LONG));
        let [report] = &self.heard.to_vec()[..] else { panic!("{:?}", self.heard) };
        let message = report.to_string();
        assert!(message.contains("`tokio` feature") && message.contains(file!()), "{message}");
    }
}

fn filled(count: u32) -> mpsc::UnboundedReceiver<u32> {
    let (sender, receiver) = mpsc::unbounded_channel();
    (0..count).for_each(|value| sender.send(value).unwrap());
    receiver
}

async fn drain(mut receiver: mpsc::UnboundedReceiver<u32>) {
    while receiver.recv().await.is_some() {}
}

async fn plain_yield() {
    let mut has_yielded = false;
    poll_fn(|context| {
        if std::mem::replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

fn two_stalled_tasks_are_reported_once_and_do_not_spin() {
    let (watch, polls) = (Watch::new(), Rc::new(Cell::new(0)));
    let counter = Rc::clone(&polls);
    watch.scope.spawn(drain(filled(1000)));
    watch.scope.spawn(async move {
        let mut work = pin!(drain(filled(1000)));
        poll_fn(|context| {
            counter.update(|polls| polls + 1);
            work.as_mut().poll(context)
        })
        .await;
    });
    watch.assert_one_report();
    polls.set(0);
    (0..10).for_each(|_| frame::run());
    assert!(polls.get() <= 20, "{} polls in 10 frames", polls.get());
}

fn a_stalled_stream_is_reported() {
    let (watch, mut receiver) = (Watch::new(), filled(1000));
    let value = LiveData::from_stream(0, stream::poll_fn(move |cx| receiver.poll_recv(cx)));
    watch.scope.spawn(until(move || value.get() == 999));
    watch.assert_one_report();
}

fn a_stalled_command_is_reported() {
    let watch = Watch::new();
    let command = Command::new(&watch.scope);
    command.restart(async {
        let lock = tokio::sync::Mutex::new(());
        loop {
            drop(lock.lock().await);
        }
    });
    watch.assert_one_report();
}

fn tasks_that_yield_wait_or_are_woken_often_are_not_reported() {
    let watch = Watch::new();
    watch.scope.spawn(async {
        loop {
            plain_yield().await;
        }
    });
    let (sender, receiver) = futures_channel::mpsc::unbounded();
    thread::spawn(move || {
        while sender.unbounded_send(()).is_ok() {
            thread::sleep(Duration::from_micros(50));
        }
    });
    watch.scope.spawn(receiver.collect());
    let (_silent, receiver) = mpsc::unbounded_channel();
    watch.scope.spawn(drain(receiver));
    // Futures that keep old wakers, but not as tokio's scheduler does.
    for keeps_twins in [true, false] {
        let wakers = RefCell::new(Vec::<Waker>::new());
        watch.scope.spawn(poll_fn(move |context| {
            if keeps_twins || !wakers.borrow().iter().any(|old| old.will_wake(context.waker())) {
                wakers.borrow_mut().push(context.waker().clone());
            }
            Poll::Pending
        }));
    }
    block_on(sleep(LONG));
    assert_eq!(watch.heard.to_vec(), []);
}

async fn a_stalled_task_goes_on_once_the_loop_awaits() {
    let watch = Watch::new();
    let task = watch.scope.spawn(drain(filled(10_000)));
    watch.assert_one_report();
    for _ in 0..100 {
        tokio::task::yield_now().await;
        frame::run();
    }
    assert!(task.is_over());
}

macro_rules! under_each_flavour {
    ($($name:ident $(.$wait:tt)?,)*) => {
        mod multi_thread {
            $(#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
            async fn $name() { super::$name()$(.$wait)? })*
        }
        mod current_thread {
            $(#[tokio::test] async fn $name() { super::$name()$(.$wait)? })*
        }
    };
}

under_each_flavour! {
    two_stalled_tasks_are_reported_once_and_do_not_spin,
    a_stalled_stream_is_reported,
    a_stalled_command_is_reported,
    tasks_that_yield_wait_or_are_woken_often_are_not_reported,
    a_stalled_task_goes_on_once_the_loop_awaits.await,
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn tokios_own_yield_is_not_reported_where_it_wakes_at_once() {
    let watch = Watch::new();
    watch.scope.spawn(async {
        loop {
            tokio::task::yield_now().await;
        }
    });
    block_on(sleep(LONG));
    assert_eq!(watch.heard.to_vec(), []);
}

#[test]
fn a_waiting_task_asks_for_no_frame_and_still_hears_its_wake_after_a_check() {
    let (scope, (sender, receiver)) = (TaskScope::new(), mpsc::unbounded_channel());
    let task = scope.spawn(drain(receiver));
    frame::run();
    let (waker, wakes) = std::sync::mpsc::channel();
    frame::set_remote_waker(move || _ = waker.send(()));
    thread::sleep(LONG);
    frame::run();
    assert_eq!(wakes.try_iter().count(), 0);
    drop(sender);
    assert_eq!(wakes.try_iter().count(), 1);
    frame::run();
    assert!(task.is_over());
}
