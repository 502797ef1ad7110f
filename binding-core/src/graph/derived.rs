//! Derived values: lazy, cached and glitch-free.
//!
//! A write marks the derived values that read it, and makes all further down unsure. Nothing is
//! computed until it is read. An unsure reader first brings what it read up to date, in the order of
//! reading, and runs only if something has changed.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::rc::{Rc, Weak};

use super::edge::Edges;
use super::queue::{Nodes, Target};
use super::reading::Suspended;
use super::{Anchor, Graph, NONE, Node, Reads, Source, registers, with};

/// The owner of a [`Derived`].
pub(crate) trait Derive {
    fn derived(&self) -> &Derived;

    /// Computes the value, and says whether it has changed.
    #[track_caller]
    fn compute(&self) -> bool;
}

pub(crate) struct Derived {
    node: Node,
    source: Source,
    /// The node's `fixed` chain is a copy of this one's, for walks that stay inside the graph.
    reads: Reads,
    health: Cell<Health>,
}

/// Whether there is a value that the inputs stand for.
#[derive(Clone, Copy, PartialEq)]
enum Health {
    Sound,
    New,
    /// Its computation, or that of an input, has panicked. Its readers have taken it as unchanged.
    Failed,
}

pub(super) enum Need {
    Nothing,
    Compute,
    /// An input comes first. After it, the check goes on from this edge.
    Input(Rc<dyn Derive>, u32),
}

thread_local! {
    /// The values that wait for an input. A long chain would overflow the call stack.
    static WAITING: RefCell<Vec<(Rc<dyn Derive>, u32)>> = const { RefCell::new(Vec::new()) };
}

impl Derived {
    /// Naming the input that is read first spares the first evaluation a recursion.
    pub fn new(owner: Weak<dyn Derive>, first_input: Option<&Source>) -> Self {
        let (node, source, reads) = (Node::new(Anchor::TOP), Source::new(), Reads::new());
        if let Some(input) = first_input {
            let _outer = Suspended::new();
            reads.begin(&node, 0);
            input.track();
            reads.end();
        }
        with(|graph| {
            let ring = source.ring(graph);
            graph.edges[ring].node = node.0;
            let entry = &mut graph.nodes[node.0];
            (entry.target, entry.dirty, entry.fixed) =
                (Target::Derived(owner, ring), 1, reads.first());
        });
        Self { node, source, reads, health: Cell::new(Health::New) }
    }

    /// Lets go of its inputs, before the closure that owns them is dropped.
    pub fn end(&mut self) {
        with(|graph| graph.edges[self.source.ring.get()].node = NONE);
        if self.node.free(&[]) {
            super::update_activity();
        }
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    /// Subscribes the current reader and brings the value up to date, unless it needs itself.
    #[inline(always)]
    #[track_caller]
    pub fn read(&self, owner: &dyn Derive) -> bool {
        self.source.track();
        let state = with(|graph| {
            let entry = &graph.nodes[self.node.0];
            (entry.paused, entry.marks() != 0)
        });
        match state {
            Some((true, _)) => return false,
            Some((false, false)) if self.health.get() == Health::Sound => {}
            _ => self.refresh(owner, true),
        }
        true
    }

    /// One that has failed is computed again only if it `is_read`, or an input has changed.
    #[inline(never)]
    #[track_caller]
    pub(super) fn refresh(&self, owner: &dyn Derive, is_read: bool) {
        // With no graph the thread is ending, and nothing tells of changes any more.
        if with(|graph| graph.claim(self.node.0)) == Some(false) {
            return refresh_with_inputs(owner, is_read && self.health.get() != Health::Sound);
        }
        self.evaluate(owner);
    }

    #[inline(always)]
    #[track_caller]
    fn evaluate(&self, owner: &dyn Derive) {
        struct Unwinding<'a>(&'a Derived);
        impl Drop for Unwinding<'_> {
            #[cold]
            fn drop(&mut self) {
                self.0.fail();
            }
        }

        let _outer = Suspended::new();
        self.reads.begin(&self.node, 0);
        let unwinding = Unwinding(self);
        let has_changed = owner.compute();
        std::mem::forget(unwinding);
        if self.health.get() == Health::Sound {
            self.finish(has_changed);
        } else {
            self.recover();
        }
    }

    #[inline(never)]
    fn recover(&self) {
        self.finish(true);
        if self.health.replace(Health::Sound) == Health::Failed {
            self.source.mark_readers();
        }
    }

    /// What is derived from this must not go on giving the results of older inputs.
    fn fail(&self) {
        self.finish(false);
        if self.health.replace(Health::Failed) != Health::Failed {
            let dependents = with(|graph| graph.dependents(self.source.ring.get()));
            for dependent in dependents.iter().flatten().filter_map(Weak::upgrade) {
                dependent.derived().health.set(Health::Failed);
            }
        }
    }

    #[inline(always)]
    fn finish(&self, has_changed: bool) {
        self.reads.end();
        with(
            #[inline(always)]
            |graph| {
                let entry = &mut graph.nodes[self.node.0];
                (entry.fixed, entry.paused) = (self.reads.first(), false);
                if has_changed {
                    graph.confirm_ring(self.source.ring.get());
                }
            },
        );
    }
}

/// After a panic, lets go of the root and of the values that were waiting above it.
struct Waiting {
    root: u32,
    count: usize,
}

impl Waiting {
    fn push(&mut self, value: Rc<dyn Derive>, rest: u32) {
        _ = WAITING.try_with(|waiting| waiting.borrow_mut().push((value, rest)));
        self.count += 1;
    }

    fn pop(&mut self) -> Option<(Rc<dyn Derive>, u32)> {
        self.count = self.count.checked_sub(1)?;
        WAITING.try_with(|waiting| waiting.borrow_mut().pop()).ok()?
    }
}

impl Drop for Waiting {
    fn drop(&mut self) {
        with(|graph| graph.nodes[self.root].paused = false);
        while let Some((value, _)) = self.pop() {
            with(|graph| graph.nodes[value.derived().node.0].paused = false);
        }
    }
}

#[inline(never)]
#[track_caller]
fn refresh_with_inputs(root: &dyn Derive, is_void: bool) {
    let mut waiting = Waiting { root: root.derived().node.0, count: 0 };
    // `None` is the root.
    let (mut input, mut from, mut root_rest) = (None::<Rc<dyn Derive>>, None, NONE);
    loop {
        let current = input.as_deref().unwrap_or(root);
        let derived = current.derived();
        let is_wanted = input.is_none() && is_void;
        match with(|graph| graph.need(derived.node.0, from, is_wanted)).unwrap_or(Need::Nothing) {
            Need::Input(next, rest) => {
                match input.replace(next) {
                    Some(waits) => waiting.push(waits, rest),
                    None => root_rest = rest,
                }
                from = None;
                continue;
            }
            Need::Compute => derived.evaluate(current),
            Need::Nothing => {}
        }
        if input.is_none() {
            return;
        }
        (input, from) = waiting
            .pop()
            .map_or((None, Some(root_rest)), |(value, rest)| (Some(value), Some(rest)));
    }
}

impl Graph {
    /// The common case of [`need`](Self::need): a write has reached `id` from its first input, a
    /// plain source. Says whether that is so, and it has to be computed.
    #[inline(always)]
    fn claim(&mut self, id: u32) -> bool {
        let entry = &mut self.nodes[id];
        let first = self.edges.get(entry.fixed).and_then(|edge| self.edges.get(edge.source));
        let is_plain = entry.dirty != 0 && first.is_none_or(|head| head.node == NONE);
        if is_plain {
            (entry.dirty, entry.unsure, entry.paused) = (0, 0, true);
            registers(|registers| registers.next_generation());
        }
        is_plain
    }

    /// What the derived value `id` needs next. `from` is where an earlier check has got to.
    ///
    /// Unless that is nothing, the value counts as running from here on.
    #[inline(always)]
    fn need(&mut self, id: u32, from: Option<u32>, is_void: bool) -> Need {
        let entry = &mut self.nodes[id];
        entry.paused = true;
        let first = entry.fixed;
        let need = if entry.dirty != 0 {
            // What it read first it will read again, whatever has changed.
            let input =
                (from.is_none() && first != NONE).then(|| self.stale_input(first)).flatten();
            input.flatten().map_or(Need::Compute, |input| Need::Input(input, NONE))
        } else if entry.unsure != 0 {
            self.check_inputs(first, from)
        } else {
            Need::Nothing
        };
        let need = if is_void && matches!(need, Need::Nothing) { Need::Compute } else { need };
        if !matches!(need, Need::Input(..)) {
            let entry = &mut self.nodes[id];
            (entry.dirty, entry.unsure, entry.paused) = (0, 0, matches!(need, Need::Compute));
            registers(|registers| registers.next_generation());
        }
        need
    }

    /// Goes on with the check of the chain that starts at `first`.
    #[inline(always)]
    pub(super) fn check_inputs(&self, first: u32, from: Option<u32>) -> Need {
        match self.next_stale_input(from.unwrap_or(first)) {
            Need::Nothing if from.is_some() && self.has_stale_input(first) => Need::Compute,
            need => need,
        }
    }

    /// A computation that writes may leave an input stale again, which a clean reader would never hear of.
    #[inline(never)]
    fn has_stale_input(&self, first: u32) -> bool {
        !matches!(self.next_stale_input(first), Need::Nothing)
    }

    #[inline(always)]
    fn next_stale_input(&self, mut edge: u32) -> Need {
        while edge != NONE {
            let rest = self.edges[edge].chain;
            match self.stale_input(edge) {
                Some(Some(input)) => return Need::Input(input, rest),
                Some(None) => return Need::Compute,
                None => edge = rest,
            }
        }
        Need::Nothing
    }

    /// The derived value behind `edge` if it is stale, or `Some(None)` if it waits for this very check.
    #[inline(always)]
    fn stale_input(&self, edge: u32) -> Option<Option<Rc<dyn Derive>>> {
        let entry = self.nodes.get(self.edges[self.edges[edge].source].node)?;
        match &entry.target {
            _ if entry.paused => Some(None),
            Target::Derived(owner, _) if entry.marks() != 0 => Some(owner.upgrade()),
            _ => None,
        }
    }

    /// The derived values that read the ring `head`, however far down.
    fn dependents(&self, head: u32) -> Vec<Weak<dyn Derive>> {
        let (mut rings, mut seen, mut found) = (vec![head], HashSet::new(), Vec::new());
        while let Some(head) = rings.pop() {
            for edge in self.edges.ring(head) {
                if let Target::Derived(owner, ring) = &self.nodes[edge.node].target
                    && seen.insert(*ring)
                {
                    rings.push(*ring);
                    found.push(owner.clone());
                }
            }
        }
        found
    }

    /// Tells the unsure readers of a value that it did change.
    #[inline(always)]
    fn confirm_ring(&mut self, head: u32) {
        for edge in self.edges.ring(head) {
            let entry = &mut self.nodes[edge.node];
            entry.dirty |= entry.unsure & edge.slots;
        }
    }
}

/// Makes the readers of a value that has just gone stale unsure, and theirs in turn.
#[inline(always)]
pub(super) fn spread_doubt(edges: &Edges, nodes: &mut Nodes, waiting: &mut Vec<u32>, ring: u32) {
    let mut next = Some(ring);
    while let Some(head) = next {
        for edge in edges.ring(head) {
            let entry = &mut nodes[edge.node];
            if entry.is_at_top {
                entry.unsure |= edge.slots;
                nodes.mark_at_top(edge.node, 0);
            } else if let Target::Derived(_, ring) = entry.target {
                let is_news = entry.take_news();
                entry.unsure = 1;
                waiting.extend(is_news.then_some(ring));
            } else if let Target::Job(_) = entry.target {
                entry.unsure |= edge.slots;
                nodes.schedule_nested(edge.node);
            }
        }
        next = waiting.pop();
    }
}

impl Node {
    /// Settles whether an unsure slot has to run, and takes its mark.
    #[inline]
    pub(crate) fn check(&self, slot: u32, reads: &Reads) -> bool {
        let (bit, mut from) = (1 << slot, None);
        loop {
            let need = with(|graph| {
                let entry = &graph.nodes[self.0];
                let need = if entry.dirty & bit != 0 {
                    Need::Compute
                } else {
                    graph.check_inputs(reads.first(), from)
                };
                if !matches!(need, Need::Input(..)) {
                    let entry = &mut graph.nodes[self.0];
                    entry.dirty &= !bit;
                    entry.unsure &= !bit;
                }
                need
            });
            match need.unwrap_or(Need::Nothing) {
                Need::Nothing => return false,
                Need::Compute => return true,
                Need::Input(input, rest) => {
                    input.derived().refresh(&*input, false);
                    from = Some(rest);
                }
            }
        }
    }
}
