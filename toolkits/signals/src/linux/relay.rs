//! The thread that passes signals on to the event loop, and acts itself if the loop is stuck.

use std::io::Read;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::mpsc;
use std::task::Waker;
use std::thread;
use std::time::{Duration, Instant};

use nix::sys::signal::{SigSet, Signal};

use super::handler::{Mailbox, act_by_default};

/// Signals this close together are one request. A terminal that closes sends `SIGHUP` through both
/// the shell and the kernel, and `timeout` signals both the process and its group.
pub(super) const ECHO_TIME: Duration = Duration::from_millis(250);
/// How long the loop has to end, and to suspend.
const TIME_TO_END: Duration = Duration::from_secs(5);
const TIME_TO_SUSPEND: Duration = Duration::from_millis(500);
/// Restoring waits for standard output, which the stuck thread may hold.
const TIME_TO_RESTORE: Duration = Duration::from_secs(1);

/// What the thread shares with the event loop.
pub(super) struct Relay {
    pub mailbox: &'static Mailbox,
    pub waker: Waker,
    /// Restores the terminal, if the loop has one.
    pub restore: Option<fn()>,
    pub end_is_asked: AtomicBool,
    pub end_is_heard: AtomicBool,
    pub is_over: AtomicBool,
}

impl Relay {
    pub fn run(&self) {
        // A signal that the program blocks, so as to wait for it, must not come to this thread.
        _ = SigSet::all().thread_block();
        let mut ending: Option<(Signal, Instant)> = None;
        let mut suspend_by: Option<Instant> = None;

        while !self.is_over.load(SeqCst) {
            let end_by = ending.map(|(_, asked)| asked + TIME_TO_END);
            match (self.receive(end_by.into_iter().chain(suspend_by).min()), ending) {
                (None, _) => {}
                (Some(Signal::SIGTSTP), _) => {
                    let time = self.restore.map_or(Duration::ZERO, |_| TIME_TO_SUSPEND);
                    suspend_by = Some(Instant::now() + time);
                    self.waker.wake_by_ref();
                }
                (Some(signal), None) => {
                    ending = Some((signal, Instant::now()));
                    self.end_is_asked.store(true, SeqCst);
                    self.waker.wake_by_ref();
                }
                (Some(signal), Some((_, asked))) => {
                    if asked.elapsed() > ECHO_TIME && !self.end_is_heard.load(SeqCst) {
                        self.kill(signal);
                    }
                }
            }
            if suspend_by.take_if(|by| *by <= Instant::now()).is_some() {
                self.suspend_if_asked(|| self.try_to_restore());
            }
            if let Some((signal, _)) = ending.take_if(|(_, asked)| asked.elapsed() >= TIME_TO_END) {
                self.kill(signal);
            }
        }
    }

    /// Calls `restore` and stops the process, if `SIGTSTP` has asked for that. Says whether it had.
    pub fn suspend_if_asked(&self, restore: impl FnOnce()) -> bool {
        let is_asked = self.mailbox.has_suspension();
        if is_asked {
            restore();
            if self.mailbox.take_suspension() {
                act_by_default(Signal::SIGTSTP);
            }
        }
        is_asked
    }

    /// Waits for a signal, for the deadline, or to be told that the watch is over.
    fn receive(&self, deadline: Option<Instant>) -> Option<Signal> {
        // A socket refuses a time limit of zero.
        let left = |at: Instant| (at - Instant::now()).max(Duration::from_millis(1));
        let (mut receiver, mut number) = (&self.mailbox.receiver, [0]);
        receiver.set_read_timeout(deadline.map(left)).ok()?;
        receiver.read_exact(&mut number).ok()?;
        Signal::try_from(i32::from(number[0])).ok()
    }

    fn kill(&self, signal: Signal) {
        self.try_to_restore();
        act_by_default(signal);
    }

    fn try_to_restore(&self) {
        let Some(restore) = self.restore else { return };
        let (done, wait) = mpsc::channel();
        _ = thread::Builder::new().spawn(move || {
            restore();
            done.send(())
        });
        _ = wait.recv_timeout(TIME_TO_RESTORE);
    }
}
