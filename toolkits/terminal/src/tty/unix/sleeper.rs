//! Sleeping beside crossterm, whose own wait no other thread can end.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::os::fd::AsRawFd;
use std::sync::Arc;
use std::task::Waker;
use std::time::Duration;

use filedescriptor::{Error, POLLHUP, POLLIN, pollfd};
use signal_hook::consts::SIGWINCH;

use super::bell::{Notice, Redraw};
use super::device;

/// How long crossterm gets to make an event of input that has begun to arrive.
const GRACE: Duration = Duration::from_millis(10);

/// The system counts the milliseconds of a wait in 32 bits.
const LONGEST_SLEEP: Duration = Duration::from_secs(7 * 24 * 60 * 60);

/// Watches the terminal without reading it, since the input is the app's.
pub struct Sleeper {
    tty: File,
    redraw: Arc<Redraw>,
    waker: Waker,
    resizes: Notice,
}

impl Sleeper {
    pub fn new() -> io::Result<Self> {
        let redraw = Redraw::new()?;
        let resizes = Notice::of(SIGWINCH, &redraw)?;
        Ok(Self { tty: device::open()?, waker: redraw.clone().into(), redraw, resizes })
    }

    pub fn waker(&self) -> &Waker {
        &self.waker
    }

    /// Sleeps until input, a resize, the waker or the `limit`, and says whether crossterm has an event.
    pub fn sleep(&self, limit: Option<Duration>) -> io::Result<bool> {
        let mut watched = [self.tty.as_raw_fd(), self.redraw.bell.as_raw_fd()].map(|fd| pollfd {
            fd,
            events: POLLIN,
            revents: 0,
        });
        // Rounded up, since less than a millisecond would not sleep at all.
        let limit = limit.map(|it| it.min(LONGEST_SLEEP) + Duration::from_nanos(999_999));
        match filedescriptor::poll(&mut watched, limit) {
            Ok(_) => {}
            Err(Error::Poll(error) | Error::Io(error))
                if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(io::Error::other(error)),
        }
        let tty = watched[0].revents;
        if tty & POLLHUP != 0 {
            return Err(io::Error::new(ErrorKind::UnexpectedEof, "the terminal has hung up"));
        }
        self.redraw.silence_bell();
        self.redraw.take_request();
        let expects_event = self.resizes.take() || tty != 0;
        crossterm::event::poll(if expects_event { GRACE } else { Duration::ZERO })
    }
}
