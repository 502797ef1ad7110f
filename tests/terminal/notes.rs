//! Drives `programs/signals.rs`.

use std::process::Command;

use portable_pty::CommandBuilder;

use crate::program;
use crate::pty::Pty;

/// Starts the program with these steps, after `prelude` has run in a shell.
pub fn start_after(prelude: &str, steps: &str) -> (Pty, Process) {
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", &format!(r#"{prelude} exec "$0" {steps}"#)]);
    command.arg(program::path("terminal_signals"));
    let mut pty = Pty::spawn(command);
    let process = Process::shown_in(&mut pty);
    (pty, process)
}

pub fn start(steps: &str) -> (Pty, Process) {
    start_after("", steps)
}

/// The id of the program's process.
pub struct Process(pub u32);

impl Process {
    /// Waits for the program's layout, which has the id.
    pub fn shown_in(pty: &mut Pty) -> Self {
        let id = |screen: &vt100::Screen| {
            screen.contents().split_once("process ")?.1.split_once('.')?.0.parse().ok()
        };
        Self(id(pty.wait_until(|screen| id(screen).is_some()).screen()).unwrap())
    }

    pub fn signal(&self, name: &str) {
        let kill = format!("kill -{name} {}", self.0);
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }
}
