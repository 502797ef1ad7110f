//! How far a list is scrolled. It is held from an item, so no height above that is ever needed.

use binding::toolkit::RowsChange;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Position {
    /// The first item in sight.
    pub first: usize,
    /// How much of its row is above the top.
    pub hidden: usize,
}

/// The height of an item's row, which is at least 1.
pub(super) type Height<'a> = dyn FnMut(usize) -> usize + 'a;

impl Position {
    pub fn at(first: usize) -> Self {
        Self { first, hidden: 0 }
    }

    /// The place that a program means by an index with a fraction, or else the end of `len` items.
    pub fn of(position: f64, len: usize, height: &mut Height<'_>) -> Self {
        let first = position as usize;
        if first >= len {
            return Self::at(len);
        }
        let hidden = (position.fract() * height(first) as f64).round() as isize;
        Self::at(first).moved(hidden, len, height)
    }

    /// Stays with its item. A list that is not scrolled stays so, and shows what comes in at the top.
    pub fn after(self, change: &RowsChange) -> Self {
        if self == Self::default() {
            return self;
        }
        let first = change.scrolled_index(self.first);
        if change.new_index(self.first) == Some(first) || change.is_refilled(self.first) {
            Self { first, ..self }
        } else {
            Self::at(first)
        }
    }

    /// Moves down by `distance`, or up if that is negative, but not off either end of `len` items.
    pub fn moved(self, distance: isize, len: usize, height: &mut Height<'_>) -> Self {
        let Self { mut first, hidden } = if self.first < len { self } else { Self::at(len) };
        // An item's row may have shrunk, and it is still that item which is to be in sight.
        let hidden = if first < len { hidden.min(height(first) - 1) } else { 0 };
        let mut hidden = hidden.cast_signed().saturating_add(distance);
        while hidden < 0 && first > 0 {
            first -= 1;
            hidden += height(first).cast_signed();
        }
        let mut hidden = hidden.max(0).cast_unsigned();
        while first < len && hidden >= height(first) {
            hidden -= height(first);
            first += 1;
        }
        Self { first, hidden }
    }

    /// Moves as little as will show the item at `index`, or its top if it is taller than `room`.
    pub fn showing(self, index: usize, room: usize, len: usize, height: &mut Height<'_>) -> Self {
        if self >= Self::at(index) {
            return Self::at(index);
        }
        let at_bottom = Self::at(index + 1).moved(-room.cast_signed(), len, height);
        self.max(at_bottom).min(Self::at(index))
    }

    /// The end of the items that reach into `room`, and how far down they reach.
    pub fn reach(self, room: usize, len: usize, height: &mut Height<'_>) -> (usize, usize) {
        let (mut end, mut bottom) = (self.first, 0);
        while end < len && bottom < room + self.hidden {
            bottom += height(end);
            end += 1;
        }
        (end, bottom.saturating_sub(self.hidden))
    }
}
