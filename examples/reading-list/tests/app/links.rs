//! The app's own files behind symbolic links whose targets are not there yet.

use std::fs;
use std::os::unix::fs::symlink;

use binding_terminal::KeyCode::Enter;

use crate::support::{BOOKS, Home, User};

#[test]
fn the_first_save_makes_the_targets_of_the_list_and_of_the_state() {
    let home = Home::empty();
    let links =
        [("books.json", "next"), ("next", "sync/new/b.json"), ("state.json", "sync/s.json")];
    links.iter().for_each(|(link, target)| symlink(target, home.path(link)).unwrap());
    home.run(|user| _ = user.edit("woolf").type_text("!").press(Enter));
    assert!(links.iter().all(|(link, _)| home.path(link).is_symlink()));
    assert!(fs::read_to_string(home.path("sync/new/b.json")).unwrap().contains('!'));
    assert!(home.path("sync/s.json").is_file());
}

#[test]
fn a_linked_data_folder_is_made_and_the_first_session_comes_back() {
    let home = Home::empty().with_data_in("data");
    symlink("sync/new", home.path("data")).unwrap();
    home.run(|user| _ = user.type_text("woolf"));
    home.run(|user| _ = user.sees("woolf"));
    assert!(home.path("data").is_symlink() && home.path("sync/new/state.json").is_file());
}

#[test]
fn a_loop_of_links_stays_and_the_edits_go_to_a_copy_in_a_linked_folder() {
    let home = Home::with(BOOKS).with_data_in("data");
    symlink("sync", home.path("data")).unwrap();
    let messages = home.run_for_messages(|user| {
        fs::remove_file(home.list()).unwrap();
        symlink(home.list(), home.list()).unwrap();
        user.edit("emma").type_text("!").press(Enter).wait_for("Not saved");
    });
    assert!(home.list().is_symlink());
    let (_, copy) = messages[0].split_once("the list with your changes is in ").unwrap();
    assert_eq!(fs::read_to_string(copy).unwrap(), BOOKS.replace("Emma", "Emma!"));
}
