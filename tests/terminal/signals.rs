//! Signals that end a program.

use std::fs;

use crate::notes::{start, start_after};

#[test]
fn a_signal_restores_the_terminal_and_lets_the_program_save() {
    for signal in ["TERM", "INT", "HUP", "QUIT"] {
        let (mut pty, process) = start("run");
        pty.send("draft").wait_for("draft");
        process.signal(signal);
        assert_eq!(pty.wait_for("saved <draft>").finish(), 0);
    }
}

#[test]
fn a_terminal_that_is_closed_lets_the_program_save() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("saved");
    let (mut pty, _) = start_after(&format!("export SAVE_TO='{}';", path.display()), "run");
    pty.send("draft").wait_for("draft");
    assert_eq!(pty.hang_up(), 0);
    assert_eq!(fs::read_to_string(path).unwrap(), "draft");
}

#[test]
fn a_signal_ends_only_the_run_that_it_came_in() {
    let (mut pty, process) = start("run wait run");
    process.signal("TERM");
    pty.wait_for("Step 2 waits").send("\n").wait_for("backs");
    pty.wait_until_idle();
    pty.send("again").wait_for("again");
    process.signal("TERM");
    assert_eq!(pty.wait_for("Step 3 saved <again>").finish(), 0);
}

#[test]
fn after_run_a_signal_kills_again() {
    for (signal, cause) in [("TERM", "Terminated"), ("INT", "Interrupt"), ("HUP", "Hangup")] {
        let (mut pty, process) = start("run wait");
        pty.send("\x03").wait_for("Step 2 waits");
        process.signal(signal);
        assert_eq!(pty.finish_by_signal(), cause);
    }
}

#[test]
fn a_handler_from_before_run_keeps_its_signal() {
    let (mut pty, process) = start("handle run");
    process.signal("TERM");
    pty.wait_for("1 handled").wait_until_idle();
    pty.send("alive").wait_for("alive");
    // The other signals are still looked after.
    process.signal("INT");
    assert_eq!(pty.wait_for("saved <alive>").finish(), 0);
}

#[test]
fn a_handler_from_during_run_keeps_its_signal_then_and_afterwards() {
    let (mut pty, process) = start("run wait run");
    pty.send("handle\r").wait_for("obeyed");
    process.signal("TERM");
    pty.wait_for("1 handled").wait_until_idle();
    pty.send("!").wait_for("!").send("\x03").wait_for("Step 2 waits");
    process.signal("TERM");
    pty.send("\n").wait_for("2 handled");
    process.signal("TERM");
    assert_eq!(pty.wait_for("3 handled").send("\x03").finish(), 0);
}

#[test]
fn a_handler_from_after_run_keeps_its_signal() {
    let (mut pty, process) = start("run handle wait run");
    pty.send("\x03").wait_for("Step 3 waits");
    process.signal("TERM");
    assert_eq!(pty.send("\n").wait_for("1 handled").send("\x03").finish(), 0);
}

#[test]
fn an_ignored_signal_stays_ignored() {
    let (mut pty, process) = start_after("trap '' TERM;", "run wait");
    process.signal("TERM");
    pty.wait_until_idle();
    pty.send("alive").wait_for("alive").send("\x03").wait_for("Step 2 waits");
    process.signal("TERM");
    assert_eq!(pty.send("\n").finish(), 0);
}

#[test]
fn a_stuck_program_is_killed_with_its_terminal_restored() {
    let (mut pty, process) = start("run");
    pty.send("hang\r").wait_for("Hanging");
    process.signal("TERM");
    assert_eq!(pty.finish_by_signal(), "Terminated");
}
