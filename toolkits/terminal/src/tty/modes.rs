//! Puts the terminal in full-screen mode, and sees to it that it comes back out.
//!
//! The mode changes only under standard output's lock. That lock is re-entrant, so a panic in the
//! middle of a draw can still take it.

use std::io::{self, StdoutLock};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::task::Waker;
use std::{panic, thread};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::style::{Attribute, SetAttribute};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};

#[cfg(unix)]
use super::unix::device;

static FULL_SCREEN: AtomicBool = AtomicBool::new(false);

/// Wakes the loop that has claimed the terminal.
static OWNER: Mutex<Option<Waker>> = Mutex::new(None);

fn owner() -> MutexGuard<'static, Option<Waker>> {
    OWNER.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The sole right to the terminal, which is restored when this drops.
pub(super) struct Claim(());

impl Claim {
    /// `redraw` is woken when a panic has taken the terminal out of full-screen mode.
    pub fn new(redraw: Waker) -> io::Result<Self> {
        install_panic_hook();
        let mut owner = owner();
        if owner.is_some() {
            let message = "the terminal is already showing a layout";
            return Err(io::Error::new(io::ErrorKind::ResourceBusy, message));
        }
        *owner = Some(redraw);
        Ok(Self(()))
    }

    /// Enters full-screen mode if need be, and says whether it had to.
    pub fn enter(&self, out: &mut StdoutLock<'_>) -> io::Result<bool> {
        if FULL_SCREEN.load(Ordering::Relaxed) {
            return Ok(false);
        }
        self.enter_anew(out).map(|()| true)
    }

    /// Enters full-screen mode, whatever a shell may have done to the terminal since the last time.
    pub fn enter_anew(&self, out: &mut StdoutLock<'_>) -> io::Result<()> {
        terminal::enable_raw_mode()?;
        FULL_SCREEN.store(true, Ordering::Relaxed);
        // crossterm does nothing if it believes that the terminal is still raw.
        #[cfg(unix)]
        device::make_raw()?;
        execute!(out, SetAttribute(Attribute::Reset), EnterAlternateScreen, EnableMouseCapture)?;
        // The legacy Windows console lacks this, and sends a paste as keys.
        let _ = execute!(out, EnableBracketedPaste);
        Ok(())
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        leave();
        owner().take();
    }
}

/// Leaves full-screen mode until the next draw. Any thread may call it.
pub(super) fn leave() {
    restore(&mut io::stdout().lock());
}

/// Each step is tried even if another fails, and there is nowhere to report that one did.
fn restore(out: &mut StdoutLock<'_>) {
    if FULL_SCREEN.swap(false, Ordering::Relaxed) {
        let _ = execute!(out, DisableBracketedPaste);
        let _ = execute!(out, DisableMouseCapture);
        let _ = execute!(out, SetAttribute(Attribute::Reset), LeaveAlternateScreen, cursor::Show);
        // The line's settings are the shell's by now, and changing them would stop the process.
        #[cfg(unix)]
        if device::open().is_ok_and(|tty| device::is_in_background(&tty)) {
            return;
        }
        let _ = terminal::disable_raw_mode();
    }
}

/// A message printed on the alternate screen would vanish with it, so any panic leaves that screen
/// first. If the loop survives, as it does another thread's panic, its next draw goes back in.
fn install_panic_hook() {
    static INSTALLED: Once = Once::new();
    if thread::panicking() {
        return;
    }
    INSTALLED.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            let Some(redraw) = owner().clone() else { return previous(info) };
            let mut out = io::stdout().lock();
            restore(&mut out);
            previous(info);
            redraw.wake();
        }));
    });
}
