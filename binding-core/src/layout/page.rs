//! A page: up to 32 slots that share one closure, one node and one allocation.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use once_cell::unsync::OnceCell;

use super::erased::Loose;
use super::rebind::Callbacks;
use super::{Part, Slot, waiting};
use crate::graph::{Batch, Inputs, Job, Node, Site, Slots, clean_up};
use crate::subscription::Subscription;
use crate::tracking::untracked;

/// Which slots an invalidation reaches.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    /// Those that follow something.
    Expressions,
    /// Literals and `once` too, for a row that goes to another item.
    Everything,
}

/// The part of a page that is the same for every layout, so that its code is compiled once.
pub(super) struct State {
    /// The `once` slots and literals that have run.
    pub spent: Cell<Slots>,
    extras: OnceCell<Box<Extras>>,
    pub node: Node,
}

/// What a page of plain attributes does without.
#[derive(Default)]
pub(super) struct Extras {
    parts: RefCell<Vec<Rc<dyn Part>>>,
    /// The last values of adapters that ask for them, by slot.
    pub previous: RefCell<Vec<(u32, Box<dyn Any>)>>,
    pub rebind: Callbacks,
    /// The tie to a lifecycle.
    pub owner: Cell<Option<Subscription>>,
    /// The layout's outermost views, if it has no fixed parent and something may show them.
    pub views: OnceCell<Loose>,
    /// Whether it hangs under a layout that only shows it, and so may move again.
    pub is_guest: Cell<bool>,
}

pub(super) struct Page<S, F, const N: usize> {
    // First, so that the blocks which the closure holds are gone before the node is.
    pub evaluate: F,
    /// A closure, which unlike a reference takes no room.
    pub site: S,
    pub inputs: [Inputs; N],
    /// How many blocks own it. A frame that is running it holds it too, but does not count.
    pub owners: Cell<u32>,
    pub state: State,
}

pub(super) trait AnyPage: Job {
    fn state(&self) -> &State;

    fn owners(&self) -> &Cell<u32>;
}

impl<S: Fn() -> &'static Site, F: Fn(&Slot<'_>), const N: usize> AnyPage for Page<S, F, N> {
    #[inline]
    fn state(&self) -> &State {
        &self.state
    }

    fn owners(&self) -> &Cell<u32> {
        &self.owners
    }
}

impl<S: Fn() -> &'static Site, F: Fn(&Slot<'_>), const N: usize> Job for Page<S, F, N> {
    fn node(&self) -> &Node {
        &self.state.node
    }

    fn run_batch(&self, batch: Batch) {
        batch.run(&self.state.node, &self.inputs, |index| {
            (self.evaluate)(&Slot { page: self, index })
        });
    }

    fn inputs(&self) -> &[Inputs] {
        &self.inputs
    }

    fn site(&self) -> &'static Site {
        (self.site)()
    }

    fn around_steps(&self, run: &dyn Fn()) {
        self.state.run_with_callbacks(run);
    }
}

impl<S, F, const N: usize> Drop for Page<S, F, N> {
    fn drop(&mut self) {
        self.state.free(&self.inputs);
    }
}

impl State {
    #[inline]
    pub fn new(node: Node) -> Self {
        Self { spent: Cell::new(Slots::NONE), extras: OnceCell::new(), node }
    }

    #[inline(never)]
    fn run_with_callbacks(&self, run: &dyn Fn()) {
        match self.extras.get().map(|extras| &extras.rebind).filter(|rebind| !rebind.is_empty()) {
            Some(rebind) => rebind.run_if_allowed(&self.node, run),
            None => run(),
        }
    }

    pub fn extras(&self) -> &Extras {
        self.extras.get_or_init(Box::default)
    }

    pub fn is_closed(&self) -> bool {
        self.node.is_retired()
    }

    pub fn add(&self, part: Rc<dyn Part>) {
        if self.is_closed() {
            part.close();
        } else {
            self.extras().parts.borrow_mut().push(part);
        }
    }

    fn parts(&self) -> Vec<Rc<dyn Part>> {
        self.extras.get().map(|extras| extras.parts.borrow().clone()).unwrap_or_default()
    }

    pub fn has_refused_edits(&self) -> bool {
        let within =
            |part: &dyn Part| part.blocks().iter().any(|block| block.state().has_refused_edits());
        self.parts().iter().any(|part| part.is_refusing() || within(&**part))
    }

    /// Commits the edits that wait in this page and the blocks within, before they lose their places.
    pub fn commit_edits(&self) {
        if waiting::is_empty() || std::thread::panicking() {
            return;
        }
        for part in self.parts() {
            untracked(|| part.commit_edit());
            part.blocks().iter().for_each(|block| block.state().commit_edits());
        }
    }

    pub fn vacate(&self) {
        self.parts().iter().for_each(|part| part.vacate());
    }

    /// The inputs of the slots stay until the drop, since a slot may be running.
    pub fn close(&self) {
        if self.is_closed() {
            return;
        }
        self.node.retire();
        self.end_extras();
        clean_up();
    }

    #[inline]
    fn end_extras(&self) {
        let Some(extras) = self.extras.get() else { return };
        self.commit_edits();
        // It may be another layout's attribute that ends this one.
        untracked(|| {
            extras.owner.take();
            extras.rebind.clear();
            extras.parts.take().into_iter().rev().for_each(|part| part.close());
        });
    }

    #[inline(never)]
    fn free(&mut self, inputs: &[Inputs]) {
        // This comes first, so that a panic in the user's code below leaves no edge to the node.
        let needs_clean_up = self.node.remove_inputs(inputs);
        self.end_extras();
        if needs_clean_up || self.extras.get().is_some() {
            clean_up();
        }
    }
}

impl dyn AnyPage + '_ {
    pub fn all_slots(&self) -> Slots {
        Slots::up_to(self.inputs().len() as u32)
    }

    pub fn invalidate(&self, extent: Extent) {
        let state = self.state();
        if state.is_closed() {
            return;
        }
        state.parts().iter().for_each(|part| part.invalidate(extent));
        if extent == Extent::Everything {
            state.spent.update(|spent| spent & Slots::from_bits(self.site().listeners));
        }
        let slots = self.all_slots() - state.spent.get();
        if !slots.is_empty() {
            state.node.mark(slots);
        }
    }
}
