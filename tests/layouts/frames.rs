use std::cell::{Cell, RefCell};
use std::rc::Rc;

use binding::diagnostics::{self, Diagnostic};
use binding::prelude::*;
use binding::{Rebind, frame as frames};

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

#[derive(Bindable, Default)]
struct Form {
    a: String,
    b: String,
    count: i64,
}

bind! {
    struct Sum(form: FormModel, suffix: &'static str = "");
    <Widget text={format!("{}{}{suffix}", form.a, form.b)} number={form.count} flag=true />
}

fn sum() -> (FormModel, Sum) {
    let form = Form { a: "X".into(), b: "Y".into(), count: 0 }.into_model();
    (form.clone(), Sum::inflate(form))
}

#[test]
fn inflating_binds_at_once_in_source_order() {
    calls();
    let (_, binding) = sum();
    assert_eq!(calls(), ["new", "text XY", "number 0", "flag true"]);
    assert!(!binding.has_pending_bindings() && !frames::is_pending());
}

#[test]
fn a_hundred_writes_wake_once_and_make_one_call() {
    let (form, binding) = sum();
    let wakes = Rc::new(Cell::new(0));
    frames::set_waker({
        let wakes = wakes.clone();
        move || wakes.update(|wakes| wakes + 1)
    });
    (1..=100).for_each(|count| form.count.set(count));
    assert!(binding.has_pending_bindings() && frames::is_pending());
    assert_eq!((wakes.get(), binding.root().number()), (1, 0));
    assert_eq!(frame(), ["number 100"]);

    form.count.set(0);
    assert_eq!(wakes.get(), 2);
    frames::clear_wakers();
}

#[test]
fn executing_by_hand_needs_no_frame() {
    let (form, binding) = sum();
    form.a.set("Q".into());
    binding.execute_pending_bindings();
    assert_eq!(binding.root().text(), "QY");
    assert!(!frames::is_pending());
}

fn log_rebinds(binding: &Sum, name: &'static str, refuses: bool) -> Subscription {
    binding.on_rebind(move |event| match event {
        Rebind::Before(veto) => {
            record(format!("{name} before"));
            if refuses {
                veto.refuse();
            }
        }
        Rebind::Cancelled => record(format!("{name} cancelled")),
        Rebind::Bound => record(format!("{name} bound")),
    })
}

#[test]
fn with_nothing_dirty_nothing_is_called() {
    let (_, binding) = sum();
    let _callback = log_rebinds(&binding, "one", false);
    calls();
    binding.execute_pending_bindings();
    assert_eq!(calls(), NO_CALLS);
}

#[test]
fn a_refused_pass_keeps_its_changes_for_the_next() {
    let (form, binding) = sum();
    let refusing = log_rebinds(&binding, "one", true);
    form.a.set("Q".into());
    assert_eq!(frame(), ["one before", "one cancelled"]);

    drop(refusing);
    let _accepting = log_rebinds(&binding, "two", false);
    form.b.set("R".into());
    assert_eq!(frame(), ["two before", "text QR", "two bound"]);
}

#[test]
fn one_refusal_cancels_for_all_and_queues_no_retry() {
    let (form, binding) = sum();
    let _callbacks = [log_rebinds(&binding, "one", true), log_rebinds(&binding, "two", false)];
    form.a.set("Q".into());
    assert_eq!(frame(), ["one before", "two before", "one cancelled", "two cancelled"]);
    assert!(!frames::is_pending());
}

#[test]
fn a_variable_that_is_set_to_its_own_value_runs_its_expressions_again() {
    let (_, binding) = sum();
    binding.set_suffix("");
    assert_eq!(frame(), ["text XY"]);
    binding.set_suffix("!");
    assert_eq!(binding.suffix(), "!");
    assert_eq!(frame(), ["text XY!"]);
}

#[test]
fn invalidating_shows_a_change_that_nothing_announced_but_spares_once_and_literals() {
    bind! {
        struct Plain(text: Rc<RefCell<&'static str>>);
        <Widget text={*text.borrow()} number={once text.borrow().len() as i64} flag=true />
    }
    let text = Rc::new(RefCell::new("foo"));
    let binding = Plain::inflate(text.clone());
    text.replace("bar");
    binding.invalidate_all();
    assert_eq!(frame(), ["text bar"]);
}

#[binding_adapter]
fn run(_: &Widget, action: Rc<dyn Fn()>, _trigger: i64) {
    action();
}

#[test]
fn a_setter_that_asks_for_a_pass_gets_no_nested_one_and_its_writes_settle() {
    bind! {
        struct Nested(form: FormModel, action: Rc<dyn Fn()>);
        <Widget text={form.a} run({action}, {form.count}) />
    }
    let form = FormModel::default();
    let writer = form.clone();
    let action = Rc::new(move || {
        writer.a.set(writer.count.to_string());
        frames::run();
        record("setter ends");
    });
    let _binding = Nested::inflate(form.clone(), action);
    form.count.set(7);
    assert_eq!(frame(), ["setter ends", "text 7"]);
    assert!(!frames::is_pending());
}

#[binding_adapter]
fn bump(_: &Widget, form: FormModel, count: i64) {
    if count > 0 {
        form.count.set(count + 1);
    }
}

#[test]
fn a_cycle_is_cut_and_reported_with_its_place_and_the_app_goes_on() {
    const LINE: u32 = line!() + 3;
    bind! {
        struct Spin(form: FormModel);
        <Widget text={form.a} bump({form}, {form.count}) />
    }
    let reports = Rc::new(RefCell::new(Vec::new()));
    let _handler = diagnostics::set_handler({
        let reports = reports.clone();
        move |report| reports.borrow_mut().push(report.clone())
    });
    let form = FormModel::default();
    let _binding = Spin::inflate(form.clone());
    form.count.set(1);
    frames::run();
    assert_eq!(form.count.get(), i64::from(frames::MAX_ROUNDS) + 1);
    let [Diagnostic::Cycle { attributes, .. }] = &reports.take()[..] else {
        panic!("expected one report")
    };
    let places: Vec<_> = attributes.iter().map(|it| (it.attribute, it.file, it.line)).collect();
    assert_eq!(places, [("bump", file!(), LINE)]);

    form.a.set("on".into());
    assert_eq!(frame(), ["text on"]);
}
