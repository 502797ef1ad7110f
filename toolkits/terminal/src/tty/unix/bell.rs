//! How other threads and signals end the loop's sleep: they write to a socket that it watches.

use std::ffi::c_int;
use std::io::{self, Read, Write};
use std::os::unix::net::UnixStream;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::Wake;

use signal_hook::{SigId, flag, low_level};

/// A request for a frame and a draw, which any thread can make.
pub struct Redraw {
    requested: AtomicBool,
    ringer: UnixStream,
    /// It is readable once it has been rung, for a redraw or for a signal.
    pub(super) bell: UnixStream,
}

impl Redraw {
    pub fn new() -> io::Result<Arc<Self>> {
        let (ringer, bell) = UnixStream::pair()?;
        ringer.set_nonblocking(true)?;
        bell.set_nonblocking(true)?;
        Ok(Arc::new(Self { requested: AtomicBool::new(false), ringer, bell }))
    }

    pub(super) fn take_request(&self) -> bool {
        self.requested.swap(false, Ordering::AcqRel)
    }

    pub(super) fn is_requested(&self) -> bool {
        self.requested.load(Ordering::Acquire)
    }

    pub(super) fn silence_bell(&self) {
        _ = (&self.bell).read(&mut [0; 256]);
    }
}

impl Wake for Redraw {
    fn wake(self: Arc<Self>) {
        if !self.requested.swap(true, Ordering::AcqRel) {
            // If the socket is full, it is ringing already.
            _ = (&self.ringer).write(&[0]);
        }
    }
}

/// Notes a signal that has no effect by default, beside any handler that the program has for it.
pub(super) struct Notice {
    has_come: Arc<AtomicBool>,
    actions: Vec<SigId>,
}

impl Notice {
    pub fn of(signal: c_int, redraw: &Redraw) -> io::Result<Self> {
        let mut notice = Self { has_come: Arc::default(), actions: Vec::new() };
        notice.actions.push(flag::register(signal, notice.has_come.clone())?);
        notice.actions.push(low_level::pipe::register(signal, redraw.ringer.try_clone()?)?);
        Ok(notice)
    }

    /// Whether the signal has come since this was last asked.
    pub fn take(&self) -> bool {
        self.has_come.swap(false, Ordering::SeqCst)
    }
}

impl Drop for Notice {
    fn drop(&mut self) {
        self.actions.drain(..).for_each(|action| _ = low_level::unregister(action));
    }
}
