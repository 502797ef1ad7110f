//! Derived values that outlive their last handle.
//!
//! An expression may make a derived value, read it and drop it, as `list.filtered(..).len()` does. The slot
//! hears of changes only through that value, so the value is kept until its last reader lets go.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};

use super::Source;
use super::edges::SourceId;
use super::thread::with_graph;
use crate::raised::Raised;

pub(super) struct Kept {
    sources: BTreeSet<SourceId>,
    /// Those of them that have lost their last reader. Some may have found another since.
    unread: Vec<SourceId>,
}

impl Kept {
    pub const fn new() -> Self {
        Self { sources: BTreeSet::new(), unread: Vec::new() }
    }

    /// For any source that has just lost its last reader.
    #[inline]
    pub fn note_unread(&mut self, source: SourceId) {
        if !self.sources.is_empty() {
            self.note_if_kept(source);
        }
    }

    #[inline(never)]
    fn note_if_kept(&mut self, source: SourceId) {
        if self.sources.contains(&source) {
            self.unread.push(source);
        }
    }

    #[inline]
    pub fn has_unread(&self) -> bool {
        !self.unread.is_empty()
    }
}

thread_local! {
    // They are not in the graph, because dropping one uses the graph.
    static OWNERS: RefCell<BTreeMap<SourceId, Box<dyn Any>>> = const { RefCell::new(BTreeMap::new()) };
    static IS_DROPPING: Cell<bool> = const { Cell::new(false) };
}

impl Source {
    /// Holds `owner`, which owns this source, for as long as the source has readers.
    pub(crate) fn keep_while_read(&self, owner: impl FnOnce() -> Box<dyn Any>) {
        if let Some(id) = self.id().filter(|_| self.has_readers())
            && OWNERS.try_with(|owners| owners.borrow_mut().insert(id, owner())).is_ok()
        {
            with_graph(|graph| graph.kept.sources.insert(id));
        }
    }
}

/// Drops the values whose last reader has gone. Those that this frees in turn join the same loop.
pub(super) fn drop_unread() {
    IS_DROPPING.with(|is_dropping| {
        let Some(_dropping) = Raised::new(is_dropping) else { return };
        while let Some(id) = with_graph(|graph| graph.kept.unread.pop()) {
            let is_unread = with_graph(|graph| {
                graph.sources[id].readers.is_empty() && graph.kept.sources.remove(&id)
            });
            if is_unread {
                drop(OWNERS.try_with(|owners| owners.borrow_mut().remove(&id)));
            }
        }
    });
}
