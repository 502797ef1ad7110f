//! The terminal as a file.

use std::fs::File;
use std::io::{self, IsTerminal};
use std::os::fd::AsFd;

use rustix::termios::{self, OptionalActions};

/// Opens the terminal that crossterm makes raw: standard input, or else the process's own.
pub fn open() -> io::Result<File> {
    if io::stdin().is_terminal() {
        Ok(io::stdin().as_fd().try_clone_to_owned()?.into())
    } else {
        File::options().read(true).write(true).open("/dev/tty")
    }
}

/// Whether another job has the terminal. That is never so where there is no job control.
pub fn is_in_background(tty: &File) -> bool {
    termios::tcgetpgrp(tty).is_ok_and(|group| group != rustix::process::getpgrp())
}

pub fn make_raw() -> io::Result<()> {
    let tty = open()?;
    let mut settings = termios::tcgetattr(&tty)?;
    settings.make_raw();
    Ok(termios::tcsetattr(&tty, OptionalActions::Now, &settings)?)
}
