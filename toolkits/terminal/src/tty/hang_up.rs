//! crossterm never reports that the terminal is gone: it reads nothing, over and over. That matters
//! to a program that survives `SIGHUP`.

use std::io::{self, PipeReader, PipeWriter};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::Waker;
use std::thread;

/// Watches the terminal until it drops.
pub(super) struct HangUp {
    has_happened: Arc<AtomicBool>,
    /// Closing it ends the thread.
    _stop: PipeWriter,
}

impl HangUp {
    pub fn watch(waker: Waker) -> io::Result<Self> {
        let (stopped, stop) = io::pipe()?;
        let has_happened = Arc::new(AtomicBool::new(false));
        let flag = has_happened.clone();
        thread::Builder::new().name("terminal hang-up".into()).spawn(move || {
            if wait(&stopped) {
                flag.store(true, Ordering::Release);
                waker.wake();
            }
        })?;
        Ok(Self { has_happened, _stop: stop })
    }

    pub fn check(&self) -> io::Result<()> {
        if self.has_happened.load(Ordering::Acquire) {
            return Err(io::Error::new(io::ErrorKind::UnexpectedEof, "the terminal has hung up"));
        }
        Ok(())
    }
}

/// Says whether the wait ended with a hang-up.
#[cfg(unix)]
fn wait(stopped: &PipeReader) -> bool {
    use rustix::event::{PollFd, PollFlags, poll};

    let out = io::stdout();
    let mut watched = [PollFd::new(&out, PollFlags::empty()), PollFd::new(stopped, PollFlags::IN)];
    rustix::io::retry_on_intr(|| poll(&mut watched, None)).is_ok()
        && watched[0].revents().contains(PollFlags::HUP)
}

/// Windows ends a program whose console closes.
#[cfg(not(unix))]
fn wait(_: &PipeReader) -> bool {
    false
}
