use std::fs;

use binding_terminal::KeyCode::{Char, Delete, Enter, Esc, Right, Tab};
use binding_terminal::{KeyEvent, KeyModifiers};

use crate::support::{BOOKS, Home, User};

#[test]
fn an_empty_data_folder_starts_with_samples_and_gets_a_file_with_the_first_book() {
    let home = Home::empty();
    home.run(|user| _ = user.sees("Middlemarch"));
    assert_eq!(fs::read_dir(home.path("")).unwrap().count(), 0);

    home.run(|user| {
        user.click_text("[ Add").type_text("Kim").press(Tab).press(Tab).type_text("Kipling");
        user.press(Enter).sees("Kim Kipling Unknown").wait_for("Saved");
    });
    let saved = fs::read_to_string(home.path("books.json")).unwrap();
    let kim =
        r#"{"title": "Kim", "author": {"firstName": null, "lastName": "Kipling"}, "year": null}"#;
    assert!(saved.contains("Middlemarch") && saved.ends_with(&format!(",\n    {kim}\n  ]\n}}\n")));
}

#[test]
fn a_form_with_a_mistake_says_so_and_stays() {
    let home = Home::with(BOOKS);
    home.run(|user| {
        user.click_text("[ Add").misses("needs a title").press(Enter).sees("needs a title");
        user.type_text("Kim").misses("needs a title");
        user.fill("Year", "19o1").sees("four digits").press(Enter).sees("New book");
    });
    assert_eq!(home.text(), BOOKS);
}

#[test]
fn a_renamed_book_moves_on_screen_but_not_in_the_file() {
    let home = Home::with(BOOKS);
    home.run(|user| {
        user.edit("persuasion").fill("Title", r#"A "<b>" \ {x}"#).press(Enter);
        user.sees("Shelf 4 books").sees("│ A ").misses("│ P ").sees(r#"A "<b>" \ {x} Jane"#);
    });
    assert_eq!(home.text(), BOOKS.replace("Persuasion", r#"A \"<b>\" \\ {x}"#));
}

#[test]
fn back_asks_before_it_discards_and_only_if_there_are_changes() {
    let home = Home::with(BOOKS);
    home.run(|user| {
        user.edit("emma").press(Esc).sees("1 of 4 books");
        user.press(Enter).type_text("!").press(Esc).sees("Discard changes?");
        user.press(Esc).misses("Discard changes?").sees("Emma!");
        user.click_text("[ Cancel").press(Enter).misses("Discard changes?").sees("Emma!");
        user.press(Esc).click_text("[ Discard").sees("Emma Jane Austen");
    });
    assert_eq!(home.text(), BOOKS);
}

#[test]
fn deleting_moves_on_to_a_neighbour_and_undo_restores_the_file() {
    let home = Home::with(BOOKS);
    home.run(|user| {
        user.click_text("Emma").click_text("[ Delete").sees("Deleted “Emma”").sees("3 books");
        user.press(Enter).sees("Deleted “Persuasion”").press(Enter).press(Enter);
        user.sees("No books yet").wait_for("Saved");
        assert_eq!(home.text(), "{\n  \"title\": \"Shelf\",\n  \"books\": [\n  ]\n}\n");
        (0..4).for_each(|_| _ = user.click_text("[ Undo"));
        user.misses("Undo");
    });
    assert_eq!(home.text(), BOOKS);
}

#[test]
fn the_question_keeps_the_keys_from_the_form_and_gives_the_focus_back() {
    let home = Home::with(BOOKS);
    home.run(|user| {
        user.edit("emma").press(Tab).type_text("1").press(Esc).type_text("2").press(Enter);
        user.type_text("3")
            .sees("Jane13")
            .press(Esc)
            .press(Right)
            .press(Enter)
            .sees("Emma Jane Austen");
    });
    assert_eq!(home.text(), BOOKS);
}

#[test]
fn the_shortcuts_that_are_shown_add_save_find_delete_and_quit() {
    let ctrl = |letter| KeyEvent::new(Char(letter), KeyModifiers::CONTROL);
    let home = Home::with(BOOKS);
    home.run(|user| {
        user.sees("Ctrl+N Add Ctrl+F Find Del Delete Ctrl+Q Quit");
        user.press(ctrl('n')).sees("Ctrl+S Save").type_text("Kim").press(ctrl('s')).sees("5 books");
        user.press(ctrl('f')).type_text("kim").press(Delete).sees("1 of 5 books");
        user.press(Enter).press(Delete).sees("Deleted “Kim”");
        assert!(user.press(ctrl('q')).has_quit());
    });
    assert_eq!(home.text(), BOOKS);
}
