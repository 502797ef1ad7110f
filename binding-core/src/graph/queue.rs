//! Nodes: up to 64 dirty bits each, in a tree of queues.
//!
//! A dirty node waits in its parent's queue, and that parent in its own, up to the frame's. So a
//! frame visits only what is dirty, parents first, with no sorting.

use std::mem::ManuallyDrop;
use std::ops::{Index, IndexMut};
use std::rc::{Rc, Weak};

use super::{Anchor, Derive, Job, NONE, make_room, next_index};

pub(super) enum Target {
    Job(Weak<dyn Job>),
    /// A derived value, which is never queued, and the ring of its readers.
    Derived(Weak<dyn Derive>, u32),
    /// Called during the write itself, with its edge's tag.
    Hook(Weak<dyn Fn(u64)>),
    Nothing,
}

#[derive(Clone, Copy)]
pub(super) struct Queue {
    pub first: u32,
    last: u32,
}

impl Queue {
    const EMPTY: Self = Self { first: NONE, last: NONE };
}

pub(super) struct Entry {
    pub target: Target,
    /// The slots that have to run.
    pub dirty: u64,
    /// The slots that read a stale derived value, which may turn out the same.
    pub unsure: u64,
    pub parent: u32,
    /// The neighbours in the parent's queue. `next` also links the free list.
    previous: u32,
    next: u32,
    pub queue: Queue,
    /// The chain of edges that last as long as the node. For a derived value, what it read.
    pub fixed: u32,
    /// How often the node has started on its slots during the pass `epoch`.
    pub rounds: u16,
    pub epoch: u32,
    /// The parent's slot that decides whether this node lives on, from 1, or 0 for none.
    pub guard: u8,
    is_queued: bool,
    /// A job that hangs from the frame, and is not paused.
    pub is_at_top: bool,
    /// Kept out of the queue. For a derived value: it is being brought up to date.
    pub paused: bool,
    /// Never takes its slots all at once.
    pub goes_stepwise: bool,
    /// For a stale derived value: a reader may have left the queue without bringing it up to date.
    pub is_unheard: bool,
}

impl Entry {
    const fn new(anchor: Anchor) -> Self {
        Self {
            target: Target::Nothing,
            dirty: 0,
            unsure: 0,
            parent: anchor.parent,
            previous: NONE,
            next: NONE,
            queue: Queue::EMPTY,
            fixed: NONE,
            rounds: 0,
            epoch: 0,
            guard: anchor.guard,
            is_queued: false,
            is_at_top: false,
            paused: false,
            goes_stepwise: false,
            is_unheard: false,
        }
    }

    #[inline(always)]
    pub fn marks(&self) -> u64 {
        self.dirty | self.unsure
    }

    /// Whether the readers of a derived value have to be told that it is stale. The caller must do so.
    #[inline(always)]
    pub fn take_news(&mut self) -> bool {
        self.marks() == 0 || std::mem::take(&mut self.is_unheard)
    }

    #[inline]
    pub fn is_pending(&self) -> bool {
        self.marks() != 0 || self.queue.first != NONE
    }

    #[inline]
    pub fn job(&self) -> Option<Rc<dyn Job>> {
        match &self.target {
            Target::Job(job) => job.upgrade(),
            Target::Nothing | Target::Hook(_) | Target::Derived(..) => None,
        }
    }
}

pub(super) struct Nodes {
    all: Vec<Entry>,
    free: u32,
    /// The frame's queue.
    pub queue: Queue,
    /// Whether the waker knows of it.
    pub announced: bool,
}

impl Nodes {
    pub const fn new() -> Self {
        Self { all: Vec::new(), free: NONE, queue: Queue::EMPTY, announced: false }
    }

    #[inline]
    pub fn allocate(&mut self, anchor: Anchor) -> u32 {
        let id = self.free;
        if id == NONE {
            make_room(&mut self.all, 1);
            self.all.push(Entry::new(anchor));
            return next_index(self.all.len() - 1);
        }
        // A free entry has no target, and so nothing to drop.
        self.free = ManuallyDrop::new(std::mem::replace(&mut self[id], Entry::new(anchor))).next;
        id
    }

    #[inline]
    pub fn release(&mut self, id: u32) {
        let free = std::mem::replace(&mut self.free, id);
        let entry = &mut self[id];
        (entry.target, entry.next) = (Target::Nothing, free);
    }

    #[inline(always)]
    fn queue_of(&mut self, parent: u32) -> &mut Queue {
        if parent == NONE { &mut self.queue } else { &mut self[parent].queue }
    }

    /// Adds a node to the queue of `parent`, unless it is there.
    #[inline(always)]
    pub fn enqueue(&mut self, id: u32, parent: u32) {
        if self[id].is_queued {
            return;
        }
        let last = self.queue_of(parent).last;
        let entry = &mut self[id];
        (entry.is_queued, entry.previous, entry.next) = (true, last, NONE);
        let queue = self.queue_of(parent);
        queue.last = id;
        if last == NONE { queue.first = id } else { self[last].next = id }
    }

    #[inline(always)]
    pub fn dequeue(&mut self, id: u32) {
        if self[id].is_queued {
            self.remove(id);
        }
    }

    fn remove(&mut self, id: u32) {
        let parent = self[id].parent;
        if self.queue_of(parent).first == id {
            self.pop(id, parent);
            self.announced &= self.queue.first != NONE;
        } else {
            self.unlink(id);
        }
    }

    /// Takes out one that is not the first. Only those have a true `previous`, which spares `pop` a write.
    fn unlink(&mut self, id: u32) {
        let Entry { parent, previous, next, .. } = self[id];
        self[id].is_queued = false;
        self[previous].next = next;
        if next == NONE {
            self.queue_of(parent).last = previous
        } else {
            self[next].previous = previous
        }
    }

    /// Takes out `id`, the first in the queue of `parent`.
    #[inline(always)]
    pub fn pop(&mut self, id: u32, parent: u32) {
        let entry = &mut self[id];
        entry.is_queued = false;
        let next = entry.next;
        let queue = self.queue_of(parent);
        queue.first = next;
        if next == NONE {
            queue.last = NONE;
        }
    }

    #[inline(always)]
    pub fn mark(&mut self, id: u32, slots: u64) {
        self[id].dirty |= slots;
        self.schedule(id);
    }

    /// The same for a node that is live and hangs from the frame, with no call and no panic, so that
    /// a loop over readers needs no stack. Gives `None`, having done nothing, for any other.
    #[inline(always)]
    pub fn mark_at_top(&mut self, id: u32, slots: u64) -> Option<()> {
        let entry = self.all.get_mut(id as usize)?;
        if !entry.is_at_top {
            return None;
        }
        entry.dirty |= slots;
        if !entry.is_queued {
            let last = std::mem::replace(&mut self.queue.last, id);
            (entry.is_queued, entry.previous, entry.next) = (true, last, NONE);
            *self.all.get_mut(last as usize).map_or(&mut self.queue.first, |last| &mut last.next) =
                id;
        }
        Some(())
    }

    #[inline(always)]
    pub fn schedule(&mut self, id: u32) {
        if self.mark_at_top(id, 0).is_none() {
            self.schedule_nested(id);
        }
    }

    /// Walks all the way up, because an ancestor that refused a pass left its queue while dirty.
    #[inline(never)]
    pub fn schedule_nested(&mut self, mut id: u32) {
        while id != NONE && !self[id].paused {
            let parent = self[id].parent;
            self.enqueue(id, parent);
            id = parent;
        }
    }

    /// Has each stale derived value pass its next change on, as a clean one does.
    #[cold]
    pub fn forget_news(&mut self) {
        self.all.iter_mut().for_each(|entry| entry.is_unheard = true);
    }

    /// Whether a slot further up, which may remove this node, has to run first.
    #[inline]
    pub fn is_threatened(&self, mut id: u32) -> bool {
        loop {
            let Entry { parent, guard, .. } = self[id];
            if parent == NONE {
                return false;
            }
            if guard != 0 && self[parent].marks() >> (guard - 1) & 1 != 0 {
                return true;
            }
            id = parent;
        }
    }

    /// The entry at `id`, which may be `NONE`.
    #[inline(always)]
    pub fn get(&self, id: u32) -> Option<&Entry> {
        self.all.get(id as usize)
    }
}

impl Index<u32> for Nodes {
    type Output = Entry;

    #[inline(always)]
    fn index(&self, id: u32) -> &Entry {
        &self.all[id as usize]
    }
}

impl IndexMut<u32> for Nodes {
    #[inline(always)]
    fn index_mut(&mut self, id: u32) -> &mut Entry {
        &mut self.all[id as usize]
    }
}
