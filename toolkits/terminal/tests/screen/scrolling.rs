use binding_terminal::KeyCode::{PageDown, PageUp, Tab};
use binding_terminal::TestTerminal;

use crate::support::*;

#[test]
fn the_focused_view_stays_in_sight() {
    let root = column_of(&[&field("a"), &field("b"), &field("c"), &field("d")]);
    let mut terminal = TestTerminal::with_root(&root, 9, 2);
    assert_eq!(terminal.press(Tab).text(), "a\nb");
    assert_eq!(terminal.press(Tab).text(), "b\nc");
    assert_eq!(terminal.resize(9, 1).text(), "c");
    assert_eq!(terminal.resize(9, 9).text(), "a\nb\nc\nd");
}

#[test]
fn the_focused_view_stays_in_sight_when_content_above_it_grows() {
    let log = label("");
    let root = column_of(&[&log, &field("input")]);
    let mut terminal = TestTerminal::with_root(&root, 9, 2);
    assert_eq!(terminal.cursor(), Some((5, 1)));
    log.set_text(&("line\n".repeat(70_000) + "last"));
    assert_eq!(terminal.text(), "last\ninput");
}

#[test]
fn paging_reaches_all_content_and_typing_comes_back() {
    let root = column_of(&[&field("a"), &label("1\n2\n3\n4\n5")]);
    let mut terminal = TestTerminal::with_root(&root, 9, 3);
    assert_eq!(terminal.press(PageDown).text(), "2\n3\n4");
    assert_eq!(terminal.cursor(), None);
    assert_eq!(terminal.press(PageDown).press(PageDown).text(), "3\n4\n5");
    assert_eq!(terminal.press(PageUp).text(), "1\n2\n3");
    assert_eq!(terminal.type_text("b").text(), "ab\n1\n2");
}
