//! Edges from a source to the slots that read it.
//!
//! Each edge is on two lists: the ring of its source, and the chain of its reader. A ring starts at
//! a head edge, whose index is the source's identity.

use std::ops::{Index, IndexMut};

use super::{NONE, next_index};

#[derive(Clone, Copy)]
pub(super) struct Edge {
    /// The slots to mark. In a head, the stamp of the evaluation that last read the source.
    pub slots: u64,
    /// The reader. In a head, the node of the derived value that the source stands for, if any.
    pub node: u32,
    /// The ring's head, or `NONE` once the source is gone.
    pub source: u32,
    pub previous: u32,
    pub next: u32,
    /// The next edge of the same reader, or of the free list.
    pub chain: u32,
}

pub(super) struct Edges {
    all: Vec<Edge>,
    free: u32,
}

impl Edges {
    pub const fn new() -> Self {
        Self { all: Vec::new(), free: NONE }
    }

    #[inline]
    fn allocate(&mut self, edge: impl FnOnce(u32) -> Edge) -> u32 {
        let id = self.free;
        if id == NONE {
            let id = next_index(self.all.len());
            self.all.push(edge(id));
            return id;
        }
        self.free = self[id].chain;
        self[id] = edge(id);
        id
    }

    #[inline]
    fn release(&mut self, id: u32) {
        self[id].chain = self.free;
        self.free = id;
    }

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

    /// Frees a head. Its edges belong to their readers, and stay as a ring that nothing walks.
    pub fn free_ring(&mut self, head: u32) {
        let mut id = self[head].next;
        while id != head {
            self[id].source = NONE;
            id = self[id].next;
        }
        self.unlink(head);
    }

    /// Adds an edge at the end of a ring and at the front of `chain`.
    pub fn link(&mut self, source: u32, node: u32, slots: u64, chain: u32) -> u32 {
        let previous = self[source].previous;
        let id = self.allocate(|_| Edge { slots, node, source, previous, next: source, chain });
        self[previous].next = id;
        self[source].previous = id;
        id
    }

    #[inline]
    fn unlink(&mut self, id: u32) {
        let Edge { previous, next, .. } = self[id];
        self[previous].next = next;
        self[next].previous = previous;
        self.release(id);
    }

    /// The edges of the readers of a source.
    pub fn ring(&self, head: u32) -> impl Iterator<Item = &Edge> {
        let after = move |edge: &Edge| (edge.next != head).then(|| &self[edge.next]);
        std::iter::successors(after(&self[head]), move |edge| after(edge))
    }

    pub fn free_chain(&mut self, mut id: u32) {
        while id != NONE {
            let rest = self[id].chain;
            self.unlink(id);
            id = rest;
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
