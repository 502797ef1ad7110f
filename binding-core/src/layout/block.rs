//! A block: views and slots that are built and dropped together.
//!
//! A layout is one block, and each branch or row in it is another. A block of more than 32 slots is
//! a chain of pages, each the child of the one before, which keeps them in source order.

use std::any::Any;
use std::rc::{Rc, Weak};

use super::page::{AnyPage, Page, State};
use super::part::Kept;
use super::{Extent, Part, Slot, Variable};
use crate::graph::{
    Anchor, Job, Node, Pass, Reads, Site, Slots, Source, Work, calm, update_activity,
};
use crate::lifecycle::{Lifecycle, LifecycleEvent};

/// Owns a block, which ends when the last clone is dropped.
#[derive(Clone)]
pub struct Block(Rc<dyn AnyPage>);

impl Block {
    pub(super) fn state(&self) -> &State {
        self.0.state()
    }

    /// An anchor for what must run after this block, and end with it.
    pub(crate) fn anchor(&self) -> Anchor {
        self.state().node.anchor(None)
    }

    pub(crate) fn add(&self, part: Rc<dyn Part>) {
        self.state().add(part);
    }

    /// Keeps `value` until the block ends.
    pub(super) fn keep(&self, value: impl Any) {
        self.add(Rc::new(Kept(value)));
    }

    /// Gives the block back for as long as something else keeps it.
    pub(super) fn downgrade(&self) -> impl Fn() -> Option<Self> + use<> {
        let page = Rc::downgrade(&self.0);
        move || page.upgrade().map(Self)
    }

    /// Moves a layout that was inflated by itself to `anchor`. One that is included stays with
    /// its includer.
    pub(super) fn hang_from(&self, anchor: Anchor) {
        let state = self.state();
        if state.node.is_top() || state.extras().is_guest.get() {
            state.extras().is_guest.set(anchor != Anchor::TOP);
            state.node.move_to(anchor);
            update_activity();
        }
    }

    /// Ends a block whose views are about to be removed.
    pub(crate) fn remove(&self) {
        self.state().vacate();
        self.state().close();
    }

    /// Runs what is pending in the whole layout around this block, unless a pass is under way.
    pub(crate) fn execute(&self) {
        let Some(_pass) = Pass::outermost() else { return };
        if let Some(top) = self.state().node.top() {
            top.settle(false);
        }
        // An owner of its own may have kept it out of its parent's queue.
        self.0.settle(false);
    }

    /// Runs what is pending in this block alone, also during a pass.
    pub(crate) fn settle(&self) {
        let _pass = Pass::nested();
        self.run();
    }

    /// Runs the slots that were left for a slot further up, which may remove this block, to go first.
    pub(super) fn force(&self) {
        let slots = self.state().node.take_dirty();
        if slots != 0 {
            let _pass = Pass::nested();
            let slots = (0..Slots::BITS).map(|slot| slots & 1 << slot).filter(|slot| *slot != 0);
            slots.for_each(|slot| self.0.evaluate(slot));
        }
    }

    /// Whether the call comes from one of its own slots.
    pub(crate) fn is_running(&self) -> bool {
        self.state().node.is_running()
    }

    /// Marks every slot for its first run.
    fn prime(&self) {
        self.state().node.prime(self.0.all_slots());
    }

    #[inline]
    fn run(&self) {
        let job: &dyn Job = &*self.0;
        job.run(self.state().node.take());
    }

    /// Keeps the block out of frames, and ends its run if this comes from one of its own slots.
    pub(crate) fn set_paused(&self, paused: bool) {
        self.state().node.set_paused(paused);
    }

    pub(super) fn invalidate(&self, extent: Extent) {
        self.0.invalidate(extent);
    }

    /// Makes the block run only while `owner` is started, and catch up as it starts.
    pub(crate) fn follow(&self, owner: &Lifecycle) {
        self.set_paused(!owner.is_started());
        let weak = self.downgrade();
        let tie = owner.on_event(move |event| {
            let Some(block) = weak() else { return };
            match event {
                LifecycleEvent::Start => {
                    block.set_paused(false);
                    block.execute();
                }
                LifecycleEvent::Stop => block.set_paused(true),
                _ => {}
            }
            update_activity();
        });
        self.state().extras().owner.set(Some(tie));
        update_activity();
    }

    /// A block of one slot, which has not run yet.
    pub(crate) fn of_observer(evaluate: impl Fn() + 'static) -> Self {
        let mut builder = Builder::new(Anchor::TOP);
        builder.page::<1, _, _>(
            || &Site { file: "", slots: &[("observe", 0)], listeners: 0 },
            &[],
            move |_| evaluate(),
        );
        let block = builder.first_page();
        block.prime();
        block
    }
}

impl PartialEq for Block {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Part for Block {
    fn blocks(&self) -> Vec<Block> {
        vec![self.clone()]
    }

    fn close(&self) {
        self.state().close();
    }
}

/// Builds a block. No frame is asked for meanwhile, and no outer slot sees the reads.
pub struct Builder {
    /// Parts that wait for the first page. Dropped before the node that they hang from.
    early: Vec<Rc<dyn Part>>,
    first: Option<Block>,
    /// The last page, if there are several.
    last: Option<Block>,
    /// The first page's node, until that page exists.
    node: Option<Node>,
    anchor: Anchor,
    is_top: bool,
    /// Whether the first page is that of a `let`, and so has run already.
    has_begun: bool,
    _pass: Pass,
}

impl Builder {
    /// Starts a block under `parent`.
    pub fn new(parent: Anchor) -> Self {
        let pass = Pass::nested();
        let node = Node::new(parent);
        Self {
            early: Vec::new(),
            first: None,
            last: None,
            anchor: node.anchor(None),
            is_top: parent == Anchor::TOP,
            has_begun: false,
            node: Some(node),
            _pass: pass,
        }
    }

    /// An anchor for what lives as long as this block.
    pub fn anchor(&self) -> Anchor {
        self.anchor
    }

    pub(crate) fn add(&mut self, part: Rc<dyn Part>) {
        match &self.first {
            Some(first) => first.add(part),
            None => self.early.push(part),
        }
    }

    /// Keeps `value` until the block ends.
    pub(crate) fn keep(&mut self, value: impl Any) {
        self.add(Rc::new(Kept(value)));
    }

    /// Adds the next `N` slots. `variables` says which of them name each variable.
    #[inline]
    pub fn page<const N: usize, S, F>(
        &mut self,
        site: S,
        variables: &[(&Source, Slots)],
        evaluate: F,
    ) where
        S: Fn() -> &'static Site + 'static,
        F: Fn(&Slot<'_>) + 'static,
    {
        let state = State::new(self.next_node());
        let page = Rc::new(Page { evaluate, site, reads: [const { Reads::new() }; N], state });
        let job: Weak<dyn Job> = Rc::<Page<S, F, N>>::downgrade(&page);
        page.state.start(job, variables);
        self.append(Block(page));
    }

    #[inline]
    fn next_node(&mut self) -> Node {
        self.node
            .take()
            .unwrap_or_else(|| Node::new(self.last.as_ref().map_or(self.anchor, Block::anchor)))
    }

    #[inline]
    fn append(&mut self, page: Block) {
        if self.first.is_some() || !self.early.is_empty() {
            self.join(&page);
        }
        self.first.get_or_insert(page);
    }

    #[inline(never)]
    fn join(&mut self, page: &Block) {
        match self.last.as_ref().or(self.first.as_ref()) {
            None => self.early.drain(..).for_each(|part| page.add(part)),
            Some(before) => {
                page.prime();
                page.state().node.follow_parent();
                before.add(Rc::new(page.clone()));
                self.last = Some(page.clone());
            }
        }
    }

    /// Runs the page that was just added, which holds a `let`, so that what is built next can read it.
    ///
    /// Whatever is anchored from here on hangs under that page, and so always runs after it.
    pub fn run_page(&mut self) {
        let Some(page) = self.last.as_ref().or(self.first.as_ref()).cloned() else { return };
        self.has_begun |= self.last.is_none();
        self.anchor = page.anchor();
        page.prime();
        page.force();
    }

    /// Empties a pattern's name when the block ends, so that a hidden arm keeps no model alive.
    pub fn lease<T: 'static>(&mut self, name: &Rc<Variable<T>>) {
        self.add(Rc::<Variable<T>>::clone(name));
    }

    /// Evaluates every slot for the first time.
    #[inline(always)]
    pub fn finish(mut self) -> Block {
        self.run_first_page()
    }

    #[inline(never)]
    fn run_first_page(&mut self) -> Block {
        let block = self.first_page();
        let (state, job): (_, &dyn Job) = (block.state(), &*block.0);
        if self.has_begun {
            block.run();
        } else if self.is_top && state.is_alone() {
            // Nothing else knows of the page yet, so its slots need no marks.
            calm();
            job.run(Work::Dirty(block.0.all_slots()));
        } else {
            block.prime();
            block.run();
        }
        block
    }

    /// Leaves the first evaluation to [`Block::settle`], or should that not come, to the frame.
    pub(crate) fn finish_later(mut self) -> Block {
        let block = self.first_page();
        block.state().node.mark(if self.has_begun { 0 } else { block.0.all_slots() });
        block
    }

    fn first_page(&mut self) -> Block {
        if self.first.is_none() {
            self.page::<0, _, _>(|| &Site { file: "", slots: &[], listeners: 0 }, &[], |_| {});
        }
        self.first.take().expect("a page was just added")
    }
}
