use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use binding::prelude::*;
use binding::tasks::{blocking, sleep};
use binding_gtk::prelude::*;

use crate::support::{Screen, run_until, settle, sources_added};

bind! {
    struct Progress(count: ObservableField<u64>, name: String = "");
    <gtk::Box><gtk::Entry text<=>{name} /><gtk::Label id=label label={count} /></gtk::Box>
}

#[gtk::test]
fn a_post_wakes_a_main_loop_that_sleeps() {
    let count = ObservableField::new(0);
    let (binding, remote) = (Progress::inflate(count.clone()), Remote::new(count));
    settle();
    let poster = thread::spawn(move || remote.post_value(7));
    run_until(|| binding.label.text() == "7");
    assert!(poster.join().unwrap().is_ok());
}

#[gtk::test]
fn a_task_goes_on_after_a_timer_and_after_blocking_work() {
    let (count, scope) = (ObservableField::new(0), TaskScope::new());
    let binding = Progress::inflate(count.clone());
    let task = scope.spawn(async move {
        sleep(Duration::from_millis(1)).await;
        count.set(blocking(|| 6 * 7).await);
    });
    run_until(|| task.is_over());
    assert_eq!(binding.label.text(), "42");
}

#[gtk::test]
fn a_thread_that_never_stops_posting_starves_neither_drawing_nor_input() {
    let count = ObservableField::new(0);
    let (binding, remote) = (Progress::inflate(count.clone()), Remote::new(count.clone()));
    let screen = Screen::show(binding.root());
    // Each post frees a place for another, so the queue is never empty and never grows.
    let (done, places) = mpsc::channel();
    (0..50_000).for_each(|_| done.send(true).unwrap());
    let stop = done.clone();
    let poster = thread::spawn(move || {
        while places.recv() == Ok(true) {
            let done = done.clone();
            _ = remote.post(move |count| {
                count.update(|count| *count += 1);
                _ = done.send(true);
            });
        }
    });

    run_until(|| count.get() > 0);
    screen.press("o k");
    run_until(|| binding.name() == "ok");
    for _ in 0..5 {
        let shown = binding.label.text();
        run_until(|| binding.label.text() != shown);
        screen.draw();
    }
    stop.send(false).unwrap();
    poster.join().unwrap();
    run_until(|| !binding::frame::is_pending());
    assert_eq!(binding.label.text(), count.get().to_string());
}

#[gtk::test]
fn a_task_that_waits_asks_nothing_of_the_main_loop() {
    let (count, scope) = (ObservableField::new(0), TaskScope::new());
    let binding = Progress::inflate(count.clone());
    let task = scope.spawn(async move {
        count.set(1);
        std::future::pending::<()>().await;
    });
    settle();
    assert_eq!((binding.label.text().as_str(), task.is_over()), ("1", false));
    assert_eq!(sources_added(settle), 0);
    let context = gtk::glib::MainContext::default();
    assert!(!context.pending() && !binding::frame::is_pending());
}
