//! One change to a long list of models, each of which has a row that shows its value.

mod change;
mod container;
#[cfg(feature = "peers")]
mod futures;
mod ours;

pub use self::change::Change;
use self::change::{Edit, Order, is_kept, values};
use self::container::Column;
#[cfg(feature = "peers")]
pub(crate) use self::futures::FuturesSignals;
pub(crate) use self::ours::Ours;

pub const SIZES: [usize; 3] = [200, 2_000, 20_000];

/// A runtime's list, bound to a column of rows.
pub(crate) trait List {
    fn new(values: &[i64], order: Order) -> Self
    where
        Self: Sized;

    /// Makes the edit, and brings the column up to date.
    fn apply(&mut self, edit: Edit);

    fn column(&self) -> &Column;
}

/// Plays one kind of change on a runtime's list, and on plain numbers to check it against.
pub struct Changes {
    change: Change,
    list: Box<dyn List>,
    plain: Vec<i64>,
}

impl Changes {
    pub(crate) fn start<L: List + 'static>(change: Change, size: usize) -> Self {
        let plain = values(size);
        Self { change, list: Box::new(L::new(&plain, change.order())), plain }
    }

    /// Plays round 1, 2 and so on. It hands `measure` the change and its frame, to call once. The
    /// checks, and the edit that restores the list's length, are left outside.
    pub fn round(&mut self, round: i64, measure: impl FnOnce(&mut dyn FnMut())) {
        let (edit, restore) = self.change.edits(&self.plain, round);
        measure(&mut || self.list.apply(edit));
        self.check(edit);
        if let Some(restore) = restore {
            self.list.apply(restore);
            self.check(restore);
        }
    }

    /// Panics unless the rows show what `edit` makes of the plain numbers.
    fn check(&mut self, edit: Edit) {
        edit.apply(&mut self.plain);
        let mut expected = self.plain.clone();
        match self.change.order() {
            Order::Listed => {}
            Order::Filtered => expected.retain(|&value| is_kept(value)),
            Order::Sorted => expected.sort_unstable(),
        }
        assert_eq!(self.list.column().shown(), expected);
    }
}
