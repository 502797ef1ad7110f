//! A page: up to 64 slots that share one closure, one node and one allocation.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use once_cell::unsync::OnceCell;

use super::binding::{Rebind, Veto};
use crate::Subscription;
use crate::diagnostics::Location;
use crate::graph::{
    Anchor, Job, Node, Reading, Reads, Site, Step, trace, untracked, update_activity,
};
use crate::listeners::Listeners;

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
    /// Has its slots evaluated again.
    fn invalidate(&self, _: Extent) {}

    /// Ends it now, although others may still hold it.
    fn close(&self) {}
}

/// A value that is held only for its drop.
pub(super) struct Kept<T>(pub T);

impl<T> Part for Kept<T> {}

pub(super) trait Body {
    fn reads(&self) -> &[Reads];
    fn evaluate(&self, slot: &Slot<'_>);
}

pub(super) struct Slots<F, const N: usize> {
    pub reads: [Reads; N],
    pub evaluate: F,
}

impl<F: Fn(&Slot<'_>), const N: usize> Body for Slots<F, N> {
    fn reads(&self) -> &[Reads] {
        &self.reads
    }

    fn evaluate(&self, slot: &Slot<'_>) {
        (self.evaluate)(slot);
    }
}

/// The part of a page that is the same for every layout, so that its code is compiled once.
pub(super) struct State {
    site: &'static Site,
    /// The `once` slots and literals that have run.
    spent: Cell<u64>,
    closed: Cell<bool>,
    /// Counts the times that it was paused.
    pub pauses: Cell<u16>,
    extras: OnceCell<Box<Extras>>,
    pub node: Node,
}

/// What a page of plain attributes does without.
#[derive(Default)]
pub(super) struct Extras {
    parts: RefCell<Vec<Rc<dyn Part>>>,
    /// The last values of adapters that ask for them, by slot.
    previous: RefCell<Vec<(u32, Box<dyn Any>)>>,
    pub rebind: Listeners<dyn Fn(Rebind<'_>)>,
    /// The tie to a lifecycle.
    pub owner: Cell<Option<Subscription>>,
}

pub(super) struct Page<B: Body> {
    // First, so that the blocks which the closure holds are gone before the node is.
    pub body: B,
    pub state: State,
}

pub(super) trait AnyPage: Job {
    fn open(&self) -> (&State, &[Reads]);
}

impl<B: Body> AnyPage for Page<B> {
    fn open(&self) -> (&State, &[Reads]) {
        (&self.state, self.body.reads())
    }
}

impl<B: Body> Job for Page<B> {
    fn settle(&self) {
        self.state.settle(self.body.reads(), &self.body);
    }
}

impl<B: Body> Drop for Page<B> {
    fn drop(&mut self) {
        self.state.close(self.body.reads());
    }
}

impl State {
    pub fn new(node: Node, site: &'static Site) -> Self {
        Self {
            site,
            spent: Cell::new(0),
            closed: Cell::new(false),
            pauses: Cell::new(0),
            extras: OnceCell::new(),
            node,
        }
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

    fn settle(&self, reads: &[Reads], body: &dyn Body) {
        match self.extras.get().filter(|extras| !extras.rebind.is_empty()) {
            None => self.run(reads, body),
            Some(extras) => self.run_if_allowed(reads, body, &extras.rebind),
        }
    }

    #[cold]
    fn run_if_allowed(
        &self,
        reads: &[Reads],
        body: &dyn Body,
        callbacks: &Listeners<dyn Fn(Rebind<'_>)>,
    ) {
        if !self.node.is_pending() {
            return self.node.postpone();
        }
        let tell = |event| untracked(|| callbacks.for_each(|callback| callback(event)));
        let veto = Veto::default();
        tell(Rebind::Before(&veto));
        if veto.is_refused() {
            tell(Rebind::Cancelled);
            // Last, or a callback that writes would queue the very retry that it refuses.
            self.node.postpone();
        } else {
            self.run(reads, body);
            tell(Rebind::Bound);
        }
    }

    fn run(&self, reads: &[Reads], body: &dyn Body) {
        let (mut last, pauses) = (None, self.pauses.get());
        while !self.closed.get() {
            if self.pauses.get() != pauses {
                // A slot has stopped its own owner.
                return;
            }
            let index = match self.node.step(last) {
                Step::Slot(index) => index,
                Step::LateSlot(index) if self.node.allow_late(index, self.site.location(index)) => {
                    index
                }
                Step::LateSlot(index) => {
                    reads[index as usize].refresh_inputs();
                    continue;
                }
                Step::Check(index) if self.node.check(index, &reads[index as usize]) => index,
                Step::Check(index) => {
                    trace::evaluation(&self.node, index, None);
                    last = Some(index);
                    continue;
                }
                Step::Child(child) => {
                    child.settle();
                    last = None;
                    continue;
                }
                Step::Done => return,
            };
            last = Some(index);
            trace::evaluation(&self.node, index, Some(self.site));
            let _reading = Reading::by(&self.node, index, &reads[index as usize]);
            body.evaluate(&Slot { page: self, index });
        }
        // A slot closed its own page, and may have read more since.
        Reads::forget(reads);
    }

    pub fn invalidate(&self, extent: Extent) {
        if self.closed.get() {
            return;
        }
        let parts = self.extras.get().map(|extras| extras.parts.borrow().clone());
        parts.iter().flatten().for_each(|part| part.invalidate(extent));
        if extent == Extent::Everything {
            self.spent.update(|spent| spent & self.site.listeners);
        }
        let slots = self.all_slots() & !self.spent.get();
        if slots != 0 {
            self.node.mark(slots);
        }
    }

    pub fn close(&self, reads: &[Reads]) {
        Reads::forget(reads);
        if self.closed.replace(true) {
            return;
        }
        self.node.retire();
        if let Some(extras) = self.extras.get() {
            extras.owner.take();
            extras.parts.take().into_iter().rev().for_each(|part| part.close());
        }
        update_activity();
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
        self.page.node.anchor(1 << self.index)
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

/// While this lives, reads subscribe nobody.
pub struct Untracked(#[expect(dead_code, reason = "held for its drop")] Reading<'static>);

impl Untracked {
    pub(crate) fn new() -> Self {
        Self(Reading::by_nobody())
    }
}
