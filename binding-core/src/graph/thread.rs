//! This thread's graph, and its end.
//!
//! Thread-locals are destroyed in no fixed order, and a user's may hold a binding. So the graph has no
//! destructor, and works to the last. Once the thread is ending, the last handle to go frees it.

use std::cell::RefCell;
use std::mem::ManuallyDrop;

use super::Graph;

thread_local! {
    static GRAPH: RefCell<ManuallyDrop<Graph>> = const { RefCell::new(ManuallyDrop::new(Graph::new())) };
    static END: End = const { End };
}

/// Lends the graph to `f`, which must neither run nor drop anything of the user's.
#[inline]
pub(super) fn with_graph<R>(f: impl FnOnce(&mut Graph) -> R) -> R {
    GRAPH.with(|graph| f(&mut graph.borrow_mut()))
}

/// Hears that the thread is ending.
struct End;

impl Drop for End {
    fn drop(&mut self) {
        with_graph(|graph| {
            graph.is_ending = true;
            graph.free_if_ended();
        });
    }
}

/// Must be called before the graph holds anything.
#[inline]
pub(super) fn watch_for_the_end() {
    _ = END.try_with(|_| {});
}

impl Graph {
    /// Must be called after each handle has released its entry.
    #[inline]
    pub(super) fn free_if_ended(&mut self) {
        if self.is_ending {
            self.free_if_empty();
        }
    }

    /// Each edge belongs to a node or a computation, and each group has a source.
    #[cold]
    fn free_if_empty(&mut self) {
        if self.sources.is_empty() && self.computations.is_empty() && self.nodes.entries.is_empty()
        {
            *self = Self { is_ending: true, ..Self::new() };
        }
    }
}
