use binding::LifecycleState::{Created, Started};
use binding::prelude::*;
use binding_app::{BackCallback, BackDispatcher};

use crate::support::{NO_CALLS, calls, record, record_drop, resumed};

fn dispatcher() -> BackDispatcher {
    BackDispatcher::with_fallback(|| record("fallback"))
}

fn add(back: &BackDispatcher, owner: &Lifecycle, name: &'static str) -> BackCallback {
    back.add(owner, move |_| record(name))
}

fn press(back: &BackDispatcher) -> Vec<String> {
    assert!(back.press());
    calls()
}

#[test]
fn with_no_enabled_callback_the_fallback_runs_once() {
    let (back, owner) = (dispatcher(), resumed());
    add(&back, &owner, "off").set_enabled(false);
    assert_eq!(press(&back), ["fallback"]);
    assert!(!BackDispatcher::new().press());
}

#[test]
fn only_the_newest_enabled_callback_runs() {
    let (back, owner) = (dispatcher(), resumed());
    let [_, _, newest] = ["old", "middle", "new"].map(|name| add(&back, &owner, name));
    assert_eq!(press(&back), ["new"]);
    newest.set_enabled(false);
    assert_eq!(press(&back), ["middle"]);
}

#[test]
fn a_callback_that_disables_itself_can_pass_the_press_on() {
    let (back, owner) = (dispatcher(), resumed());
    add(&back, &owner, "old");
    let again = back.clone();
    back.add(&owner, move |this| {
        record("new");
        this.set_enabled(false);
        again.press();
    });
    assert_eq!(press(&back), ["new", "old"]);
}

#[test]
fn a_callback_that_removes_itself_is_dropped_and_not_called_again() {
    let (back, owner, held) = (dispatcher(), resumed(), record_drop("callback"));
    back.add(&owner, move |this| {
        let _held = &held;
        this.remove();
        record("once");
    });
    assert_eq!(press(&back), ["once", "drop callback"]);
    owner.set_state(Created).unwrap();
    owner.set_state(Started).unwrap();
    assert_eq!(press(&back), ["fallback"]);
}

#[test]
fn a_callback_takes_part_between_start_and_stop_and_is_the_newest_when_it_starts() {
    let (back, owner, other) = (dispatcher(), Lifecycle::new(), resumed());
    add(&back, &owner, "owned");
    add(&back, &other, "other");
    assert_eq!(press(&back), ["other"]);
    for (state, expected) in [(Started, "owned"), (Created, "other"), (Started, "owned")] {
        owner.set_state(state).unwrap();
        assert_eq!(press(&back), [expected]);
    }
    owner.destroy();
    add(&back, &owner, "late");
    assert_eq!(press(&back), ["other"]);
}

#[test]
fn a_condition_counts_at_the_press_with_no_frame_between() {
    let (back, owner, is_dirty) = (dispatcher(), resumed(), ObservableField::new(false));
    add(&back, &owner, "ask").when(is_dirty.live_data());
    assert_eq!(press(&back), ["fallback"]);
    is_dirty.set(true);
    assert_eq!(press(&back), ["ask"]);
}

#[test]
fn a_watcher_is_told_only_when_the_answer_flips() {
    let (back, owner) = (dispatcher(), resumed());
    let frame = || {
        binding::frame::run();
        calls()
    };
    back.has_enabled_callbacks().observe(&owner, |any| record(any.to_string()));
    assert_eq!(frame(), ["false"]);
    let first = add(&back, &owner, "first");
    assert_eq!(frame(), ["true"]);
    let second = add(&back, &owner, "second");
    assert_eq!(frame(), NO_CALLS);
    first.set_enabled(false);
    assert_eq!(frame(), NO_CALLS);
    second.remove();
    assert_eq!(frame(), ["false"]);
}
