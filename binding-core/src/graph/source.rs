//! The handle by which an observable is read and written.

use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;

use super::batch::interrupt;
use super::clock::{ShortTime, now};
use super::edges::SourceId;
use super::marking::Hooks;
use super::reading::current_run;
use super::thread::with_graph;
use super::waker::wake_if_due;
use super::{Graph, hook, trace};
use crate::tracking::is_tracking;

/// Something that readers can depend on. It takes room in the graph only once something needs its id.
pub struct Source {
    id: Cell<Option<SourceId>>,
    /// Spares the work of a repeat. Without it, 100 writes to one property cost four times as much.
    ///
    /// After a read it is the reader's run, which needs no second edge. After a write it is [`now`], during
    /// which the readers stay marked. Runs have even times and writes odd ones, so one field serves both.
    last_use: Cell<ShortTime>,
    pub(crate) label: trace::Labelled,
    /// The id means nothing in another thread's graph.
    same_thread: PhantomData<Rc<()>>,
}

impl Source {
    pub(crate) const fn new() -> Self {
        Self {
            id: Cell::new(None),
            last_use: Cell::new(ShortTime::NEVER),
            label: trace::Labelled::new(),
            same_thread: PhantomData,
        }
    }

    /// Its id, if it has needed one.
    pub(super) fn id(&self) -> Option<SourceId> {
        self.id.get()
    }

    /// Its id, for a new reader, which the last write has not marked.
    #[inline]
    pub(super) fn id_for_reader(&self, graph: &mut Graph) -> SourceId {
        self.last_use.set(ShortTime::NEVER);
        self.id_or_new(graph)
    }

    #[inline]
    pub(super) fn id_or_new(&self, graph: &mut Graph) -> SourceId {
        let id = self.id.get().unwrap_or_else(|| graph.add_source());
        self.id.set(Some(id));
        id
    }

    /// Subscribes the reader that is running, if there is one.
    #[inline]
    pub(crate) fn track(&self) {
        if self.is_first_read() {
            self.record_read();
        }
    }

    /// Whether a reader is running, and has not read this yet. If so, the caller must record the read.
    #[inline]
    pub(super) fn is_first_read(&self) -> bool {
        let is_first = is_tracking() && !self.last_use.get().is(current_run());
        if is_first {
            self.last_use.set(ShortTime::of(current_run()));
        }
        is_first
    }

    #[inline(never)]
    fn record_read(&self) {
        if !self.id().is_some_and(|id| with_graph(|graph| graph.read_as_expected(id))) {
            self.record_new_read();
        }
    }

    #[inline(never)]
    pub(super) fn record_new_read(&self) {
        with_graph(|graph| {
            let id = self.id_or_new(graph);
            graph.insert_input(id);
        });
    }

    pub(crate) fn has_readers(&self) -> bool {
        self.id().is_some_and(|id| with_graph(|graph| !graph.sources[id].readers.is_empty()))
    }

    /// Marks all that depends on this, and calls its hooks.
    #[inline]
    pub(crate) fn notify(&self) {
        if let Some(id) = self.id_to_mark()
            && self.mark(id) == Hooks::Some
        {
            hook::call_hooks(id);
        }
    }

    /// Marks all that depends on this, and leaves its hooks alone.
    #[inline]
    pub(crate) fn mark_readers(&self) {
        if let Some(id) = self.id_to_mark() {
            self.mark(id);
        }
    }

    /// Its id, unless it is known to have no reader that is not marked.
    #[inline]
    fn id_to_mark(&self) -> Option<SourceId> {
        self.id.get().filter(|_| !self.last_use.get().is(now()))
    }

    #[inline(never)]
    fn mark(&self, id: SourceId) -> Hooks {
        trace::note_write(id, self.label.get());
        let hooks = with_graph(|graph| graph.mark_readers(id));
        if hooks == Hooks::None {
            self.last_use.set(ShortTime::of(now()));
        }
        interrupt();
        wake_if_due();
        hooks
    }
}

impl Drop for Source {
    #[inline]
    fn drop(&mut self) {
        if let Some(id) = self.id.get() {
            remove(id);
        }
    }
}

#[inline(never)]
fn remove(id: SourceId) {
    with_graph(|graph| graph.remove_source(id));
}
