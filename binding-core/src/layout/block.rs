//! A block: views and slots that are built and dropped together.
//!
//! A layout is one block, and each branch or row in it is another. A block of more than 64 slots is
//! a chain of pages, each the child of the one before, which keeps them in source order.

use std::any::Any;
use std::rc::{Rc, Weak};

use super::Variable;
use super::page::{AnyPage, Extent, Kept, Page, Part, Slot, Slots, State};
use crate::graph::{Anchor, Job, Node, Pass, Reads, Site, Source, update_activity};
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

    /// Runs what is pending in the whole layout around this block, unless a pass is under way.
    pub(crate) fn execute(&self) {
        let Some(_pass) = Pass::outermost() else { return };
        if let Some(top) = self.state().node.top() {
            top.run(0);
        }
        // An owner of its own may have kept it out of its parent's queue.
        self.0.run(0);
    }

    /// Runs what is pending in this block alone, also during a pass.
    pub(crate) fn settle(&self) {
        let _pass = Pass::nested();
        self.run();
    }

    #[inline]
    fn run(&self) {
        let state = self.state();
        self.0.run(if state.is_closed() { 0 } else { state.node.take() });
    }

    pub(crate) fn set_paused(&self, paused: bool) {
        self.state().set_paused(paused);
    }

    /// Makes the block run only while `owner` is started, and catch up as it starts.
    pub(crate) fn follow(&self, owner: &Lifecycle) {
        self.set_paused(!owner.is_started());
        let page = Rc::downgrade(&self.0);
        let tie = owner.on_event(move |event| {
            let Some(block) = page.upgrade().map(Self) else { return };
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
        builder.page::<1, _>(
            &Site { file: "", slots: &[("observe", 0)], listeners: 0 },
            &[],
            move |_| evaluate(),
        );
        builder.first_page()
    }
}

impl Part for Block {
    fn invalidate(&self, extent: Extent) {
        self.state().invalidate(extent);
    }

    fn close(&self) {
        self.state().close(&[]);
    }
}

/// Builds a block. No frame is asked for meanwhile, and no outer slot sees the reads.
pub struct Builder {
    /// Parts that wait for the first page. Dropped before the node that they hang from.
    early: Vec<Rc<dyn Part>>,
    /// The first page and the last.
    pages: Option<(Block, Block)>,
    /// The first page's node, until that page exists.
    node: Option<Node>,
    anchor: Anchor,
    _pass: Pass,
}

impl Builder {
    /// Starts a block under `parent`.
    pub fn new(parent: Anchor) -> Self {
        let pass = Pass::nested();
        let node = Node::new(parent);
        Self {
            early: Vec::new(),
            pages: None,
            anchor: node.anchor(None),
            node: Some(node),
            _pass: pass,
        }
    }

    /// An anchor for what lives as long as this block.
    pub fn anchor(&self) -> Anchor {
        self.anchor
    }

    pub(crate) fn add(&mut self, part: Rc<dyn Part>) {
        match &self.pages {
            Some((first, _)) => first.add(part),
            None => self.early.push(part),
        }
    }

    /// Keeps `value` until the block ends.
    pub(crate) fn keep(&mut self, value: impl Any) {
        self.add(Rc::new(Kept(value)));
    }

    /// Adds the next `N` slots. `variables` says which of them name each variable.
    #[inline]
    pub fn page<const N: usize, F>(
        &mut self,
        site: &'static Site,
        variables: &[(&Source, u64)],
        evaluate: F,
    ) where
        F: Fn(&Slot<'_>) + 'static,
    {
        let body = Slots { reads: [const { Reads::new() }; N], evaluate };
        let page = Rc::new(Page { body, state: State::new(self.next_node(), site) });
        let job: Weak<dyn Job> = Rc::<Page<Slots<F, N>>>::downgrade(&page);
        self.append(Block(page), job, variables);
    }

    fn next_node(&mut self) -> Node {
        let parent = self.pages.as_ref().map_or(self.anchor, |(_, last)| last.anchor());
        self.node.take().unwrap_or_else(|| Node::new(parent))
    }

    fn append(&mut self, page: Block, job: Weak<dyn Job>, variables: &[(&Source, u64)]) {
        let state = page.state();
        state.node.start(job, state.all_slots(), variables);
        if let Some((_, last)) = &mut self.pages {
            state.node.follow_parent();
            last.add(Rc::new(page.clone()));
            *last = page;
        } else {
            self.early.drain(..).for_each(|part| page.add(part));
            self.pages = Some((page.clone(), page));
        }
    }

    /// Empties a pattern's name when the block ends, so that a hidden arm keeps no model alive.
    pub fn lease<T: 'static>(&mut self, name: &Rc<Variable<T>>) {
        self.add(Rc::<Variable<T>>::clone(name));
    }

    /// Evaluates every slot for the first time.
    pub fn finish(mut self) -> Block {
        let block = self.first_page();
        block.run();
        block
    }

    /// Leaves the first evaluation to [`Block::settle`], or should that not come, to the frame.
    pub(crate) fn finish_later(mut self) -> Block {
        let block = self.first_page();
        block.state().node.mark(0);
        block
    }

    fn first_page(&mut self) -> Block {
        if self.pages.is_none() {
            self.page::<0, _>(&Site { file: "", slots: &[], listeners: 0 }, &[], |_| {});
        }
        self.pages.take().expect("a page was just added").0
    }
}
