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
