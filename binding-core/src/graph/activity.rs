//! Whether anything that is live reads a source, directly or through derived values.
//!
//! Nothing is counted as edges come and go. The few sources that ask are looked at again, after a
//! change to the graph's shape.

use std::any::Any;
use std::cell::Cell;
use std::rc::{Rc, Weak};

use super::links::Reader;
use super::pass::is_in_pass;
use super::{Graph, NONE, Source, kept, untracked, with};
use crate::Subscription;
use crate::unwinding::HeldPanic;

pub(super) struct Activity {
    watchers: Vec<Rc<Watcher>>,
    has_changed: bool,
}

struct Watcher {
    source: u32,
    /// What owns the source. Once that is gone, its id may be another's.
    owner: Weak<dyn Any>,
    is_active: Cell<bool>,
    hook: Box<dyn Fn(bool)>,
}

impl Activity {
    pub const fn new() -> Self {
        Self { watchers: Vec::new(), has_changed: false }
    }

    #[inline]
    pub fn note_change(&mut self) {
        self.has_changed = true;
    }

    #[inline]
    fn is_due(&self) -> bool {
        !self.watchers.is_empty() && self.has_changed
    }
}

/// Calls `hook` each time the answer flips, from "no".
pub(crate) fn watch_activity(
    source: &Source,
    owner: Weak<dyn Any>,
    hook: impl Fn(bool) + 'static,
) -> Subscription {
    let source = with(|graph| source.id_for_reader(&mut graph.links)).unwrap_or(NONE);
    let watcher =
        Rc::new(Watcher { source, owner, is_active: Cell::new(false), hook: Box::new(hook) });
    let weak = Rc::downgrade(&watcher);
    with(|graph| {
        graph.activity.watchers.push(watcher);
        graph.activity.note_change();
    });
    let subscription = Subscription::new(move || {
        // The last reference goes after the borrow has ended.
        let Some(watcher) = weak.upgrade() else { return };
        with(|graph| graph.activity.watchers.retain(|other| !Rc::ptr_eq(other, &watcher)));
    });
    update_activity();
    subscription
}

/// Drops what was kept for readers that have gone, and calls the hooks that are due. During a pass that waits for its end.
#[inline]
pub(crate) fn update_activity() {
    if with(|graph| graph.has_chores()) == Some(true) && !is_in_pass() {
        kept::release();
        call_hooks();
    }
}

#[cold]
fn call_hooks() {
    let found = with(|graph| {
        let Activity { watchers, has_changed } = &mut graph.activity;
        *has_changed = false;
        let orphans: Vec<_> =
            watchers.extract_if(.., |watcher| watcher.owner.strong_count() == 0).collect();
        (watchers.iter().map(Rc::downgrade).collect::<Vec<_>>(), orphans)
    });
    let mut panic = HeldPanic::default();
    for watcher in found.iter().flat_map(|(watchers, _)| watchers).filter_map(Weak::upgrade) {
        let Some(_owner) = watcher.owner.upgrade() else { continue };
        let is_active = with(|graph| graph.is_active(watcher.source)).unwrap_or(false);
        if watcher.is_active.replace(is_active) != is_active {
            panic.attempt(|| untracked(|| (watcher.hook)(is_active)));
        }
    }
    panic.resume();
}

impl Graph {
    /// Whether a change of shape has left anything for [`update_activity`] to do.
    #[inline(always)]
    pub(super) fn has_chores(&self) -> bool {
        self.activity.is_due() || !self.links.unread.is_empty()
    }

    fn is_active(&self, source: u32) -> bool {
        let is_live = |reader: Reader| {
            let mut id = reader.id;
            while let Some(entry) = self.nodes.get(id).filter(|entry| entry.is_live()) {
                id = entry.parent;
            }
            id == NONE
        };
        self.links.downstream(source).any(is_live)
    }
}
