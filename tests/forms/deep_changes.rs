use std::cell::Cell;
use std::rc::Rc;

use binding::prelude::*;
use binding::{Draft, Form, frame, on_deep_change};

use crate::trip::{nested_stops, stop, trip};

/// Gives a closure that runs a frame, and says how often the listener was called since it last did.
fn listen<M: Form>(model: &M) -> (Subscription, impl Fn() -> u32 + use<M>) {
    let calls = Rc::new(Cell::new(0));
    let counter = Rc::clone(&calls);
    let subscription = on_deep_change(model, move |_| counter.set(counter.get() + 1));
    (subscription, move || {
        frame::run();
        calls.take()
    })
}

#[test]
fn a_change_in_any_nested_model_is_heard_once_a_frame() {
    let trip = trip();
    let (subscription, calls) = listen(&trip);
    assert_eq!(calls(), 0);
    for nested in nested_stops(&trip) {
        nested.nights.set(1);
        nested.nights.set(2);
        assert_eq!(calls(), 1);
        nested.nights.set(2);
        assert_eq!(calls(), 0);
    }
    trip.tags.push("snow".into());
    assert_eq!(calls(), 1);
    trip.name.set("Jura".into());
    drop(subscription);
    assert_eq!(calls(), 0);
}

#[test]
fn a_model_is_heard_from_when_it_joins_until_it_leaves() {
    let (trip, new) = (trip(), stop("Thun"));
    let (_subscription, calls) = listen(&trip);
    trip.by_day.insert(2, new.clone());
    assert_eq!(calls(), 1);
    new.nights.set(1);
    assert_eq!(calls(), 1);
    trip.by_day.remove(&2);
    assert_eq!(calls(), 1);
    new.nights.set(2);
    assert_eq!(calls(), 0);
}

#[test]
fn a_nested_model_needs_no_option_of_its_own() {
    #[derive(Bindable, Default)]
    struct Child {
        age: u8,
        #[bindable(skip)]
        hidden: Cell<u8>,
    }
    #[derive(Bindable, Default)]
    struct Parent {
        #[bindable(nested)]
        child: ChildModel,
    }
    let parent = ParentModel::default();
    let (_subscription, calls) = listen(&parent);
    parent.child.get().age.set(1);
    assert_eq!(calls(), 1);
    parent.child.get().hidden.set(1);
    parent.child.get().notify_change();
    assert_eq!(calls(), 1);
}

#[test]
fn models_that_hold_each_other_are_heard_once() {
    let (a, b) = (stop("A"), stop("B"));
    a.outings.set(vec![b.clone()]);
    b.outings.set(vec![a.clone()]);
    let (_subscription, calls) = listen(&a);
    b.nights.set(1);
    assert_eq!(calls(), 1);
    b.outings.set(Vec::new());
}

#[test]
fn a_draft_is_heard_only_as_it_commits() {
    let trip = trip();
    let (draft, (_subscription, calls)) = (Draft::new(&trip), listen(&trip));
    draft.commit();
    draft.home.nights.set(1);
    draft.name.set("Jura".into());
    assert_eq!(calls(), 0);
    draft.commit();
    assert_eq!(calls(), 1);
}

#[test]
fn the_listeners_own_writes_do_not_call_it_again() {
    let stop = stop("A");
    let _stamp = on_deep_change(&stop, |stop| stop.nights.update(|revision| *revision += 1));
    stop.town.set("B".into());
    frame::run();
    frame::run();
    assert_eq!(stop.nights.get(), 1);
    stop.town.set("C".into());
    frame::run();
    assert_eq!(stop.nights.get(), 2);
}

#[test]
fn a_detached_listener_lasts_as_long_as_its_model_and_does_not_keep_that() {
    let trip = trip();
    let (subscription, calls) = listen(&trip);
    subscription.detach();
    trip.home.nights.set(1);
    assert_eq!(calls(), 1);
    let (remote, home) = (Remote::new(trip.clone()), trip.home.clone());
    drop(trip);
    home.nights.set(2);
    assert_eq!((calls(), remote.post(|_| {}).is_err()), (0, true));
}
