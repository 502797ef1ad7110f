//! Edges from a source to the slots that read it.
//!
//! Each edge is on two lists: the ring of its source, and the chain of its reader. A ring starts at
//! a head edge, whose index is the source's identity. That is never 0, and is not given to another
//! source while any edge remembers it.

use std::ops::{Index, IndexMut};

use super::{NONE, make_room, next_index};

/// How many free edges are made at a time.
const BATCH: usize = 64;

#[derive(Clone, Copy)]
pub(super) struct Edge {
    /// The slots to mark. In a head, the stamp of the evaluation that last recorded the source.
    pub slots: u64,
    /// The reader. In a head, the node of the derived value that the source stands for, if any.
    pub node: u32,
    /// The ring's head. In a head, `NONE` once the source is gone.
    pub source: u32,
    pub previous: u32,
    pub next: u32,
    /// The next edge of the same reader, or of the free list. In a head, `NONE` unless its last edge
    /// has something to do.
    pub chain: u32,
}

pub(super) struct Edges {
    all: Vec<Edge>,
    free: u32,
    /// The rings that asked to be reported, and have lost their last edge.
    pub unread: Vec<u32>,
}

impl Edges {
    pub const fn new() -> Self {
        Self { all: Vec::new(), free: NONE, unread: Vec::new() }
    }

    #[inline(always)]
    fn allocate(&mut self, edge: impl FnOnce(u32) -> Edge) -> u32 {
        if self.free == NONE {
            self.grow();
        }
        let id = self.free;
        self.free = std::mem::replace(&mut self[id], edge(id)).chain;
        id
    }

    #[cold]
    fn grow(&mut self) {
        let spare =
            Edge { slots: 0, node: NONE, source: NONE, previous: NONE, next: NONE, chain: NONE };
        let (first, end) = (self.all.len().max(1), self.all.len() + BATCH);
        make_room(&mut self.all, BATCH);
        self.all.resize(first, spare);
        self.all.extend(
            (first + 1..end)
                .map(|next| Edge { chain: next_index(next), ..spare })
                .chain([Edge { chain: self.free, ..spare }]),
        );
        self.free = next_index(first);
    }

    #[inline]
    fn release(&mut self, id: u32) {
        self[id].chain = std::mem::replace(&mut self.free, id);
    }

    #[inline]
    pub fn new_ring(&mut self) -> u32 {
        self.allocate(|id| Edge {
            slots: 0,
            node: NONE,
            source: id,
            previous: id,
            next: id,
            chain: NONE,
        })
    }

    /// A new ring with one edge, which goes at the front of `chain`. Gives the head and the edge,
    /// unless there are not two free ones.
    #[inline(always)]
    pub fn spare_ring_with(&mut self, node: u32, slots: u64, chain: u32) -> Option<(u32, u32)> {
        let source = self.free;
        let id = self.get(source)?.chain;
        let edge = Edge { slots, node, source, previous: source, next: source, chain };
        self.free = std::mem::replace(self.all.get_mut(id as usize)?, edge).chain;
        self[source] = Edge { slots: 0, node: NONE, source, previous: id, next: id, chain: NONE };
        Some((source, id))
    }

    /// Frees a head, or leaves that to its last edge. Those belong to their readers.
    #[inline]
    pub fn free_ring(&mut self, id: u32) {
        let head = &mut self[id];
        (head.node, head.source, head.chain) = (NONE, NONE, id);
        if head.next == id {
            self.release(id);
        }
    }

    /// Adds an edge at the end of a ring and at the front of `chain`.
    #[inline(always)]
    pub fn link(&mut self, source: u32, node: u32, slots: u64, chain: u32) -> u32 {
        let previous = self[source].previous;
        let id = self.allocate(|_| Edge { slots, node, source, previous, next: source, chain });
        self[previous].next = id;
        self[source].previous = id;
        id
    }

    /// The edges of the readers of a source.
    #[inline]
    pub fn ring(&self, head: u32) -> impl Iterator<Item = &Edge> {
        self.ring_from(head, self[head].next)
    }

    /// The same from the edge `id` on.
    #[inline]
    pub fn ring_from(&self, head: u32, mut id: u32) -> impl Iterator<Item = &Edge> {
        std::iter::from_fn(move || {
            let edge = (id != head).then(|| &self[id])?;
            id = edge.next;
            Some(edge)
        })
    }

    #[inline(always)]
    pub fn get(&self, id: u32) -> Option<&Edge> {
        self.all.get(id as usize)
    }

    pub fn report_when_unread(&mut self, head: u32) {
        self[head].chain = head;
    }

    #[inline]
    fn end_ring(&mut self, head: u32) {
        if self[head].source == NONE {
            self.release(head);
        } else {
            self[head].chain = NONE;
            self.unread.push(head);
        }
    }

    #[inline(always)]
    pub fn free_chain(&mut self, mut id: u32) {
        while id != NONE {
            let Edge { previous, next, chain, .. } = self[id];
            self.release(id);
            self[previous].next = next;
            let after = &mut self[next];
            after.previous = previous;
            if previous == next && after.chain != NONE {
                self.end_ring(next);
            }
            id = chain;
        }
    }
}

impl Index<u32> for Edges {
    type Output = Edge;

    #[inline]
    fn index(&self, id: u32) -> &Edge {
        &self.all[id as usize]
    }
}

impl IndexMut<u32> for Edges {
    #[inline]
    fn index_mut(&mut self, id: u32) -> &mut Edge {
        &mut self.all[id as usize]
    }
}
