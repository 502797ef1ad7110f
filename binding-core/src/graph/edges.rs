//! Sources, readers, and the edges between them.
//!
//! An edge is on two lists. Its source's **readers** are linked both ways, since readers go in any order.
//! Its reader's **inputs** are linked one way, in the order of reading, since only their end is ever cut off.

use std::collections::BTreeSet;
use std::iter::{from_fn, successors};

use super::Graph;
use super::arena::Id;
use super::computation::{ComputationId, Role};
use super::list::{List, Listed, Neighbours};
use super::queue::NodeId;
use super::slots::Slots;
use super::thread::watch_for_the_end;

pub(super) type SourceId = Id<SourceEntry>;
pub(super) type EdgeId = Id<Edge>;

pub(crate) struct SourceEntry {
    /// The edges to its readers, oldest first.
    pub(super) readers: List<Edge>,
    /// What computes it, if it is a derived value.
    pub(super) derived: Option<ComputationId>,
}

/// What an edge leads to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Reader {
    /// The slot that read the source, or all the slots that name a layout's variable.
    Slots(NodeId, Slots),
    Computation(ComputationId),
}

pub(crate) struct Edge {
    /// `None` once the source is gone. The edge stays among the inputs until its reader runs or ends.
    pub(super) source: Option<SourceId>,
    pub(super) reader: Reader,
    /// Its place among the source's readers.
    pub(super) neighbours: Neighbours<Edge>,
    pub(super) next_input: Option<EdgeId>,
}

impl Listed for Edge {
    #[inline]
    fn neighbours(&self) -> &Neighbours<Self> {
        &self.neighbours
    }

    #[inline]
    fn neighbours_mut(&mut self) -> &mut Neighbours<Self> {
        &mut self.neighbours
    }
}

impl Graph {
    #[inline]
    pub(super) fn add_source(&mut self) -> SourceId {
        watch_for_the_end();
        let entry = SourceEntry { readers: List::EMPTY, derived: None };
        self.sources.insert(entry)
    }

    /// Frees a source, and leaves its readers' edges without one.
    #[inline]
    pub(super) fn remove_source(&mut self, source: SourceId) {
        let mut next = self.sources[source].readers.first();
        while let Some(edge) = self.edges.get_mut(next) {
            next = edge.neighbours.next();
            edge.source = None;
        }
        self.sources.release(source);
        self.free_if_ended();
    }

    /// Makes an edge, at the end of the source's readers. The caller puts it among the reader's inputs.
    #[inline]
    pub(super) fn add_edge(
        &mut self,
        source: SourceId,
        reader: Reader,
        next_input: Option<EdgeId>,
    ) -> EdgeId {
        let neighbours = Neighbours::UNLISTED;
        let edge = self.edges.insert(Edge { source: Some(source), reader, neighbours, next_input });
        self.sources[source].readers.push(&mut self.edges, edge);
        self.activity.note_change();
        edge
    }

    /// Frees the edge `first`, and all the inputs after it.
    #[inline]
    pub(super) fn remove_inputs(&mut self, first: Option<EdgeId>) {
        let mut next = first;
        while let Some(edge) = next {
            next = self.edges[edge].next_input;
            if let Some(source) = self.edges[edge].source {
                let readers = &mut self.sources[source].readers;
                readers.remove(&mut self.edges, edge);
                if readers.is_empty() {
                    self.kept.note_unread(source);
                }
            }
            self.edges.release(edge);
            self.activity.note_change();
        }
    }

    /// The edge `first`, and all the inputs after it.
    pub(super) fn inputs(&self, first: Option<EdgeId>) -> impl Iterator<Item = EdgeId> {
        successors(first, |edge| self.edges[*edge].next_input)
    }

    /// The readers of a source, oldest first.
    pub(super) fn readers(&self, source: SourceId) -> impl Iterator<Item = Reader> {
        self.sources[source].readers.iter(&self.edges).map(|edge| edge.reader)
    }

    /// The source by which a computation's changes reach others.
    pub(super) fn output(&self, computation: ComputationId) -> Option<SourceId> {
        match self.computations[computation].role {
            Role::Value { source, .. } => Some(source),
            Role::Item { group, .. } => Some(self.groups[group].source),
            Role::Hook { .. } | Role::Ended => None,
        }
    }

    /// The readers of a source, and those of all that is derived from it.
    pub(super) fn downstream(&self, source: SourceId) -> impl Iterator<Item = Reader> {
        let (mut readers, mut waiting) = (self.readers(source), Vec::new());
        let mut seen = BTreeSet::new();
        from_fn(move || {
            loop {
                let Some(reader) = readers.next() else {
                    readers = self.readers(waiting.pop()?);
                    continue;
                };
                if let Reader::Computation(computation) = reader {
                    waiting.extend(self.output(computation).filter(|output| seen.insert(*output)));
                }
                return Some(reader);
            }
        })
    }
}
