use std::fs;

use binding_terminal::KeyCode::Enter;

use crate::support::{BOOKS, Home, User};

fn set_read_only(home: &Home) -> fs::Permissions {
    let before = home.list().metadata().unwrap().permissions();
    let mut permissions = before.clone();
    permissions.set_readonly(true);
    fs::set_permissions(home.list(), permissions).unwrap();
    before
}

#[test]
fn nothing_is_written_without_a_change() {
    let home = Home::with(BOOKS);
    home.run(|user| {
        // A save would make it anew.
        fs::remove_file(home.list()).unwrap();
        user.edit("emma").type_text(" ").press(Enter).sees("1 of 4 books").misses("Sav");
    });
    assert!(!home.list().exists());
}

#[test]
fn a_failed_save_is_shown_and_can_be_tried_again_with_the_edit_intact() {
    let home = Home::with(BOOKS);
    let writable = set_read_only(&home);
    home.run(|user| {
        user.edit("emma").type_text("!").press(Enter);
        user.wait_for("Not saved: the file is read-only").sees("Emma!");
        assert_eq!(home.text(), BOOKS);
        fs::set_permissions(home.list(), writable).unwrap();
        user.click_text("[ Try again").wait_for("Saved").misses("Not saved");
        assert_eq!(home.text(), BOOKS.replace("Emma", "Emma!"));
    });
}

#[test]
fn another_programs_change_is_not_overwritten_and_the_edits_go_to_a_copy() {
    let (home, theirs) = (Home::with(BOOKS), BOOKS.replace("1817", "1818"));
    let messages = home.run_for_messages(|user| {
        fs::write(home.list(), &theirs).unwrap();
        user.edit("emma").type_text("!").press(Enter).wait_for("another program has changed");
    });
    assert_eq!(home.text(), theirs);
    let (_, copy) = messages[0].split_once("the list with your changes is in ").unwrap();
    assert_eq!(fs::read_to_string(copy).unwrap(), BOOKS.replace("Emma", "Emma!"));
}

#[test]
fn quitting_in_the_middle_of_a_run_of_saves_loses_none() {
    let padded =
        BOOKS.replace("Shelf\"", &format!("Shelf\", \"pad\": \"{}\"", "x".repeat(4 << 20)));
    let home = Home::with(&padded);
    home.run(|user| {
        user.edit("emma").type_text("1").press(Enter);
        user.press(Enter).type_text("2").press(Enter);
        user.press(Enter).type_text("3").press(Enter).sees("Saving");
    });
    assert!(home.text() == padded.replace("Emma", "Emma123"));
}

#[cfg(unix)]
#[test]
fn a_save_replaces_the_file_whole_and_keeps_a_link_to_it() {
    let home = Home::empty();
    fs::write(home.path("real.json"), BOOKS).unwrap();
    std::os::unix::fs::symlink(home.path("real.json"), home.list()).unwrap();
    let reader = fs::File::open(home.list()).unwrap();
    home.run(|user| _ = user.edit("emma").type_text("!").press(Enter));
    assert!(home.list().is_symlink() && home.text().contains("Emma!"));
    assert_eq!(std::io::read_to_string(reader).unwrap(), BOOKS);
}
