//! Terminals that hang up, have no size or want no colour. Each test runs itself again inside one.

#![cfg(target_os = "linux")]

use std::io::{Read, Write};
use std::sync::mpsc;
use std::time::Duration;
use std::{env, process, thread};

use binding::prelude::*;
use binding_views::prelude::*;
use portable_pty::{CommandBuilder, PtySize, native_pty_system};

/// Only a test that is failing waits this long.
const PATIENCE: Duration = Duration::from_secs(60);
const RUN_FAILED: u32 = 7;

bind! {
    struct Form(mood: ObservableField<String> = ObservableField::new("abc".into()));

    <Column>
        <Button text="Go" foreground={Color::Red} on_click={|| mood.set("❤\u{fe0f}d".into())} />
        <TextView text={mood} />
        <TextView text={format!("{}x{}.", window().width, window().height)} />
    </Column>
}

/// Shows the form, presses its button, hangs up, and gives the output and the exit code.
fn show(cols: u16, rows: u16, no_color: &str) -> (String, u32) {
    if env::var_os("IS_IN_TERMINAL").is_some() {
        process::exit(binding_terminal::run(Form::inflate()).map_or(RUN_FAILED as i32, |()| 0));
    }
    let pair = native_pty_system().openpty(PtySize { cols, rows, ..PtySize::default() }).unwrap();
    let mut command = CommandBuilder::new("sh");
    // As under `nohup`, or in a program that handles the signal.
    command.args(["-c", r#"trap "" HUP; exec "$0" --nocapture --exact "$1""#]);
    command.arg(env::current_exe().unwrap());
    command.arg(thread::current().name().unwrap());
    command.env("IS_IN_TERMINAL", "1");
    command.env("NO_COLOR", no_color);
    let mut child = pair.slave.spawn_command(command).unwrap();
    let id = child.process_id().unwrap();

    let (sender, outcome) = mpsc::channel();
    thread::spawn(move || {
        let (mut reader, mut output) = (pair.master.try_clone_reader().unwrap(), Vec::new());
        let mut keys = pair.master.take_writer().unwrap();
        let mut read_a_draw = || {
            // A draw ends by hiding the cursor.
            while !output.ends_with(b"\x1b[?25l") {
                let mut byte = [0];
                reader.read_exact(&mut byte).unwrap();
                output.extend(byte);
            }
            output.push(b'\n');
        };
        read_a_draw();
        keys.write_all(b" ").unwrap();
        read_a_draw();
        drop((keys, reader, pair));
        sender.send((String::from_utf8(output).unwrap(), child.wait().unwrap().exit_code()))
    });
    outcome.recv_timeout(PATIENCE).unwrap_or_else(|_| {
        _ = process::Command::new("sh").args(["-c", &format!("kill -KILL {id}")]).status();
        panic!("the program never ended");
    })
}

#[test]
fn a_terminal_that_hangs_up_makes_run_fail() {
    assert_eq!(show(40, 10, "").1, RUN_FAILED);
}

#[test]
fn a_terminal_that_reports_no_size_is_taken_for_80_by_24() {
    assert!(show(0, 0, "").0.contains("80x24."));
}

#[test]
fn the_focus_shows_where_colours_are_turned_off() {
    let (output, _) = show(40, 10, "1");
    assert!(output.contains("\x1b[7m[ Go ]"), "{output:?}");
}

#[test]
fn the_cursor_is_placed_anew_after_an_emoji_of_uncertain_width() {
    let (output, _) = show(40, 10, "");
    assert!(output.contains("❤\u{fe0f}\x1b[2;3Hd"), "{output:?}");
}
