//! This thread's graph, and the registers beside it.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;

use super::Graph;
use super::reading::Reading;

pub(super) struct Registers {
    pub reading: Reading,
    /// How many passes are under way. They nest only to bind what is built during one.
    pub depth: Cell<u32>,
    /// Tells one outermost pass from the next.
    pub epoch: Cell<u32>,
    /// Set by whatever may change what a running page should do next.
    pub is_disturbed: Cell<bool>,
    /// Goes up whenever a mark may be taken. Until then, a source that has marked its readers has
    /// nothing more to tell them.
    pub generation: Cell<u64>,
    has_ended: Cell<bool>,
}

impl Registers {
    #[inline(always)]
    pub fn next_generation(&self) {
        self.generation.update(|generation| generation.wrapping_add(1));
    }
}

thread_local! {
    // With no destructor of its own, it needs no check at each use. `END` drops what it holds.
    static GRAPH: RefCell<ManuallyDrop<Graph>> = const { RefCell::new(ManuallyDrop::new(Graph::new())) };
    static END: End = const { End };

    static REGISTERS: Registers = const {
        Registers {
            reading: Reading::nobody(),
            depth: Cell::new(0),
            epoch: Cell::new(0),
            is_disturbed: Cell::new(false),
            generation: Cell::new(1),
            has_ended: Cell::new(false),
        }
    };
}

struct End;

impl Drop for End {
    fn drop(&mut self) {
        _ = REGISTERS.try_with(|registers| registers.has_ended.set(true));
        drop(GRAPH.try_with(|cell| {
            let mut borrowed = cell.borrow_mut();
            let graph = std::mem::replace(&mut **borrowed, Graph::new());
            // For good, so that the old graph's ids are never looked up again.
            std::mem::forget(borrowed);
            graph.links.orphan_derived();
            graph
        }));
    }
}

/// Must be called before the graph holds anything.
pub(super) fn drop_graph_at_end() {
    _ = END.try_with(|_| {});
}

/// Gives `None` once the thread's graph is gone, when there is nothing left to update.
#[inline(always)]
pub(super) fn with<R>(f: impl FnOnce(&mut Graph) -> R) -> Option<R> {
    let result = GRAPH.try_with(
        #[inline(always)]
        |graph| {
            let graph = graph.try_borrow_mut().ok();
            debug_assert!(graph.is_some() || registers(|it| it.has_ended.get()), "borrowed twice");
            Some(f(&mut *graph?))
        },
    );
    result.ok().flatten()
}

#[inline(always)]
pub(super) fn registers<R>(f: impl FnOnce(&Registers) -> R) -> R {
    REGISTERS.with(f)
}
