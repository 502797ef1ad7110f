//! A binding that is ended by an attribute: its own, or another binding's.

use std::cell::Cell;
use std::rc::Rc;

use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, frame};
use crate::support::{arm, through};

bind! {
    struct Many(count: ObservableField<i64>, doubled: LiveData<i64>, rows: Vec<i64> = vec![10, 20]);
    <Widget>
        <Widget number={doubled} />
        <Widget number={through("attribute", count)} />
        <Widget number={count + 100} />
        for row in rows { <Widget number={through("row", row + count)} text={count} /> }
    </Widget>
}

/// The setters that run in a frame during which `end` is given the only handle, at `place`.
fn calls_when_ended(place: &'static str, end: fn(Many)) -> Vec<String> {
    let count = ObservableField::new(0);
    let doubled = count.live_data().map(|count| through("input", count * 2));
    let binding = Many::inflate(count.clone(), doubled);
    arm(place, move || end(binding));
    count.set(1);
    frame()
}

#[test]
fn a_binding_that_is_dropped_while_it_runs_stops_as_one_that_is_unbound() {
    for (place, expected) in [
        ("input", &[][..]),
        ("attribute", &["number 2", "number 1"]),
        ("row", &["number 2", "number 1", "number 101", "number 11"]),
    ] {
        assert_eq!(calls_when_ended(place, |binding| binding.unbind()), expected, "{place}");
        assert_eq!(calls_when_ended(place, drop), expected, "{place}");
    }
}

#[test]
fn a_binding_goes_on_when_only_one_of_its_handles_is_dropped() {
    let count = ObservableField::new(0);
    let binding = Many::inflate(count.clone(), count.live_data());
    let other = binding.clone();
    arm("attribute", move || drop(other));
    count.set(1);
    assert_eq!(frame().len(), 7);
}

thread_local! {
    static READ_BY_DROPS: ObservableField<i64> = ObservableField::new(0);
    static DROPS: Cell<u32> = const { Cell::new(0) };
}

#[derive(Default)]
struct Reader;

impl Drop for Reader {
    fn drop(&mut self) {
        READ_BY_DROPS.with(|field| field.get());
        DROPS.set(DROPS.get() + 1);
    }
}

#[derive(Clone, Default)]
struct ReadingView(Rc<Cell<Option<Rc<Reader>>>>);

impl ReadingView {
    fn set_held(&self, reader: Rc<Reader>) {
        self.0.set(Some(reader));
    }

    fn on_event(&self, listener: impl Fn() + 'static) -> Subscription {
        let reader = Reader;
        Subscription::new(move || drop((listener, reader)))
    }
}

#[test]
fn what_drops_read_while_an_attribute_ends_another_binding_subscribes_nothing() {
    bind! {
        struct Ended(_unused: Reader = Reader);
        <ReadingView id=view held={Rc::new(Reader)} on_event={|| {}} />
    }
    bind! {
        struct Ender(count: i64 = 0);
        <Widget number={through("ender", count)} />
    }

    let (ender, ended) = (Ender::inflate(), Ended::inflate());
    arm("ender", move || drop(ended));
    ender.set_count(1);
    assert_eq!(frame(), ["number 1"]);
    assert_eq!(DROPS.get(), 3, "the variable, the view and the listener");
    READ_BY_DROPS.with(|field| field.set(1));
    assert_eq!(frame(), NO_CALLS);

    let ended = Ended::inflate();
    let other = ended.clone();
    arm("ender", move || other.unbind());
    ender.set_count(2);
    frame();
    assert_eq!(DROPS.get(), 4, "the listener");
    READ_BY_DROPS.with(|field| field.set(2));
    assert_eq!(frame(), NO_CALLS);
}
