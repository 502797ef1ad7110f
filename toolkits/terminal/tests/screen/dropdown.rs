use binding_terminal::KeyCode::{Down, End, Enter, Esc, Left, PageUp, Right, Tab};
use binding_terminal::TestTerminal;

use crate::support::*;

#[test]
fn it_is_as_wide_as_its_widest_entry_and_shows_its_hint_for_no_entry() {
    let size = with(dropdown("S Medium"), |view| view.set_hint("Size"));
    assert_eq!(render(&size, 20, 1), "[ S      ▾ ]");
    size.set_selected(Some(1));
    assert_eq!([9, 3].map(|width| render(&size, width, 1)), ["[ Me… ▾ ]", "Med"]);
    size.set_selected(Some(2));
    assert_eq!(render(&size, 20, 1), "[ Size   ▾ ]");
}

#[test]
fn the_list_lies_over_the_layout_and_only_enter_chooses() {
    let size = dropdown("S M");
    let root = column_of(&[&size, &label("0123456789")]);
    let mut terminal = TestTerminal::with_root(&root, 12, 6);
    assert_eq!(
        terminal.press(Enter).press(Down).text(),
        "[ S ▾ ]\n┌─────┐789\n│ S   │\n│›M   │\n└─────┘"
    );
    assert_eq!(size.selected(), Some(0));
    assert_eq!(terminal.press(Enter).text(), "[ M ▾ ]\n0123456789");
}

#[test]
fn escape_tab_and_a_click_elsewhere_close_the_list_with_no_choice() {
    let (size, gift) = (dropdown("S M"), check_box("Gift"));
    let root = row_of(&[&size, &gift]);
    let mut terminal = TestTerminal::with_root(&root, 20, 6);
    let closed = terminal.text();
    assert_eq!(terminal.press(Enter).press(Down).press(Esc).text(), closed);
    assert_eq!(terminal.press(Enter).press(Down).click(9, 0).text(), closed);
    assert_eq!(terminal.press(Enter).press(Down).press(Tab).text(), closed);
    assert!(terminal.is_focused(&gift));
}

#[test]
fn the_mouse_opens_scrolls_and_chooses() {
    let letter = dropdown("a b c d e f g");
    let mut terminal = TestTerminal::with_root(&letter, 12, 5);
    assert_eq!(
        terminal.click(1, 0).wheel(1, 2, 1).text(),
        "[ a ▾ ]\n┌─────┐\n│ c   ┃\n│›d   │\n└─────┘"
    );
    assert_eq!(terminal.click(3, 2).text(), "[ c ▾ ]");
}

#[test]
fn the_list_opens_upwards_at_the_foot_of_the_screen_and_splits_no_wide_glyph() {
    let root =
        column_of(&[&label(&"日本語日本\n".repeat(4)), &row_of(&[&label(""), &dropdown("S M")])]);
    assert_eq!(
        TestTerminal::with_root(&root, 10, 5).press(Enter).text(),
        " ┌─────┐本\n │›S   │本\n │ M   │本\n └─────┘本\n [ S ▾ ]"
    );
}

#[test]
fn a_letter_goes_to_the_next_entry_that_starts_with_it() {
    let city = dropdown("Oslo Évora Rome évian");
    let mut terminal = TestTerminal::with_root(&city, 20, 9);
    terminal.type_text(" éé\n");
    assert_eq!(city.selected(), Some(3));
    terminal.type_text(" éx\n");
    assert_eq!(city.selected(), Some(1));
}

#[test]
fn paging_moves_through_a_long_list() {
    let letter = dropdown("a b c d e f g h");
    TestTerminal::with_root(&letter, 20, 7).press(Enter).press(End).press(PageUp).press(Enter);
    assert_eq!(letter.selected(), Some(4));
}

#[test]
fn left_and_right_choose_while_the_list_is_closed() {
    let size = dropdown("S M L");
    let mut terminal = TestTerminal::with_root(&size, 20, 9);
    assert_eq!(terminal.press(Left).press(Right).text(), "[ M ▾ ]");
    assert_eq!(terminal.press(Right).press(Right).text(), "[ L ▾ ]");
}

#[test]
fn the_open_list_follows_its_entries_and_closes_when_it_has_no_use() {
    let size = dropdown("S M L");
    let mut terminal = TestTerminal::with_root(&size, 20, 9);
    terminal.press(Enter).press(End);
    size.set_entries(&["S".to_owned()]);
    assert_eq!(terminal.text(), "[ S ▾ ]\n┌─────┐\n│›S   │\n└─────┘");
    size.set_enabled(false);
    assert_eq!(terminal.text(), "[ S ▾ ]");
    size.set_enabled(true);
    size.set_entries(&[]);
    assert_eq!(terminal.press(Enter).text(), "[  ▾ ]");
}
