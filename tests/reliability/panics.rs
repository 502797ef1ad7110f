//! What stands beside the code that panics goes on, even while that code keeps panicking.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use binding::frame as frames;
use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, frame};
use crate::support::{List, arm, caught, count_wakes, started, through};

fn view_for(number: i64) -> Widget {
    assert!(number != 0, "no view for zero");
    Widget::default()
}

fn assert_frame_panics() {
    assert!(caught(frames::run).is_some());
}

bind! {
    struct Label(count: LiveData<i64>);
    <Widget number={count} />
}

#[test]
fn the_slots_after_one_that_panics_run_in_a_frame_that_is_asked_for() {
    bind! {
        struct Ratio(count: ObservableField<i64>);
        <Widget text={10 / count} number={count} />
    }
    let (count, wakes) = (ObservableField::new(1), count_wakes());
    let _binding = Ratio::inflate(count.clone());
    count.set(0);
    assert_frame_panics();
    assert_eq!((wakes.get(), frame()), (2, vec!["number 0".to_owned()]));
    count.set(5);
    assert_eq!(frame(), ["text 2", "number 5"]);
}

#[test]
fn a_row_that_cannot_be_built_is_left_out_and_the_others_show() {
    bind! {
        struct Numbers(numbers: ObservableList<i64>);
        <Widget>
            for number in numbers { <Widget text="-" /> <Widget new={view_for(number)} text={number} /> }
        </Widget>
    }
    let numbers = ObservableList::from(vec![1]);
    let binding = Numbers::inflate(numbers.clone());
    numbers.extend([2, 0, 3]);
    numbers.set(0, 9);
    assert_frame_panics();
    frame();
    assert_eq!(binding.root().texts(), ["-", "9", "-", "2", "-", "3"]);
    numbers.set(2, 4);
    frame();
    assert_eq!(binding.root().texts(), ["-", "9", "-", "2", "-", "4", "-", "3"]);
}

#[test]
fn an_arm_that_cannot_be_built_leaves_no_unbound_view() {
    bind! {
        struct Arm(count: i64);
        <Widget>if count < 5 { <Widget text="a" /> <Widget new={view_for(count)} text="b" /> }</Widget>
    }
    let binding = Arm::inflate(5);
    binding.set_count(0);
    assert_frame_panics();
    assert_eq!(binding.root().texts(), NO_CALLS);
    binding.set_count(1);
    frame();
    assert_eq!(binding.root().texts(), ["a", "b"]);
}

#[test]
fn a_stub_that_could_not_be_built_can_be_built_later() {
    bind! { struct Ratio(count: i64); <Widget text={10 / count} /> }
    bind! { struct Lazy(count: i64); <Widget><stub Ratio id=ratio count={count} /></Widget> }
    let binding = Lazy::inflate(0);
    assert!(caught(|| drop(binding.ratio.inflate())).is_some());
    assert!(binding.ratio.get().is_none() && binding.root().texts().is_empty());
    binding.set_count(2);
    drop(binding.ratio.inflate());
    assert_eq!(binding.root().texts(), ["5"]);
}

#[test]
fn a_recycled_row_that_could_not_be_built_spares_the_others_and_is_built_later() {
    bind! {
        struct Numbers(numbers: ObservableList<i64>);
        <List items={numbers}> |number|
            <Widget text="-" /> <Widget new={through("new", Widget::default())} text={number} />
        </List>
    }
    let numbers = ObservableList::from(vec![0, 1]);
    let binding = Numbers::inflate(numbers.clone());
    let broken = binding.root().rows().new_row(Widget::default());
    arm("new", || panic!("the first time"));
    assert!(caught(|| broken.bind(0)).is_some());
    let sound = binding.root().row(1);
    numbers.insert(0, 5);
    arm("new", || panic!("the second time"));
    assert_frame_panics();
    assert_eq!((broken.index(), sound.index()), (Some(1), Some(2)));
    numbers.set(1, 7);
    frame();
    assert_eq!(broken.container().texts(), ["-", "7"]);
}

#[test]
fn a_rebind_callback_that_always_panics_holds_up_no_other_binding() {
    let count = ObservableField::new(0);
    let [broken, _sound] = [(); 2].map(|()| Label::inflate(count.live_data()));
    let _callback = broken.on_rebind(|_| panic!("always"));
    count.set(1);
    assert_frame_panics();
    assert_eq!(frame(), ["number 1"]);
}

#[test]
fn a_computed_value_that_panics_does_so_in_one_frame_and_recovers_with_its_input() {
    let count = ObservableField::new(1);
    let next = count.live_data().map(|count| 10 / count).map(|ratio| ratio + 1);
    let _bindings = [(); 2].map(|()| Label::inflate(next.clone()));
    count.set(0);
    assert_frame_panics();
    assert_eq!(frame(), NO_CALLS);
    assert!(caught(|| _ = next.get()).is_some(), "it gave a value of the old input");
    count.set(5);
    assert_eq!(frame(), ["number 3", "number 3"]);
}

#[test]
fn once_a_computed_value_that_panicked_has_a_result_its_readers_show_it() {
    let count = ObservableField::new(1);
    let double = count.live_data().map(|count| through("computed", count * 2));
    let _binding = Label::inflate(double.clone());
    arm("computed", || panic!("once"));
    count.set(2);
    assert_frame_panics();
    frame();
    assert_eq!((double.get(), frame()), (4, vec!["number 4".to_owned()]));
}

#[test]
fn the_events_after_one_whose_observer_panics_are_delivered() {
    let (events, owner, heard) = (Events::new(), started(), Rc::new(RefCell::new(Vec::new())));
    let log = heard.clone();
    events.observe(&owner, move |event: i64| log.borrow_mut().push(10 / event));
    [0, 1, 2].into_iter().for_each(|event| events.send(event));
    assert_frame_panics();
    frame();
    assert_eq!(heard.take(), [10, 5]);
}

#[test]
fn the_activity_hooks_after_one_that_panics_are_called() {
    let (count, owner) = (ObservableField::new(0).live_data(), Lifecycle::new());
    let is_active = Rc::new(Cell::new(false));
    let flag = is_active.clone();
    let _hooks =
        [count.on_active(|is_active| assert!(!is_active)), count.on_active(move |it| flag.set(it))];
    count.observe(&owner, |_| {});
    assert!(caught(|| owner.set_state(LifecycleState::Started).unwrap()).is_some());
    assert!(is_active.get());
}

#[test]
fn a_lifecycle_listener_that_panics_as_it_is_added_does_not_stay() {
    let owner = started();
    assert!(caught(|| drop(owner.on_event(|_| panic!("always")))).is_some());
    assert!(caught(|| owner.destroy()).is_none());
}

#[test]
fn the_bindings_that_waited_behind_a_post_that_panics_ask_for_another_frame() {
    let count = ObservableField::new(0);
    let _binding = Label::inflate(count.live_data());
    Remote::new(count.clone()).post(|_| panic!("in a post")).unwrap();
    count.set(1);
    let wakes = count_wakes();
    wakes.set(0);
    assert_frame_panics();
    assert_eq!((wakes.get(), frame()), (1, vec!["number 1".to_owned()]));
}

#[test]
fn a_long_chain_that_has_failed_is_tried_again_without_overflowing_the_stack() {
    let count = ObservableField::new(1);
    let first = count.live_data().map(|count| 10 / count);
    let last = (0..100_000).fold(first, |link, _| link.map(|value| value + 1));
    assert_eq!(last.get(), 100_010);
    count.set(0);
    for _ in 0..3 {
        assert!(caught(|| _ = last.get()).is_some());
    }
    count.set(5);
    assert_eq!(last.get(), 100_002);
}

#[test]
fn a_waker_that_runs_the_frame_hears_of_a_write_by_a_computed_value() {
    let count = ObservableField::new(1);
    let binding = Label::inflate(count.live_data());
    binding::frame::set_waker(binding::frame::run);
    let writer = LiveData::computed(move || count.set(2));
    writer.get();
    assert_eq!(binding.root().number(), 2);
}
