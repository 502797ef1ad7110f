//! Keeping one piece of the user's code from taking its neighbours with it when it panics.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// Holds a panic back until the work around it is done. A guard that did that work while
/// unwinding would turn a second panic into an abort.
#[derive(Default)]
pub(crate) struct HeldPanic(Option<Box<dyn Any + Send>>);

impl HeldPanic {
    /// Gives `None` if `f` panics. Of several panics, the first is kept.
    #[inline]
    pub fn attempt<R>(&mut self, f: impl FnOnce() -> R) -> Option<R> {
        catch_unwind(AssertUnwindSafe(f)).map_err(|panic| _ = self.0.get_or_insert(panic)).ok()
    }

    #[inline]
    pub fn resume(self) {
        if let Some(panic) = self.0 {
            resume_unwind(panic);
        }
    }
}

/// Runs `f`, and should that panic, `undo` before the panic goes on.
#[inline]
pub(crate) fn or_undo<R>(f: impl FnOnce() -> R, undo: impl FnOnce()) -> R {
    catch_unwind(AssertUnwindSafe(f)).unwrap_or_else(|panic| {
        undo();
        resume_unwind(panic)
    })
}
