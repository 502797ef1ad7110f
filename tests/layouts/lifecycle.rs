use std::rc::Rc;

use binding::LifecycleState::{Created, Destroyed, Initialized, Resumed, Started};
use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

/// The calls that a change of state makes.
fn go(owner: &Lifecycle, state: LifecycleState) -> Vec<String> {
    calls();
    owner.set_state(state).unwrap();
    calls()
}

fn started() -> Lifecycle {
    let owner = Lifecycle::new();
    go(&owner, Started);
    owner
}

fn log_events(owner: &Lifecycle, name: &'static str) -> Subscription {
    owner.on_event(move |event| record(format!("{name} {event:?}")))
}

#[test]
fn a_new_listener_is_walked_up_to_the_state_unless_that_is_destroyed() {
    let owner = Lifecycle::new();
    go(&owner, Resumed);
    drop(log_events(&owner, "a"));
    assert_eq!(calls(), ["a Create", "a Start", "a Resume"]);
    owner.destroy();
    drop(log_events(&owner, "b"));
    assert_eq!(calls(), NO_CALLS);
}

#[test]
fn steps_up_reach_the_older_listener_first_and_steps_down_the_newer() {
    let owner = Lifecycle::new();
    let _listeners = [log_events(&owner, "old"), log_events(&owner, "new")];
    assert_eq!(go(&owner, Started), ["old Create", "new Create", "old Start", "new Start"]);
    drop(owner);
    assert_eq!(calls(), ["new Stop", "old Stop", "new Destroy", "old Destroy"]);
}

#[test]
fn a_listener_that_changes_the_state_lets_the_others_hear_every_step() {
    let owner = Lifecycle::new();
    let inner = owner.clone();
    let _listeners = [owner.on_event(move |_| inner.destroy()), log_events(&owner, "a")];
    assert_eq!(go(&owner, Resumed), ["a Create", "a Destroy"]);
}

#[test]
fn one_that_was_never_created_may_be_destroyed_but_none_is_revived() {
    let owner = Lifecycle::new();
    let _listener = log_events(&owner, "a");
    assert_eq!(go(&owner, Destroyed), NO_CALLS);
    let error = owner.set_state(Created).unwrap_err();
    assert_eq!(
        error.to_string(),
        "a lifecycle cannot go from Destroyed to Created; make a new one"
    );
    assert!(started().set_state(Initialized).is_err());
}

bind! {
    struct Label(count: ObservableField<i64>);
    <Widget number={count} />
}

bind! {
    struct Screen(count: ObservableField<i64>);
    <Widget>
        <include Label count={count} />
        for _ in 0..1 { <Widget text={count} /> }
    </Widget>
}

#[test]
fn a_binding_with_its_includes_and_rows_waits_while_stopped_and_catches_up() {
    let (count, owner) = (ObservableField::new(0), started());
    let binding = Screen::inflate(count.clone());
    binding.set_lifecycle_owner(&owner);
    count.set(1);
    go(&owner, Created);
    count.set(2);
    assert!(binding.has_pending_bindings() && !binding::frame::is_pending());
    assert_eq!(frame(), NO_CALLS);
    assert_eq!(go(&owner, Started), ["number 2", "text 2"]);
}

#[test]
fn executing_by_hand_ignores_a_stopped_owner() {
    let (count, owner) = (ObservableField::new(0), Lifecycle::new());
    let binding = Label::inflate(count.clone());
    binding.set_lifecycle_owner(&owner);
    count.set(1);
    binding.execute_pending_bindings();
    assert_eq!(binding.root().number(), 1);
}

#[test]
fn a_new_owner_replaces_the_old_and_neither_keeps_the_binding_alive() {
    let (count, old, new) = (ObservableField::new(0), Lifecycle::new(), started());
    let binding = Label::inflate(count.clone());
    binding.set_lifecycle_owner(&old);
    count.set(1);
    binding.set_lifecycle_owner(&new);
    go(&old, Started);
    go(&old, Created);
    count.set(2);
    assert_eq!(frame(), ["number 2"]);

    let view = binding.root().weak();
    drop(binding);
    assert!(view.upgrade().is_none());
}

#[test]
fn an_observer_gets_the_value_and_then_each_change_once_a_frame_while_started() {
    let (field, owner) = (ObservableField::new(0), started());
    field.observe(&owner, |value| record(value.to_string()));
    assert_eq!(calls(), ["0"]);
    (1..=3).for_each(|value| field.set(value));
    assert_eq!(frame(), ["3"]);
    [4, 3].into_iter().for_each(|value| field.set(value));
    assert_eq!(frame(), NO_CALLS);

    go(&owner, Created);
    field.set(5);
    assert_eq!(frame(), NO_CALLS);
    assert_eq!(go(&owner, Started), ["5"]);
    go(&owner, Created);
    assert_eq!(go(&owner, Started), NO_CALLS);
}

#[test]
fn an_observer_is_dropped_with_its_owner_or_when_cancelled() {
    let (field, owner, held) = (ObservableField::new(0), started(), Rc::new(()));
    let observe = || {
        let held = held.clone();
        field.observe(&owner, move |_| record(format!("{held:?}")))
    };
    observe().cancel();
    observe();
    assert_eq!(Rc::strong_count(&held), 2);
    go(&owner, Destroyed);
    observe();
    assert_eq!((Rc::strong_count(&held), calls()), (1, vec![]));
}

#[test]
fn a_write_from_an_observer_reaches_every_observer_once_with_no_reentry() {
    let (field, owner) = (ObservableField::new(0), started());
    let writer = field.clone();
    field.observe(&owner, move |value| {
        if *value == 1 {
            writer.set(2);
        }
        record(format!("a {value}"));
    });
    field.observe(&owner, |value| record(format!("b {value}")));
    field.set(1);
    assert_eq!(frame(), ["a 1", "a 2", "b 2"]);
}

#[test]
fn each_event_is_delivered_exactly_once_across_screens() {
    let (events, first, second) = (Events::new(), started(), Lifecycle::new());
    let leaving = first.clone();
    events.observe(&first, move |event| {
        record(format!("first {event}"));
        leaving.set_state(Created).unwrap();
    });
    events.observe(&second, |event| record(format!("second {event}")));
    ["a", "b", "b"].into_iter().for_each(|event| events.send(event));
    assert_eq!(frame(), ["first a"]);
    assert_eq!(go(&second, Started), ["second b", "second b"]);
    assert_eq!(go(&first, Started), NO_CALLS);
    // Its observer holds it.
    first.destroy();
}
