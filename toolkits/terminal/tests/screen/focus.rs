use binding::toolkit::{Container, Position};
use binding_terminal::KeyCode::{BackTab, Char, Down, Enter, Left, Tab, Up};
use binding_terminal::TestTerminal;
use binding_views::AsView;
use binding_views::prelude::*;

use crate::support::*;

/// A title and three fields.
fn form() -> (Column, [EditText; 3]) {
    let [a, b, c] = ["aa", "bb", "cc"].map(field);
    (column_of(&[&label("title"), &a, &b, &c]), [a, b, c])
}

#[test]
fn focus_starts_on_the_first_field_and_wraps_round_both_ways() {
    let (root, [a, b, c]) = form();
    let mut terminal = TestTerminal::with_root(&root, 20, 9);
    assert!(terminal.is_focused(&a));
    assert!(terminal.press(Tab).is_focused(&b));
    assert!(terminal.press(Down).press(Tab).is_focused(&a));
    assert!(terminal.press(BackTab).is_focused(&c));
    assert!(terminal.press(Up).is_focused(&b));
}

#[test]
fn tab_skips_what_is_disabled_or_hidden() {
    let [first, disabled, hidden, within, last] = [""; 5].map(button);
    let group = row_of(&[&within]);
    let root = column_of(&[&first, &disabled, &hidden, &group, &last]);
    disabled.set_enabled(false);
    hidden.set_visible(false);
    group.set_enabled(false);
    let mut terminal = TestTerminal::with_root(&root, 20, 9);
    assert!(terminal.press(Tab).is_focused(&last));
    assert!(terminal.press(BackTab).is_focused(&first));
}

#[test]
fn enter_and_space_press() {
    let (agree, go) = (check_box("Agree"), button("Go"));
    let _click = go.on_click({
        let go = go.clone();
        move || go.set_text(&(go.text() + "!"))
    });
    let root = row_of(&[&agree, &go]);
    let mut terminal = TestTerminal::with_root(&root, 30, 1);
    assert_eq!(terminal.press(Char(' ')).text(), "[x] Agree [ Go ]");
    assert_eq!(terminal.press(Enter).text(), "[ ] Agree [ Go ]");
    assert_eq!(terminal.type_text("\t \nx").paste(" ").text(), "[ ] Agree [ Go!! ]");
    assert_eq!(terminal.cursor(), None);
}

#[test]
fn focus_and_cursor_survive_changes_elsewhere() {
    let (root, [a, b, _]) = form();
    let mut terminal = TestTerminal::with_root(&root, 20, 9);
    terminal.press(Tab).press(Left);
    root.insert_child(Position::new(0, None), &field("new").as_view());
    root.remove_child(2, &a.as_view());
    root.move_child(2, Position::new(0, None), &b.as_view());
    assert_eq!(terminal.type_text("-").text(), "b-b\nnew\ntitle\ncc");
    assert_eq!(terminal.cursor(), Some((2, 0)));
}

#[test]
fn focus_goes_on_to_the_next_view_or_else_back() {
    let losses: [fn(&Column, &EditText); 3] = [
        |_, view| view.set_enabled(false),
        |_, view| view.set_visible(false),
        |root, view| root.remove_child(2, &view.as_view()),
    ];
    for lose in losses {
        let (root, [a, b, c]) = form();
        let mut terminal = TestTerminal::with_root(&root, 20, 9);
        terminal.press(Tab);
        lose(&root, &b);
        assert!(terminal.is_focused(&c));
        lose(&root, &c);
        assert!(terminal.is_focused(&a));
        lose(&root, &a);
        assert_eq!(terminal.type_text("\tx").cursor(), None);
        assert_eq!(a.text(), "aa");
    }
}

#[test]
fn a_view_that_replaces_the_focused_one_takes_the_focus() {
    let (root, [a, b, _]) = form();
    let mut terminal = TestTerminal::with_root(&root, 20, 9);
    terminal.press(Tab);
    let replacement = button("new");
    root.remove_child(2, &b.as_view());
    root.insert_child(Position::new(2, Some(&a.as_view())), &replacement.as_view());
    assert!(terminal.is_focused(&replacement));
}

#[test]
fn a_form_that_is_enabled_again_has_its_focus_where_it_was() {
    let (root, [_, b, _]) = form();
    let mut terminal = TestTerminal::with_root(&root, 20, 9);
    terminal.press(Tab);
    root.set_enabled(false);
    assert!(!terminal.press(Tab).is_focused(&b));
    root.set_enabled(true);
    assert!(terminal.is_focused(&b));
}

#[test]
fn ctrl_c_and_a_listener_can_quit() {
    let exit = button("Exit");
    let _quit = exit.on_click(binding_terminal::quit);
    assert!(!TestTerminal::with_root(&exit, 9, 1).press(Char('c')).has_quit());
    assert!(TestTerminal::with_root(&exit, 9, 1).press(ctrl(Char('c'))).has_quit());
    assert!(TestTerminal::with_root(&exit, 9, 1).press(Enter).has_quit());
}
