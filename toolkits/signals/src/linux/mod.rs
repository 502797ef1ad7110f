//! A signal goes from the handler, through a socket, to a thread that wakes the event loop.

mod disposition;
mod handler;
mod relay;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::task::Waker;
use std::thread::{self, JoinHandle};
use std::{io, process};

use nix::sys::signal::Signal::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
use signal_hook::SigId;

pub(crate) use disposition::is_ignored;
use handler::{LISTENING_PROCESS, Mailbox};
use relay::{ECHO_TIME, Relay};

static HAS_LISTENER: AtomicBool = AtomicBool::new(false);

/// The sole receiver of what the handler hears.
pub(crate) struct Listener {
    relay: Arc<Relay>,
    thread: Option<JoinHandle<()>>,
    on_continue: Option<SigId>,
}

impl Listener {
    /// Gives `None` if there is one already.
    pub fn start(waker: Waker, restore: Option<fn()>) -> io::Result<Option<Self>> {
        let mailbox = Mailbox::get()?;
        if HAS_LISTENER.swap(true, SeqCst) {
            return Ok(None);
        }
        let (end_is_asked, end_is_heard, is_over) = Default::default();
        let relay =
            Arc::new(Relay { mailbox, waker, restore, end_is_asked, end_is_heard, is_over });
        // From here on, dropping it undoes whatever has been done.
        let mut listener = Self { relay: relay.clone(), thread: None, on_continue: None };

        mailbox.clear()?;
        listener.thread =
            Some(thread::Builder::new().name("signals".into()).spawn(move || relay.run())?);
        LISTENING_PROCESS.store(process::id(), SeqCst);
        [SIGTERM, SIGINT, SIGHUP, SIGQUIT].into_iter().try_for_each(handler::install)?;
        if restore.is_some() {
            listener.on_continue = Some(mailbox.cancel_suspension_on_continue()?);
            handler::install(SIGTSTP)?;
        }
        Ok(Some(listener))
    }

    pub fn wants_end(&self) -> bool {
        let is_asked = self.relay.end_is_asked.load(SeqCst);
        if is_asked {
            self.relay.end_is_heard.store(true, SeqCst);
        }
        is_asked
    }

    pub fn suspend_if_asked(&self) -> bool {
        self.relay.suspend_if_asked(self.relay.restore.unwrap_or(|| {}))
    }

    /// One cause can show as an error and as several signals, in any order. A straggler that came
    /// after the watch would kill the app while it saves.
    pub fn wait_for_echoes(&self) {
        thread::sleep(ECHO_TIME);
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        LISTENING_PROCESS.store(0, SeqCst);
        self.relay.is_over.store(true, SeqCst);
        // No signal has this number, so it only wakes the thread.
        self.relay.mailbox.post(0);
        if let Some(thread) = self.thread.take() {
            _ = thread.join();
        }
        self.suspend_if_asked();
        if let Some(action) = self.on_continue {
            signal_hook::low_level::unregister(action);
        }
        HAS_LISTENER.store(false, SeqCst);
    }
}
