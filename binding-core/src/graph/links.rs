//! From a source to its readers.
//!
//! A source that has been read has a head, whose id is the source's identity. That is not given to
//! another source while any reader remembers it. Most sources have one reader, which *holds* the
//! head: it is stored right there. Any other has an edge, which is on two lists: that of its source,
//! and the chain of its reader.

use std::collections::HashSet;

use super::arena::{Arena, Vacancy};
use super::derivation::DerivedSource;
use super::{DERIVED, NONE, Slots};

/// Some slots of a node, or a derived value.
#[derive(Clone, Copy)]
pub(super) struct Reader {
    pub id: u32,
    pub slots: Slots,
}

impl Reader {
    const NOBODY: Self = Self { id: NONE, slots: 0 };
}

/// A source's only reader. With no slots, its id is that of the source's list, if it has one.
#[derive(Clone, Copy)]
pub(super) struct Head(Reader);

impl Head {
    pub const UNREAD: Self = Self(Reader::NOBODY);

    #[inline(always)]
    pub fn held_by(reader: Reader) -> Self {
        Self(reader)
    }

    #[inline(always)]
    pub fn only_reader(self) -> Option<Reader> {
        (self.0.slots != 0).then_some(self.0)
    }

    #[inline(always)]
    fn is_unread(self) -> bool {
        self.0.id == NONE
    }

    /// Takes the oldest reader off this copy. That may be nobody, with the id `NONE`.
    #[inline(always)]
    pub fn next(&mut self, edges: &Arena<Edge>) -> Option<Reader> {
        match self.only_reader() {
            Some(_) => Some(std::mem::replace(self, Self::UNREAD).0),
            None => self.next_of_list(edges),
        }
    }

    /// The same where there is no [`only_reader`](Self::only_reader).
    #[inline(always)]
    pub fn next_of_list(&mut self, edges: &Arena<Edge>) -> Option<Reader> {
        let edge = edges.get(self.0.id)?;
        self.0.id = edge.next;
        Some(edge.reader)
    }
}

impl Vacancy for Head {
    fn vacant() -> Self {
        Self::UNREAD
    }

    #[inline(always)]
    fn next_free(&mut self) -> &mut u32 {
        &mut self.0.id
    }
}

/// The first edge of a list is on no chain. It stands in for the head, with whoever holds that.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    reader: Reader,
    pub source: u32,
    /// In the first, the last.
    previous: u32,
    next: u32,
    /// The next edge of the same reader. In the first, the source's fate.
    pub chain: u32,
    /// In the first, the evaluation that last recorded the source. In others, their own.
    pub stamp: u64,
}

// What becomes of a source when its last reader goes.
const STAYS: u32 = NONE;
const IS_FREED: u32 = 0;
const IS_REPORTED: u32 = 1;

impl Vacancy for Edge {
    fn vacant() -> Self {
        let reader = Reader::NOBODY;
        Self { reader, source: NONE, previous: NONE, next: NONE, chain: NONE, stamp: 0 }
    }

    #[inline(always)]
    fn next_free(&mut self) -> &mut u32 {
        &mut self.chain
    }
}

pub(super) struct Links {
    pub heads: Arena<Head>,
    pub derived: Arena<DerivedSource>,
    pub edges: Arena<Edge>,
    /// The sources that asked to be reported, and have lost their last reader.
    pub unread: Vec<u32>,
}

impl Links {
    pub const fn new() -> Self {
        Self { heads: Arena::new(), derived: Arena::new(), edges: Arena::new(), unread: Vec::new() }
    }

    #[inline(always)]
    fn head(&mut self, source: u32) -> &mut Head {
        match self.heads.get_mut(source) {
            Some(head) => head,
            None => &mut self.derived[source - DERIVED].head,
        }
    }

    #[inline(always)]
    pub fn head_of(&self, source: u32) -> Head {
        match self.heads.get(source) {
            Some(head) => *head,
            None => self.derived[source - DERIVED].head,
        }
    }

    pub fn has_readers(&self, source: u32) -> bool {
        !self.head_of(source).is_unread()
    }

    /// Has `reader` hold the head, if the source has no reader yet. It must have slots.
    #[inline(always)]
    pub fn hold(&mut self, source: u32, reader: Reader) -> bool {
        let head = self.head(source);
        let is_unread = head.is_unread();
        if is_unread {
            *head = Head(reader);
        }
        is_unread
    }

    /// Ends a [`hold`](Self::hold).
    #[inline(always)]
    pub fn let_go(&mut self, source: u32) {
        let head = self.head(source);
        if head.only_reader().is_some() {
            *head = Head::UNREAD;
        } else {
            let list = head.0.id;
            self.edges[list].reader = Reader::NOBODY;
            self.tidy(list);
        }
    }

    /// The first edge of the source's list, which is made if need be, and must then be used.
    #[inline(always)]
    pub fn list(&mut self, source: u32) -> u32 {
        let head = self.head_of(source);
        if head.only_reader().is_none() && !head.is_unread() {
            return head.0.id;
        }
        self.make_list(source, head.0)
    }

    #[inline(never)]
    fn make_list(&mut self, source: u32, reader: Reader) -> u32 {
        let list = self.edges.insert(Edge { reader, source, chain: STAYS, ..Edge::vacant() });
        self.edges[list].previous = list;
        *self.head(source) = Head(Reader { id: list, slots: 0 });
        list
    }

    /// Adds an edge at the end of the source's list, and at the front of `chain`.
    pub fn link(&mut self, source: u32, reader: Reader, chain: u32) -> u32 {
        let list = self.list(source);
        self.insert_after(self.edges[list].previous, list, reader, chain)
    }

    /// Exchanges a hold for an edge at the front of `chain`.
    pub fn hold_to_edge(&mut self, source: u32, chain: u32) -> u32 {
        let list = self.list(source);
        let reader = std::mem::replace(&mut self.edges[list].reader, Reader::NOBODY);
        self.insert_after(list, list, reader, chain)
    }

    #[inline(always)]
    fn insert_after(&mut self, previous: u32, list: u32, reader: Reader, chain: u32) -> u32 {
        let Edge { source, next, .. } = self.edges[previous];
        let id = self.edges.insert(Edge { reader, source, previous, next, chain, stamp: 0 });
        self.edges[previous].next = id;
        self.edges[if next == NONE { list } else { next }].previous = id;
        id
    }

    /// Frees the edges from `id` on, and gives what ends the chain.
    #[inline(always)]
    pub fn free_chain(&mut self, mut id: u32) -> u32 {
        while self.edges.get(id).is_some() {
            id = self.unlink(id);
        }
        id
    }

    #[inline(never)]
    fn unlink(&mut self, id: u32) -> u32 {
        let Edge { source, previous, next, chain, .. } = self.edges[id];
        self.edges.release(id);
        self.edges[previous].next = next;
        if next == NONE {
            let list = self.head_of(source).0.id;
            self.edges[list].previous = previous;
            self.tidy(list);
        } else {
            self.edges[next].previous = previous;
        }
        chain
    }

    /// Frees a list that says no more than a head would.
    #[inline(never)]
    fn tidy(&mut self, list: u32) {
        let Edge { reader, source, next, chain: fate, .. } = self.edges[list];
        if next != NONE || (reader.id != NONE && fate != STAYS) {
            return;
        }
        self.edges.release(list);
        *self.head(source) = Head(reader);
        match fate {
            IS_FREED => self.release(source),
            IS_REPORTED => self.unread.push(source),
            _ => {}
        }
    }

    /// Frees a source, or leaves that to its last reader.
    #[inline(always)]
    pub fn free_source(&mut self, source: u32) {
        if self.heads.get(source).is_some_and(|head| head.is_unread()) {
            self.heads.release(source);
        } else {
            self.free_when_unread(source);
        }
    }

    #[inline(never)]
    fn free_when_unread(&mut self, source: u32) {
        if !self.set_fate(source, IS_FREED) {
            self.release(source);
        }
    }

    /// Says whether the source has readers. If not, it is not reported either.
    pub fn report_when_unread(&mut self, source: u32) -> bool {
        self.set_fate(source, IS_REPORTED)
    }

    fn set_fate(&mut self, source: u32, fate: u32) -> bool {
        let has_readers = self.has_readers(source);
        if has_readers {
            let list = self.list(source);
            self.edges[list].chain = fate;
        }
        has_readers
    }

    fn release(&mut self, source: u32) {
        match source.checked_sub(DERIVED) {
            Some(index) => self.derived.release(index),
            None => self.heads.release(source),
        }
    }

    /// The readers of a source and of all that is derived from it, each derived value once.
    pub fn downstream(&self, source: u32) -> impl Iterator<Item = Reader> {
        let (mut readers, mut heads, mut seen) =
            (Head::UNREAD, vec![self.head_of(source)], HashSet::new());
        std::iter::from_fn(move || {
            loop {
                let Some(reader) = readers.next(&self.edges) else {
                    readers = heads.pop()?;
                    continue;
                };
                match self.derived.get(reader.id.wrapping_sub(DERIVED)) {
                    Some(value) if seen.insert(reader.id) => heads.push(value.head),
                    None if reader.id != NONE => {}
                    _ => continue,
                }
                return Some(reader);
            }
        })
    }
}
