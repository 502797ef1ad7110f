use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use binding::diagnostics::{self, Diagnostic};
use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

bind! {
    struct Shown(number: LiveData<i64>);
    <Widget number={number} />
}

fn logged(name: &'static str, input: &LiveData<i64>, f: fn(i64) -> i64) -> LiveData<i64> {
    input.map(move |value| {
        record(name);
        f(*value)
    })
}

#[test]
fn a_derived_value_is_lazy_and_cached() {
    let source = ObservableField::new(1);
    calls();
    let double = logged("double", &source.live_data(), |value| value * 2);
    source.set(2);
    assert_eq!(frame(), NO_CALLS);
    assert_eq!((double.get(), double.get(), calls()), (4, 4, vec!["double".to_owned()]));
}

#[test]
fn a_diamond_is_computed_once_and_never_half_way() {
    let source = ObservableField::new(1);
    let (left, right) = (
        logged("left", &source.live_data(), |it| it + 1),
        logged("right", &source.live_data(), |it| it * 10),
    );
    let _binding = Shown::inflate(left.combine(&right, |left, right| {
        record(format!("sum {left} {right}"));
        left + right
    }));
    source.set(2);
    assert_eq!(frame(), ["left", "right", "sum 3 20", "number 23"]);
}

#[test]
fn an_equal_result_stops_there_and_a_later_change_is_still_heard() {
    let source = ObservableField::new(1);
    let sign = logged("sign", &source.live_data(), i64::signum);
    let _binding = Shown::inflate(logged("scaled", &sign, |sign| sign * 5));
    source.set(2);
    assert_eq!(frame(), ["sign"]);
    source.set(-2);
    assert_eq!(sign.get(), -1);
    assert_eq!(frame(), ["scaled", "number -5"]);
}

#[test]
fn what_a_condition_has_ruled_out_is_not_computed() {
    let divisor = ObservableField::new(1);
    let (live, quotient) = (divisor.live_data(), divisor.live_data().map(|divisor| 10 / divisor));
    let is_zero = live.map(|divisor| *divisor == 0);
    let _binding =
        Shown::inflate(LiveData::computed(move || if is_zero.get() { -1 } else { quotient.get() }));
    divisor.set(0);
    assert_eq!(frame(), ["number -1"]);
}

#[test]
fn a_chain_of_ten_thousand_maps_is_read_updated_and_dropped_on_a_small_stack() {
    let chain = || {
        let source = ObservableField::new(0);
        let _binding = Shown::inflate(
            (0..10_000).fold(source.live_data(), |chain, _| chain.map(|value| value + 1)),
        );
        source.set(5);
        frame()
    };
    let thread = std::thread::Builder::new().stack_size(256 * 1024).spawn(move || {
        let calls = chain();
        assert!(!binding::frame::is_pending());
        calls
    });
    assert_eq!(thread.unwrap().join().unwrap(), ["number 10005"]);
}

#[test]
fn a_holder_of_a_holder_shows_the_newest_inner_value() {
    bind! {
        struct Deep(outer: LiveData<LiveData<i64>>);
        <Widget number={outer} />
    }
    let (first, second) = (ObservableField::new(1), ObservableField::new(2));
    let outer = ObservableField::new(first.live_data());
    let _bindings = (
        Deep::inflate(outer.live_data()),
        Shown::inflate(outer.live_data().switch_map(Clone::clone)),
    );
    first.set(3);
    assert_eq!(frame(), ["number 3"; 2]);
    outer.set(second.live_data());
    assert_eq!(frame(), ["number 2"; 2]);
    first.set(4);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_models_property_gives_live_data_that_outlives_it() {
    #[derive(Bindable, Default)]
    struct Counter {
        count: i64,
    }
    let counter = CounterModel::default();
    let binding = Shown::inflate(counter.count.live_data());
    counter.count.set(1);
    counter.count.update(|count| *count += 1);
    drop(counter);
    assert_eq!((frame(), binding.number().get()), (vec!["number 2".to_owned()], 2));
}

/// Two values that read each other through `read`, while the field is `true`.
fn circle(read: fn(&LiveData<i64>) -> i64) -> (ObservableField<bool>, LiveData<i64>) {
    let (is_closed, back) = (ObservableField::new(false), Rc::new(OnceCell::new()));
    let (closed, weak) = (is_closed.clone(), Rc::downgrade(&back));
    let first = LiveData::computed(move || {
        if closed.get() { read(weak.upgrade().unwrap().get().unwrap()) } else { 1 }
    });
    back.set(first.map(|first| first + 1)).unwrap();
    (is_closed, LiveData::computed(move || back.get().unwrap().get()))
}

#[test]
fn values_that_need_each_other_are_reported_as_a_cycle_and_recover() {
    let reports = Rc::new(RefCell::new(Vec::new()));
    let log = reports.clone();
    let _handler = diagnostics::set_handler(move |report| log.borrow_mut().push(report.clone()));
    let (is_closed, value) = circle(LiveData::get);
    let _binding = Shown::inflate(value);
    is_closed.set(true);
    assert_eq!(frame(), ["number 3"]);
    assert!(
        matches!(reports.take()[..], [Diagnostic::ComputedCycle { value, .. }] if value.file == file!())
    );
    is_closed.set(false);
    assert_eq!(frame(), ["number 2"]);
}

#[test]
fn a_cycle_can_be_handled_as_an_error() {
    let (is_closed, value) = circle(|value| value.try_get().unwrap_or(-10));
    assert_eq!(value.try_get(), Ok(2));
    is_closed.set(true);
    assert_eq!(value.get(), -9);
}

#[test]
fn the_error_of_a_cycle_names_the_values_place() {
    let (is_closed, value) = circle(|value| {
        record(value.try_get().unwrap_err().to_string());
        0
    });
    value.get();
    is_closed.set(true);
    calls();
    value.get();
    let error = calls().remove(0);
    assert!(error.contains(file!()) && error.ends_with("depends on itself"), "{error}");
}

#[test]
fn after_a_panic_a_derived_value_works_again() {
    let divisor = ObservableField::new(1);
    let _binding = Shown::inflate(
        divisor.live_data().map(|divisor| 10 / divisor).map(|it| it + 1).map(|it| it + 1),
    );
    divisor.set(0);
    assert!(std::panic::catch_unwind(binding::frame::run).is_err());
    divisor.set(5);
    assert_eq!(frame(), ["number 4"]);
}

#[test]
fn the_active_hook_hears_of_the_first_reader_and_the_last_through_derived_values() {
    let source = ObservableField::new(1).live_data();
    let _hook = source.on_active(|is_active| record(format!("active {is_active}")));
    let derived = source.map(|value| value + 1);
    calls();
    derived.get();
    let owner = Lifecycle::new();
    derived.observe(&owner, |_| {});
    assert_eq!(calls(), NO_CALLS);

    owner.set_state(LifecycleState::Started).unwrap();
    assert_eq!(calls(), ["active true"]);
    let binding = Shown::inflate(source);
    owner.set_state(LifecycleState::Created).unwrap();
    assert_eq!(calls(), ["new", "number 1"]);
    drop(binding);
    assert_eq!(calls(), ["active false"]);
}

#[test]
fn what_an_active_hook_writes_shows_in_the_frame_that_made_the_value_active() {
    let (field, binding) = (ObservableField::new(1), Shown::inflate(LiveData::default()));
    let source = field.live_data();
    let _hook = source.on_active(move |_| field.set(2));
    binding.set_number(source);
    assert_eq!(frame(), ["number 1", "number 2"]);
}

#[test]
fn a_value_that_an_expression_makes_and_drops_is_followed_and_then_freed() {
    #[derive(Bindable, Default)]
    struct Counter {
        count: i64,
    }
    fn doubled(counter: &CounterModel, held: Rc<()>) -> LiveData<i64> {
        let count = counter.count.live_data();
        LiveData::computed(move || {
            count.map(|count| count * 2).get() + Rc::strong_count(&held).min(1) as i64
        })
    }
    bind! {
        struct Fleeting(counter: CounterModel, held: Rc<()>);
        <Widget number={doubled(&counter, held).get()} />
    }
    let (counter, held) = (CounterModel::default(), Rc::new(()));
    let binding = Fleeting::inflate(counter.clone(), held.clone());
    for count in 1..4 {
        counter.count.set(count);
        assert_eq!(frame(), [format!("number {}", count * 2 + 1)]);
        assert_eq!(Rc::strong_count(&held), 3);
    }
    drop(binding);
    assert_eq!(Rc::strong_count(&held), 1);
}
