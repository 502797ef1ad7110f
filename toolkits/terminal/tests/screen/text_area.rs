use binding_terminal::KeyCode::{
    Backspace, Char, Down, End, Enter, Home, PageDown, PageUp, Right, Up,
};
use binding_terminal::TestTerminal;

use crate::support::*;

fn numbers(count: usize) -> String {
    (0..count).map(|n| n.to_string()).collect::<Vec<_>>().join("\n")
}

#[test]
fn it_wraps_between_words_and_never_halves_a_glyph() {
    assert_eq!(render(&text_area("one two three\n\n\ta"), 9, 5), "one two\nthree\n\n    a");
    assert_eq!(render(&text_area("日本語学e\u{301}"), 6, 3), "日本\n語学e\u{301}");
    assert_eq!(render(&with(text_area(""), |area| area.set_hint("Say more")), 6, 3), "Say\nmore");
}

#[test]
fn it_asks_for_four_rows_and_takes_spare_room() {
    let area = text_area("a");
    assert_eq!(render(&column_of(&[&area, &label("end")]), 9, 7), "a\n\n\n\n\n\nend");
    let top = with(column_of(&[&area, &label("end")]), |it| {
        it.set_vertical_align(Some(binding_views::Align::Start))
    });
    assert_eq!(render(&top, 9, 7), "a\n\n\n\nend");
}

#[test]
fn up_and_down_keep_the_column_through_short_and_wide_rows() {
    let area = text_area("abcde f\n日本語\nabcde");
    area.set_cursor(3);
    let mut terminal = TestTerminal::with_root(&area, 7, 5);
    let cursors = [Down, Down, Down, Up, Up, Up].map(|key| terminal.press(key).cursor().unwrap());
    assert_eq!(cursors, [(1, 1), (2, 2), (3, 3), (2, 2), (1, 1), (3, 0)]);
}

#[test]
fn home_and_end_go_by_rows_and_the_emacs_keys_by_lines() {
    let area = text_area("abcdefgh\r\nij");
    let mut terminal = TestTerminal::with_root(&area, 6, 4);
    assert_eq!((terminal.press(End).cursor(), area.cursor()), (Some((5, 0)), 5));
    assert_eq!(terminal.press(Home).press(ctrl(Char('e'))).cursor(), Some((3, 1)));
    terminal
        .press(ctrl(Char('k')))
        .press(ctrl(End))
        .press(Enter)
        .type_text("k")
        .press(ctrl(Char('u')));
    assert_eq!(area.text(), "abcdefghij\n");
}

#[test]
fn pages_the_wheel_and_the_bar_scroll_and_a_key_brings_the_cursor_back() {
    let area = text_area(&numbers(30));
    let mut terminal = TestTerminal::with_root(&area, 4, 3);
    assert_eq!(terminal.text(), "0  █\n1  │\n2  │");
    assert_eq!(terminal.press(PageDown).press(PageDown).press(PageUp).find("2"), Some((0, 0)));
    assert_eq!(terminal.wheel(0, 0, 2).find("8"), Some((0, 0)));
    assert_eq!(terminal.cursor(), None);
    assert_eq!(terminal.drag((3, 0), (3, 2)).text(), "27 │\n28 │\n29 █");
    assert_eq!(terminal.type_text("x").find("x2"), Some((0, 0)));
    assert_eq!(terminal.click(2, 1).type_text("y").find("3y"), Some((0, 1)));
}

#[test]
fn the_cursor_stays_in_sight_in_an_area_taller_than_its_scroll_view() {
    let area = with(text_area(&numbers(30)), |area| area.set_height(Some(20)));
    let pane = scroll_view_of(&[&label("top"), &area]);
    let mut terminal = TestTerminal::with_root(&pane, 9, 4);
    for n in 1..30 {
        let cursor = terminal.press(Down).cursor();
        assert_eq!(cursor, Some(terminal.find(&n.to_string()).unwrap()));
    }
}

#[test]
fn control_characters_are_kept_and_never_shown() {
    let area = text_area("a\x1b[2J\r\n\tb\rc");
    let mut terminal = TestTerminal::with_root(&area, 12, 3);
    assert_eq!(terminal.type_text(">").text(), ">a\u{fffd}[2J\n    b\u{fffd}c");
    terminal.press(alt('a')).press(alt('x')).press(alt('v'));
    assert_eq!(area.text(), ">a\x1b[2J\r\n\tb\rc");
}

#[test]
fn long_texts_can_be_edited_at_either_end() {
    for text in [numbers(10_000), "word ".repeat(40_000), "x".repeat(200_000)] {
        let area = text_area(&text);
        let mut terminal = TestTerminal::with_root(&area, 40, 5);
        assert_eq!(terminal.type_text("<<").find("<<"), Some((0, 0)));
        assert!(terminal.press(ctrl(End)).type_text(">").find(">").is_some());
        assert!(area.text() == format!("<<{text}>"));
    }
}

#[test]
fn it_works_at_any_size() {
    for (width, height) in [(0, 0), (1, 1), (2, 1), (1, 3), (0, 3), (3, 0)] {
        let area = text_area("日\tb\nc");
        let mut terminal = TestTerminal::with_root(&area, width, height);
        terminal.press(Right).press(Backspace).press(PageDown).wheel(0, 0, 1).click(0, 0);
        terminal.press(ctrl(End)).type_text("!").resize(9, 3);
        assert_eq!(terminal.text(), "    b\nc!", "{width} by {height}");
    }
}
