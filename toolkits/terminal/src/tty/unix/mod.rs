//! Where the thread sleeps on Unix. It reads the terminal only then, so a program that a listener
//! starts has the keyboard to itself.

mod bell;
pub(super) mod device;
mod input;
mod job;
mod sleeper;

use std::cell::Cell;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::mem;
use std::os::fd::{AsRawFd, RawFd};
use std::sync::Arc;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use filedescriptor::{POLLHUP, POLLIN, pollfd};
use signal_hook::consts::SIGWINCH;

use super::wakeup::{FrameWakers, Wakeup};
use bell::Notice;
pub(super) use bell::Redraw;
use input::Parser;
use job::Job;
pub(crate) use sleeper::Sleeper;

const SUSPEND: Event = Event::Key(KeyEvent::new(KeyCode::Char('z'), KeyModifiers::CONTROL));

thread_local! {
    /// What was typed ahead as one `run` ended is for the next.
    static LEFT_OVER: Cell<Parser> = Cell::default();
}

/// Input, signals and requests to redraw, as one sequence. It is the frame's waker while it lives.
pub(super) struct Wakeups {
    tty: File,
    parser: Parser,
    job: Job,
    resized: Notice,
    redraw: Arc<Redraw>,
    _frame_wakers: FrameWakers,
}

impl Wakeups {
    pub fn new(redraw: Arc<Redraw>) -> io::Result<Self> {
        Ok(Self {
            tty: device::open()?,
            job: Job::new(&redraw)?,
            resized: Notice::of(SIGWINCH, &redraw)?,
            parser: LEFT_OVER.take(),
            _frame_wakers: FrameWakers::install(redraw.clone().into()),
            redraw,
        })
    }

    /// Not while the terminal is the shell's. [`Wakeup::Resumed`] ends that.
    pub fn may_draw(&self) -> bool {
        self.job.has_terminal(&self.tty)
    }

    /// Says that the process has just been stopped and continued.
    pub fn note_suspension(&mut self) {
        self.job.step_away();
    }

    /// Sleeps until there is something to do. Input is first, so that no busy model can starve it.
    pub fn wait(&mut self, next_draw: Option<Instant>) -> io::Result<Wakeup> {
        loop {
            if self.job.update(&self.tty) {
                return Ok(Wakeup::Resumed);
            }
            if let Some(until) = self.job.away_until() {
                self.sleep(Some(until))?;
                if self.redraw.take_request() {
                    return Ok(Wakeup::Redraw);
                }
                continue;
            }
            if self.resized.take() {
                // The loop asks the terminal for the size.
                return Ok(Wakeup::Input(Event::Resize(0, 0)));
            }
            if let Some(event) = self.parser.next_event() {
                if event != SUSPEND {
                    return Ok(Wakeup::Input(event));
                }
                self.job.suspend();
                continue;
            }

            let is_past =
                |deadline: Option<Instant>| deadline.is_some_and(|at| at <= Instant::now());
            // Judged before the look at the terminal, which then misses nothing that came in time.
            let is_overdue = is_past(self.parser.deadline());
            if self.sleep(next_draw.into_iter().chain(self.parser.deadline()).min())? {
                self.read()?;
            } else if is_overdue {
                self.parser.give_up();
            }
            if self.parser.has_event() {
                continue;
            } else if self.redraw.take_request() {
                return Ok(Wakeup::Redraw);
            } else if is_past(next_draw) {
                return Ok(Wakeup::Deadline);
            }
        }
    }

    /// Sleeps until the bell rings, the deadline comes or there is input, and says whether there is.
    fn sleep(&self, deadline: Option<Instant>) -> io::Result<bool> {
        let watch = |fd: RawFd, events| pollfd { fd, events, revents: 0 };
        let mut watched = [
            watch(self.redraw.bell.as_raw_fd(), POLLIN),
            watch(self.tty.as_raw_fd(), if self.job.away_until().is_none() { POLLIN } else { 0 }),
            watch(io::stdout().as_raw_fd(), 0),
        ];
        let limit = match deadline.map(|at| at.checked_duration_since(Instant::now())) {
            _ if self.redraw.is_requested() => Some(Duration::ZERO),
            // `poll` rounds down to a millisecond.
            Some(Some(left)) => Some(left + Duration::from_millis(1)),
            Some(None) => Some(Duration::ZERO),
            None => None,
        };
        // This `poll` works for terminals on macOS too, where the system's own does not.
        match filedescriptor::poll(&mut watched, limit) {
            Ok(_) => {}
            Err(filedescriptor::Error::Poll(error) | filedescriptor::Error::Io(error)) => {
                return if error.kind() == ErrorKind::Interrupted { Ok(false) } else { Err(error) };
            }
            Err(error) => return Err(io::Error::other(error)),
        }
        let [bell, tty, out] = watched.map(|watched| watched.revents);
        if bell != 0 {
            self.redraw.silence_bell();
        }
        if (tty | out) & POLLHUP == 0 { Ok(tty != 0) } else { Err(hung_up()) }
    }

    fn read(&mut self) -> io::Result<()> {
        // The process may have been stopped in its sleep, and then the input is the shell's.
        if !self.job.has_terminal(&self.tty) {
            return Ok(());
        }
        let mut bytes = [0; 4096];
        match self.tty.read(&mut bytes) {
            Ok(0) => return Err(hung_up()),
            Ok(count) => self.parser.feed(&bytes[..count], Instant::now()),
            Err(error)
                if matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock) => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }
}

impl Drop for Wakeups {
    fn drop(&mut self) {
        LEFT_OVER.set(mem::take(&mut self.parser));
    }
}

fn hung_up() -> io::Error {
    io::Error::new(ErrorKind::UnexpectedEof, "the terminal has hung up")
}
