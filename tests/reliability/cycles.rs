//! Every cycle is cut and reported, and nothing else is taken for one.

use binding::prelude::*;
use binding::{Rebind, frame as frames};

use crate::recording::{NO_CALLS, Widget, frame};
use crate::support::reports;

bind! {
    struct Label(count: LiveData<i64>);
    <Widget number={count} />
}

/// Gives `from`, and while that is positive writes one more to `to`.
fn feeding(from: &ObservableField<i64>, to: &ObservableField<i64>) -> LiveData<i64> {
    let (from, to) = (from.clone(), to.clone());
    LiveData::computed(move || {
        let count = from.get();
        if count > 0 {
            to.set(count + 1);
        }
        count
    })
}

#[test]
fn a_computed_value_that_keeps_writing_its_input_is_cut_and_heard_again_afterwards() {
    let count = ObservableField::new(0);
    let _binding = Label::inflate(feeding(&count, &count));
    count.set(1);
    assert_eq!(reports(frames::run).len(), 1);
    count.set(-1);
    assert_eq!(frame(), ["number -1"]);
}

#[test]
fn computed_values_that_keep_writing_each_others_inputs_are_cut() {
    for divisor in [1, i64::MAX] {
        let (a, b) = (ObservableField::new(0), ObservableField::new(0));
        let _bindings = [feeding(&a, &b), feeding(&b, &a)]
            .map(|count| Label::inflate(count.map(move |count| count / divisor)));
        a.set(1);
        assert_eq!(reports(frames::run).len(), 1);
        assert!(!frames::is_pending());
    }
}

#[test]
fn a_rebind_callback_that_keeps_dirtying_its_layout_is_cut() {
    bind! {
        struct Outer(count: LiveData<i64>);
        <Widget><include Label count={count} /></Widget>
    }
    let passes = ObservableField::new(0);
    let binding = Outer::inflate(passes.live_data());
    let counter = passes.clone();
    let callback = binding.on_rebind(move |event| {
        if matches!(event, Rebind::Bound) {
            counter.update(|passes| *passes += 1);
        }
    });
    passes.set(1);
    let reports = reports(frames::run);
    assert!(
        matches!(&reports[..], [one] if one.contains("`on_rebind` at") && one.contains(file!()))
    );
    drop(callback);
    passes.set(0);
    assert_eq!(frame(), ["number 0"]);
}

#[test]
fn many_rows_that_each_write_what_their_parent_shows_are_no_cycle() {
    #[binding_adapter]
    fn add(_: &Widget, total: std::rc::Rc<ObservableField<i64>>, amount: i64) {
        total.update(|total| *total += amount);
    }
    bind! {
        struct Sum(total: std::rc::Rc<ObservableField<i64>>, amount: i64 = 0);
        <Widget number={total.get()}>for _ in 0..500 { <Widget add({total}, {amount}) /> }</Widget>
    }
    let binding = Sum::inflate(std::rc::Rc::default());
    binding.set_amount(1);
    assert_eq!(reports(frames::run), NO_CALLS);
    assert_eq!(binding.root().number(), 500);
}
