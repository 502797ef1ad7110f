use std::time::Duration;

use binding::tasks::TestClock;
use binding_terminal::KeyCode::{Backspace, Char, Delete, Down, End, Home, Left, Right, Tab};
use binding_terminal::TestTerminal;

use crate::support::*;

#[test]
fn a_drag_selects_and_goes_on_past_the_edge() {
    let line = field("one two three");
    TestTerminal::with_root(&line, 20, 1).drag((7, 0), (3, 0)).press(Delete);
    assert_eq!(line.text(), "one three");

    let area = with(text_area("a\nb\nc\nd\ne"), |area| area.set_height(Some(2)));
    TestTerminal::with_root(&area, 9, 5).drag((1, 0), (1, 3)).press(Backspace);
    assert_eq!(area.text(), "a\ne");
}

#[test]
fn a_double_click_selects_a_word_and_two_slow_clicks_do_not() {
    let (clock, area) = (TestClock::install(), text_area("one\ntwo, three"));
    let mut terminal = TestTerminal::with_root(&area, 20, 3);
    terminal.click(1, 1).click(1, 1).type_text("2").click(4, 1);
    clock.advance(Duration::from_secs(1));
    assert_eq!(terminal.click(4, 1).type_text("-").text(), "one\n2, t-hree");
}

#[test]
fn what_is_cut_or_copied_can_be_pasted_in_another_field() {
    let (area, line) = (text_area("a\nb\nc"), field(""));
    let root = column_of(&[&area, &line]);
    let mut terminal = TestTerminal::with_root(&root, 20, 5);
    terminal.press(shift(Down)).press(shift(End)).press(alt('c')).press(Tab).press(ctrl(Char('v')));
    assert_eq!(line.text(), "a b");
    terminal.press(shift(Left)).press(ctrl(Char('x'))).press(Tab).press(alt('v'));
    assert_eq!((area.text().as_str(), line.text().as_str()), ("a\nbb\nc", "a "));
}

#[test]
fn a_secret_is_neither_copied_nor_cut() {
    let (secret, line) = (with(field("open sesame"), |it| it.set_secret(true)), field(""));
    let root = column_of(&[&secret, &line]);
    let mut terminal = TestTerminal::with_root(&root, 20, 2);
    terminal.press(alt('a')).press(alt('c')).press(alt('x')).press(Tab).press(alt('v'));
    assert_eq!((secret.text().as_str(), line.text().as_str()), ("open sesame", ""));
}

#[test]
fn the_programs_change_ends_the_selection() {
    let line = field("日本語");
    let mut terminal = TestTerminal::with_root(&line, 20, 1);
    terminal.press(Home).press(Right).press(shift(End));
    line.set_text("ab");
    assert_eq!(terminal.type_text("c").text(), "abc");
}
