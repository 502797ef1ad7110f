//! The handle by which an observable is read and written.

use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;

use super::edges::SourceId;
use super::marking::Hooks;
use super::reading::newest_run;
use super::run::interrupt;
use super::thread::with_graph;
use super::waker::wake;
use super::{Graph, hook, trace};
use crate::tracking::is_tracking;

/// Something that readers can depend on. It takes room in the graph only once it has been read.
pub struct Source {
    id: Cell<Option<SourceId>>,
    marked_during: Cell<MarkedDuring>,
    pub(crate) label: trace::Labelled,
    /// The id means nothing in another thread's graph.
    same_thread: PhantomData<Rc<()>>,
}

/// The newest run when a source last marked all its readers. Until another run begins they stay marked,
/// so a further write can skip them. That halves the cost of many writes to one property.
///
/// It is cut to 32 bits to keep properties small. Once runs no longer fit, no write is skipped.
#[derive(Clone, Copy)]
struct MarkedDuring(u32);

impl MarkedDuring {
    const NEVER: Self = Self(0);

    #[inline]
    fn now() -> Self {
        Self(newest_run().0 as u32)
    }

    #[inline]
    fn is_now(self) -> bool {
        u64::from(self.0) == newest_run().0
    }
}

impl Source {
    pub(crate) const fn new() -> Self {
        Self {
            id: Cell::new(None),
            marked_during: Cell::new(MarkedDuring::NEVER),
            label: trace::Labelled::new(),
            same_thread: PhantomData,
        }
    }

    /// Its id, unless it has never had a reader.
    pub(super) fn id(&self) -> Option<SourceId> {
        self.id.get()
    }

    /// Its id, for a new reader, which the last write has not marked.
    #[inline]
    pub(super) fn id_for_reader(&self, graph: &mut Graph) -> SourceId {
        self.marked_during.set(MarkedDuring::NEVER);
        self.id.get().unwrap_or_else(|| self.enter(graph))
    }

    #[inline(never)]
    fn enter(&self, graph: &mut Graph) -> SourceId {
        let id = graph.add_source();
        self.id.set(Some(id));
        id
    }

    /// Subscribes the reader that is running, if there is one.
    #[inline]
    pub(crate) fn track(&self) {
        if is_tracking() {
            self.record_read();
        }
    }

    #[inline(never)]
    fn record_read(&self) {
        with_graph(|graph| {
            let id = self.id_for_reader(graph);
            graph.record_read(id);
        });
    }

    /// Whether a read would subscribe anything.
    pub(crate) fn is_tracking() -> bool {
        is_tracking()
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
        self.id.get().filter(|_| !self.marked_during.get().is_now())
    }

    #[inline(never)]
    fn mark(&self, id: SourceId) -> Hooks {
        trace::note_write(id, self.label.get());
        let (hooks, has_to_wake) = with_graph(|graph| (graph.mark_readers(id), graph.claim_wake()));
        if hooks == Hooks::None {
            self.marked_during.set(MarkedDuring::now());
        }
        interrupt();
        if has_to_wake {
            wake();
        }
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
