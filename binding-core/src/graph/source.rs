//! The observable end of the graph.

use std::cell::Cell;
use std::fmt;
use std::marker::PhantomData;
use std::rc::{Rc, Weak};

use super::queue::Target;
use super::{Anchor, Graph, NONE, Node, pass, registers, trace, untracked, with};

/// Something that slots can depend on. It takes room in the graph only once it has been read.
pub struct Source {
    pub(super) ring: Cell<u32>,
    /// The generation in which it has marked all its readers, and has no hook to call.
    told: Cell<u32>,
    pub(crate) label: trace::Labelled,
    /// The index means nothing in another thread's graph.
    same_thread: PhantomData<Rc<()>>,
}

type HookCall = (Weak<dyn Fn(u64)>, u64);

impl Source {
    pub(crate) const fn new() -> Self {
        Self {
            ring: Cell::new(NONE),
            told: Cell::new(0),
            label: trace::Labelled::new(),
            same_thread: PhantomData,
        }
    }

    #[inline]
    pub(super) fn ring(&self, graph: &mut Graph) -> u32 {
        if self.ring.get() == NONE {
            self.ring.set(graph.edges.new_ring());
        }
        self.ring.get()
    }

    pub(crate) fn has_readers(&self) -> bool {
        let ring = self.ring.get();
        ring != NONE && with(|graph| graph.edges[ring].next != ring).unwrap_or(false)
    }

    /// Marks the slots that read this, and calls its hooks.
    #[inline]
    pub(crate) fn notify(&self) {
        if self.has_news() && self.spread() {
            Self::call_hooks(self.ring.get());
        }
    }

    /// Marks the slots that read this, and leaves its hooks alone.
    #[inline]
    pub(crate) fn mark_readers(&self) {
        if self.has_news() {
            self.spread();
        }
    }

    #[inline(always)]
    fn has_news(&self) -> bool {
        self.told.get() != registers(|registers| registers.generation.get())
            && self.ring.get() != NONE
    }

    /// Says whether the ring has hooks.
    #[inline(never)]
    fn spread(&self) -> bool {
        let head = self.ring.get();
        trace::note_write(head, self.label.get());
        let marked = with(|graph| {
            let is_hooked = graph.mark_ring(head);
            registers(|registers| {
                registers.is_disturbed.set(true);
                let generation = registers.generation.get();
                if !is_hooked && registers.depth.get() == 0 && generation != u32::MAX {
                    self.told.set(generation);
                }
            });
            (is_hooked, graph.take_announcement())
        });
        let (is_hooked, wakes) = marked.unwrap_or_default();
        if wakes {
            pass::wake();
        }
        is_hooked
    }

    #[cold]
    fn call_hooks(head: u32) {
        let calls = with(|graph| graph.hooks(head)).unwrap_or_default();
        untracked(|| {
            for (hook, tag) in calls {
                if let Some(hook) = hook.upgrade() {
                    hook(tag);
                }
            }
        });
    }
}

impl Graph {
    /// Says whether the ring has hooks.
    #[inline(always)]
    fn mark_ring(&mut self, head: u32) -> bool {
        let mut is_hooked = false;
        for edge in self.edges.ring(head) {
            let entry = &mut self.nodes[edge.node];
            match entry.target {
                Target::Job(_) => self.nodes.mark(edge.node, edge.slots),
                Target::Derived(_, ring) => {
                    if entry.dirty == 0 {
                        self.spreading.push(ring);
                    }
                    (entry.dirty, entry.sure) = (1, 1);
                }
                Target::Hook(_) | Target::Nothing => is_hooked = true,
            }
        }
        if !self.spreading.is_empty() {
            self.spread_doubt();
        }
        is_hooked
    }

    fn hooks(&self, head: u32) -> Vec<HookCall> {
        let calls = self.edges.ring(head).filter_map(|edge| match &self.nodes[edge.node].target {
            Target::Hook(hook) => Some((hook.clone(), edge.slots)),
            _ => None,
        });
        calls.collect()
    }
}

impl Drop for Source {
    #[inline]
    fn drop(&mut self) {
        let ring = self.ring.get();
        if ring != NONE {
            with(|graph| graph.edges.free_ring(ring));
        }
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Source").finish_non_exhaustive()
    }
}

/// A callback that sources call during the write, until this is dropped.
pub(crate) struct Hook {
    node: Node,
    _callback: Rc<dyn Fn(u64)>,
}

impl Hook {
    pub fn new(callback: impl Fn(u64) + 'static) -> Self {
        let callback: Rc<dyn Fn(u64)> = Rc::new(callback);
        let node = Node::new(Anchor::TOP);
        with(|graph| graph.nodes[node.0].target = Target::Hook(Rc::downgrade(&callback)));
        Self { node, _callback: callback }
    }

    /// Has `source` call the hook with `tag`.
    pub fn attach(&self, source: &Source, tag: u64) {
        self.node.depend(source, tag);
    }
}
