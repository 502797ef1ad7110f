//! No part of an escape sequence is typed, and Esc acts once each time it is pressed.

use crate::notes;
use crate::pty::Pty;

/// Types a `!`, and checks the field and how often the program has gone back.
#[track_caller]
fn assert_ends_as(pty: &mut Pty, text: &str, backs: u32) {
    pty.send("!").wait_for(&format!("{backs} backs")).wait_for("!");
    pty.send("\x03").wait_for("saved").wait_for(">");
    assert_eq!(pty.screen().contents().trim(), format!("Step 1 saved <{text}>"));
    assert_eq!(pty.finish(), 0);
}

#[test]
fn esc_before_a_key_is_alt_and_does_not_go_back() {
    for left in ["\x1b\x1b[D", "\x1b\x1bOD", "\x1b[1;3D", "\x1bb"] {
        let (mut pty, _) = notes::start("run");
        assert_ends_as(pty.send(&format!("one two{left}")), "one !two", 0);
    }
}

#[test]
fn esc_before_a_report_or_a_paste_goes_back_once() {
    for (report, text) in [
        ("\x1b[<35;10;5M\x1b[<35;11;5M", "!"),
        ("\x1b[I", "!"),
        ("\x1b]11;rgb:0/0/0\x07", "!"),
        ("\x1b[200~pasted\n\x1b[201~", "pasted!"),
    ] {
        let (mut pty, _) = notes::start("run");
        assert_ends_as(pty.send(&format!("\x1b{report}")), text, 1);
    }
}

#[test]
fn two_escs_go_back_twice() {
    let (mut pty, _) = notes::start("run");
    assert_ends_as(pty.send("\x1b\x1b").wait_for("2 backs"), "!", 2);
}

#[test]
fn text_that_is_typed_after_esc_is_kept() {
    let (mut pty, _) = notes::start("run");
    pty.send("\x1b").wait_for("1 backs").send("[").wait_for("[").send("D");
    assert_ends_as(pty.send("\x1b").wait_for("2 backs").send("OH"), "[DOH!", 2);
}

#[test]
fn a_sequence_that_is_split_across_reads_is_not_typed() {
    let (mut pty, _) = notes::start("run");
    // Each letter shows that what was sent with it has been read.
    pty.send("x\x1b[<35;1").wait_for("x").send("0;5My\x1b]11;r").wait_for("xy");
    pty.send("gb:0/0/0\x1b\\z\x1b[1;").wait_for("xyz").send("5D");
    assert_ends_as(&mut pty, "!xyz", 0);
}

#[test]
fn unknown_sequences_and_alt_with_a_letter_type_nothing() {
    let (mut pty, _) = notes::start("run");
    pty.send("a\x1b[?62;4c\x1b[99~\x1b[>1;2;3x\x1bP>|term\x1b\\\x1b_Gi=1;OK\x1b\\\x1bOz");
    pty.send("\x1b[<32;0;0M\x1bx\x1bé\x1bP\x1bO\x1b[\x1bqb");
    assert_ends_as(&mut pty, "ab!", 0);
}

#[test]
fn what_is_typed_ahead_reaches_the_next_run() {
    let (mut pty, _) = notes::start("run run");
    pty.send("a\x03b\x03").wait_for("Step 1 saved <a>").wait_for("Step 2 saved <ab>");
    assert_eq!(pty.finish(), 0);
}
