//! A page: up to 64 slots that share one closure, one node and one allocation.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use once_cell::unsync::OnceCell;

use super::Block;
use super::binding::{Rebind, Veto};
use crate::Subscription;
use crate::diagnostics::Location;
use crate::graph::{
    Anchor, Job, Node, Reads, Rounds, Site, Source, Step, Untracked, is_disturbed, trace,
    untracked, update_activity,
};
use crate::listeners::Listeners;
use crate::unwinding::or_undo;

/// Which slots an invalidation reaches.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    /// Those that follow something.
    Expressions,
    /// Literals and `once` too, for a row that goes to another item.
    Everything,
}

/// Something that lives as long as a page: a listener, a two-way link, a nested block.
pub(crate) trait Part {
    /// The blocks directly within it.
    fn blocks(&self) -> Vec<Block> {
        Vec::new()
    }

    /// Whether it shows an edit that has not reached the model.
    fn is_refusing(&self) -> bool {
        false
    }

    /// Lets the model's value replace such an edit.
    fn give_up_edit(&self) {}

    /// Ends it now, although others may still hold it.
    fn close(&self) {}
}

/// A value that is held only for its drop.
pub(super) struct Kept<T>(pub T);

impl<T> Part for Kept<T> {}

/// The part of a page that is the same for every layout, so that its code is compiled once.
pub(super) struct State {
    site: &'static Site,
    /// The `once` slots and literals that have run.
    spent: Cell<u64>,
    closed: Cell<bool>,
    is_stopped: Cell<bool>,
    extras: OnceCell<Box<Extras>>,
    pub node: Node,
}

/// What a page of plain attributes does without.
#[derive(Default)]
pub(super) struct Extras {
    parts: RefCell<Vec<Rc<dyn Part>>>,
    /// The last values of adapters that ask for them, by slot.
    previous: RefCell<Vec<(u32, Box<dyn Any>)>>,
    rebind: Listeners<dyn Fn(Rebind<'_>)>,
    /// Where the last of those callbacks was added.
    rebind_added: Cell<Option<&'static std::panic::Location<'static>>>,
    passes: Rounds,
    /// The tie to a lifecycle.
    pub owner: Cell<Option<Subscription>>,
}

pub(super) struct Page<F, const N: usize> {
    // First, so that the blocks which the closure holds are gone before the node is.
    pub evaluate: F,
    pub reads: [Reads; N],
    pub state: State,
}

pub(super) trait AnyPage: Job {
    fn state(&self) -> &State;
}

impl<F: Fn(&Slot<'_>), const N: usize> AnyPage for Page<F, N> {
    fn state(&self) -> &State {
        &self.state
    }
}

impl<F: Fn(&Slot<'_>), const N: usize> Job for Page<F, N> {
    fn evaluate(&self, slots: u64) {
        let state = &self.state;
        let mut rest = Taken { state, reads: &self.reads, slots };
        while let index = rest.slots.trailing_zeros()
            && let Some(reads) = self.reads.get(index as usize)
        {
            trace::evaluation(&state.node, index, Some(state.site));
            reads.begin(&state.node, index);
            (self.evaluate)(&Slot { page: state, index });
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

    fn settle(&self, has_begun: bool) {
        self.state.settle(has_begun, &self.reads, self);
    }
}

/// Should the lowest of these slots panic, the others stay pending.
struct Taken<'a> {
    state: &'a State,
    reads: &'a [Reads],
    slots: u64,
}

impl Drop for Taken<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.state.abandon(self.reads, self.slots);
    }
}

impl<F, const N: usize> Drop for Page<F, N> {
    fn drop(&mut self) {
        self.state.free(&self.reads);
    }
}

impl State {
    #[inline]
    pub fn new(node: Node, site: &'static Site) -> Self {
        Self {
            site,
            spent: Cell::new(0),
            closed: Cell::new(false),
            is_stopped: Cell::new(false),
            extras: OnceCell::new(),
            node,
        }
    }

    #[inline(never)]
    pub fn start(&self, job: Weak<dyn Job>, variables: &[(&Source, u64)]) {
        self.node.start(job, variables);
    }

    /// Whether it is all there is to its block.
    pub fn is_alone(&self) -> bool {
        self.extras.get().is_none()
    }

    pub fn all_slots(&self) -> u64 {
        u64::MAX.unbounded_shr(64 - self.site.slots.len() as u32)
    }

    pub fn extras(&self) -> &Extras {
        self.extras.get_or_init(Box::default)
    }

    pub fn is_closed(&self) -> bool {
        self.closed.get()
    }

    pub fn add(&self, part: Rc<dyn Part>) {
        if self.closed.get() {
            part.close();
        } else {
            self.extras().parts.borrow_mut().push(part);
        }
    }

    #[cold]
    #[inline(never)]
    fn abandon(&self, reads: &[Reads], slots: u64) {
        reads[slots.trailing_zeros() as usize].end();
        self.node.give_back(slots & (slots - 1));
    }

    #[inline(never)]
    fn settle(&self, has_begun: bool, reads: &[Reads], job: &dyn Job) {
        let checked =
            if has_begun || self.closed.get() { None } else { self.node.take_checked(reads) };
        match checked {
            None => self.settle_stepwise(has_begun, reads, job),
            Some(0) if is_disturbed() => self.settle_stepwise(true, reads, job),
            Some(0) => trace::forget_causes(&self.node),
            Some(slot) => job.run(slot),
        }
    }

    #[inline(never)]
    fn settle_stepwise(&self, has_begun: bool, reads: &[Reads], job: &dyn Job) {
        if has_begun {
            self.node.count_first_round();
        }
        match self.extras.get().filter(|extras| !has_begun && !extras.rebind.is_empty()) {
            None if has_begun && self.is_stopped.get() => {}
            None => self.run(reads, job),
            Some(extras) => self.run_if_allowed(reads, job, extras),
        }
    }

    #[track_caller]
    pub fn on_rebind(&self, callback: Rc<dyn Fn(Rebind<'_>)>) -> Subscription {
        self.node.go_stepwise();
        self.extras().rebind_added.set(Some(std::panic::Location::caller()));
        self.extras().rebind.add(callback)
    }

    /// Keeps the page out of frames, and ends its run if this comes from one of its own slots.
    pub fn set_paused(&self, paused: bool) {
        if !self.closed.get() {
            self.is_stopped.set(paused);
            self.node.set_paused(paused);
        }
    }

    #[cold]
    fn run_if_allowed(&self, reads: &[Reads], job: &dyn Job, extras: &Extras) {
        if !self.node.is_pending() || (extras.passes.is_late() && !self.allow_late_pass()) {
            return self.node.postpone();
        }
        let tell = |event| {
            let call = || untracked(|| extras.rebind.for_each(|callback| callback(event)));
            // Left at the head of the queue, it would end every frame before any other binding ran.
            or_undo(call, || self.node.postpone());
        };
        let veto = Veto::default();
        tell(Rebind::Before(&veto));
        if veto.is_refused() {
            tell(Rebind::Cancelled);
            // Last, or a callback that writes would queue the very retry that it refuses.
            self.node.postpone();
        } else {
            self.run(reads, job);
            tell(Rebind::Bound);
        }
    }

    /// Callbacks that keep dirtying their layout are a cycle too, and count as a slot after the last.
    fn allow_late_pass(&self) -> bool {
        let Some(added) = self.extras().rebind_added.get() else { return true };
        let location = Location { attribute: "on_rebind", file: added.file(), line: added.line() };
        self.node.allow_late(u64::BITS, location)
    }

    #[inline(always)]
    fn run(&self, reads: &[Reads], job: &dyn Job) {
        let mut last = None;
        // One that is stopped already is being executed by hand.
        let was_stopped = self.is_stopped.get();
        while !self.closed.get() && (was_stopped || !self.is_stopped.get()) {
            let index = match self.node.step(last) {
                Step::Slot(index) => index,
                Step::LateSlot(index) if self.node.allow_late(index, self.site.location(index)) => {
                    index
                }
                Step::LateSlot(_) => continue,
                Step::Check(index) if self.node.check(index, &reads[index as usize]) => index,
                Step::Check(index) => {
                    trace::evaluation(&self.node, index, None);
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
            job.evaluate(1 << index);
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

    pub fn invalidate(&self, extent: Extent) {
        if self.closed.get() {
            return;
        }
        for part in self.parts() {
            part.give_up_edit();
            part.blocks().iter().for_each(|block| block.state().invalidate(extent));
        }
        if extent == Extent::Everything {
            self.spent.update(|spent| spent & self.site.listeners);
        }
        let slots = self.all_slots() & !self.spent.get();
        if slots != 0 {
            self.node.mark(slots);
        }
    }

    /// The edges of what the slots read stay until the drop, since a slot may be running.
    pub fn close(&self) {
        if self.closed.replace(true) {
            return;
        }
        let has_hooks_due = self.node.retire();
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

/// The slot that a page's closure is asked to evaluate.
#[derive(Clone, Copy)]
pub struct Slot<'a> {
    page: &'a State,
    index: u32,
}

impl Slot<'_> {
    /// Its number in the page.
    #[inline]
    pub fn index(&self) -> u32 {
        self.index
    }

    /// The first time only, gives a guard under which reads are not tracked.
    pub fn once(&self) -> Option<Untracked> {
        let bit = 1 << self.index;
        let spent = self.page.spent.replace(self.page.spent.get() | bit);
        (spent & bit == 0).then(Untracked::new)
    }

    /// Exempts a literal from `invalidate_all`. What its adapter reads is still tracked.
    #[inline]
    pub fn constant(&self) {
        self.page.spent.update(|spent| spent | 1 << self.index);
    }

    /// Ends a listener when the page closes.
    pub fn keep(&self, subscription: Option<Subscription>) {
        if let Some(subscription) = subscription {
            self.page.add(Rc::new(Kept(subscription)));
        }
    }

    pub(crate) fn add(&self, part: Rc<dyn Part>) {
        self.page.add(part);
    }

    /// An anchor for blocks that this slot may remove.
    pub(crate) fn anchor(&self) -> Anchor {
        self.page.node.anchor(Some(self.index))
    }

    pub(crate) fn location(&self) -> Location {
        self.page.site.location(self.index)
    }

    pub(crate) fn is_closed(&self) -> bool {
        self.page.is_closed()
    }

    /// Stores `value`, and gives what this slot stored the time before.
    pub(crate) fn exchange<T: 'static>(&self, value: T) -> Option<T> {
        let mut previous = self.page.extras().previous.borrow_mut();
        let stored = previous
            .iter_mut()
            .filter(|(slot, _)| *slot == self.index)
            .find_map(|(_, any)| any.downcast_mut());
        if let Some(stored) = stored {
            return Some(std::mem::replace(stored, value));
        }
        previous.push((self.index, Box::new(value)));
        None
    }
}
