use binding_terminal::KeyCode::{Down, End, Enter, Esc, Right, Tab};

use crate::support::{BOOKS, Home, User};

#[test]
fn books_stand_under_their_letters_with_unknown_for_what_is_missing() {
    Home::with(BOOKS).run(|user| {
        user.sees("Shelf 4 books").sees("Beowulf Unknown Unknown");
        let screen = user.text();
        let rows = screen.lines().filter_map(|line| line.trim().strip_prefix('│'));
        let starts: Vec<_> = rows.filter_map(|row| row.split_whitespace().next()).take(7).collect();
        assert_eq!(starts, ["B", "Beowulf", "E", "Émile", "Emma", "P", "Persuasion"]);
    });
}

#[test]
fn a_title_that_is_too_long_for_its_row_ends_in_an_ellipsis() {
    let list = format!(r#"{{"books": [{{"title": "{}", "year": 1759}}]}}"#, "Shandy".repeat(20));
    Home::with(list).run(|user| _ = user.sees("… Unknown 1759"));
}

#[test]
fn a_search_ignores_case_accents_and_order_and_esc_clears_it() {
    Home::with(BOOKS).run(|user| {
        user.type_text("EM").sees("2 of 4 books").sees("Émile").misses("Beowulf").misses("│ B ");
        user.press(Esc).sees("Shelf 4 books");
        user.type_text("austen, jane 1817").sees("1 of 4 books").sees("Persuasion");
        user.type_text("x").sees("No book matches");
    });
}

#[test]
fn a_selected_book_that_the_search_hides_cannot_be_deleted() {
    let home = Home::with(BOOKS);
    home.run(|user| {
        user.click_text("Beowulf").click_text("Search by").type_text("emma");
        user.click_text("[ Delete").sees("1 of 4 books");
    });
    assert_eq!(home.text(), BOOKS);
}

#[test]
fn the_settings_turn_names_round_and_change_the_language_at_once() {
    Home::with(BOOKS).run(|user| {
        user.sees("Emma Jane Austen").click_text("[ Settings").press(Right);
        user.press(Tab).press(End).sees("Einstellungen").sees("Nachname, Vorname").press(Esc);
        user.sees("Emma Austen, Jane").sees("4 Bücher").sees("Beowulf Unbekannt");
    });
}

#[test]
fn the_last_of_many_books_can_be_reached_and_is_in_sight_after_its_form() {
    let books: Vec<_> = (0..20_000).map(|n| format!(r#"{{"title": "Book {n:05}"}}"#)).collect();
    Home::with(format!(r#"{{"books": [{}]}}"#, books.join(","))).run(|user| {
        user.press(Down).press(End).press(Enter).sees("Title Book 19999");
        user.press(Esc).sees("Book 19999").misses("Book 00000");
        user.press(Enter).sees("Title Book 19999");
    });
}
