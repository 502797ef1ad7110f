//! Derived values: lazy, cached and glitch-free.
//!
//! A write marks the derived values that read it, and makes all further down unsure. Nothing is
//! computed until it is read. An unsure reader first brings what it read up to date, in the order of
//! reading, and runs only if something has changed.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::node::Target;
use super::{Anchor, Graph, NONE, Node, Reading, Reads, Source, with};

/// The owner of a [`Derived`].
pub(crate) trait Derive {
    fn derived(&self) -> &Derived;

    /// Computes the value, and says whether it has changed.
    fn compute(&self) -> bool;
}

pub(crate) struct Derived {
    node: Node,
    source: Source,
    /// Set while there is no value that its inputs stand for, as after a panic.
    is_void: Cell<bool>,
}

enum Need {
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
        let this =
            Self { node: Node::new(Anchor::TOP), source: Source::new(), is_void: Cell::new(true) };
        with(|graph| {
            let ring = this.source.ring(graph);
            graph.edges[ring].node = this.node.0;
            let entry = &mut graph.nodes[this.node.0];
            (entry.target, entry.dirty) = (Target::Derived(owner, ring), 1);
        });
        first_input.into_iter().for_each(|input| this.node.depend(input, 1));
        this
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    /// Subscribes the current reader and brings the value up to date, unless it needs itself.
    #[inline]
    pub fn read(&self, owner: &dyn Derive) -> bool {
        let state = with(|graph| {
            if graph.reader.is_somebody() {
                let ring = self.source.ring(graph);
                graph.record_read(ring);
            }
            let entry = &graph.nodes[self.node.0];
            (entry.paused, entry.dirty != 0)
        });
        match state {
            Some((true, _)) => return false,
            Some((false, false)) if !self.is_void.get() => {}
            Some((false, _)) => refresh(owner),
            // The thread is ending, and nothing tells of changes any more.
            None => _ = owner.compute(),
        }
        true
    }

    fn evaluate(&self, owner: &dyn Derive) {
        /// Hands the chain back to the node, also after a panic.
        struct Chain<'a>(&'a Node, Reads);
        impl Drop for Chain<'_> {
            fn drop(&mut self) {
                with(|graph| graph.nodes[self.0.0].fixed = self.1.0.get());
            }
        }

        let was_void = self.is_void.replace(true);
        let first = with(|graph| {
            let entry = &mut graph.nodes[self.node.0];
            (entry.dirty, entry.unsure) = (0, 0);
            std::mem::replace(&mut entry.fixed, NONE)
        });
        let chain = Chain(&self.node, Reads(Cell::new(first.unwrap_or(NONE))));
        let reading = Reading::by(&self.node, 0, &chain.1);
        let has_changed = owner.compute();
        drop(reading);
        self.is_void.set(false);
        if has_changed || was_void {
            with(|graph| {
                let ring = self.source.ring(graph);
                graph.confirm_ring(ring);
            });
        }
    }
}

/// Ends a refresh, and after a panic those that were waiting in it.
struct Refreshing {
    root: u32,
    current: u32,
    waiting: usize,
}

impl Drop for Refreshing {
    fn drop(&mut self) {
        with(|graph| [self.root, self.current].map(|node| graph.nodes[node].paused = false));
        for _ in 0..self.waiting {
            if let Ok(Some((value, _))) = WAITING.try_with(|waiting| waiting.borrow_mut().pop()) {
                with(|graph| graph.nodes[value.derived().node.0].paused = false);
            }
        }
    }
}

fn refresh(root: &dyn Derive) {
    let id = root.derived().node.0;
    // `None` is the root. It is dropped after `refreshing`, which still uses its node.
    let mut input: Option<Rc<dyn Derive>> = None;
    let mut refreshing = Refreshing { root: id, current: id, waiting: 0 };
    let (mut from, mut root_from) = (None, NONE);
    loop {
        let current = input.as_deref().unwrap_or(root);
        let derived = current.derived();
        refreshing.current = derived.node.0;
        match with(|graph| graph.need(derived.node.0, from)).unwrap_or(Need::Nothing) {
            Need::Input(next, rest) => {
                match input.replace(next) {
                    None => root_from = rest,
                    Some(waits) => {
                        _ = WAITING.try_with(|waiting| waiting.borrow_mut().push((waits, rest)));
                        refreshing.waiting += 1;
                    }
                }
                from = None;
                continue;
            }
            Need::Nothing if input.is_some() || !derived.is_void.get() => {}
            Need::Nothing | Need::Compute => derived.evaluate(current),
        }
        if input.is_none() {
            return;
        }
        with(|graph| graph.nodes[derived.node.0].paused = false);
        refreshing.current = id;
        let waits = refreshing.waiting.checked_sub(1).and_then(|fewer| {
            refreshing.waiting = fewer;
            WAITING.try_with(|waiting| waiting.borrow_mut().pop()).ok()?
        });
        (input, from) =
            waits.map_or((None, Some(root_from)), |(value, rest)| (Some(value), Some(rest)));
    }
}

impl Graph {
    /// What the derived value `id` needs next. `from` is where an earlier check has got to.
    fn need(&mut self, id: u32, from: Option<u32>) -> Need {
        let entry = &mut self.nodes[id];
        entry.paused = true;
        let first = entry.fixed;
        if entry.dirty == 0 {
            return Need::Nothing;
        }
        if entry.unsure == 0 {
            // What it read first it will read again, whatever has changed.
            let input =
                (from.is_none() && first != NONE).then(|| self.stale_input(first)).flatten();
            return input.flatten().map_or(Need::Compute, |input| Need::Input(input, NONE));
        }
        match self.next_stale_input(from.unwrap_or(first)) {
            Need::Nothing => {
                let entry = &mut self.nodes[id];
                (entry.dirty, entry.unsure) = (0, 0);
                Need::Nothing
            }
            need => need,
        }
    }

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
    #[inline]
    fn stale_input(&self, edge: u32) -> Option<Option<Rc<dyn Derive>>> {
        let ring = Some(self.edges[edge].source).filter(|ring| *ring != NONE)?;
        let entry = &self.nodes[Some(self.edges[ring].node).filter(|node| *node != NONE)?];
        match &entry.target {
            _ if entry.paused => Some(None),
            Target::Derived(owner, _) if entry.dirty != 0 => Some(owner.upgrade()),
            _ => None,
        }
    }

    /// Makes the readers of a stale value unsure.
    pub(super) fn doubt_ring(&mut self, head: u32) {
        let mut id = self.edges[head].next;
        while id != head {
            let edge = &self.edges[id];
            let entry = &mut self.nodes[edge.node];
            let clean = edge.slots & !entry.dirty;
            entry.dirty |= clean;
            entry.unsure |= clean;
            match entry.target {
                Target::Derived(_, ring) if clean != 0 => self.spreading.push(ring),
                Target::Job(_) => self.nodes.schedule(edge.node),
                Target::Derived(..) | Target::Hook(_) | Target::Nothing => {}
            }
            id = edge.next;
        }
    }

    /// Tells the unsure readers of a value that it did change.
    fn confirm_ring(&mut self, head: u32) {
        for edge in self.edges.ring(head) {
            self.nodes[edge.node].unsure &= !edge.slots;
        }
    }
}

impl Node {
    /// Settles whether an unsure slot has to run, and takes its mark.
    pub(crate) fn check(&self, slot: u32, reads: &Reads) -> bool {
        let (bit, mut from) = (1 << slot, reads.0.get());
        loop {
            let need = with(|graph| {
                let entry = &graph.nodes[self.0];
                let need = match (entry.dirty & bit != 0, entry.unsure & bit != 0) {
                    // The node has ended meanwhile, and its edges are gone.
                    (false, _) => Need::Nothing,
                    (true, false) => Need::Compute,
                    (true, true) => graph.next_stale_input(from),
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
                    refresh(&*input);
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
        let inputs = with(|graph| {
            let (mut inputs, mut from) = (Vec::new(), self.0.get());
            while let Need::Input(input, rest) = graph.next_stale_input(from) {
                inputs.push(input);
                from = rest;
            }
            inputs
        });
        inputs.into_iter().flatten().for_each(|input| refresh(&*input));
    }
}
