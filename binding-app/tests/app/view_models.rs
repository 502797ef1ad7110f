use std::rc::Rc;
use std::time::Duration;

use binding::prelude::*;
use binding::tasks::{TestClock, sleep};
use binding_app::{ViewModelScope, ViewModelStore};

use crate::support::{NO_CALLS, calls, record, record_drop, resumed};

#[test]
fn a_model_is_built_once_for_its_type() {
    let store = ViewModelStore::new();
    assert_eq!(store.get::<Rc<u8>>(), None);
    let first = store.get_or_create(|_| Rc::new(1_u8));
    let second = store.get_or_create::<Rc<u8>>(|_| unreachable!());
    assert!(Rc::ptr_eq(&first, &second));
    assert_eq!((store.get_or_create(|_| 'x'), store.get()), ('x', Some(first)));
}

#[test]
fn another_type_under_the_same_name_clears_the_first_and_no_other() {
    let store = ViewModelStore::new();
    for name in ["left", "right"] {
        store.get_or_create_named(name, |scope| scope.attach(record_drop(name)));
    }
    assert_eq!(calls(), NO_CALLS);
    assert_eq!(store.get_or_create_named("left", |_| 7), 7);
    assert_eq!(calls(), ["drop left"]);
    assert_eq!(store.get_or_create_named("left", |_| 8), 7);
}

#[test]
fn a_resource_is_dropped_on_clear_or_at_once_after_it() {
    let store = ViewModelStore::new();
    let scope = store.get_or_create(ViewModelScope::clone);
    scope.attach(record_drop("early"));
    assert_eq!(calls(), NO_CALLS);
    store.clear();
    assert_eq!(calls(), ["drop early"]);
    scope.attach(record_drop("late"));
    assert_eq!(calls(), ["drop late"]);
}

#[test]
fn clearing_ends_a_models_tasks_and_observers() {
    let (clock, store, field) =
        (TestClock::install(), ViewModelStore::new(), ObservableField::new(0));
    store.get_or_create(|scope| {
        field.observe(scope.lifecycle(), |value| record(value.to_string()));
        scope.tasks().spawn(async {
            loop {
                sleep(Duration::from_secs(1)).await;
                record("tick");
            }
        });
    });
    clock.advance(Duration::from_secs(1));
    assert_eq!(calls(), ["0", "tick"]);
    drop(store);
    field.set(1);
    clock.advance(Duration::from_secs(1));
    assert_eq!(calls(), NO_CALLS);
}

#[test]
fn a_model_may_ask_for_another_and_is_cleared_before_it() {
    let store = ViewModelStore::new();
    store.get_or_create_named("outer", |scope| {
        store.get_or_create_named("inner", |scope| scope.attach(record_drop("inner")));
        scope.attach(record_drop("outer"));
    });
    store.clear();
    assert_eq!(calls(), ["drop outer", "drop inner"]);
}

#[test]
fn a_store_ends_with_its_owner_even_one_that_was_never_created() {
    for owner in [resumed(), Lifecycle::new()] {
        let store = ViewModelStore::until_destroyed(&owner);
        store.get_or_create(|scope| scope.attach(record_drop("early")));
        drop(owner);
        assert_eq!(calls(), ["drop early"]);
        store.get_or_create(|scope| scope.attach(record_drop("late")));
        assert_eq!((calls(), store.get::<()>()), (vec!["drop late".to_owned()], None));
    }
}

#[test]
fn what_a_model_reads_as_it_is_made_subscribes_nobody() {
    let (store, field) = (ViewModelStore::new(), ObservableField::new(1));
    let read = field.clone();
    let model = LiveData::computed(move || {
        record("evaluated");
        store.get_or_create(|_| read.get())
    });
    model.get();
    field.set(2);
    assert_eq!((model.get(), calls().len()), (1, 1));
}
