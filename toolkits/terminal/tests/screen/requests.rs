//! What a layout asks of the screen, and what it hears from it.

use binding::prelude::*;
use binding_terminal::{KeyCode, TestTerminal};
use binding_views::prelude::*;

use crate::support::{ctrl, dropdown};

#[test]
fn escape_goes_back_unless_it_closes_a_list() {
    let (view, backs) = (dropdown("a b"), ObservableField::new(0));
    let _listener = window().on_back({
        let backs = backs.clone();
        move || backs.update(|count| *count += 1)
    });
    let mut terminal = TestTerminal::with_root(&view, 10, 5);
    terminal.press(KeyCode::Enter).press(KeyCode::Esc);
    assert_eq!(backs.get(), 0);
    terminal.press(KeyCode::Esc);
    assert_eq!((backs.get(), terminal.has_quit()), (1, false));
}

#[test]
fn a_listener_can_refuse_ctrl_c() {
    let (view, saved) = (TextView::default(), ObservableField::new(false));
    let _listener = window().on_close_request({
        let saved = saved.clone();
        move || saved.get()
    });
    let mut terminal = TestTerminal::with_root(&view, 10, 5);
    assert!(!terminal.press(ctrl(KeyCode::Char('c'))).has_quit());
    saved.set(true);
    assert!(terminal.press(ctrl(KeyCode::Char('c'))).has_quit());
}

#[test]
fn a_task_can_quit_with_no_input() {
    let (view, scope) = (TextView::default(), TaskScope::new());
    let mut terminal = TestTerminal::with_root(&view, 10, 5);
    assert!(!terminal.has_quit());
    scope.spawn(async { quit() });
    assert!(terminal.has_quit());
}

bind! {
    struct Form(asking: bool = false);

    <Column>
        <EditText id=first />
        <EditText id=second autofocus=true on_submit={|| first.request_focus()} />
        <Row visible={asking} autofocus={asking} padding=1>
            <TextView text="Sure?" />
            <Button id=no text="No" />
        </Row>
    </Column>
}

#[test]
fn a_layout_can_ask_for_the_focus() {
    let binding = Form::inflate();
    let mut terminal = TestTerminal::new(&binding, 20, 5);
    assert!(terminal.is_focused(&binding.second));
    assert!(terminal.press(KeyCode::Enter).is_focused(&binding.first));
    binding.set_asking(true);
    assert!(terminal.is_focused(&binding.no));
    assert!(terminal.press(KeyCode::Tab).is_focused(&binding.first));
}

#[test]
fn one_value_pads_every_side() {
    let binding = Form::inflate();
    binding.set_asking(true);
    assert_eq!(TestTerminal::new(&binding, 20, 9).text(), "\n\n\n Sure?[ No ]");
}
