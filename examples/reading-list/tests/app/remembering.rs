use std::fs;

use binding_terminal::KeyCode::{Down, Enter, Esc, Right};

use crate::support::{BOOKS, Home, User};

#[test]
fn the_search_the_selection_and_the_settings_come_back() {
    let home = Home::with(BOOKS);
    home.run(|user| {
        user.type_text("austen").press(Enter).press(Down);
        user.click_text("[ Settings").press(Right).press(Esc);
    });
    home.run(|user| {
        user.sees("2 of 4 books")
            .sees("Austen, Jane")
            .click_text("[ Edit")
            .sees("Title Persuasion");
    });
}

#[test]
fn a_form_that_was_open_comes_back_as_it_was_typed() {
    let home = Home::with(BOOKS);
    home.run(|user| _ = user.edit("emma").fill("Year", "18x"));
    assert_eq!(home.text(), BOOKS);
    home.run(|user| _ = user.sees("Year 18x").fill("Year", "1816").press(Enter));
    assert_eq!(home.text(), BOOKS.replace("1815", "1816"));
    home.run(|user| _ = user.misses("Edit book"));
}

#[test]
fn each_list_has_a_session_of_its_own() {
    let home = Home::empty();
    home.run(|user| _ = user.type_text("woolf"));
    fs::write(home.list(), BOOKS).unwrap();
    home.run(|user| _ = user.sees("Shelf 4 books").type_text("emma"));
    fs::remove_file(home.list()).unwrap();
    home.run(|user| _ = user.sees("woolf"));
}

#[test]
fn the_checked_in_state_of_version_1_opens() {
    let home = Home::with(BOOKS);
    let key = serde_json::to_string(&home.list()).unwrap();
    let state = include_str!("../files/state-1.json").replace("\"LIST\"", &key);
    fs::write(home.path("state.json"), state).unwrap();
    home.run(|user| {
        user.sees("Buch bearbeiten").press(Enter);
        user.sees("2 von 4 Büchern").sees("Emma Austen, Jane 1816");
    });
}

#[test]
fn a_damaged_or_newer_state_is_reported_and_kept_and_the_list_still_works() {
    for (state, cause) in [("{", "damaged"), (r#"{"format": 1, "version": 99}"#, "newer")] {
        let home = Home::with(BOOKS);
        fs::write(home.path("state.json"), state).unwrap();
        let messages = home.run_for_messages(|user| {
            user.sees(cause).edit("emma").type_text("!").press(Enter);
        });
        assert!(messages[0].contains(cause) && home.text().contains("Emma!"));
        assert_eq!(fs::read_to_string(home.path("state.json")).unwrap(), state);
    }
}
