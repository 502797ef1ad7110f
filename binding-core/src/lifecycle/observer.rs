use super::Lifecycle;
use crate::Subscription;
use crate::layout::{Block, Part};

/// An observer, which lasts until its owner is destroyed. Dropping this handle does not end it.
#[derive(Debug)]
pub struct Observer(Option<Subscription>);

impl Observer {
    /// Runs `block` whenever `owner` is started.
    pub(crate) fn new(owner: &Lifecycle, block: Block) -> Self {
        block.follow(owner);
        if owner.is_started() {
            block.settle();
        }
        Self(Some(owner.hold(Subscription::new(move || block.close()))))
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
