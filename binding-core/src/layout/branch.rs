use std::cell::RefCell;
use std::rc::Rc;

use super::{Block, Builder, Part, Region, Slot};
use crate::unwinding::or_undo;
use crate::view::Container;

/// An `if` or a `match` among children: the block of the arm that is chosen.
pub struct Branch<C: Container> {
    region: Region<C>,
    chosen: Chosen,
}

type Chosen = Rc<RefCell<Option<(usize, Block)>>>;

impl<C: Container> Branch<C> {
    /// Takes the next place in `parent`.
    pub fn new(block: &mut Builder, parent: &Region<C>) -> Self {
        let chosen = Chosen::default();
        block.add(chosen.clone());
        Self { region: parent.push_region(), chosen }
    }

    /// Unless `arm` is the one on show, ends that one and has `build` make this one.
    #[inline]
    pub fn choose(
        &self,
        slot: &Slot<'_>,
        arm: usize,
        build: impl FnOnce(&mut Builder, &Region<C>),
    ) {
        if let Some(mut block) = self.make_way(slot, arm) {
            or_undo(|| build(&mut block, &self.region), || self.region.clear());
            self.show(slot, arm, block);
        }
    }

    fn make_way(&self, slot: &Slot<'_>, arm: usize) -> Option<Builder> {
        if self.chosen.borrow().as_ref().is_some_and(|(chosen, _)| *chosen == arm) {
            return None;
        }
        // First, so that what the old arm reads as it goes does not subscribe the condition.
        let block = Builder::new(slot.anchor());
        self.chosen.take().iter().for_each(|(_, block)| block.remove());
        self.region.clear();
        Some(block)
    }

    fn show(&self, slot: &Slot<'_>, arm: usize, block: Builder) {
        let block = block.finish_later();
        self.chosen.replace(Some((arm, block.clone())));
        block.settle();
        if slot.is_closed() {
            self.chosen.close();
        }
    }
}

impl<C: Container> Clone for Branch<C> {
    fn clone(&self) -> Self {
        Self { region: self.region.clone(), chosen: Rc::clone(&self.chosen) }
    }
}

impl Part for RefCell<Option<(usize, Block)>> {
    fn blocks(&self) -> Vec<Block> {
        self.borrow().iter().map(|(_, block)| block.clone()).collect()
    }

    fn close(&self) {
        self.take().iter().for_each(|(_, block)| block.close());
    }
}
