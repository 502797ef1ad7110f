use binding_terminal::TestTerminal;

use crate::support::*;

#[test]
fn a_click_focuses_and_presses() {
    let agree = check_box("Agree");
    let root = column_of(&[&field(""), &row_of(&[&label("Terms"), &agree])]);
    assert!(TestTerminal::with_root(&root, 30, 5).click(14, 1).is_focused(&agree));
    assert!(agree.checked());
}

#[test]
fn a_click_beside_a_view_or_on_a_disabled_one_does_nothing() {
    let (name, enabled, disabled) = (field(""), check_box("a"), check_box("b"));
    disabled.set_enabled(false);
    let root = column_of(&[&name, &enabled, &disabled]);
    let mut terminal = TestTerminal::with_root(&root, 30, 5);
    assert!(terminal.click(5, 1).click(1, 2).click(1, 4).is_focused(&name));
    assert!(!enabled.checked() && !disabled.checked());
}

#[test]
fn a_click_in_a_field_puts_the_cursor_there() {
    let name = field("a日b");
    let root = row_of(&[&button("x"), &name]);
    TestTerminal::with_root(&root, 30, 1).click(8, 0).type_text("-").click(29, 0).type_text("!");
    assert_eq!(name.text(), "a-日b!");
}

#[test]
fn a_click_allows_for_scrolling() {
    let name = field("abcdefgh");
    let root = column_of(&[&label("1\n2\n3"), &name]);
    let mut terminal = TestTerminal::with_root(&root, 5, 2);
    assert_eq!(terminal.text(), "3\nefgh");
    terminal.click(1, 1).type_text("-");
    assert_eq!(name.text(), "abcde-fgh");
}
