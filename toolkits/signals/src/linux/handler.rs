//! The signal handler, which stands in for a signal's default action.
//!
//! It is never removed, since a handler that the program installs later may hold on to it. While
//! nothing listens, it does what the default action would.
//!
//! It is not one of `signal-hook`'s actions, because those cannot tell whether the program has
//! registered an action of its own for the same signal.

use std::ffi::{c_int, c_void};
use std::io::{self, Write};
use std::os::unix::net::UnixStream;
use std::process;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicU32, AtomicUsize};
use std::sync::{Arc, OnceLock};

use nix::errno::Errno;
use nix::libc::siginfo_t;
use nix::sys::signal::{SigSet, Signal};

use super::disposition;
use crate::job;

/// The id of the process that listens, or 0. A forked child has the handler but no listener.
pub(super) static LISTENING_PROCESS: AtomicU32 = AtomicU32::new(0);

static MAILBOX: OnceLock<Mailbox> = OnceLock::new();

/// What the handler leaves for the listener.
pub(super) struct Mailbox {
    /// Has a byte for each signal: its number.
    pub receiver: UnixStream,
    sender: UnixStream,
    /// Not 0 from a `SIGTSTP` until the process stops, or a `SIGCONT` overtakes it.
    suspension: Arc<AtomicUsize>,
}

impl Mailbox {
    pub fn get() -> io::Result<&'static Self> {
        if let Some(mailbox) = MAILBOX.get() {
            return Ok(mailbox);
        }
        let (receiver, sender) = UnixStream::pair()?;
        sender.set_nonblocking(true)?;
        Ok(MAILBOX.get_or_init(|| Self { receiver, sender, suspension: Arc::default() }))
    }

    /// A full mailbox loses the byte, but then the listener has plenty to wake it.
    pub fn post(&self, byte: u8) {
        _ = (&self.sender).write(&[byte]);
    }

    /// Forgets what came too late for an earlier listener.
    pub fn clear(&self) -> io::Result<()> {
        self.take_suspension();
        self.receiver.set_nonblocking(true)?;
        // This ends with an error, once there is nothing left to read.
        _ = io::copy(&mut &self.receiver, &mut io::sink());
        self.receiver.set_nonblocking(false)
    }

    /// Has `SIGCONT` withdraw a `SIGTSTP` that is still waiting, as the kernel would.
    pub fn cancel_suspension_on_continue(&self) -> io::Result<signal_hook::SigId> {
        signal_hook::flag::register_usize(Signal::SIGCONT as c_int, self.suspension.clone(), 0)
    }

    pub fn has_suspension(&self) -> bool {
        self.suspension.load(SeqCst) != 0
    }

    pub fn take_suspension(&self) -> bool {
        self.suspension.swap(0, SeqCst) != 0
    }
}

/// Handles `signal`, unless something does already or the program ignores it.
pub(super) fn install(signal: Signal) -> io::Result<()> {
    if disposition::is_default(signal) {
        vmm_sys_util::signal::register_signal_handler(signal as c_int, handle)?;
    }
    Ok(())
}

/// Kills or stops the process, as the kernel would for `signal` with no handler.
pub(super) fn act_by_default(signal: Signal) {
    // The kernel spares a container's first process, and a job that nothing could continue.
    if process::id() != 1 && (signal != Signal::SIGTSTP || job::has_shell()) {
        _ = signal_hook::low_level::emulate_default_handler(signal as c_int);
    }
}

/// This interrupts any code on any thread, so it must neither allocate nor lock.
extern "C" fn handle(number: c_int, _: *mut siginfo_t, _: *mut c_void) {
    let errno = Errno::last_raw();
    if let Ok(signal) = Signal::try_from(number)
        && is_called_by_kernel()
    {
        match MAILBOX.get().filter(|_| LISTENING_PROCESS.load(SeqCst) == process::id()) {
            None => act_by_default(signal),
            Some(mailbox) => {
                if signal == Signal::SIGTSTP && job::has_shell() {
                    mailbox.suspension.store(1, SeqCst);
                }
                mailbox.post(signal as u8);
            }
        }
    }
    Errno::set_raw(errno);
}

/// A handler that the program installs later may call the one before it, as those of `signal-hook`
/// and tokio do. The signal is then the program's.
///
/// The signals that are blocked tell the two cases apart. `register_signal_handler` has the kernel
/// block them all while this handler runs, and those libraries block only the one that came.
fn is_called_by_kernel() -> bool {
    let can_be_blocked = |signal: &Signal| !matches!(signal, Signal::SIGKILL | Signal::SIGSTOP);
    SigSet::thread_get_mask().is_ok_and(|blocked| {
        Signal::iterator().filter(can_be_blocked).all(|signal| blocked.contains(signal))
    })
}
