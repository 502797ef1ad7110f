//! A form takes the edits that still wait in its fields.

use binding::prelude::*;
use binding::{Draft, Form, frame};
use binding_views::prelude::*;

use crate::trip::{StopModel, stop};

bind! {
    struct Field(value: String);
    <EditText text<=>{late value} />
}

bind! {
    struct Screen(stop: Draft<StopModel>);
    <Column>
        <include Field id=town value<=>{stop.town} />
        <EditText id=nights text<=>{late stop.nights} />
    </Column>
}

fn screen() -> Screen {
    Screen::inflate(Draft::new(&stop("Bern")))
}

#[test]
fn an_edit_that_waits_shows_its_error_when_it_commits() {
    let screen = screen();
    screen.town.root().perform_edit("");
    assert_eq!(screen.stop().checks().town.shown_error(), None);
    screen.town.root().perform_submit();
    assert_eq!(screen.stop().checks().town.shown_error().unwrap(), "required");
}

#[test]
fn a_submit_judges_the_edit_that_waits() {
    let screen = screen();
    screen.nights.perform_edit("31");
    assert!(!screen.stop().submit());
    screen.nights.perform_edit("30");
    assert!(screen.stop().submit());
    assert_eq!(screen.stop().nights.get(), 30);
}

#[test]
fn a_commit_takes_the_edit_that_waits_and_a_revert_wipes_it() {
    let screen = screen();
    screen.nights.perform_edit("3");
    screen.stop().commit();
    assert_eq!(screen.stop().original().nights.get(), 3);
    for typed in ["4", "x"] {
        screen.nights.perform_edit(typed);
        screen.stop().revert();
        frame::run();
        assert_eq!((screen.nights.text().as_str(), screen.stop().nights.get()), ("3", 3));
    }
}

#[test]
fn a_draft_is_changed_by_an_edit_that_waits_or_was_refused() {
    let screen = screen();
    let is_changed = LiveData::computed({
        let draft = screen.stop();
        move || draft.is_changed()
    });
    for field in [&screen.nights, screen.town.root()] {
        let before = field.text();
        assert!(!is_changed.get());
        field.perform_edit("x");
        assert!(is_changed.get());
        field.perform_leave();
        assert!(is_changed.get());
        field.perform_edit(&before);
        field.perform_leave();
    }
    screen.town.root().perform_edit("Thun");
    screen.stop().revert();
    frame::run();
    assert_eq!((screen.town.root().text().as_str(), is_changed.get()), ("Bern", false));
}

#[test]
fn text_that_waits_is_never_read_in_another_language_than_it_was_typed_in() {
    bind! {
        struct Prices(locale: &'static str = "de", own: f64 = 0.0, included: f64 = 0.0);
        <Column>
            <EditText id=field text<=>{late own with binding::number(locale)} />
            <include Field id=inner value<=>{included with binding::number(locale)} />
        </Column>
    }
    for has_frame in [true, false] {
        let prices = Prices::inflate();
        let fields = [&prices.field, prices.inner.root()];
        fields.iter().for_each(|field| field.perform_edit("1,500"));
        prices.set_locale("en");
        has_frame.then(frame::run);
        fields.iter().for_each(|field| field.perform_leave());
        frame::run();
        assert_eq!((prices.own(), prices.included()), (0.0, 0.0));
        assert_eq!(fields.map(EditText::text), ["0", "0"]);
    }
}
