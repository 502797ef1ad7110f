//! When an edit is written, and what shows until then.

use std::cell::RefCell;
use std::rc::Rc;

use binding::diagnostics::{self, Diagnostic};
use binding::prelude::*;
use binding::{commit_edits, frame};
use binding_views::prelude::*;

use crate::support::{PersonModel, leave, person, type_in};

bind! {
    struct Form(person: PersonModel, hint: String = "", seen: Option<u8> = None);

    <Column>
        <EditText id=age hint={hint} text<=>{late person.age} on_submit={|| seen = Some(person.age)} />
        <EditText id=name text<=>{late person.name} />
        <TextView id=error text={age.text_error ?? ""} />
        <TextView id=typed text={age.text} />
    </Column>
}

#[test]
fn typing_12_never_stores_1() {
    let form = Form::inflate(person("Ada"));
    for text in ["", "1", "12"] {
        type_in(&form.age, text);
        assert_eq!(form.person().age.get(), 0);
        assert_eq!([form.age.text(), form.typed.text()], [text; 2]);
    }
    form.age.perform_leave();
    assert_eq!(form.person().age.get(), 12);
}

#[test]
fn the_listener_for_enter_finds_the_model_written() {
    let form = Form::inflate(person("Ada"));
    type_in(&form.age, "36");
    form.age.perform_submit();
    assert_eq!(form.seen(), Some(36));
}

#[test]
fn a_refusal_shows_from_the_commit_until_the_next_edit() {
    let form = Form::inflate(person("Ada"));
    type_in(&form.age, "200");
    assert_eq!((form.error.text().as_str(), form.has_refused_edits()), ("", false));
    for _ in 0..2 {
        leave(&form.age);
        assert_eq!([form.age.text(), form.error.text()], ["200", "must be from 0 to 150"]);
        assert!(form.has_refused_edits());
    }
    type_in(&form.age, "20");
    assert_eq!([form.age.text(), form.error.text()], ["20", ""]);
    leave(&form.age);
    assert_eq!((form.person().age.get(), form.has_refused_edits()), (20, false));
}

#[test]
fn typed_text_outlasts_other_attributes_and_unrelated_writes() {
    let form = Form::inflate(person("Ada"));
    type_in(&form.age, "4");
    form.set_hint("Years".to_owned());
    form.person().name.set("Bo".to_owned());
    form.set_person(form.person());
    frame::run();
    assert_eq!((form.age.text().as_str(), form.person().age.get()), ("4", 0));
    leave(&form.age);
    assert_eq!(form.person().age.get(), 4);
}

#[binding_adapter]
fn set_wiped(field: &EditText, _count: u8) {
    field.set_text("");
}

#[test]
fn typed_text_is_put_back_when_another_setter_disturbs_it() {
    bind! { struct Wiped(count: u8 = 0, name: String = "Ada"); <EditText wiped={count} text<=>{late name} /> }
    let form = Wiped::inflate();
    type_in(form.root(), "Bo");
    form.set_count(1);
    frame::run();
    assert_eq!([form.root().text(), form.name()], ["Bo", "Ada"]);
}

#[test]
fn a_commit_with_nothing_typed_writes_nothing() {
    bind! { struct Price(price: f64 = 1.234); <EditText text<=>{late price with crate::support::cents()} /> }
    let form = Price::inflate();
    form.root().perform_submit();
    form.root().perform_leave();
    commit_edits();
    assert_eq!((form.price(), frame::is_pending()), (1.234, false));
}

#[test]
fn commit_edits_commits_those_of_every_binding() {
    let (one, other) = (Form::inflate(person("Ada")), Form::inflate(person("Bo")));
    type_in(&one.name, "Ann");
    type_in(&one.age, "x");
    type_in(&other.age, "7");
    commit_edits();
    assert_eq!((one.person().name.get().as_str(), other.person().age.get()), ("Ann", 7));
    assert!(one.has_refused_edits());
}

/// Reports the loss of the focus inside the setter, as GTK does for a field that is disabled.
#[binding_adapter]
fn set_closed(field: &EditText, is_closed: bool, _borrowed: &str) {
    if is_closed {
        field.perform_leave();
    }
}

#[test]
fn a_commit_during_a_frame_is_written_in_that_frame() {
    bind! {
        struct Closing(is_closed: bool = false, name: String = "Ada");
        <Column>
            <TextView id=label text={name} />
            <EditText id=field closed({is_closed}, {name}) text<=>{late name} />
        </Column>
    }
    let form = Closing::inflate();
    type_in(&form.field, "Bo");
    form.set_is_closed(true);
    frame::run();
    assert_eq!([form.name(), form.label.text()], ["Bo"; 2]);
}

#[test]
fn a_view_that_never_commits_writes_at_once_and_is_reported_once() {
    bind! { struct Tick(is_on: bool = false); <CheckBox checked<=>{late is_on} /> }
    let reports = Rc::new(RefCell::new(Vec::new()));
    let log = Rc::clone(&reports);
    let _handler = diagnostics::set_handler(move |report| log.borrow_mut().push(report.clone()));
    let (form, _quiet) = (Tick::inflate(), Form::inflate(person("Ada")));
    form.root().perform_click();
    assert!(form.is_on());
    frame::run();
    let [Diagnostic::NeverCommits { attribute, .. }] = reports.take()[..] else {
        panic!("expected one report");
    };
    assert_eq!((attribute.attribute, attribute.file), ("checked", file!()));
}
