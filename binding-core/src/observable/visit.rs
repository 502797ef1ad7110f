//! Noticing that a walk through models has come back to one that it is still inside.

use std::cell::RefCell;

thread_local! {
    /// The addresses of the models that are being visited, from the outermost.
    static OPEN: RefCell<Vec<usize>> = const { RefCell::new(Vec::new()) };
}

/// The time during which a model is being formatted or serialised.
pub(crate) struct Visit(());

impl Visit {
    /// Starts a visit to the model at `address`, unless one is under way.
    pub fn start(address: usize) -> Option<Self> {
        let is_open = OPEN.try_with(|open| open.borrow().contains(&address)).unwrap_or(true);
        (!is_open).then(|| {
            OPEN.with_borrow_mut(|open| open.push(address));
            Self(())
        })
    }
}

impl Drop for Visit {
    fn drop(&mut self) {
        _ = OPEN.try_with(|open| open.borrow_mut().pop());
    }
}
