use std::cell::RefCell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Duration;

use binding::prelude::*;
use binding::tasks::Gone;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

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

/// Uses up the time that a frame gives to posts that keep coming.
fn dawdle(_: &LogModel) {
    thread::sleep(Duration::from_millis(10));
}

#[test]
fn all_posts_that_wait_as_a_frame_starts_run_in_it_however_long_they_take() {
    let log = LogModel::default();
    let remote = Remote::new(log.clone());
    remote.post(dawdle).unwrap();
    (1..=200).for_each(|count| remote.post(move |log| log.count.set(count)).unwrap());
    frame();
    assert_eq!(log.count.get(), 200);
}

#[test]
fn a_slow_post_does_not_put_off_the_few_that_it_makes() {
    let log = LogModel::default();
    let follow_up = |log: &LogModel| {
        dawdle(log);
        Remote::new(log.clone()).post(|log| log.count.set(1)).unwrap();
    };
    Remote::new(log.clone()).post(follow_up).unwrap();
    frame();
    assert_eq!(log.count.get(), 1);
}

#[test]
fn a_post_does_not_call_the_waker_of_the_thread_that_makes_it() {
    let log = LogModel::default();
    let remote = Remote::new(log.clone());
    let poster = thread::spawn(move || {
        binding::frame::set_waker(|| record("woken"));
        remote.post(|_| {}).unwrap();
        calls()
    });
    assert_eq!(poster.join().unwrap(), NO_CALLS);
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

#[test]
fn a_post_to_a_thread_that_has_ended_is_freed() {
    let ended = thread::spawn(|| {
        let log = LogModel::default();
        std::mem::forget(log.clone());
        Remote::new(log)
    });
    let held = Arc::new(());
    let probe = Arc::downgrade(&held);
    assert_eq!(ended.join().unwrap().post(move |_| drop(held)), Err(Gone));
    assert!(probe.upgrade().is_none());
}

#[test]
fn a_task_that_is_woken_after_its_thread_has_ended_is_not_dropped_on_another() {
    let (sender, receiver) = futures_channel::oneshot::channel();
    let held = Arc::new(());
    let probe = Arc::downgrade(&held);
    let ended = thread::spawn(move || {
        let scope = TaskScope::new();
        scope.spawn(async move { drop((receiver.await, held)) });
        frame();
        std::mem::forget(scope);
    });
    ended.join().unwrap();
    sender.send(()).unwrap();
    assert!(probe.upgrade().is_some());
}

#[test]
fn a_remote_that_is_made_after_its_threads_queue_has_ended_takes_no_post() {
    struct Late(mpsc::Sender<Result<(), Gone>>);
    impl Drop for Late {
        fn drop(&mut self) {
            let field = ObservableField::new(0);
            _ = self.0.send(Remote::new(field.clone()).post_value(1));
        }
    }
    thread_local! {
        static BEFORE: RefCell<Option<Late>> = const { RefCell::new(None) };
        static AFTER: RefCell<Option<Late>> = const { RefCell::new(None) };
    }
    let (sender, outcomes) = mpsc::channel();
    // Whichever way the platform goes through a thread's locals, one of the two outlives the queue.
    let ended = thread::spawn(move || {
        BEFORE.set(Some(Late(sender.clone())));
        binding::frame::set_remote_waker(|| {});
        AFTER.set(Some(Late(sender)));
    });
    ended.join().unwrap();
    assert!(outcomes.iter().any(|outcome| outcome == Err(Gone)));
}
