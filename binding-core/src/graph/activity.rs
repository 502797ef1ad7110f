//! Whether a live slot reads a source, directly or through derived values.
//!
//! Nothing is counted as edges come and go. The few sources that are watched are looked at again, after
//! a change to the graph's shape.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::edges::{Reader, SourceId};
use super::pass::is_in_pass;
use super::queue::Standing;
use super::thread::with_graph;
use super::{Graph, Source, kept};
use crate::subscription::Subscription;
use crate::tracking::untracked;
use crate::unwinding::HeldPanic;

pub(super) struct Activity {
    /// Whether there may be watchers. It is corrected each time that they are looked at.
    is_watched: bool,
    /// An edge has come or gone, or a node has been paused, resumed, moved or retired.
    has_changed: bool,
}

impl Activity {
    pub const fn new() -> Self {
        Self { is_watched: false, has_changed: false }
    }

    #[inline]
    pub fn note_change(&mut self) {
        self.has_changed = true;
    }
}

struct Watcher {
    source: SourceId,
    /// What owns the source. Once that is gone, the id may be another's.
    owner: Weak<dyn Any>,
    is_active: Cell<bool>,
    callback: Box<dyn Fn(bool)>,
}

thread_local! {
    // They are not in the graph, because dropping one may use the graph.
    static WATCHERS: RefCell<Vec<Rc<Watcher>>> = const { RefCell::new(Vec::new()) };
}

/// Calls `callback` each time that the source becomes active or stops being so. It starts as not active.
pub(crate) fn watch_activity(
    source: &Source,
    owner: Weak<dyn Any>,
    callback: impl Fn(bool) + 'static,
) -> Subscription {
    let source = with_graph(|graph| {
        graph.activity = Activity { is_watched: true, has_changed: true };
        source.id_for_reader(graph)
    });
    let callback = Box::new(callback);
    let watcher = Rc::new(Watcher { source, owner, is_active: Cell::new(false), callback });
    let weak = Rc::downgrade(&watcher);
    _ = WATCHERS.try_with(|watchers| watchers.borrow_mut().push(watcher));
    let subscription = Subscription::new(move || {
        // The last reference goes after the borrow has ended.
        let Some(watcher) = weak.upgrade() else { return };
        _ = WATCHERS.try_with(|all| all.borrow_mut().retain(|other| !Rc::ptr_eq(other, &watcher)));
    });
    clean_up();
    subscription
}

/// Does what a change of shape has left to do: drops the values that were kept for readers which have
/// gone, and tells the watchers. During a pass it does nothing, since the end of the pass calls it.
#[inline]
pub(crate) fn clean_up() {
    if with_graph(|graph| graph.needs_clean_up()) && !is_in_pass() {
        kept::drop_unread();
        tell_watchers();
    }
}

#[cold]
fn tell_watchers() {
    let found = WATCHERS.try_with(|watchers| {
        let mut watchers = watchers.borrow_mut();
        let orphans: Vec<_> = watchers.extract_if(.., |it| it.owner.strong_count() == 0).collect();
        (watchers.iter().map(Rc::downgrade).collect::<Vec<_>>(), orphans)
    });
    let (watchers, _orphans) = found.unwrap_or_default();
    let is_watched = !watchers.is_empty();
    with_graph(|graph| graph.activity = Activity { is_watched, has_changed: false });

    let mut panic = HeldPanic::default();
    for watcher in watchers.iter().filter_map(Weak::upgrade) {
        let Some(_owner) = watcher.owner.upgrade() else { continue };
        let is_active = with_graph(|graph| graph.is_active(watcher.source));
        if watcher.is_active.replace(is_active) != is_active {
            panic.attempt(|| untracked(|| (watcher.callback)(is_active)));
        }
    }
    panic.resume();
}

impl Graph {
    /// Whether [`clean_up`] has anything to do.
    #[inline]
    pub(super) fn needs_clean_up(&self) -> bool {
        (self.activity.is_watched && self.activity.has_changed) || self.kept.has_unread()
    }

    fn is_active(&self, source: SourceId) -> bool {
        let is_live = |node| self.nodes.entries[node].standing == Standing::Live;
        self.downstream(source).any(|reader| match reader {
            Reader::Slots(node, _) => self.nodes.path_up(Some(node)).all(is_live),
            Reader::Computation(_) => false,
        })
    }
}
