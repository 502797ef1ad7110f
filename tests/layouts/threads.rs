use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;

use binding::prelude::*;
use binding::tasks::Gone;

use crate::recording::{Widget, frame, record};

#[derive(Bindable, Default)]
struct Log {
    lines: Vec<(usize, u32)>,
    count: i64,
}

bind! {
    struct Counted(log: LogModel);
    <Widget number={log.count} />
}

#[test]
fn a_post_from_another_thread_wakes_this_one_and_shows_in_its_frame() {
    let (wake, woken) = mpsc::channel();
    binding::frame::set_remote_waker(move || _ = wake.send(()));
    let binding = Counted::inflate(LogModel::default());
    let remote = Remote::new(binding.log());
    thread::spawn(move || {
        (1..=2).for_each(|count| remote.post(move |log| log.count.set(count)).unwrap())
    })
    .join()
    .unwrap();
    assert_eq!((woken.try_iter().count(), binding::frame::is_pending()), (1, true));
    assert_eq!(frame(), ["number 2"]);
    binding::frame::clear_wakers();
}

#[test]
fn eight_threads_lose_nothing_and_keep_their_order() {
    let log = LogModel::default();
    let remote = Remote::new(log.clone());
    thread::scope(|scope| {
        for thread in 0..8 {
            let remote = remote.clone();
            scope.spawn(move || {
                (0..5000).try_for_each(|line| {
                    remote.post(move |log| log.lines.update(|all| all.push((thread, line))))
                })
            });
        }
        while log.lines.with(Vec::len) < 40_000 {
            frame();
        }
    });
    for thread in 0..8 {
        assert!(
            log.lines.get().iter().filter(|line| line.0 == thread).map(|line| line.1).eq(0..5000)
        );
    }
}

#[test]
fn frames_end_and_bind_although_a_thread_never_stops_posting() {
    let binding = Counted::inflate(LogModel::default());
    let (remote, stop) = (Remote::new(binding.log()), Arc::new(AtomicBool::new(false)));
    // Each post also makes the next, so the queue is never empty, however the threads are scheduled.
    fn endless(remote: Remote<LogModel>, stop: Arc<AtomicBool>) {
        _ = remote.clone().post(move |log| {
            log.count.update(|count| *count += 1);
            if !stop.load(Ordering::Relaxed) {
                thread::spawn(move || endless(remote, stop)).join().unwrap();
            }
        });
    }
    endless(remote, stop.clone());
    for _ in 0..3 {
        assert_eq!(frame().len(), 1);
        assert!(binding::frame::is_pending());
    }
    stop.store(true, Ordering::Relaxed);
    frame();
}

#[test]
fn of_several_posted_values_the_newest_is_set_and_it_wins_over_a_later_set() {
    let (field, owner) = (ObservableField::new(0), Lifecycle::new());
    owner.set_state(LifecycleState::Started).unwrap();
    field.observe(&owner, |value| record(value.to_string()));
    let remote = Remote::new(field.clone());
    (1..=3).for_each(|value| remote.post_value(value).unwrap());
    field.set(9);
    assert_eq!(frame(), ["3"]);
    remote.post_value(4).unwrap();
    assert_eq!(frame(), ["4"]);
}

#[test]
fn a_post_to_what_is_gone_is_an_error_and_one_under_way_is_dropped() {
    let log = LogModel::default();
    let remote = Remote::new(log.clone());
    remote.post(|_| record("ran")).unwrap();
    drop(log);
    assert_eq!((remote.post(|_| {}), frame()), (Err(Gone), vec![]));

    let of_an_ended_thread = thread::spawn(|| {
        let field = ObservableField::new(0);
        std::mem::forget(field.clone());
        Remote::new(field)
    });
    let remote = of_an_ended_thread.join().unwrap();
    assert_eq!([remote.post_value(1), remote.post_value(2)], [Err(Gone); 2]);
}

#[test]
fn a_post_that_panics_loses_no_other() {
    let log = LogModel::default();
    let remote = Remote::new(log.clone());
    remote.post(|_| panic!("in a post")).unwrap();
    remote.post(|log| log.count.set(1)).unwrap();
    assert!(std::panic::catch_unwind(binding::frame::run).is_err());
    frame();
    assert_eq!(log.count.get(), 1);
}
