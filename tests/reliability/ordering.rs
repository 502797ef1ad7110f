//! Which slots a pass runs, and which it leaves, when things change under it.

use std::cell::Cell;
use std::rc::Rc;

use binding::LifecycleState::{Created, Started};
use binding::prelude::*;
use binding::toolkit::Listeners;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};
use crate::support::{arm, count_wakes, spring, started, through};

#[binding_adapter]
fn trapped(view: &Widget, number: i64) {
    view.set_number(through("setter", number));
}

#[test]
fn of_several_slots_behind_derived_values_only_those_whose_value_changed_run() {
    bind! {
        struct Digits(hundreds: LiveData<i64>, tens: LiveData<i64>, ones: LiveData<i64>);
        <Widget limit={hundreds} text={tens} number={ones} />
    }
    let count = ObservableField::new(0);
    let [a, b, c] = [100, 10, 1].map(|unit| count.live_data().map(move |count| count / unit % 10));
    let _binding = Digits::inflate(a, b, c);
    count.set(1);
    assert_eq!(frame(), ["number 1"]);
    count.set(11);
    assert_eq!(frame(), ["text 1"]);
    count.set(1011);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn an_arm_stops_when_its_setter_changes_a_condition_in_any_slot() {
    bind! {
        struct Late(count: ObservableField<i64>);
        <Widget flag=true size(1, 2)>
            if count > 0 { <Widget><Widget trapped={count} /> for _ in 0..1 { <Widget text={10 / count} /> }</Widget> }
        </Widget>
    }
    let count = ObservableField::new(1);
    let (_binding, inner) = (Late::inflate(count.clone()), count.clone());
    arm("setter", move || inner.set(0));
    count.set(2);
    assert_eq!(frame(), ["number 2", "remove 0"]);
}

#[test]
fn the_slots_after_a_setter_that_stops_or_unbinds_its_layout_do_not_run() {
    bind! {
        struct Pair(count: i64 = 0);
        <Widget trapped={count} text={count} />
    }
    for has_callback in [false, true] {
        let (binding, owner) = (Pair::inflate(), started());
        let _callback = has_callback.then(|| binding.on_rebind(|_| {}));
        binding.set_lifecycle_owner(&owner);
        let inner = owner.clone();
        arm("setter", move || inner.set_state(Created).unwrap());
        binding.set_count(1);
        assert_eq!(frame(), ["number 1"]);
        owner.set_state(Started).unwrap();
        assert_eq!(calls(), ["text 1"]);

        let inner = binding.clone();
        arm("setter", move || inner.unbind());
        binding.set_count(2);
        assert_eq!((frame(), binding.has_pending_bindings()), (vec!["number 2".into()], false));
    }
}

#[test]
fn invalidating_reaches_arms_rows_and_stubs() {
    bind! { struct Inner(hidden: Rc<Cell<i64>>); <Widget limit={hidden.get()} /> }
    bind! {
        struct Outer(hidden: Rc<Cell<i64>>);
        <Widget>
            if true { <Widget number={hidden.get()} /> }
            for _ in 0..1 { <Widget text={hidden.get()} /> }
            <stub Inner when={true} hidden={hidden} />
        </Widget>
    }
    let binding = Outer::inflate(Rc::default());
    binding.hidden().set(1);
    binding.invalidate_all();
    assert_eq!(frame(), ["number 1", "text 1", "limit 1"]);
}

#[test]
fn a_listener_that_cannot_be_removed_is_silent_from_the_moment_of_unbinding() {
    #[binding_adapter]
    fn on_tap(view: &Widget, listener: impl Fn() + 'static) {
        view.on_click(listener).detach();
    }
    bind! {
        struct Tapped();
        <Widget on_tap={|| { record("tap"); spring("listener") }} />
    }
    let binding = Tapped::inflate();
    let inner = binding.clone();
    arm("listener", move || {
        inner.unbind();
        inner.root().click();
    });
    calls();
    binding.root().click();
    assert_eq!(calls(), ["tap"]);
}

#[test]
fn a_listener_that_is_added_during_a_round_is_first_called_in_the_next() {
    let listeners = Rc::new(Listeners::<dyn Fn()>::new());
    let _first = listeners.add(Rc::new(|| spring("listener")));
    let inner = listeners.clone();
    arm("listener", move || inner.add(Rc::new(|| record("second"))).detach());
    listeners.for_each(|listener| listener());
    assert_eq!(calls(), NO_CALLS);
    listeners.for_each(|listener| listener());
    assert_eq!(calls(), ["second"]);
}

#[test]
fn a_task_that_is_spawned_on_this_thread_calls_the_plain_waker() {
    let (scope, wakes) = (TaskScope::new(), count_wakes());
    scope.spawn(async { record("task") });
    assert_eq!((wakes.get(), frame()), (1, vec!["task".to_owned()]));
}

#[test]
fn reversing_a_list_moves_its_rows() {
    bind! {
        struct Numbers(numbers: ObservableList<i64>);
        <Widget>for number in numbers { <Widget text={number} /> }</Widget>
    }
    let binding = Numbers::inflate(ObservableList::from(vec![1, 2, 3]));
    binding.numbers().reverse();
    assert!(frame().iter().all(|call| call.starts_with("move")));
    assert_eq!(binding.root().texts(), ["3", "2", "1"]);
}

#[test]
fn a_row_of_several_views_keeps_their_order_as_it_moves_either_way() {
    bind! {
        struct Numbers(numbers: ObservableList<i64>);
        <Widget>for number in numbers { <Widget text={number} /><Widget text={-number} /> }</Widget>
    }
    let binding = Numbers::inflate(ObservableList::from(vec![1, 2, 3]));
    binding.numbers().move_item(0, 2);
    frame();
    assert_eq!(binding.root().texts(), ["2", "-2", "3", "-3", "1", "-1"]);
    binding.numbers().move_item(2, 0);
    frame();
    assert_eq!(binding.root().texts(), ["1", "-1", "2", "-2", "3", "-3"]);
}

#[test]
fn the_waker_is_not_called_for_a_write_that_needs_no_new_frame() {
    bind! {
        struct Pair(a: ObservableField<i64>, b: ObservableField<i64>);
        <Widget trapped={a} text={b} />
    }
    let [a, b, unshown] = [0; 3].map(ObservableField::new);
    let (_binding, wakes) = (Pair::inflate(a.clone(), b.clone()), count_wakes());
    let derived = unshown.live_data().map(|count| *count);
    derived.get();
    unshown.set(1);
    assert_eq!(wakes.get(), 0);
    arm("setter", move || b.set(1));
    a.set(1);
    assert_eq!((frame().len(), wakes.get()), (2, 1));
}

#[test]
fn a_slot_that_no_longer_reads_anything_is_dirtied_by_nothing() {
    bind! {
        struct Shown(count: ObservableField<i64>, is_shown: bool = true);
        <Widget number={if is_shown { count } else { 0 }} />
    }
    let binding = Shown::inflate(ObservableField::new(1));
    binding.set_is_shown(false);
    frame();
    binding.count().set(2);
    assert!(!binding.has_pending_bindings());
}

#[test]
fn the_waker_is_called_again_only_once_all_that_it_was_called_for_has_run_by_hand() {
    bind! {
        struct Label(count: i64 = 0);
        <Widget number={count} />
    }
    let ([a, b], wakes) = ([Label::inflate(), Label::inflate()], count_wakes());
    a.set_count(1);
    b.set_count(1);
    a.execute_pending_bindings();
    assert_eq!(wakes.get(), 1);
    b.execute_pending_bindings();
    a.set_count(2);
    assert_eq!(wakes.get(), 2);
}

#[test]
fn a_literal_stays_exempt_from_invalidation_however_often_its_adapter_runs() {
    thread_local!(static SCALE: ObservableField<i64> = ObservableField::new(1));
    #[binding_adapter]
    fn scaled(view: &Widget, number: i64) {
        view.set_number(number * SCALE.with(|scale| scale.get()));
    }
    bind! {
        struct Scaled();
        <Widget scaled=3 />
    }
    let binding = Scaled::inflate();
    SCALE.with(|scale| scale.set(2));
    assert_eq!(frame(), ["number 6"]);
    binding.invalidate_all();
    assert_eq!(frame(), NO_CALLS);
}
