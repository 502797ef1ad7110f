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

#[test]
fn a_click_on_a_text_lands_on_its_first_occurrence_even_after_wide_glyphs() {
    let (first, second) = (check_box("Agree"), check_box("Agree"));
    let root = column_of(&[&row_of(&[&label("利用規約に同意する"), &first]), &second]);
    let mut terminal = TestTerminal::with_root(&root, 40, 5);
    assert_eq!((terminal.find("Agree"), terminal.find("Refuse")), (Some((23, 0)), None));
    terminal.click_text("Agree");
    assert!(first.checked() && !second.checked());
}

#[test]
#[should_panic(expected = "\"Send\" is not on the screen:\n[ Save ]")]
fn a_click_on_a_text_that_is_not_there_shows_the_screen() {
    TestTerminal::with_root(&button("Save"), 20, 1).click_text("Send");
}
