//! The observable end of the graph.

use std::cell::Cell;
use std::fmt;
use std::marker::PhantomData;
use std::rc::{Rc, Weak};

use super::derived::spread_doubt;
use super::edge::Edges;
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

    #[inline(always)]
    pub(super) fn ring(&self, graph: &mut Graph) -> u32 {
        if self.ring.get() == NONE {
            self.ring.set(graph.edges.new_ring());
        }
        self.ring.get()
    }

    /// Adds an edge to `slots` of `node`, at the front of `chain`.
    #[inline(always)]
    pub(super) fn link(&self, edges: &mut Edges, node: u32, slots: u64, chain: u32) -> u32 {
        if self.ring.get() == NONE {
            if let Some((ring, edge)) = edges.spare_ring_with(node, slots, chain) {
                self.ring.set(ring);
                return edge;
            }
            self.ring.set(edges.new_ring());
        }
        self.told.set(0);
        edges.link(self.ring.get(), node, slots, chain)
    }

    pub(crate) fn has_readers(&self) -> bool {
        let ring = self.ring.get();
        ring != NONE && with(|graph| graph.edges[ring].next != ring).unwrap_or(false)
    }

    /// Marks the slots that read this, and calls its hooks.
    #[inline(always)]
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
        // The usual readers are marked in a loop that calls nothing.
        let rest = with(|graph| {
            let mut id = graph.edges.get(head)?.next;
            while id != head {
                let edge = graph.edges.get(id)?;
                if graph.nodes.mark_at_top(edge.node, edge.slots).is_none() {
                    return Some(id);
                }
                id = edge.next;
            }
            self.note_spread(false);
            graph.take_announcement().then_some(head)
        });
        rest.flatten().is_some_and(|rest| self.spread_from(rest))
    }

    /// Marks the readers from the edge `first` on. With the head itself, only the waker is left to call.
    #[inline(never)]
    fn spread_from(&self, first: u32) -> bool {
        let head = self.ring.get();
        let marked = with(|graph| {
            let is_hooked = graph.mark_ring(head, first);
            self.note_spread(is_hooked);
            (is_hooked, first == head || graph.take_announcement())
        });
        let (is_hooked, wakes) = marked.unwrap_or_default();
        if wakes {
            pass::wake();
        }
        is_hooked
    }

    #[inline(always)]
    fn note_spread(&self, is_hooked: bool) {
        registers(|registers| {
            let generation = registers.generation.get();
            if registers.depth.get() != 0 {
                registers.is_disturbed.set(true);
            } else if !is_hooked && generation != u32::MAX {
                self.told.set(generation);
            }
        });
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
    fn mark_ring(&mut self, head: u32, first: u32) -> bool {
        let Self { edges, nodes, spreading, .. } = self;
        let mut is_hooked = false;
        for edge in edges.ring_from(head, first) {
            let entry = &mut nodes[edge.node];
            match entry.target {
                Target::Job(_) => nodes.mark(edge.node, edge.slots),
                Target::Derived(_, ring) => {
                    let is_news = entry.take_news();
                    entry.dirty = 1;
                    if is_news {
                        spread_doubt(edges, nodes, spreading, ring);
                    }
                }
                Target::Hook(_) | Target::Nothing => is_hooked = true,
            }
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
