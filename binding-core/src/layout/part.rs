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

    /// Commits its own edit, if one waits for the user to finish.
    fn commit_edit(&self) {}

    /// Has it start again from the model.
    fn invalidate(&self, extent: Extent) {
        self.blocks().iter().for_each(|block| block.invalidate(extent));
    }

    /// Lets go of the views that outlast it. This comes before `close` if the block's own views are
    /// about to be removed. A binding that only ends leaves all views where they are.
    fn vacate(&self) {
        self.blocks().iter().for_each(|block| block.state().vacate());
    }

    /// Ends it now, although others may still hold it.
    fn close(&self) {}
}

/// A value that is held only for its drop.
pub(super) struct Kept<T>(pub T);

impl<T> Part for Kept<T> {}
