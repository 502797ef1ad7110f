//! What lives as long as a page.

use super::{Block, Extent};

/// A listener, a two-way link, a nested block.
pub(crate) trait Part {
    /// The blocks directly within it.
    fn blocks(&self) -> Vec<Block> {
        Vec::new()
    }

    /// Whether it shows an edit that has not reached the model.
    fn is_refusing(&self) -> bool {
        false
    }

    /// Lets the model's value replace such an edit.
    fn give_up_edit(&self, _: Extent) {}

    /// Ends it now, although others may still hold it.
    fn close(&self) {}
}

/// A value that is held only for its drop.
pub(super) struct Kept<T>(pub T);

impl<T> Part for Kept<T> {}
