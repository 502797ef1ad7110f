use binding_terminal::KeyCode::{Down, End, PageDown, Tab, Up};
use binding_terminal::TestTerminal;
use binding_views::ScrollView;

use crate::support::*;

fn numbers() -> ScrollView {
    scroll_view_of(&[&label("1\n2\n3\n4\n5\n6")])
}

#[test]
fn it_shrinks_so_that_its_neighbours_stay_on_screen() {
    let root = column_of(&[&label("top"), &numbers(), &button("Ok")]);
    assert_eq!(render(&root, 6, 4), "top\n1    ┃\n2    │\n[ Ok ]");
    assert_eq!(render(&root, 6, 20), "top\n1\n2\n3\n4\n5\n6\n[ Ok ]");
}

#[test]
fn text_wraps_clear_of_the_bar() {
    assert_eq!(render(&scroll_view_of(&[&label("abcdefghi")]), 4, 2), "abc█\ndef│");
}

#[test]
fn with_nothing_to_focus_inside_it_takes_the_focus_while_it_overflows() {
    let (text, ok) = (numbers(), button("Ok"));
    let root = column_of(&[&ok, &text]);
    let mut terminal = TestTerminal::with_root(&root, 6, 3);
    assert_eq!(terminal.press(Tab).press(Down).text(), "[ Ok ]\n2    █\n3    │");
    assert_eq!(terminal.press(End).press(Up).text(), "[ Ok ]\n4    │\n5    █");
    assert!(terminal.press(Down).press(Down).is_focused(&ok));
    assert!(terminal.press(Tab).resize(6, 20).is_focused(&ok));
}

#[test]
fn the_focus_is_followed_through_nested_scroll_views() {
    let inner = scroll_view_of(&[&field("b"), &field("c"), &field("d")]);
    inner.set_height(Some(2));
    let root = scroll_view_of(&[&field("a"), &inner, &field("e")]);
    let mut terminal = TestTerminal::with_root(&root, 5, 2);
    assert_eq!(terminal.type_text("\t\t\t!").text(), "c  ││\nd! ┃┃");
    assert_eq!(terminal.cursor(), Some((2, 1)));
}

#[test]
fn the_wheel_scrolls_what_is_under_it_and_then_what_is_round_that() {
    let inner = with(numbers(), |view| view.set_height(Some(3)));
    let root = column_of(&[&field("a"), &inner, &label("end")]);
    let mut terminal = TestTerminal::with_root(&root, 3, 4);
    assert_eq!(terminal.wheel(0, 1, 2).text(), "a\n4 │\n5 │\n6 ┃");
    assert_eq!(terminal.wheel(0, 1, 1).text(), "4 │\n5 │\n6 ┃\nend");
}

#[test]
fn paging_from_a_field_outside_scrolls_it() {
    let root = column_of(&[&field("a"), &numbers()]);
    let mut terminal = TestTerminal::with_root(&root, 3, 4);
    assert_eq!(terminal.press(PageDown).type_text("b").text(), "ab\n3 │\n4 ┃\n5 │");
}

#[test]
fn the_bar_can_be_clicked_and_dragged() {
    let root = numbers();
    let mut terminal = TestTerminal::with_root(&root, 3, 3);
    assert_eq!(terminal.click(2, 2).text(), "4 │\n5 │\n6 █");
    assert_eq!(terminal.drag((2, 2), (0, 0)).text(), "1 █\n2 │\n3 │");
}

#[test]
fn a_click_reaches_what_is_shown_and_not_what_is_scrolled_away() {
    let boxes = ["a", "b", "c"].map(check_box);
    let list = scroll_view_of(&[&boxes[0], &boxes[1], &boxes[2]]);
    let root = column_of(&[&label("top"), &list]);
    TestTerminal::with_root(&root, 9, 3).wheel(0, 1, 1).click(1, 0).click(1, 2);
    assert_eq!(boxes.map(|view| view.checked()), [false, false, true]);
}

#[test]
fn it_keeps_its_place_while_hidden() {
    let text = numbers();
    let root = column_of(&[&text]);
    let mut terminal = TestTerminal::with_root(&root, 3, 2);
    let scrolled = terminal.press(End).text();
    text.set_visible(false);
    assert_eq!(terminal.text(), "");
    text.set_visible(true);
    assert_eq!(terminal.text(), scrolled);
}
