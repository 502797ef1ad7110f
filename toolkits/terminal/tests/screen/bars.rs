use binding_terminal::KeyCode::{End, Home, Left, Right};
use binding_terminal::TestTerminal;
use binding_views::ProgressBar;

use crate::support::*;

#[test]
fn a_progress_bar_is_full_only_at_its_limit() {
    let bar = ProgressBar::default();
    let shown = [-5.0, f64::NAN, 50.0, 99.9, 100.0, 900.0].map(|value| {
        bar.set_value(value);
        render(&bar, 4, 1)
    });
    assert_eq!(shown, ["░░░░", "░░░░", "██░░", "███░", "████", "████"]);
}

#[test]
fn keys_move_a_slider() {
    let volume = slider(5.0);
    let mut terminal = TestTerminal::with_root(&volume, 11, 1);
    assert_eq!(terminal.press(Right).press(Right).press(Left).text(), "━━━━━━●────");
    assert_eq!(terminal.press(Home).text(), "●──────────");
    assert_eq!(terminal.press(End).text(), "━━━━━━━━━━●");
    volume.set_max(100.0);
    terminal.press(ctrl(Right));
    assert_eq!(volume.value(), 20.0);
}

#[test]
fn a_slider_follows_a_drag_that_leaves_it() {
    let volume = slider(0.0);
    let root = column_of(&[&row_of(&[&label("Vol"), &volume]), &field("")]);
    let mut terminal = TestTerminal::with_root(&root, 15, 3);
    terminal.click(7, 0);
    assert_eq!(volume.value(), 3.0);
    terminal.drag((7, 0), (12, 2));
    assert_eq!(volume.value(), 8.0);
    terminal.drag((12, 0), (0, 1)).drag((9, 1), (9, 0));
    assert_eq!(volume.value(), 0.0);
}

#[test]
fn neither_showing_a_slider_nor_touching_its_knob_changes_the_value() {
    let volume = slider(99.0);
    assert_eq!(TestTerminal::with_root(&volume, 4, 1).click(3, 0).text(), "━━━●");
    assert_eq!(volume.value(), 99.0);
}
