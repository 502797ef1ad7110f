use binding_terminal::KeyCode::{Backspace, Char, Delete, End, Enter, Esc, Home, Left, Right};
use binding_terminal::{KeyEvent, KeyModifiers, TestTerminal};

use crate::support::*;

/// Presses `key` in a field whose text and cursor are given as `"ab|c"`.
fn after(before: &str, key: impl Into<KeyEvent>) -> String {
    let field = field(&before.replace('|', ""));
    field.set_cursor(before.find('|').unwrap());
    TestTerminal::with_root(&field, 40, 1).press(key);
    let mut text = field.text();
    text.insert(field.cursor(), '|');
    text
}

#[test]
fn typing_inserts_at_the_cursor() {
    assert_eq!(after("a|c", Char('b')), "ab|c");
    assert_eq!(after("a|c", KeyEvent::new(Char('B'), KeyModifiers::SHIFT)), "aB|c");
    assert_eq!(after("e|x", Char('\u{301}')), "e\u{301}|x");
}

#[test]
fn keys_with_no_meaning_change_nothing() {
    assert_eq!(after("a|c", ctrl(Char('g'))), "a|c");
    assert_eq!(after("a|c", Char('\u{9b}')), "a|c");
    assert_eq!(after("a|c", Esc), "a|c");
    assert_eq!(after("|a", Backspace), "|a");
    assert_eq!(after("a|", Delete), "a|");
}

#[test]
fn moving_and_deleting_go_by_graphemes() {
    for grapheme in ["e\u{301}", "日", "🇦🇹", "👩‍👩‍👧"] {
        assert_eq!(after(&format!("a{grapheme}|b"), Left), format!("a|{grapheme}b"));
        assert_eq!(after(&format!("a|{grapheme}b"), Right), format!("a{grapheme}|b"));
        assert_eq!(after(&format!("a{grapheme}|b"), Backspace), "a|b");
        assert_eq!(after(&format!("a|{grapheme}b"), Delete), "a|b");
    }
}

#[test]
fn word_and_line_keys_work() {
    assert_eq!(after("one tw|o", Home), "|one two");
    assert_eq!(after("o|ne two", End), "one two|");
    assert_eq!(after("one two|", ctrl(Left)), "one |two");
    assert_eq!(after("one two|", KeyEvent::new(Char('b'), KeyModifiers::ALT)), "one |two");
    assert_eq!(after("|one two", ctrl(Right)), "one |two");
    assert_eq!(after("one two|", ctrl(Char('w'))), "one |");
    assert_eq!(after("one t|wo", ctrl(Char('u'))), "|wo");
    assert_eq!(after("one t|wo", ctrl(Char('k'))), "one t|");
}

#[test]
fn a_paste_is_one_edit_on_one_line() {
    let (field, edits) = (field("<>"), label(""));
    let _count = field.on_edit({
        let edits = edits.clone();
        move |_| edits.set_text(&(edits.text() + "x"))
    });
    TestTerminal::with_root(&field, 40, 1).press(Left).paste("a\tb\r\nc\x07\n").type_text("!");
    assert_eq!(field.text(), "<a b c!>");
    assert_eq!(edits.text(), "xx");
}

#[test]
fn enter_submits_the_field() {
    let field = field("message");
    let _clear = field.on_submit({
        let field = field.clone();
        move || field.set_text("")
    });
    assert_eq!(TestTerminal::with_root(&field, 20, 1).press(Enter).text(), "");
}

#[test]
fn the_hint_shows_only_while_the_field_is_empty() {
    let field = field("");
    field.set_hint("Name");
    let mut terminal = TestTerminal::with_root(&field, 20, 1);
    assert_eq!((terminal.text().as_str(), terminal.cursor()), ("Name", Some((0, 0))));
    assert_eq!(terminal.type_text("A").text(), "A");
}

#[test]
fn a_secret_shows_neither_its_text_nor_its_shape() {
    let field = field("日e\u{301} b");
    field.set_secret(true);
    let mut terminal = TestTerminal::with_root(&field, 20, 1);
    assert_eq!((terminal.text().as_str(), terminal.cursor()), ("••••", Some((4, 0))));
    assert_eq!(terminal.press(ctrl(Left)).cursor(), Some((0, 0)));
}

#[test]
fn long_text_scrolls_only_when_the_cursor_would_leave() {
    let field = field("");
    let mut terminal = TestTerminal::with_root(&field, 5, 1);
    assert_eq!(terminal.type_text("abcdefgh").text(), "efgh");
    assert_eq!(terminal.press(Left).press(Left).text(), "efgh");
    assert_eq!(terminal.cursor(), Some((2, 0)));
    assert_eq!(terminal.press(Home).text(), "abcde");
    assert_eq!(terminal.press(End).press(Backspace).text(), "defg");
}

#[test]
fn wide_characters_take_two_cells_and_are_never_halved() {
    let field = field("日本語学");
    let mut terminal = TestTerminal::with_root(&field, 6, 1);
    assert_eq!((terminal.text().as_str(), terminal.cursor()), ("語学", Some((4, 0))));
    assert_eq!(terminal.resize(5, 1).press(Home).text(), "日本");
    assert_eq!(terminal.press(Right).press(Right).text(), "本語");
    assert_eq!(terminal.cursor(), Some((2, 0)));
}
