//! A block: views and slots that are built and dropped together.
//!
//! A layout is one block, and each branch or row in it is another. A block of more than 32 slots is
//! a chain of pages, each the child of the one before, which keeps them in source order.

use std::any::Any;
use std::cell::Cell;
use std::rc::{Rc, Weak};

use super::page::{AnyPage, Page, State};
use super::part::Kept;
use super::{Extent, Part, Slot, Variable};
use crate::graph::{Anchor, Inputs, Job, Node, Pass, Site, Slots, Source, clean_up};
use crate::lifecycle::{Lifecycle, follow};
use crate::tracking::DropUntracked;

/// Owns a block, which ends when the last clone is dropped.
pub struct Block(DropUntracked<Rc<dyn AnyPage>>);

impl Block {
    #[inline]
    fn new(page: Rc<dyn AnyPage>) -> Self {
        page.owners().update(|owners| owners + 1);
        Self(DropUntracked::new(page))
    }

    pub(super) fn state(&self) -> &State {
        self.0.state()
    }

    #[inline]
    fn job(&self) -> &dyn Job {
        &**self.0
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
        move || page.upgrade().filter(|page| page.owners().get() > 0).map(Self::new)
    }

    /// Moves a layout that was inflated by itself to `anchor`. One that is included stays with
    /// its includer.
    pub(super) fn hang_from(&self, anchor: Anchor) {
        let state = self.state();
        if state.node.is_top() || state.extras().is_guest.get() {
            state.extras().is_guest.set(anchor != Anchor::TOP);
            state.node.move_to(anchor);
            clean_up();
        }
    }

    /// Ends a block whose views are about to be removed.
    pub(crate) fn remove(&self) {
        self.state().vacate();
        self.state().close();
    }

    /// Runs what is pending in the whole layout around this block, unless a pass is under way.
    pub(crate) fn execute(&self) {
        self.job().run_tree();
    }

    /// Runs what is pending in this block alone, also during a pass.
    pub(crate) fn settle(&self) {
        self.job().run_now();
    }

    /// Runs the slots that were left for a slot further up, which may remove this block, to go first.
    pub(super) fn force(&self) {
        self.job().force();
    }

    /// Whether the call comes from one of its own slots.
    pub(crate) fn is_running(&self) -> bool {
        self.state().node.is_running()
    }

    /// Marks every slot for its first run.
    fn prime(&self) {
        self.state().node.prime(self.0.all_slots());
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
        let job: Rc<dyn Job> = Rc::<dyn AnyPage>::clone(&self.0);
        self.state().extras().owner.set(Some(follow(&job, owner)));
        clean_up();
    }
}

impl Clone for Block {
    fn clone(&self) -> Self {
        Self::new(Rc::clone(&self.0))
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        let owners = self.0.owners();
        owners.update(|owners| owners - 1);
        // A frame that is running the page keeps it from being dropped, but its slots have to stop now.
        if owners.get() == 0 && Rc::strong_count(&self.0) > 1 {
            self.state().close();
        }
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

    /// Adds the next `N` slots. `variables` has a bit for each of them that names the variable.
    #[inline]
    pub fn page<const N: usize, S, F>(&mut self, site: S, variables: &[(&Source, u32)], evaluate: F)
    where
        S: Fn() -> &'static Site + 'static,
        F: Fn(&Slot<'_>) + 'static,
    {
        let state = State::new(self.next_node());
        let page = Rc::new(Page {
            evaluate,
            site,
            inputs: [const { Inputs::new() }; N],
            owners: Cell::new(0),
            state,
        });
        let job: Weak<dyn Job> = Rc::<Page<S, F, N>>::downgrade(&page);
        page.state.node.start(job, variables);
        self.append(Block::new(page));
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
    #[inline]
    pub fn finish(mut self) -> Block {
        self.run_first_page()
    }

    #[inline(never)]
    fn run_first_page(&mut self) -> Block {
        let block = self.first_page();
        let job = block.job();
        job.run_in_pass(if self.has_begun { Slots::NONE } else { block.0.all_slots() });
        block
    }

    /// Leaves the first evaluation to [`Block::settle`], or should that not come, to the frame.
    pub(crate) fn finish_later(mut self) -> Block {
        let block = self.first_page();
        block.state().node.mark(if self.has_begun { Slots::NONE } else { block.0.all_slots() });
        block
    }

    fn first_page(&mut self) -> Block {
        if self.first.is_none() {
            self.page::<0, _, _>(|| &Site { file: "", slots: &[], listeners: 0 }, &[], |_| {});
        }
        self.first.take().expect("a page was just added")
    }
}
