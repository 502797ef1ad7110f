use std::io;
use std::process::{Command, Stdio};

use crate::program;

fn output(example: &str, stdout: Stdio) -> String {
    let output = Command::new(program::path(example)).stdout(stdout).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    assert_eq!(output.status.code(), Some(0));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_pipe_gets_one_frame_as_text() {
    assert_eq!(output("sign_in", Stdio::piped()), "User\n\nPassword\n\n[ Sign in ]\n");
}

#[test]
fn a_pipe_gets_every_row_and_no_control_character() {
    let output = output("terminal_faults", Stdio::piped());
    assert!(output.contains("\u{fffd}[?1049l\u{fffd}harmless\n"));
    assert!(!output.contains(|c: char| c.is_control() && c != '\n'));
    assert_eq!(output.lines().filter(|line| *line == "row").count(), 5000);
}

#[test]
fn a_closed_pipe_is_no_error() {
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);
    assert_eq!(output("sign_in", writer.into()), "");
}

#[test]
fn a_pipe_gets_every_item_of_a_list() {
    let row = |number| format!("item {number}\n{}", if number % 2 == 1 { "odd\n" } else { "" });
    let rows: String = (0..5000).map(row).collect();
    assert_eq!(output("terminal_list", Stdio::piped()), format!("first\n{rows}last\n"));
}
