//! What a toolkit uses to bring state of its own into layouts.

use std::cell::{Cell, RefCell};
use std::hash::Hash;
use std::rc::Rc;

use binding::prelude::*;
use binding::toolkit::{
    Changed, ExternalList, ExternalValue, ListChanged, Listeners, Shown, TwoWay, mirror,
    mirror_list, parse_edit,
};

use crate::recording::{Widget, calls, frame, record};

/// A number that its owner keeps below 10.
#[derive(Clone, Default)]
struct Dial(Rc<(Cell<u8>, Listeners<Changed>)>);

impl Dial {
    fn turn(&self, value: u8) {
        if value < 10 {
            self.0.0.set(value);
            self.0.1.for_each(Changed::notify);
        }
    }

    fn field(&self, _name: &str) -> ObservableField<u8> {
        mirror(self.clone()).unwrap()
    }
}

impl ExternalValue<u8> for Dial {
    fn get(&self) -> Option<u8> {
        Some(self.0.0.get())
    }

    fn set(&self, value: u8) {
        record(format!("write {value}"));
        self.turn(value);
    }

    fn watch(&self, changed: Changed) -> Subscription {
        self.0.1.add(Rc::new(changed))
    }

    fn identity(&self) -> impl Hash {
        Rc::as_ptr(&self.0)
    }
}

#[test]
fn a_mirror_writes_only_its_own_changes_and_ends_on_the_owners_value() {
    let dial = Dial::default();
    let field = dial.field("value");
    let (double, copy) = (field.live_data().map(|value| value * 2), Property::live_data(&field));
    dial.turn(3);
    assert_eq!((field.get(), double.get(), copy.get()), (3, 6, 3));
    field.update(|value| *value += 1);
    field.set(12);
    assert_eq!((field.get(), double.get(), copy.get()), (4, 8, 4));
    assert_eq!(calls(), ["write 4", "write 12"]);
    drop((field, double));
    assert!(dial.0.1.is_empty());
}

#[test]
fn a_mirror_that_is_made_in_place_lasts_as_long_as_its_layout_and_keeps_a_refused_edit() {
    bind! { struct Form(dial: Dial); <Widget text<=>{dial.field("value")} /> }
    let dial = Dial::default();
    let form = Form::inflate(dial.clone());
    for (value, shown) in [(1, "text 1"), (2, "text 2")] {
        dial.turn(value);
        assert_eq!(frame(), [shown]);
    }
    form.root().type_text("5");
    form.root().type_text("5x");
    frame();
    assert_eq!((dial.0.0.get(), form.root().text().as_str()), (5, "5x"));
    drop(form);
    assert_eq!(Rc::strong_count(&dial.0), 1);
}

#[derive(Clone, Default)]
struct Queue(Rc<(RefCell<Vec<char>>, Listeners<ListChanged>)>);

impl Queue {
    fn splice(&self, index: usize, removed: usize, new: &str) {
        self.0.0.borrow_mut().splice(index..index + removed, new.chars());
        self.0.1.for_each(|changed| changed.notify(index, removed, new.len()));
    }
}

impl ExternalList for Queue {
    type Item = char;

    fn count(&self) -> usize {
        self.0.0.borrow().len()
    }

    fn item(&self, index: usize) -> char {
        record(format!("read {index}"));
        self.0.0.borrow()[index]
    }

    fn watch(&self, changed: ListChanged) -> Subscription {
        self.0.1.add(Rc::new(changed))
    }

    fn identity(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }
}

#[test]
fn a_mirrored_list_reads_only_what_has_changed_and_keeps_its_rows() {
    bind! {
        struct Letters(queue: Queue);
        <Widget> for letter in mirror_list(queue) { <Widget text={letter} /> } </Widget>
    }
    let queue = Queue::default();
    queue.splice(0, 0, "abcd");
    let letters = Letters::inflate(queue.clone());
    let work = || {
        let is_work = |call: &String| ["read", "text"].iter().any(|kind| call.starts_with(kind));
        frame().into_iter().filter(is_work).collect::<Vec<_>>()
    };
    queue.splice(1, 0, "x");
    assert_eq!(work(), ["read 1", "text x"]);
    queue.splice(3, 1, "");
    queue.splice(4, 0, "c");
    assert_eq!(work(), ["read 3", "read 4"]);
    assert_eq!(letters.root().texts().concat(), "axbdc");
    drop(letters);
    assert_eq!(Rc::strong_count(&queue.0), 1);
}

trait Count {
    fn set_count(&self, count: u32);
    fn two_way_count(&self) -> TwoWay<u32>;
}

impl Count for Widget {
    fn set_count(&self, count: u32) {
        self.set_text(&count.to_string());
    }

    fn two_way_count(&self) -> TwoWay<u32> {
        let (read, watched) = (self.clone(), self.clone());
        let get = move || match parse_edit::<u32>(&read.text()) {
            Ok(count) if count.to_string() == read.text() => Shown::Exactly(count),
            Ok(count) => Shown::Roughly(count),
            Err(reason) => Shown::Unreadable(reason),
        };
        TwoWay::converting(get, move |changed| watched.on_change(move || changed.notify()))
    }
}

#[test]
fn a_view_that_converts_keeps_only_the_users_spelling_and_can_refuse() {
    bind! {
        struct Form(view: Widget, count: u32 = 7);
        <Widget>
            <Widget id=field new={view} count<=>{count} />
            <Widget id=error text={field.count_error ?? ""} />
        </Widget>
    }
    let view = Widget::default();
    view.type_text("07");
    let form = Form::inflate(view.clone());
    assert_eq!(view.text(), "7");
    for (typed, error) in [("008", ""), ("x", "must be a whole number from 0 to 4294967295")] {
        view.type_text(typed);
        frame();
        assert_eq!(
            (form.count(), view.text().as_str(), form.error.text().as_str()),
            (8, typed, error)
        );
    }
}
