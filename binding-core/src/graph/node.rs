//! Nodes: up to 64 dirty bits each, in a tree of queues.
//!
//! A dirty node waits in its parent's queue, and that parent in its own, up to the frame's. So a
//! frame visits only what is dirty, parents first, with no sorting.

use std::ops::{Index, IndexMut};
use std::rc::{Rc, Weak};

use super::cycle::MAX_ROUNDS;
use super::{Derive, Graph, NONE, Source, next_index, with};

/// What a frame runs for a node.
pub(crate) trait Job {
    /// Takes [`Node::step`]s until there are none.
    fn settle(&self);
}

pub(super) enum Target {
    Nothing,
    Job(Weak<dyn Job>),
    /// Called during the write itself, with its edge's tag.
    Hook(Weak<dyn Fn(u64)>),
    /// A derived value, which is never queued, and the ring of its readers.
    Derived(Weak<dyn Derive>, u32),
}

pub(super) struct Entry {
    pub target: Target,
    pub dirty: u64,
    /// The dirty slots that only read a stale derived value, which may turn out the same.
    pub unsure: u64,
    /// The parent's slot that decides whether this node lives on.
    guard: u64,
    pub parent: u32,
    /// The neighbours in the parent's queue, a ring; `previous` is `NONE` outside it.
    previous: u32,
    next: u32,
    /// The first child in this node's own queue.
    queue: u32,
    /// The chain of edges that last as long as the node. For a derived value, what it read.
    pub fixed: u32,
    /// How often the node has started on its slots during the pass `epoch`.
    rounds: u32,
    epoch: u32,
    /// Kept out of the queue. For a derived value: it is being brought up to date.
    pub paused: bool,
}

pub(super) struct Nodes {
    all: Vec<Entry>,
    free: u32,
    /// The first node in the frame's queue.
    pub queue: u32,
    /// Whether the waker knows of the frame's queue.
    pub announced: bool,
}

impl Nodes {
    pub const fn new() -> Self {
        Self { all: Vec::new(), free: NONE, queue: NONE, announced: false }
    }

    fn allocate(&mut self, anchor: Anchor) -> u32 {
        let entry = Entry {
            target: Target::Nothing,
            dirty: 0,
            unsure: 0,
            guard: anchor.guard,
            parent: anchor.parent,
            previous: NONE,
            next: NONE,
            queue: NONE,
            fixed: NONE,
            rounds: 0,
            epoch: 0,
            paused: false,
        };
        let id = self.free;
        if id == NONE {
            self.all.push(entry);
            return next_index(self.all.len() - 1);
        }
        self.free = self[id].next;
        self[id] = entry;
        id
    }

    #[inline]
    fn queue_of(&mut self, parent: u32) -> &mut u32 {
        if parent == NONE { &mut self.queue } else { &mut self[parent].queue }
    }

    #[inline]
    fn enqueue(&mut self, id: u32, parent: u32) {
        let queue = self.queue_of(parent);
        let (previous, next) = if *queue == NONE {
            *queue = id;
            (id, id)
        } else {
            let first = *queue;
            let last = std::mem::replace(&mut self[first].previous, id);
            self[last].next = id;
            (last, first)
        };
        let entry = &mut self[id];
        (entry.previous, entry.next) = (previous, next);
    }

    #[inline]
    fn dequeue(&mut self, id: u32) {
        let Entry { parent, previous, next, .. } = self[id];
        if previous == NONE {
            return;
        }
        self[id].previous = NONE;
        if next == id {
            *self.queue_of(parent) = NONE;
            self.announced &= parent != NONE;
            return;
        }
        self[previous].next = next;
        self[next].previous = previous;
        let queue = self.queue_of(parent);
        if *queue == id {
            *queue = next;
        }
    }

    #[inline]
    pub fn mark(&mut self, id: u32, slots: u64) {
        let entry = &mut self[id];
        entry.dirty |= slots;
        entry.unsure &= !slots;
        self.schedule(id);
    }

    /// Walks all the way up, because an ancestor that refused a pass left its queue while dirty.
    #[inline]
    pub fn schedule(&mut self, mut id: u32) {
        while id != NONE {
            let Entry { parent, previous, paused, .. } = self[id];
            if paused {
                return;
            }
            if previous == NONE {
                self.enqueue(id, parent);
            }
            id = parent;
        }
    }

    /// Whether a slot further up, which may remove this node, has to run first.
    #[inline]
    fn is_threatened(&self, mut id: u32) -> bool {
        loop {
            let Entry { parent, guard, .. } = self[id];
            if parent == NONE {
                return false;
            }
            if self[parent].dirty & guard != 0 {
                return true;
            }
            id = parent;
        }
    }

    #[inline]
    pub fn job(&self, id: u32) -> Option<Rc<dyn Job>> {
        match &self.all.get(id as usize)?.target {
            Target::Job(job) => job.upgrade(),
            Target::Nothing | Target::Hook(_) | Target::Derived(..) => None,
        }
    }
}

impl Index<u32> for Nodes {
    type Output = Entry;

    #[inline]
    fn index(&self, id: u32) -> &Entry {
        &self.all[id as usize]
    }
}

impl IndexMut<u32> for Nodes {
    #[inline]
    fn index_mut(&mut self, id: u32) -> &mut Entry {
        &mut self.all[id as usize]
    }
}

/// Where in the tree a new node hangs.
#[derive(Clone, Copy, Debug)]
pub struct Anchor {
    parent: u32,
    guard: u64,
}

impl Anchor {
    /// Directly under the frame.
    pub const TOP: Self = Self { parent: NONE, guard: 0 };
}

/// What a node does next.
pub(crate) enum Step {
    Slot(u32),
    /// A slot of a node that has used up its rounds.
    LateSlot(u32),
    /// A slot that is still marked, and has to run only if a derived value has changed.
    Check(u32),
    Child(Rc<dyn Job>),
    Done,
}

/// Owns a node. Its children must be retired before it is dropped.
pub(crate) struct Node(pub(super) u32);

impl Node {
    pub fn new(anchor: Anchor) -> Self {
        Self(with(|graph| graph.nodes.allocate(anchor)).unwrap_or(NONE))
    }

    /// An anchor under this node, for a child that one of the slots in `guard` may remove.
    pub fn anchor(&self, guard: u64) -> Anchor {
        Anchor { parent: self.0, guard }
    }

    /// Gives the node its job, and makes `slots` dirty without asking for a frame.
    pub fn start(&self, job: Weak<dyn Job>, slots: u64) {
        with(|graph| {
            let entry = &mut graph.nodes[self.0];
            entry.target = Target::Job(job);
            entry.dirty |= slots;
        });
    }

    /// Makes the node run when its parent next does.
    pub fn follow_parent(&self) {
        with(|graph| {
            let Entry { parent, previous, .. } = graph.nodes[self.0];
            if previous == NONE {
                graph.nodes.enqueue(self.0, parent);
            }
        });
    }

    /// Makes `source` mark `slots` for as long as the node lives.
    pub fn depend(&self, source: &Source, slots: u64) {
        with(|graph| {
            let ring = source.ring(graph);
            let entry = &mut graph.nodes[self.0];
            entry.fixed = graph.edges.link(ring, self.0, slots, entry.fixed);
        });
    }

    pub fn mark(&self, slots: u64) {
        with(|graph| graph.nodes.mark(self.0, slots));
        super::pass::announce();
    }

    pub fn is_pending(&self) -> bool {
        with(|graph| {
            let entry = &graph.nodes[self.0];
            entry.dirty != 0 || entry.queue != NONE
        })
        .unwrap_or(false)
    }

    /// Leaves the queue and keeps the dirty bits, until the next mark.
    pub fn postpone(&self) {
        with(|graph| graph.nodes.dequeue(self.0));
    }

    /// Keeps the node and all under it out of frames, or lets them catch up.
    pub fn set_paused(&self, paused: bool) {
        with(|graph| {
            let entry = &mut graph.nodes[self.0];
            entry.paused = paused;
            if paused {
                graph.nodes.dequeue(self.0);
            } else if entry.dirty != 0 || entry.queue != NONE {
                graph.nodes.schedule(self.0);
            }
            graph.activity.note_change();
        });
    }

    /// The job of the topmost ancestor.
    pub fn top(&self) -> Option<Rc<dyn Job>> {
        with(|graph| {
            let mut id = self.0;
            while graph.nodes[id].parent != NONE {
                id = graph.nodes[id].parent;
            }
            graph.nodes.job(id)
        })?
    }

    /// Takes the next piece of work. A round goes on from the slot after `last`, or starts anew.
    #[inline]
    pub fn step(&self, last: Option<u32>) -> Step {
        with(|graph| graph.step(self.0, last)).unwrap_or(Step::Done)
    }

    /// Takes the node out of the tree for good.
    pub fn retire(&self) {
        with(|graph| graph.retire(self.0));
    }
}

impl Graph {
    #[inline]
    fn step(&mut self, id: u32, last: Option<u32>) -> Step {
        let nodes = &mut self.nodes;
        let Entry { dirty, queue, .. } = nodes[id];
        if dirty == 0 && queue == NONE {
            nodes.dequeue(id);
            return Step::Done;
        }
        if nodes.is_threatened(id) {
            nodes.mark(id, 0);
            return Step::Done;
        }
        if dirty == 0 {
            return nodes.job(queue).map_or(Step::Done, Step::Child);
        }

        let entry = &mut nodes[id];
        let ahead = last.map_or(0, |last| dirty & (!1 << last));
        let slot = if ahead == 0 { dirty } else { ahead }.trailing_zeros();
        if ahead == 0 {
            if entry.epoch != self.passes.epoch {
                (entry.epoch, entry.rounds) = (self.passes.epoch, 0);
            }
            entry.rounds += 1;
        }
        if entry.unsure & 1 << slot != 0 && entry.rounds < MAX_ROUNDS {
            return Step::Check(slot);
        }
        entry.unsure &= !(1 << slot);
        entry.dirty &= !(1 << slot);
        if entry.rounds < MAX_ROUNDS { Step::Slot(slot) } else { Step::LateSlot(slot) }
    }

    fn retire(&mut self, id: u32) {
        self.nodes.dequeue(id);
        while self.nodes[id].queue != NONE {
            self.nodes.dequeue(self.nodes[id].queue);
        }
        let entry = &mut self.nodes[id];
        (entry.parent, entry.dirty, entry.unsure, entry.paused) = (NONE, 0, 0, true);
        self.activity.note_change();
        self.edges.free_chain(std::mem::replace(&mut entry.fixed, NONE));
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        super::trace::forget(self.0);
        with(|graph| {
            graph.retire(self.0);
            let free = std::mem::replace(&mut graph.nodes.free, self.0);
            let entry = &mut graph.nodes[self.0];
            (entry.target, entry.next) = (Target::Nothing, free);
        });
    }
}
