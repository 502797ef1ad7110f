//! Job control: when the terminal is the shell's, and when it comes back.

use std::fs::File;
use std::io;
use std::time::{Duration, Instant};

use binding_signals::job;
use signal_hook::consts::SIGCONT;

use super::bell::{Notice, Redraw};
use super::device;
use crate::tty::modes;

/// How long the loop runs on without the terminal before it stops, or takes the terminal back. A
/// signal that is on its way has its effect in that time, such as the `SIGTERM` of `kill %1`.
const INTERLUDE: Duration = Duration::from_millis(250);

pub(super) struct Job {
    continued: Notice,
    /// While the loop must keep off the terminal: when to look again.
    away_until: Option<Instant>,
}

impl Job {
    pub fn new(redraw: &Redraw) -> io::Result<Self> {
        Ok(Self { continued: Notice::of(SIGCONT, redraw)?, away_until: None })
    }

    pub fn away_until(&self) -> Option<Instant> {
        self.away_until
    }

    pub fn has_terminal(&self, tty: &File) -> bool {
        self.away_until.is_none() && !device::is_in_background(tty)
    }

    /// Keeps off the terminal until the process is continued, or the interlude is over.
    pub fn step_away(&mut self) {
        self.away_until = Some(Instant::now() + INTERLUDE);
    }

    /// Does for Ctrl-Z what a terminal does that is not raw.
    pub fn suspend(&mut self) {
        if job::can_suspend() {
            // First, since the shell takes the terminal as soon as a script round the program stops.
            modes::leave();
            job::suspend();
            self.step_away();
        }
    }

    /// Follows the job between the foreground and the background, and says whether it has come back.
    pub fn update(&mut self, tty: &File) -> bool {
        let is_continued = self.continued.take();
        let is_due = self.away_until.is_some_and(|until| until <= Instant::now());
        if !device::is_in_background(tty) {
            self.away_until.take_if(|_| is_continued || is_due);
            return is_continued || is_due;
        }
        if is_continued || self.away_until.is_none() {
            modes::leave();
            self.step_away();
        } else if is_due {
            // A shell sends no signal for `fg` of a job that runs, so this one has to stop.
            job::stop_for_terminal();
            self.step_away();
        }
        false
    }
}
