//! Reporting work that waits for the scheduler whose thread the frames have taken.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::{deferred, runtime};
use crate::diagnostics::{self, Diagnostic};
use crate::frame::inbox::{self, Message};

/// A loop that awaits between its frames has let the scheduler run long before this has passed.
const PATIENCE: Duration = Duration::from_secs(1);

thread_local! {
    /// Set while the scheduler is being watched, and for good once it has been reported.
    static IS_TAKEN_UP: Arc<AtomicBool> = Arc::default();
}

/// Reports, once for each thread, if the scheduler does not get control soon. The waiting is done in
/// the background, so that a scheduler that does run costs no frame.
pub fn report_if_it_lasts() {
    let Ok(is_taken_up) = IS_TAKEN_UP.try_with(Arc::clone) else { return };
    if is_taken_up.swap(true, Ordering::Relaxed) {
        return;
    }
    let (has_run, inbox) = (deferred::watch_scheduler(), inbox::current());
    runtime::spawn(async move {
        // This works also in a program that leaves tokio's timers out.
        futures_timer::Delay::new(PATIENCE).await;
        if has_run() {
            is_taken_up.store(false, Ordering::Relaxed);
        } else {
            inbox.send(Message::Post(Box::new(|| {
                diagnostics::report(&Diagnostic::TokioBlocked {})
            })));
        }
    });
}
