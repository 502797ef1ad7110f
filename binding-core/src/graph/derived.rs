//! Derived values: lazy, cached and glitch-free.
//!
//! A write marks the derived values that read it, and makes all further down unsure. Nothing is
//! computed until it is read. An unsure reader first brings what it read up to date, in the order of
//! reading, and runs only if something has changed.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::edge::Edges;
use super::queue::{Nodes, Target};
use super::reading::Suspended;
use super::{Anchor, Graph, NONE, Node, Reads, Source, registers, with};

/// The owner of a [`Derived`].
pub(crate) trait Derive {
    fn derived(&self) -> &Derived;

    /// Computes the value, and says whether it has changed.
    fn compute(&self) -> bool;
}

pub(crate) struct Derived {
    node: Node,
    source: Source,
    /// The node's `fixed` chain is a copy of this one's, for walks that stay inside the graph.
    reads: Reads,
    /// Set while there is no value that its inputs stand for, as after a panic.
    is_void: Cell<bool>,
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
        Self { node, source, reads, is_void: Cell::new(true) }
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    /// Subscribes the current reader and brings the value up to date, unless it needs itself.
    #[inline(always)]
    pub fn read(&self, owner: &dyn Derive) -> bool {
        self.source.track();
        let state = with(|graph| {
            let entry = &graph.nodes[self.node.0];
            (entry.paused, entry.marks() != 0)
        });
        match state {
            Some((true, _)) => return false,
            Some((false, false)) if !self.is_void.get() => {}
            _ => self.refresh(owner),
        }
        true
    }

    #[inline(never)]
    pub(super) fn refresh(&self, owner: &dyn Derive) {
        // With no graph the thread is ending, and nothing tells of changes any more.
        if with(|graph| graph.claim(self.node.0)) == Some(false) {
            return refresh_with_inputs(owner);
        }
        self.evaluate(owner);
    }

    #[inline(always)]
    fn evaluate(&self, owner: &dyn Derive) {
        struct Unwinding<'a>(&'a Derived);
        impl Drop for Unwinding<'_> {
            #[cold]
            fn drop(&mut self) {
                self.0.is_void.set(true);
                self.0.finish(false);
            }
        }

        let _outer = Suspended::new();
        self.reads.begin(&self.node, 0);
        let unwinding = Unwinding(self);
        let has_changed = owner.compute();
        std::mem::forget(unwinding);
        self.finish(has_changed | self.is_void.replace(false));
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
fn refresh_with_inputs(root: &dyn Derive) {
    let mut waiting = Waiting { root: root.derived().node.0, count: 0 };
    // `None` is the root.
    let (mut input, mut from, mut root_rest) = (None::<Rc<dyn Derive>>, None, NONE);
    loop {
        let current = input.as_deref().unwrap_or(root);
        let derived = current.derived();
        let is_wanted = input.is_none() && derived.is_void.get();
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
            self.next_stale_input(from.unwrap_or(first))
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

    #[inline(always)]
    pub(super) fn next_stale_input(&self, mut edge: u32) -> Need {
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
            let was_clean = entry.marks() == 0;
            entry.unsure |= edge.slots;
            if entry.is_at_top {
                nodes.mark_at_top(edge.node, 0);
            } else if let Target::Derived(_, ring) = entry.target {
                waiting.extend(was_clean.then_some(ring));
            } else if let Target::Job(_) = entry.target {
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
        let (bit, mut from) = (1 << slot, reads.first());
        loop {
            let need = with(|graph| {
                let entry = &graph.nodes[self.0];
                let need = if entry.dirty & bit != 0 {
                    Need::Compute
                } else {
                    graph.next_stale_input(from)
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
                    input.derived().refresh(&*input);
                    from = rest;
                }
            }
        }
    }
}

impl Reads {
    /// Brings the inputs of a slot that was cut off up to date, so that their next change is heard.
    #[cold]
    pub(crate) fn refresh_inputs(&self) {
        let mut from = self.first();
        while let Some(Need::Input(input, rest)) = with(|graph| graph.next_stale_input(from)) {
            input.derived().refresh(&*input);
            from = rest;
        }
    }
}
