//! The parts of a large layout, which functions of their own build.

use std::collections::VecDeque;

use super::{Builder, Slot};

/// Adds the pages of a section, once their turn has come.
type Later = Box<dyn FnOnce(&mut Builder)>;

/// Boxes them.
pub fn later(pages: impl FnOnce(&mut Builder) + 'static) -> Later {
    Box::new(pages)
}

/// Gives a page's closure its signature, where it is made before the page is.
#[inline]
pub fn evaluator<F: Fn(&Slot<'_>)>(evaluate: F) -> F {
    evaluate
}

/// The pages that a block's sections have left, in order. As locals of one function, thousands of
/// them would take the optimiser minutes.
#[derive(Default)]
pub struct Sections {
    values: VecDeque<Later>,
    listeners: VecDeque<Later>,
}

impl Sections {
    /// Takes those of the next section.
    pub fn push(&mut self, values: Later, listeners: Later) {
        self.values.push_back(values);
        self.listeners.push_back(listeners);
    }

    /// Adds the next section's slots to `block`.
    #[inline(never)]
    pub fn add_values(&mut self, block: &mut Builder) {
        self.values.pop_front().into_iter().for_each(|pages| pages(block));
    }

    /// The same for its listeners.
    #[inline(never)]
    pub fn add_listeners(&mut self, block: &mut Builder) {
        self.listeners.pop_front().into_iter().for_each(|pages| pages(block));
    }
}
