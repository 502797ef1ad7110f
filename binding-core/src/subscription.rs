use std::fmt;

/// A listener's lease: the listener is called until this is dropped, and never after.
#[must_use = "a subscription ends when it is dropped; keep it, or call `detach`"]
pub struct Subscription {
    end: Option<Box<dyn FnOnce()>>,
}

impl Subscription {
    /// Makes a subscription that calls `end` when it is dropped.
    pub fn new(end: impl FnOnce() + 'static) -> Self {
        Self { end: Some(Box::new(end)) }
    }

    /// Makes a subscription with nothing to end.
    pub const fn empty() -> Self {
        Self { end: None }
    }

    /// Lets the listener stay for as long as the thing it listens to.
    pub fn detach(mut self) {
        self.end = None;
    }
}

impl Drop for Subscription {
    fn drop(&mut self) {
        if let Some(end) = self.end.take() {
            end();
        }
    }
}

impl fmt::Debug for Subscription {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Subscription").finish_non_exhaustive()
    }
}
