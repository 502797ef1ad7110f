//! The places of children that another container has taken.
//!
//! A layout counts its children itself, and is not told when one leaves. Its indices therefore
//! count the empty places too, and have to be translated.

/// A layout's places in one container, and which of them are empty.
#[derive(Default)]
pub(crate) struct Vacancies {
    /// How many places the layout has. Children that were pushed by hand come after them.
    places: usize,
    /// The layout's indices of the empty ones, in order.
    empty: Vec<usize>,
}

impl Vacancies {
    /// Adds a place at the layout's `index`, and gives its index among the children that are there.
    pub fn insert(&mut self, index: usize, is_empty: bool) -> usize {
        let before = self.empty.partition_point(|empty| *empty < index);
        self.empty[before..].iter_mut().for_each(|empty| *empty += 1);
        if is_empty {
            self.empty.insert(before, index);
        }
        self.places += 1;
        index - before
    }

    /// Removes the place at the layout's `index`, and gives its child's index, unless it was empty.
    pub fn remove(&mut self, index: usize) -> Option<usize> {
        let found = self.empty.binary_search(&index);
        let before = found.inspect(|at| _ = self.empty.remove(*at)).unwrap_or_else(|at| at);
        self.empty[before..].iter_mut().for_each(|empty| *empty -= 1);
        self.places = self.places.saturating_sub(1);
        found.is_err().then(|| index - before)
    }

    /// Notes that the child at this index among the children has been taken.
    pub fn vacate(&mut self, child: usize) {
        let index =
            self.empty.iter().fold(child, |index, empty| index + usize::from(*empty <= index));
        if index < self.places {
            self.empty.insert(index - child, index);
        }
    }
}
