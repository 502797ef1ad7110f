//! Stopping and continuing, under an interactive shell.

use std::time::{Duration, Instant};
use std::{fs, thread};

use portable_pty::CommandBuilder;

use crate::notes::{self, Process};
use crate::program;
use crate::pty::{PATIENCE, Pty};

/// Gives a shell a command line in which `$NOTES` is the program, and types into that.
fn job(line: &str) -> (Pty, Process) {
    let mut shell = CommandBuilder::new("bash");
    shell.args(["--norc", "--noprofile", "-i"]);
    shell.env("NOTES", program::path("terminal_signals"));
    for (name, value) in [("PS1", "ready> "), ("HISTFILE", ""), ("LC_ALL", "C"), ("TERM", "xterm")]
    {
        shell.env(name, value);
    }
    let mut pty = Pty::spawn(shell);
    let process = Process::shown_in(pty.wait_for("ready>").send(line).send("\n"));
    pty.send("draft").wait_for("draft");
    (pty, process)
}

fn wait_until_stopped(process: &Process) {
    let (status, deadline) = (format!("/proc/{}/status", process.0), Instant::now() + PATIENCE);
    while !fs::read_to_string(&status).unwrap().contains("(stopped)") {
        assert!(Instant::now() < deadline, "it never stopped");
        thread::sleep(Duration::from_millis(10));
    }
}

#[track_caller]
fn assert_is_suspended(pty: &mut Pty, process: &Process) {
    wait_until_stopped(process);
    pty.wait_until(|screen| !screen.alternate_screen() && !screen.hide_cursor());
    assert_eq!(pty.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    pty.send("echo $((6 * 7))!\n").wait_for("42!");
}

/// Checks that the layout is drawn whole and takes keys and the mouse, and ends the program.
#[track_caller]
fn assert_works(pty: &mut Pty) {
    pty.wait_until(|screen| screen.contents().starts_with("draft") && screen.bracketed_paste());
    assert!(pty.screen().alternate_screen());
    assert_ne!(pty.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    pty.send("\x1b[D-").wait_for("draf-t").send("\x03").wait_for("saved <draf-t>");
}

#[test]
fn ctrl_z_suspends_and_fg_brings_the_layout_back_at_its_new_size() {
    // In a script, the shell waits for the script and not for the program.
    for line in ["$NOTES run", "sh -c '$NOTES run; true'"] {
        let (mut pty, process) = job(line);
        assert_is_suspended(pty.send("\x1a"), &process);
        assert_works(pty.resize(50, 12).send("fg\n").wait_for("50 by 12."));
    }
}

#[test]
fn sigtstp_suspends_like_ctrl_z() {
    let (mut pty, process) = job("$NOTES run");
    process.signal("TSTP");
    assert_is_suspended(&mut pty, &process);
    assert_works(pty.send("fg\n"));
}

#[test]
fn in_the_background_it_keeps_off_the_terminal_until_fg() {
    for signal in ["TSTP", "STOP"] {
        let (mut pty, process) = job("$NOTES run");
        process.signal(signal);
        pty.wait_for("Stopped").send("bg\n").wait_until(|screen| !screen.alternate_screen());
        pty.send("echo $((1 + 1))!\n").wait_for("2!");
        assert_is_suspended(&mut pty, &process);
        assert_works(pty.send("fg\n"));
    }
}

#[test]
fn after_sigstop_and_the_shells_use_of_the_terminal_it_redraws_and_works() {
    let (mut pty, process) = job("$NOTES run");
    process.signal("STOP");
    pty.wait_for("Stopped").send("fg\n");
    pty.wait_until(|screen| !screen.contents().contains("Stopped"));
    assert_works(&mut pty);
}

#[test]
fn a_stopped_job_that_is_killed_saves() {
    for signal in ["TSTP", "STOP"] {
        let (mut pty, process) = job("$NOTES run");
        process.signal(signal);
        pty.wait_for("Stopped").send("kill %1\n").wait_for("saved <draft>");
        assert!(!pty.screen().alternate_screen());
    }
}

#[test]
fn a_stuck_program_is_suspended_too() {
    let (mut pty, process) = job("$NOTES run");
    pty.send("\x15hang\r").wait_for("Hanging");
    process.signal("TSTP");
    assert_is_suspended(&mut pty, &process);
    process.signal("KILL");
}

#[test]
fn after_run_ctrl_z_suspends_as_it_did_before() {
    let (mut pty, process) = job("$NOTES run wait run");
    pty.send("\x03").wait_for("Step 2 waits");
    assert_is_suspended(pty.send("\x1a"), &process);
    pty.send("fg\n\n").wait_for("backs").send("\x03").wait_for("Step 3 saved");
}

#[test]
fn ctrl_z_goes_to_a_program_that_handles_it() {
    let (mut pty, _) = job("$NOTES handle run");
    assert_works(pty.send("\x1a").wait_for("1 handled"));
}

#[test]
fn ctrl_z_does_nothing_where_it_is_ignored_or_there_is_no_shell() {
    let (mut pty, _) = job(r#"sh -c "trap '' TSTP; exec $NOTES run""#);
    assert_works(pty.send("\x1a"));
    let (mut pty, process) = notes::start("run");
    process.signal("TSTP");
    assert_works(pty.send("draft\x1a"));
}

#[test]
fn it_sleeps_again_after_fg() {
    let (mut pty, process) = job("$NOTES run");
    assert_is_suspended(pty.send("\x1a"), &process);
    pty.send("fg\n").wait_for("backs");
    crate::pty::wait_until_idle(process.0);
    assert_works(&mut pty);
}
