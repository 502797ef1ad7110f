use super::{Lifecycle, follow};
use crate::graph::{clean_up, effect};
use crate::subscription::Subscription;

/// An observer, which lasts until its owner is destroyed. Dropping this handle does not end it.
#[derive(Debug)]
pub struct Observer(Option<Subscription>);

impl Observer {
    /// Runs `evaluate` while `owner` is started: once, and again when what it read has changed.
    pub(crate) fn new(owner: &Lifecycle, evaluate: impl Fn() + 'static) -> Self {
        let job = effect(evaluate);
        let tie = follow(&job, owner);
        clean_up();
        if owner.is_started() {
            job.run_now();
        }
        Self(Some(owner.hold(Subscription::new(move || {
            job.node().retire();
            drop(tie);
            clean_up();
        }))))
    }

    /// Ends it before its owner does.
    pub fn cancel(mut self) {
        self.0.take();
    }
}

impl Drop for Observer {
    fn drop(&mut self) {
        self.0.take().into_iter().for_each(Subscription::detach);
    }
}
