//! Derived values that outlive their last handle.
//!
//! An expression may make one, read it and drop it, as `list.filtered(..).len()` does. The slot hears
//! of changes only through that value, so it is kept until its last reader lets go.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use super::{Source, with};
use crate::raised::Raised;

thread_local! {
    /// By source. Apart from the graph, because dropping one uses the graph.
    static KEPT: RefCell<BTreeMap<u32, Box<dyn Any>>> = const { RefCell::new(BTreeMap::new()) };
    static IS_RELEASING: Cell<bool> = const { Cell::new(false) };
}

impl Source {
    /// Holds `owner`, which owns this source, for as long as that has readers.
    pub(crate) fn keep_while_read(&self, owner: impl FnOnce() -> Box<dyn Any>) {
        let id = self.id.get();
        if self.has_readers() && KEPT.try_with(|kept| kept.borrow_mut().insert(id, owner())).is_ok()
        {
            with(|graph| graph.links.report_when_unread(id));
        }
    }
}

/// Drops the values whose last reader has gone. Those that this frees in turn join the same loop.
pub(super) fn release() {
    IS_RELEASING.with(|is_releasing| {
        let Some(_releasing) = Raised::new(is_releasing) else { return };
        while let Some(id) = with(|graph| graph.links.unread.pop()).flatten() {
            let is_kept = KEPT.try_with(|kept| kept.borrow().contains_key(&id)) == Ok(true);
            // It may have found another reader since.
            if is_kept && with(|graph| graph.links.report_when_unread(id)) != Some(true) {
                drop(KEPT.with_borrow_mut(|kept| kept.remove(&id)));
            }
        }
    });
}
