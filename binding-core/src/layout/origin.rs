//! Sparing the expression that gives a live list, when only the list's contents have changed.
//!
//! One slot both evaluates that expression and follows the list. `list.filtered(..)` makes a new
//! view each time that it is evaluated, which would have to go through all the items again.

use std::cell::{Cell, OnceCell};

use crate::graph::{ItemReader, ItemReaders, Source};

/// What the expression of a `for` or of `items` gives.
pub trait Evaluated {
    /// Whether it is a list that tells of its own changes.
    const IS_LIVE: bool;
}

/// Knows whether anything that the expression has read has changed.
#[derive(Default)]
pub(super) struct Origin {
    reader: OnceCell<Box<(ItemReader, ItemReaders)>>,
    is_current: Cell<bool>,
}

impl Origin {
    /// Gives what `expression` does, or `None` if that is a live list and the last one still holds.
    pub fn evaluate<E: Evaluated>(&self, expression: impl FnOnce() -> E) -> Option<E> {
        if !E::IS_LIVE {
            return Some(expression());
        }
        let reader = self.reader_if_due()?;
        let list = reader.run(expression);
        self.is_current.set(true);
        Some(list)
    }

    /// Has the expression evaluated in any case next time.
    pub fn invalidate(&self) {
        self.is_current.set(false);
    }

    fn reader_if_due(&self) -> Option<&ItemReader> {
        let (reader, group) = &**self.reader.get_or_init(|| {
            let group = ItemReaders::new();
            Box::new((group.add(0), group))
        });
        group.track();
        group.take_stale();
        // It stays false should the check or the expression panic.
        let is_current = self.is_current.take() && !reader.has_to_run();
        self.is_current.set(is_current);
        (!is_current).then_some(reader)
    }
}

/// Subscribes the current reader to a variable. A slot needs none of this, but a part of one does.
pub fn depend_on(variable: &Source) {
    variable.track();
}
