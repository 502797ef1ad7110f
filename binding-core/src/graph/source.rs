//! The observable end of the graph.

use std::cell::Cell;
use std::fmt;
use std::marker::PhantomData;
use std::rc::{Rc, Weak};

use super::node::Target;
use super::{Anchor, Graph, NONE, Node, pass, trace, untracked, with};

/// Something that slots can depend on. It takes room in the graph only once it has been read.
pub struct Source {
    ring: Cell<u32>,
    pub(crate) label: trace::Labelled,
    /// The index means nothing in another thread's graph.
    same_thread: PhantomData<Rc<()>>,
}

type HookCall = (Weak<dyn Fn(u64)>, u64);

impl Source {
    pub(crate) const fn new() -> Self {
        Self { ring: Cell::new(NONE), label: trace::Labelled::new(), same_thread: PhantomData }
    }

    #[inline]
    pub(super) fn ring(&self, graph: &mut Graph) -> u32 {
        if self.ring.get() == NONE {
            self.ring.set(graph.edges.new_ring());
        }
        self.ring.get()
    }

    /// Subscribes the slot that is being evaluated, if there is one.
    #[inline]
    pub(crate) fn track(&self) {
        with(|graph| {
            if graph.reader.is_somebody() {
                let ring = self.ring(graph);
                graph.record_read(ring);
            }
        });
    }

    /// Whether a read would subscribe anything.
    pub(crate) fn is_tracking() -> bool {
        with(|graph| graph.reader.is_somebody()).unwrap_or(false)
    }

    pub(crate) fn has_readers(&self) -> bool {
        let ring = self.ring.get();
        ring != NONE && with(|graph| graph.edges[ring].next != ring).unwrap_or(false)
    }

    /// Marks the slots that read this, and calls its hooks.
    #[inline]
    pub(crate) fn notify(&self) {
        if self.ring.get() != NONE {
            self.spread(true);
        }
    }

    /// Marks the slots that read this, and leaves its hooks alone.
    pub(crate) fn mark_readers(&self) {
        if self.ring.get() != NONE {
            self.spread(false);
        }
    }

    fn spread(&self, call_hooks: bool) {
        let head = self.ring.get();
        trace::note_write(head, self.label.get());
        let Some((hooked, wake)) = with(|graph| (graph.mark_ring(head), graph.take_announcement()))
        else {
            return;
        };
        if wake {
            pass::wake();
        }
        if hooked && call_hooks {
            Self::call_hooks(head);
        }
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
    #[inline]
    fn mark_ring(&mut self, head: u32) -> bool {
        let mut hooked = false;
        let mut id = self.edges[head].next;
        while id != head {
            let edge = &self.edges[id];
            match self.nodes[edge.node].target {
                Target::Hook(_) => hooked = true,
                Target::Job(_) | Target::Nothing => self.nodes.mark(edge.node, edge.slots),
                Target::Derived(_, ring) => {
                    let entry = &mut self.nodes[edge.node];
                    if entry.dirty == 0 {
                        self.spreading.push(ring);
                    }
                    (entry.dirty, entry.unsure) = (1, 0);
                }
            }
            id = edge.next;
        }
        while let Some(ring) = self.spreading.pop() {
            self.doubt_ring(ring);
        }
        hooked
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
