//! The parts of a large layout, which functions of their own build.

use super::{Builder, Slot};

/// Adds the pages of a section, once their turn has come.
pub type Later = Box<dyn FnOnce(&mut Builder)>;

/// Makes a [`Later`].
pub fn later(pages: impl FnOnce(&mut Builder) + 'static) -> Later {
    Box::new(pages)
}

/// Gives a page's closure its signature, where it is made before the page is.
#[inline]
pub fn evaluator<F: Fn(&Slot<'_>)>(evaluate: F) -> F {
    evaluate
}
