//! Which of a table's columns sorts it, and in which direction.

use std::cell::Cell;

use super::Stencil;
use crate::graph::Source;
use crate::listeners::Listeners;
use crate::tracking::untracked;
use crate::view::Changed;

/// `O` is the toolkit's type for a direction.
pub(crate) struct Sorting<O> {
    current: Cell<Option<(Stencil, O)>>,
    /// Makes the table put its items in order again.
    pub(super) stale: Source,
    /// The toolkit's headers, which each hear of their own column.
    pub headers: Listeners<dyn Fn(Stencil)>,
    /// What watches the `sort_order` of a column.
    pub(super) watchers: Listeners<(Stencil, Changed)>,
}

impl<O: Copy + PartialEq + 'static> Sorting<O> {
    pub(super) fn new() -> Self {
        let (current, headers, watchers) = Default::default();
        Self { current, stale: Source::new(), headers, watchers }
    }

    pub(super) fn current(&self) -> Option<(Stencil, O)> {
        self.current.get()
    }

    pub fn order_of(&self, column: Stencil) -> Option<O> {
        self.current().filter(|(sorted, _)| *sorted == column).map(|(_, order)| order)
    }

    /// Sorts by `column`, or with `None` stops doing so.
    pub fn set(&self, column: Stencil, order: Option<O>) {
        if self.order_of(column) == order {
            return;
        }
        let old = self.current.replace(order.map(|order| (column, order)));
        let displaced = old.map(|(old, _)| old).filter(|old| *old != column);
        untracked(|| {
            // The displaced column goes first, in case that the two write to one place. Its model
            // must give way, or the two columns would take the sort from each other forever.
            displaced.into_iter().for_each(|displaced| self.tell(displaced, Changed::overrule));
            self.tell(column, Changed::notify);
            self.stale.notify();
        });
    }

    /// Forgets a column that has gone. Its model keeps the order, for when it comes back.
    pub(super) fn remove(&self, column: Stencil) {
        if self.order_of(column).is_some() {
            self.current.set(None);
            self.stale.notify();
        }
    }

    fn tell(&self, column: Stencil, report: fn(&Changed)) {
        self.headers.for_each(|header| header(column));
        self.watchers.for_each(|(watched, changed)| {
            if *watched == column {
                report(changed);
            }
        });
    }
}
