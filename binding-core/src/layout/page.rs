//! A page: up to 32 slots that share one closure, one node and one allocation.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use once_cell::unsync::OnceCell;

use super::erased::Loose;
use super::rebind::Callbacks;
use super::{Part, Slot};
use crate::Subscription;
use crate::graph::{
    Job, Node, Reads, Site, Slots, Source, Standing, Step, is_disturbed, trace, update_activity,
};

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
    pub reads: [Reads; N],
    pub state: State,
}

pub(super) trait AnyPage: Job {
    fn state(&self) -> &State;

    fn reads(&self) -> &[Reads];

    fn site(&self) -> &'static Site;
}

impl<S: Fn() -> &'static Site, F: Fn(&Slot<'_>), const N: usize> AnyPage for Page<S, F, N> {
    #[inline]
    fn state(&self) -> &State {
        &self.state
    }

    fn reads(&self) -> &[Reads] {
        &self.reads
    }

    fn site(&self) -> &'static Site {
        (self.site)()
    }
}

impl<S: Fn() -> &'static Site, F: Fn(&Slot<'_>), const N: usize> Job for Page<S, F, N> {
    fn evaluate(&self, slots: Slots) {
        let state = &self.state;
        let mut rest = Taken { page: self, slots };
        while let index = rest.slots.trailing_zeros()
            && let Some(reads) = self.reads.get(index as usize)
        {
            trace::evaluation(&state.node, index, Some((self.site)()));
            reads.begin(&state.node, index);
            (self.evaluate)(&Slot { page: self, index });
            reads.end();
            rest.slots &= rest.slots - 1;
            if rest.slots == 0 {
                break;
            } else if is_disturbed() {
                state.node.give_back(rest.slots);
                break;
            }
        }
        std::mem::forget(rest);
    }

    fn check(&self, slot: Slots) {
        if let Some(reads) = self.reads.get(slot.trailing_zeros() as usize) {
            self.state.node.check_taken(slot, reads, self);
        }
    }

    fn settle(&self, has_begun: bool) {
        <dyn AnyPage>::settle_stepwise(self, has_begun);
    }
}

/// Should the lowest of these slots panic, the others stay pending.
struct Taken<'a> {
    page: &'a dyn AnyPage,
    slots: Slots,
}

impl Drop for Taken<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.page.abandon(self.slots);
    }
}

impl<S, F, const N: usize> Drop for Page<S, F, N> {
    fn drop(&mut self) {
        self.state.free(&self.reads);
    }
}

impl State {
    #[inline]
    pub fn new(node: Node) -> Self {
        Self { spent: Cell::new(0), extras: OnceCell::new(), node }
    }

    #[inline(never)]
    pub fn start(&self, job: Weak<dyn Job>, variables: &[(&Source, Slots)]) {
        self.node.start(job, variables);
    }

    /// Whether it is all there is to its block.
    pub fn is_alone(&self) -> bool {
        self.extras.get().is_none()
    }

    pub fn extras(&self) -> &Extras {
        self.extras.get_or_init(Box::default)
    }

    pub fn is_closed(&self) -> bool {
        self.node.standing() == Standing::Retired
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

    pub fn vacate(&self) {
        self.parts().iter().for_each(|part| part.vacate());
    }

    /// The inputs of the slots stay until the drop, since a slot may be running.
    pub fn close(&self) {
        let Some(has_hooks_due) = self.node.retire() else { return };
        if let Some(extras) = self.extras.get() {
            extras.owner.take();
            extras.rebind.clear();
            extras.parts.take().into_iter().rev().for_each(|part| part.close());
        }
        if has_hooks_due {
            update_activity();
        }
    }

    #[inline(never)]
    fn free(&mut self, reads: &[Reads]) {
        if self.extras.get().is_some() {
            self.close();
        }
        if self.node.free(reads) {
            update_activity();
        }
    }
}

impl dyn AnyPage + '_ {
    pub fn all_slots(&self) -> Slots {
        Slots::MAX.unbounded_shr(Slots::BITS - self.reads().len() as u32)
    }

    #[cold]
    #[inline(never)]
    fn abandon(&self, slots: Slots) {
        self.reads()[slots.trailing_zeros() as usize].end();
        self.state().node.give_back(slots & (slots - 1));
    }

    #[inline(never)]
    fn settle_stepwise(&self, has_begun: bool) {
        let State { node, extras, .. } = self.state();
        if has_begun {
            node.count_first_round();
            return self.run_steps(false);
        }
        // One that is paused already is being executed by hand.
        let run = || self.run_steps(node.standing() == Standing::Paused);
        match extras.get().map(|extras| &extras.rebind).filter(|rebind| !rebind.is_empty()) {
            Some(rebind) => rebind.run_if_allowed(node, &run),
            None => run(),
        }
    }

    fn run_steps(&self, by_hand: bool) {
        let (node, reads, mut last) = (&self.state().node, self.reads(), None);
        loop {
            let index = match node.step(last, by_hand) {
                Step::Slot(index) => index,
                Step::LateSlot(index) if node.allow_late(index, self.site().location(index)) => {
                    index
                }
                Step::LateSlot(_) => continue,
                Step::Check(index) if node.check(index, &reads[index as usize]) => index,
                Step::Check(index) => {
                    trace::evaluation(node, index, None);
                    last = Some(index);
                    continue;
                }
                Step::Child(child, taken) => {
                    child.run(taken);
                    last = None;
                    continue;
                }
                Step::Done => return,
            };
            last = Some(index);
            self.evaluate(1 << index);
        }
    }

    pub fn invalidate(&self, extent: Extent) {
        let state = self.state();
        if state.is_closed() {
            return;
        }
        state.parts().iter().for_each(|part| part.invalidate(extent));
        if extent == Extent::Everything {
            state.spent.update(|spent| spent & self.site().listeners);
        }
        let slots = self.all_slots() & !state.spent.get();
        if slots != 0 {
            state.node.mark(slots);
        }
    }
}
