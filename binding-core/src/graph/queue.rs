//! Nodes: a set of slots each, in a tree of queues.
//!
//! A node with work waits in its parent's queue, and that parent in its own, up to the frame's. So a
//! frame visits only what is marked, parents first, with no sorting.

use std::num::NonZeroU8;
use std::rc::{Rc, Weak};

use super::arena::{Arena, Id};
use super::computation::State;
use super::edges::EdgeId;
use super::job::Job;
use super::list::{List, Listed, Neighbours};
use super::slots::Slots;

pub(super) type NodeId = Id<NodeEntry>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Standing {
    Live,
    /// Kept out of the queue, with all that is under it. It keeps its marks.
    Paused,
    /// Out of the tree for good.
    Retired,
}

/// The parent's slot that decides whether a node lives on, such as the condition of an `if`.
///
/// It is stored plus one, so that an `Option` of it takes one byte.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Guard(NonZeroU8);

impl Guard {
    #[inline]
    pub fn new(slot: u32) -> Self {
        Self(NonZeroU8::MIN.saturating_add(slot as u8))
    }

    fn slot(self) -> u32 {
        u32::from(self.0.get()) - 1
    }
}

pub(crate) struct NodeEntry {
    /// What evaluates its slots. It is `None` only while the node is being built.
    pub(super) job: Option<Weak<dyn Job>>,
    pub(super) dirty: Slots,
    /// A slot that is in both sets is dirty.
    pub(super) unsure: Slots,
    /// `None` for a node that hangs from the frame.
    pub(super) parent: Option<NodeId>,
    pub(super) guard: Option<Guard>,
    /// Its place in the parent's queue.
    pub(super) neighbours: Neighbours<NodeEntry>,
    /// The children that have work.
    pub(super) queue: List<NodeEntry>,
    /// The edges from the layout's variables, which last as long as the node.
    pub(super) fixed_inputs: Option<EdgeId>,
    pub(super) standing: Standing,
    /// How many rounds over its slots have been counted in this pass.
    pub(super) rounds: u8,
    /// Its job has to be asked before each turn, and may refuse. See [`Job::around_steps`].
    pub(super) is_supervised: bool,
}

impl NodeEntry {
    #[inline]
    pub(super) fn new(parent: Option<NodeId>, guard: Option<Guard>) -> Self {
        Self {
            job: None,
            dirty: Slots::NONE,
            unsure: Slots::NONE,
            parent,
            guard,
            neighbours: Neighbours::UNLISTED,
            queue: List::EMPTY,
            fixed_inputs: None,
            standing: Standing::Live,
            rounds: 0,
            is_supervised: false,
        }
    }

    #[inline]
    pub(super) fn marked(&self) -> Slots {
        self.dirty | self.unsure
    }

    #[inline]
    pub(super) fn state_of(&self, slot: u32) -> State {
        if self.dirty.contains(slot) {
            State::Dirty
        } else if self.unsure.contains(slot) {
            State::Unsure
        } else {
            State::Clean
        }
    }

    #[inline]
    pub(super) fn unmark(&mut self, slots: Slots) {
        self.dirty -= slots;
        self.unsure -= slots;
    }

    /// Whether it has work, of its own or in its queue.
    #[inline]
    pub(super) fn is_pending(&self) -> bool {
        !self.marked().is_empty() || !self.queue.is_empty()
    }

    #[inline]
    pub(super) fn job(&self) -> Option<Rc<dyn Job>> {
        self.job.as_ref()?.upgrade()
    }
}

impl Listed for NodeEntry {
    #[inline]
    fn neighbours(&self) -> &Neighbours<Self> {
        &self.neighbours
    }

    #[inline]
    fn neighbours_mut(&mut self) -> &mut Neighbours<Self> {
        &mut self.neighbours
    }
}

pub(super) struct Nodes {
    pub entries: Arena<NodeEntry>,
    pub frame_queue: List<NodeEntry>,
}

impl Nodes {
    pub const fn new() -> Self {
        Self { entries: Arena::new(), frame_queue: List::EMPTY }
    }

    /// Makes `slots` dirty or unsure, and sees that a frame comes to them.
    ///
    /// Inlining the way from here to the queue, and `start_first`, saves 8% where many layouts read one source.
    #[inline(always)]
    pub fn mark(&mut self, id: NodeId, slots: Slots, state: State) {
        let entry = &mut self.entries[id];
        match state {
            State::Clean => {}
            State::Unsure => entry.unsure |= slots,
            State::Dirty => entry.dirty |= slots,
        }
        self.schedule(id);
    }

    /// Queues a node and its ancestors, up to one that is not live.
    ///
    /// It goes on past a node that is queued already, since an ancestor may have been postponed.
    #[inline(always)]
    pub fn schedule(&mut self, mut id: NodeId) {
        while self.entries[id].standing == Standing::Live {
            let parent = self.entries[id].parent;
            self.enqueue(id);
            let Some(parent) = parent else { return };
            id = parent;
        }
    }

    /// Adds a node to its parent's queue, unless it is there.
    #[inline(always)]
    pub fn enqueue(&mut self, id: NodeId) {
        let entry = &self.entries[id];
        if !entry.neighbours.is_listed() {
            self.change_queue(entry.parent, |queue, entries| queue.push(entries, id));
        }
    }

    /// Takes a node out of its parent's queue, if it is there.
    #[inline]
    pub fn dequeue(&mut self, id: NodeId) {
        let entry = &self.entries[id];
        if entry.neighbours.is_listed() {
            self.change_queue(entry.parent, |queue, entries| queue.remove(entries, id));
        }
    }

    /// A node's queue is in the arena that it links through, so `change` gets a copy of it.
    #[inline(always)]
    pub fn change_queue<R>(
        &mut self,
        owner: Option<NodeId>,
        change: impl FnOnce(&mut List<NodeEntry>, &mut Arena<NodeEntry>) -> R,
    ) -> R {
        let Some(owner) = owner else { return change(&mut self.frame_queue, &mut self.entries) };
        let mut queue = self.entries[owner].queue;
        let result = change(&mut queue, &mut self.entries);
        self.entries[owner].queue = queue;
        result
    }

    /// The node itself, and then its ancestors.
    pub fn path_up(&self, id: Option<NodeId>) -> impl Iterator<Item = NodeId> {
        std::iter::successors(id, |id| self.entries[*id].parent)
    }

    /// Whether its guard or an ancestor's is marked. That slot may remove the node, so it runs first.
    #[inline]
    pub fn waits_for_guard(&self, id: NodeId) -> bool {
        self.path_up(Some(id)).any(|id| {
            let NodeEntry { parent, guard, .. } = self.entries[id];
            let guarded = parent.zip(guard);
            guarded
                .is_some_and(|(parent, guard)| self.entries[parent].marked().contains(guard.slot()))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A node at the top, its two children, which its slot 3 guards, and a child of the first.
    fn tree() -> (Nodes, [NodeId; 4]) {
        let mut nodes = Nodes::new();
        let mut add = |parent, guard| nodes.entries.insert(NodeEntry::new(parent, guard));
        let top = add(None, None);
        let [left, right] = [(); 2].map(|()| add(Some(top), Some(Guard::new(3))));
        let leaf = add(Some(left), None);
        (nodes, [top, left, right, leaf])
    }

    fn queue_of(nodes: &Nodes, id: NodeId) -> Vec<NodeId> {
        nodes.entries[id].queue.checked(&nodes.entries)
    }

    #[test]
    fn a_mark_queues_the_node_and_each_ancestor_once() {
        let (mut nodes, [top, left, right, leaf]) = tree();
        for id in [right, leaf, leaf, right] {
            nodes.mark(id, Slots::only(0), State::Dirty);
        }
        assert_eq!(nodes.frame_queue.checked(&nodes.entries), [top]);
        assert_eq!(queue_of(&nodes, top), [right, left]);
        assert_eq!(queue_of(&nodes, left), [leaf]);
    }

    #[test]
    fn a_paused_node_keeps_its_children_from_the_frame() {
        let (mut nodes, [_, left, _, leaf]) = tree();
        nodes.entries[left].standing = Standing::Paused;
        nodes.mark(leaf, Slots::only(0), State::Unsure);
        assert_eq!(queue_of(&nodes, left), [leaf]);
        assert!(nodes.frame_queue.is_empty());
    }

    #[test]
    fn a_mark_queues_an_ancestor_that_has_left_its_queue() {
        let (mut nodes, [top, _, _, leaf]) = tree();
        nodes.mark(leaf, Slots::only(0), State::Dirty);
        nodes.dequeue(top);
        nodes.mark(leaf, Slots::only(0), State::Dirty);
        assert_eq!(nodes.frame_queue.first(), Some(top));
    }

    #[test]
    fn a_node_waits_only_for_a_slot_that_guards_it_or_an_ancestor() {
        let (mut nodes, [top, _, _, leaf]) = tree();
        nodes.mark(top, Slots::only(2) | Slots::only(4), State::Dirty);
        assert!(!nodes.waits_for_guard(leaf));
        nodes.mark(top, Slots::only(3), State::Unsure);
        assert!(nodes.waits_for_guard(leaf) && !nodes.waits_for_guard(top));
    }
}
