//! What ends, ends all the way down.

use std::cell::RefCell;
use std::rc::Rc;

use binding::prelude::*;
use binding::toolkit::TwoWay;

use crate::recording::{NO_CALLS, Widget, frame};
use crate::support::{count_wakes, descendants};

#[test]
fn unbinding_ends_the_listeners_of_arms_rows_and_stubs() {
    bind! { struct Inner(); <Widget on_click={|| ()} /> }
    bind! {
        struct Outer();
        <Widget>
            if true { <include Inner /> }
            for _ in 0..1 { <include Inner /> }
            <stub Inner when={true} />
        </Widget>
    }
    let binding = Outer::inflate();
    let listening = || descendants(binding.root()).iter().filter(|it| it.has_listeners()).count();
    assert_eq!(listening(), 3);
    binding.unbind();
    assert_eq!(listening(), 0);
}

#[test]
fn an_edit_after_unbinding_is_ignored_even_if_the_view_still_reports_it() {
    #[derive(Clone, Default)]
    struct Clinging(Widget);
    impl Clinging {
        fn set_number(&self, number: i64) {
            self.0.set_number(number);
        }

        fn two_way_number(&self) -> TwoWay<i64> {
            let (read, watched) = (self.0.clone(), self.0.clone());
            let watch = move |changed: binding::toolkit::Changed| {
                watched.on_change(move || changed.notify()).detach();
                Subscription::empty()
            };
            TwoWay::new(move || read.number(), watch)
        }
    }
    bind! { struct Dial(count: i64 = 1); <Clinging number<=>{count} /> }
    let binding = Dial::inflate();
    binding.unbind();
    binding.root().0.drag_to(5);
    assert_eq!(binding.count(), 1);
}

#[test]
fn a_long_chain_of_derived_values_is_freed_with_no_deep_recursion() {
    let first = std::rc::Rc::new(0);
    let probe = std::rc::Rc::downgrade(&first);
    let start = LiveData::computed(move || *first);
    let end = (0..50_000).fold(start, |before, _| before.map(|count| count + 1));
    assert_eq!(end.get(), 50_000);
    drop(end);
    assert!(probe.upgrade().is_none());
}

#[test]
fn a_waker_that_is_cleared_is_not_called() {
    bind! { struct Label(count: i64 = 0); <Widget number={count} /> }
    let (binding, wakes) = (Label::inflate(), count_wakes());
    binding::frame::clear_wakers();
    binding.set_count(1);
    assert_eq!(wakes.get(), 0);
    binding.unbind();
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_derived_value_may_be_dropped_by_the_input_that_it_is_waiting_for() {
    let (count, middle) = (ObservableField::new(1), Rc::new(RefCell::new(None::<LiveData<i64>>)));
    let held = Rc::downgrade(&middle);
    let first = count.live_data().map(move |count| {
        if *count == 2 {
            held.upgrade().unwrap().take();
        }
        *count
    });
    middle.replace(Some(first.map(|count| count * 10)));
    let input = first.clone();
    let last =
        LiveData::computed(move || middle.borrow().as_ref().map_or(0, LiveData::get) + input.get());
    assert_eq!(last.get(), 11);
    count.set(2);
    assert_eq!(last.get(), 2);
    binding::__private::check_invariants();
}
