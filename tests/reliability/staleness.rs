//! Orders of events in which a view could miss a change.

use std::rc::Rc;

use binding::prelude::*;
use binding::{Rebind, untracked};

use crate::recording::{NO_CALLS, Widget, calls, frame, record};
use crate::support::{List, arm, caught, started, through};

bind! {
    struct Label(count: LiveData<i64>);
    <Widget number={count} />
}

#[test]
fn after_a_refused_pass_a_change_behind_a_derived_value_brings_the_next() {
    let count = ObservableField::new(0);
    let binding = Label::inflate(count.live_data().map(|count| count + 1).map(|count| count * 2));
    let refusing = binding.on_rebind(|event| {
        if let Rebind::Before(veto) = event {
            veto.refuse();
        }
    });
    count.set(1);
    assert_eq!(frame(), NO_CALLS);
    drop(refusing);
    count.set(2);
    assert_eq!(frame(), ["number 6"]);
}

#[test]
fn a_computed_value_that_corrects_its_input_is_still_heard() {
    for (depth, beside) in [(0, false), (0, true), (2, false)] {
        bind! {
            struct Pair(count: LiveData<i64>, other: i64 = 0);
            <Widget number={count} text={other} />
        }
        let count = ObservableField::new(10);
        let input = count.clone();
        let clamped = LiveData::computed(move || {
            input.set(input.get().min(10));
            input.get()
        });
        let binding = Pair::inflate((0..depth).fold(clamped, |it, _| it.map(|count| *count)));
        count.set(15);
        if beside {
            binding.set_other(1);
        }
        frame();
        count.set(3);
        assert_eq!(frame(), ["number 3"]);
    }
}

#[test]
fn a_value_that_is_read_on_both_sides_of_an_untracked_computation_stays_subscribed() {
    let count = ObservableField::new(0);
    let (a, b) = (count.clone(), count.clone());
    let inner = LiveData::computed(move || a.get() + a.get());
    let outer = LiveData::computed(move || match b.get() {
        0 => b.get() + untracked(|| inner.get()) + b.get(),
        other => other,
    });
    for number in 0..4 {
        count.set(number);
        assert_eq!(outer.get(), number);
    }
}

#[test]
fn an_include_has_its_variables_in_a_row_that_is_built_while_the_list_waits_for_a_frame() {
    fn titled(number: i64) -> Widget {
        let view = Widget::default();
        view.set_text(&number.to_string());
        view
    }
    bind! { struct Title(number: i64, more: i64); <Widget new={titled(number + more)} /> }
    bind! {
        struct Numbers(numbers: ObservableList<i64>);
        <List items={numbers}> |number|
            <include Title number={{ record("number"); number }} more={{ record("more"); 0 }} />
        </List>
    }
    let binding = Numbers::inflate(ObservableList::from(vec![7]));
    binding.numbers().push(8);
    assert_eq!(binding.root().row(0).container().texts(), ["7"]);
    assert_eq!(calls(), ["new", "number", "more", "new", "text 7", "insert 0"]);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn every_key_that_is_followed_stays_followed_however_many_there_are() {
    bind! {
        struct Keys(map: ObservableMap<i64, i64>);
        <Widget>for key in 0..40 { <Widget number={map[key]} /> }</Widget>
    }
    let binding = Keys::inflate(ObservableMap::new());
    binding.map().extend((0..40).map(|key| (key, 1)));
    assert_eq!(frame(), ["number 1"; 40]);
}

#[test]
fn frames_go_on_after_a_computed_value_has_inflated_a_layout() {
    let count = ObservableField::new(0);
    let input = count.live_data();
    let _binding = LiveData::computed_always(move || Label::inflate(input.clone())).get();
    count.set(1);
    assert_eq!(frame(), ["number 1"]);
}

#[test]
fn a_two_way_value_that_other_code_overwrites_during_a_frame_is_put_back() {
    bind! { struct Dial(count: i64 = 1); <Widget number<=>{count} /> }
    let (binding, trigger, owner) = (Dial::inflate(), ObservableField::new(1), started());
    let view = binding.root().clone();
    trigger.observe(&owner, move |number| view.drag_to(*number));
    trigger.set(9);
    assert_eq!((frame(), binding.count()), (vec!["number 1".to_owned()], 1));
}

#[test]
fn a_cycle_that_closes_through_a_cached_value_is_seen_by_that_value() {
    let (is_closed, back) =
        (ObservableField::new(false), ObservableField::new(LiveData::default()));
    let first = is_closed.live_data().combine(
        &back.live_data(),
        |is_closed, back: &LiveData<i64>| {
            if *is_closed { back.get() } else { 1 }
        },
    );
    let input = first.clone();
    back.set(LiveData::computed(move || input.try_get().unwrap_or(-1)));
    assert_eq!(back.get().get(), 1);
    is_closed.set(true);
    assert_eq!(first.get(), -1);
    let _hook = first.on_active(|_| panic!("nothing live reads it"));
    back.set(LiveData::default());
}

#[test]
fn a_slot_does_not_run_if_its_input_unbinds_the_layout_as_it_is_computed() {
    let source = ObservableField::new(0);
    let binding = Label::inflate(source.live_data().map(|value| through("computed", *value)));
    let inner = binding.clone();
    arm("computed", move || inner.unbind());
    source.set(1);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_new_arm_waits_for_an_outer_condition_that_its_building_has_changed() {
    fn hiding(is_shown: &ObservableField<bool>) -> Widget {
        is_shown.set(false);
        Widget::default()
    }
    bind! {
        struct Nested(outer: Rc<ObservableField<bool>>, inner: bool = false);
        <Widget> if outer.get() { if inner { <Widget new={hiding(&outer)} number=1 /> } } </Widget>
    }
    let binding = Nested::inflate(Rc::new(ObservableField::new(true)));
    binding.set_inner(true);
    assert_eq!(frame(), ["new", "insert 0", "remove 0"]);
}

#[test]
fn live_data_is_inactive_once_its_first_reader_has_left_and_the_other_is_stopped() {
    let (live, is_active) = (ObservableField::new(0).live_data(), ObservableField::new(false));
    let seen = is_active.clone();
    let _hook = live.on_active(move |is_active| seen.set(is_active));
    let owners = [started(), started()];
    owners.iter().for_each(|owner| _ = live.observe(owner, |_| {}));
    owners[1].set_state(LifecycleState::Created).unwrap();
    assert!(is_active.get());
    owners[0].destroy();
    assert!(!is_active.get());
}

#[test]
fn an_observer_is_not_called_for_a_value_that_has_gone_back_to_what_it_was() {
    let (property, owner) = (Property::new(0), started());
    let double = property.live_data().map(|value| value * 2);
    property.observe(&owner, |value| record(format!("property {value}")));
    double.observe(&owner, |value| record(format!("double {value}")));
    property.set(1);
    assert_eq!(double.get(), 2);
    property.set(0);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_notification_reaches_the_readers_of_its_property_or_with_the_wildcard_all() {
    #[derive(Bindable, Default)]
    struct Range {
        number: i64,
        limit: i64,
    }
    bind! {
        struct Slider(range: RangeModel);
        <Widget number={range.number} limit={range.limit} />
    }
    let range = RangeModel::default();
    let _binding = Slider::inflate(range.clone());
    range.notify_property_changed(Range::BR.limit);
    assert_eq!(frame(), ["limit 0"]);
    range.notify_change();
    assert_eq!(frame(), ["number 0", "limit 0"]);
}

#[test]
fn views_and_live_data_show_what_an_update_left_when_it_panicked() {
    bind! {
        struct Direct(count: Rc<Property<i64>>);
        <Widget limit={count.get()} />
    }
    let count = Rc::new(Property::new(0));
    let _bindings = (Label::inflate(count.live_data()), Direct::inflate(Rc::clone(&count)));
    let half_way = |count: &mut i64| {
        *count = 7;
        panic!("half way")
    };
    assert!(caught(|| count.update(half_way)).is_some());
    assert_eq!(frame(), ["number 7", "limit 7"]);
}
