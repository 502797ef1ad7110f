//! Nodes: a set of slots each, in a tree of queues.
//!
//! A dirty node waits in its parent's queue, and that parent in its own, up to the frame's. So a
//! frame visits only what is dirty, parents first, with no sorting.

use std::ops::{Deref, DerefMut};
use std::rc::{Rc, Weak};

use super::arena::{Arena, Vacancy};
use super::{Anchor, Job, NONE, Slots};

/// The `next` of a node that is in no queue.
const UNQUEUED: u32 = NONE - 1;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Standing {
    /// It hangs from the frame.
    Top,
    Nested,
    /// Kept out of the queue, with all that is under it.
    Paused,
    /// Out of the tree for good.
    Retired,
    /// Called during the write itself.
    Hook,
}

pub(super) struct Entry {
    pub job: Option<Weak<dyn Job>>,
    /// The slots that have to run.
    pub dirty: Slots,
    /// The slots that read a stale derived value, which may turn out the same.
    pub unsure: Slots,
    pub parent: u32,
    /// The neighbours in the parent's queue. Before the first child is the last.
    previous: u32,
    next: u32,
    pub first_child: u32,
    /// The chain of inputs that last as long as the node.
    pub fixed: u32,
    /// How often the node has started on its slots during this pass, if that has been counted.
    pub rounds: u8,
    /// Never takes its slots all at once.
    pub goes_stepwise: bool,
    /// The parent's slot that decides whether this node lives on, from 1, or 0 for none.
    guard: u8,
    pub standing: Standing,
}

impl Entry {
    #[inline(always)]
    pub fn new(anchor: Anchor) -> Self {
        Self {
            job: None,
            dirty: 0,
            unsure: 0,
            parent: anchor.parent,
            previous: NONE,
            next: UNQUEUED,
            first_child: NONE,
            fixed: NONE,
            rounds: 0,
            goes_stepwise: false,
            guard: anchor.guard,
            standing: Standing::Nested,
        }
    }

    #[inline(always)]
    pub fn marks(&self) -> Slots {
        self.dirty | self.unsure
    }

    #[inline]
    pub fn is_pending(&self) -> bool {
        self.marks() != 0 || self.first_child != NONE
    }

    #[inline]
    pub fn is_live(&self) -> bool {
        matches!(self.standing, Standing::Top | Standing::Nested)
    }

    /// The standing that it has while it is live.
    #[inline]
    pub fn live_standing(&self) -> Standing {
        if self.parent == NONE { Standing::Top } else { Standing::Nested }
    }

    #[inline]
    pub fn job(&self) -> Option<Rc<dyn Job>> {
        self.job.as_ref()?.upgrade()
    }
}

impl Vacancy for Entry {
    fn vacant() -> Self {
        Self::new(Anchor::TOP)
    }

    #[inline(always)]
    fn next_free(&mut self) -> &mut u32 {
        &mut self.previous
    }
}

pub(super) struct Nodes {
    all: Arena<Entry>,
    /// The ends of the frame's queue.
    pub first: u32,
    last: u32,
    /// Whether the waker knows of it.
    pub announced: bool,
    /// Those whose rounds have been counted during this pass.
    pub counted: Vec<u32>,
}

impl Nodes {
    pub const fn new() -> Self {
        Self { all: Arena::new(), first: NONE, last: NONE, announced: false, counted: Vec::new() }
    }

    /// Adds a node to its parent's queue, unless it is there.
    #[inline(always)]
    pub fn enqueue(&mut self, id: u32) {
        let Entry { parent, next, .. } = self[id];
        if next != UNQUEUED {
            return;
        }
        let Some(&Entry { first_child: first, .. }) = self.get(parent) else {
            return self.enqueue_at_top(id);
        };
        self[id].next = NONE;
        if first == NONE {
            (self[parent].first_child, self[id].previous) = (id, id);
        } else {
            let last = std::mem::replace(&mut self[first].previous, id);
            (self[last].next, self[id].previous) = (id, last);
        }
    }

    #[inline(always)]
    fn enqueue_at_top(&mut self, id: u32) {
        let (last, entry) = (self.last, &mut self.all[id]);
        (entry.previous, entry.next) = (last, NONE);
        match self.all.get_mut(last) {
            Some(last) => last.next = id,
            None => self.first = id,
        }
        self.last = id;
    }

    #[inline(always)]
    pub fn dequeue(&mut self, id: u32) {
        if self[id].next != UNQUEUED {
            self.remove(id);
        }
    }

    #[inline(never)]
    fn remove(&mut self, id: u32) {
        let Entry { parent, previous, next, .. } = self[id];
        let first = self.get(parent).map_or(self.first, |parent| parent.first_child);
        if first == id {
            self.pop(id, parent);
            self.announced &= self.first != NONE;
            return;
        }
        (self[id].next, self[previous].next) = (UNQUEUED, next);
        match (next, parent) {
            (NONE, NONE) => self.last = previous,
            (NONE, _) => self[first].previous = previous,
            _ => self[next].previous = previous,
        }
    }

    /// Takes out `id`, the first in the queue of `parent`. In the frame's, nothing is before the first.
    #[inline(always)]
    pub fn pop(&mut self, id: u32, parent: u32) {
        let entry = &mut self[id];
        let (last, next) = (entry.previous, std::mem::replace(&mut entry.next, UNQUEUED));
        if parent == NONE {
            self.first = next;
            if next == NONE {
                self.last = NONE;
            }
        } else {
            self[parent].first_child = next;
            if let Some(next) = self.get_mut(next) {
                next.previous = last;
            }
        }
    }

    #[inline(always)]
    pub fn mark(&mut self, id: u32, slots: Slots) {
        self[id].dirty |= slots;
        self.schedule(id);
    }

    /// The same for a node that hangs from the frame, with no call and no panic, so that its caller
    /// needs no stack. Gives `None`, having done nothing, for any other.
    #[inline(always)]
    pub fn mark_at_top(&mut self, id: u32, slots: Slots) -> Option<()> {
        let entry = self.get_mut(id).filter(|entry| entry.standing == Standing::Top)?;
        entry.dirty |= slots;
        if entry.next == UNQUEUED {
            self.enqueue_at_top(id);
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
        while self.get(id).is_some_and(Entry::is_live) {
            self.enqueue(id);
            id = self[id].parent;
        }
    }

    /// Whether `id` is `ancestor`, or under it.
    pub fn is_within(&self, mut id: u32, ancestor: u32) -> bool {
        while id != ancestor
            && let Some(entry) = self.get(id)
        {
            id = entry.parent;
        }
        id == ancestor
    }

    /// Gives a node another parent, in whose queue it waits if it has work.
    pub fn move_to(&mut self, id: u32, anchor: Anchor) {
        if self[id].standing == Standing::Retired {
            return;
        }
        self.dequeue(id);
        let entry = &mut self[id];
        (entry.parent, entry.guard) = (anchor.parent, anchor.guard);
        if entry.is_live() {
            entry.standing = entry.live_standing();
        }
        if entry.is_pending() {
            self.schedule(id);
        }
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

    pub fn count_round(&mut self, id: u32) {
        let rounds = self[id].rounds;
        self[id].rounds = rounds.saturating_add(1);
        if rounds == 0 {
            self.counted.push(id);
        }
    }

    pub fn forget_rounds(&mut self) {
        self.counted.drain(..).for_each(|id| self.all[id].rounds = 0);
    }
}

impl Deref for Nodes {
    type Target = Arena<Entry>;

    #[inline(always)]
    fn deref(&self) -> &Arena<Entry> {
        &self.all
    }
}

impl DerefMut for Nodes {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Arena<Entry> {
        &mut self.all
    }
}
