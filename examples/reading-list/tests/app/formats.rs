use std::fs;

use binding_terminal::KeyCode::Enter;

use crate::support::{BOOKS, Home, User};

const ODD: &str = include_str!("../files/odd.json");

/// The list opens when it is written this way, and an edit is saved the same way.
fn survives(write: impl Fn(&str) -> Vec<u8>) {
    let home = Home::with(write(BOOKS));
    home.run(|user| {
        user.sees("Émile Jean-Jacques Rousseau 1762");
        user.edit("emma").fill("Title", "Emmá").press(Enter);
    });
    assert_eq!(fs::read(home.list()).unwrap(), write(&BOOKS.replace("Emma", "Emmá")));
}

fn windows_1252(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1252.encode(text).0.into_owned()
}

#[test]
fn a_byte_order_mark_is_kept() {
    survives(|text| format!("\u{feff}{text}").into());
}

#[test]
fn utf16_is_kept_in_either_order_with_or_without_a_mark() {
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        for mark in ["\u{feff}", ""] {
            survives(|text| format!("{mark}{text}").encode_utf16().flat_map(bytes).collect());
        }
    }
}

#[test]
fn windows_1252_is_kept() {
    survives(windows_1252);
}

#[test]
fn crlf_is_kept() {
    survives(|text| text.replace('\n', "\r\n").into());
}

#[test]
fn a_year_that_is_a_number_stays_one() {
    let numbers = BOOKS.replace("\"1815\"", "1815");
    let home = Home::with(&numbers);
    home.run(|user| _ = user.sees("Austen 1815").edit("emma").fill("Year", "0816").press(Enter));
    assert_eq!(home.text(), numbers.replace("1815", "816"));
}

#[test]
fn a_code_page_is_announced_and_takes_letters_that_it_lacks() {
    let home = Home::with(windows_1252(BOOKS));
    home.run(|user| _ = user.sees("Windows-1252").edit("emma").fill("Title", "Łódź").press(Enter));
    let expected = windows_1252(&BOOKS.replace("Emma", r"\u0141ód\u017a"));
    assert_eq!(fs::read(home.list()).unwrap(), expected);
}

#[test]
fn a_code_page_that_would_pass_for_utf8_is_saved_as_utf8() {
    let home = Home::with(windows_1252(BOOKS));
    home.run(|user| _ = user.edit("emile").fill("Title", "Gruß“").press(Enter));
    assert_eq!(home.text(), BOOKS.replace("Émile", "Gruß“"));
}

#[test]
fn an_edit_leaves_unknown_keys_their_order_odd_numbers_and_odd_years_alone() {
    let home = Home::with(ODD);
    home.run(|user| {
        user.sees("Hamlet Will Shakespeare c. 1600").sees("1984 George Orwell 1949");
        user.edit("hamlet").fill("First name", "William").press(Enter);
        user.edit("zadig").fill("Title", "Candide").press(Enter);
    });
    assert_eq!(home.text(), ODD.replace("Will", "William").replace("Zadig", "Candide"));
}

#[test]
fn a_value_can_be_given_to_whatever_was_missing_null_or_in_one_piece() {
    let author = r#""author": {"firstName": "Jo", "lastName": null}"#;
    for (book, expected) in [
        ("null", format!("{{{author}}}")),
        ("{}", format!("{{{author}}}")),
        (r#"{"author": null}"#, format!("{{{author}}}")),
        ("{\n \"a\": 1\n}", format!("{{\n \"a\": 1,\n {author}\n}}")),
        (r#"{"author": "Bo"}"#, r#"{"author": {"firstName": "Jo", "lastName": "Bo"}}"#.into()),
        (r#"{"\u0061uthor": {}}"#, r#"{"\u0061uthor": {"firstName": "Jo"}}"#.into()),
    ] {
        let home = Home::with(format!(r#"{{"books": [{book}]}}"#));
        home.run(|user| _ = user.edit("").fill("First name", "Jo").press(Enter));
        assert_eq!(home.text(), format!(r#"{{"books": [{expected}]}}"#));
    }
}

#[test]
fn a_list_with_no_books_in_any_form_takes_a_first_one() {
    for list in ["", "{}", r#"{"title": null, "books": null}"#, r#"{"a": 1, "books": [ ]}"#] {
        let home = Home::with(list);
        home.run(|user| {
            user.sees("Reading List 0 books").click_text("[ Add").type_text("Kim").press(Enter);
        });
        let saved: serde_json::Value = serde_json::from_str(&home.text()).unwrap();
        assert_eq!(saved["books"][0]["title"], "Kim");
    }
}
