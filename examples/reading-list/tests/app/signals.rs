use std::io::{self, Read, Write};
use std::process::Command;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use crate::support::{BOOKS, Home};

#[test]
fn ended_by_a_signal_it_remembers_the_search() {
    let home = Home::with(BOOKS);
    let pair = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_reading-list"));
    command.arg(home.list());
    command.env("XDG_DATA_HOME", home.path("data"));
    let mut child = pair.slave.spawn_command(command).unwrap();
    let mut keys = pair.master.take_writer().unwrap();

    let (screen, (sender, output)) = (pair.master.try_clone_reader().unwrap(), mpsc::channel());
    thread::spawn(move || {
        io::BufReader::new(screen).bytes().map_while(Result::ok).try_for_each(|it| sender.send(it))
    });
    let wait_for = |text: &str| {
        let mut seen = Vec::new();
        while !seen.ends_with(text.as_bytes()) {
            // Only a test that is failing waits this long.
            seen.push(output.recv_timeout(Duration::from_secs(60)).expect(text));
        }
    };
    wait_for("Persuasion");
    keys.write_all("emma§".as_bytes()).unwrap();
    wait_for("§");

    let kill = format!("kill -TERM {}", child.process_id().unwrap());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    assert!(child.wait().unwrap().success());
    let state = std::fs::read_to_string(home.path("data/reading-list/state.json")).unwrap();
    assert!(state.contains("emma§"), "{state}");
}
