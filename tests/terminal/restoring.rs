use crate::pty::Pty;

/// Starts the program, and presses the button with that label.
fn press(label: &str) -> Pty {
    let mut pty = Pty::start("terminal_faults", "harmless");
    let button = format!("[ {label} ]");
    let row = pty.screen().rows(0, 80).position(|row| row.starts_with(&button)).unwrap();
    pty.click(0, row.try_into().unwrap());
    pty
}

#[test]
fn quit_returns_to_a_program_that_can_read_its_input_again() {
    let mut pty = press("Quit");
    pty.wait_for("Last words?").send("farewell\n");
    assert_eq!(pty.finish(), 0);
    assert!(pty.screen().contents().contains("You said farewell"));
}

#[test]
fn a_panic_restores_the_terminal_and_leaves_its_message() {
    let mut pty = press("Panic");
    assert_eq!(pty.finish(), 101);
    assert!(pty.screen().contents().contains("\nthe listener failed"));
}

#[test]
fn a_panic_on_another_thread_leaves_the_layout_running_and_keeps_its_message() {
    let mut pty = press("Panic elsewhere");
    pty.wait_for("the worker is gone").wait_for("harmless");
    assert!(pty.screen().alternate_screen());
    pty.send("\x03").wait_for("Last words?").send("\n");
    assert_eq!(pty.finish(), 0);
    assert!(pty.screen().contents().contains("\nthe worker failed"));
}

#[test]
fn diagnostics_are_printed_once_the_terminal_is_restored() {
    let mut pty = press("Cycle");
    pty.wait_for("cycling");
    assert!(!pty.screen().contents().contains("faults.rs"));
    pty.send("\x03").wait_for("Last words?").send("\n");
    assert_eq!(pty.finish(), 0);
    assert!(pty.screen().contents().replace('\n', "").contains("faults.rs"));
}

#[test]
fn a_second_run_at_the_same_time_is_refused() {
    let mut pty = press("Run again");
    pty.wait_for("already showing a layout");
    assert!(pty.screen().alternate_screen());
    pty.send("\x03").wait_for("Last words?");
}

#[test]
fn an_escape_sequence_in_bound_text_does_not_act() {
    let pty = Pty::start("terminal_faults", "harmless");
    assert!(pty.screen().alternate_screen());
    assert!(pty.screen().contents().contains("[?1049l"));
}
