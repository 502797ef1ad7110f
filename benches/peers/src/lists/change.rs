//! What each round does to a list, whoever plays it.

/// How far apart the items' values are, which leaves room for an edit to land between two.
const STEP: i64 = 10;

#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    Push,
    /// Inserts an item in the middle.
    Insert,
    /// Removes the item in the middle.
    Remove,
    /// Swaps the second item and the last but one.
    Swap,
    /// Pushes an item that a filtered view leaves out.
    PushHidden,
    /// Edits an item, so that it leaves a filtered view or comes back.
    FilterEdit,
    /// Edits an item, so that it moves one place in a sorted view.
    SortEdit,
    Reverse,
    Shuffle,
}

/// Which of the items have rows, and in what order.
#[derive(Clone, Copy)]
pub enum Order {
    Listed,
    /// Those that [`is_kept`] holds for.
    Filtered,
    /// All, by their values.
    Sorted,
}

#[derive(Clone, Copy)]
pub enum Edit {
    Push {
        value: i64,
    },
    Insert {
        at: usize,
        value: i64,
    },
    Remove {
        at: usize,
    },
    Swap(usize, usize),
    /// Writes the value of an item, and leaves the list itself alone.
    Write {
        at: usize,
        value: i64,
    },
    Reverse,
    Shuffle {
        seed: u64,
    },
}

pub fn is_kept(value: i64) -> bool {
    value % 2 == 0
}

/// Values that all differ, in a random order. The filter keeps half of them.
pub fn values(size: usize) -> Vec<i64> {
    shuffled((0..size as i64).map(|rank| rank * STEP + rank % 2).collect(), 0)
}

pub fn shuffled<T>(mut items: Vec<T>, seed: u64) -> Vec<T> {
    fastrand::Rng::with_seed(seed).shuffle(&mut items);
    items
}

impl Change {
    pub const ALL: [Self; 9] = [
        Self::Push,
        Self::Insert,
        Self::Remove,
        Self::Swap,
        Self::PushHidden,
        Self::FilterEdit,
        Self::SortEdit,
        Self::Reverse,
        Self::Shuffle,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Push => "push",
            Self::Insert => "insert",
            Self::Remove => "remove",
            Self::Swap => "swap",
            Self::PushHidden => "push-hidden",
            Self::FilterEdit => "filter-edit",
            Self::SortEdit => "sort-edit",
            Self::Reverse => "reverse",
            Self::Shuffle => "shuffle",
        }
    }

    pub(super) fn order(self) -> Order {
        match self {
            Self::PushHidden | Self::FilterEdit => Order::Filtered,
            Self::SortEdit => Order::Sorted,
            _ => Order::Listed,
        }
    }

    /// The round's edit to a list of these values, and any that then restores its length.
    pub(super) fn edits(self, values: &[i64], round: i64) -> (Edit, Option<Edit>) {
        let (len, at) = (values.len(), values.len() / 2);
        let (kept, hidden) = (len as i64 * STEP, len as i64 * STEP + 1);
        // An odd round edits the middle item, and the next takes that edit back.
        let write = |by| Edit::Write {
            at,
            value: if round % 2 == 1 { values[at] + by } else { values[at] - by },
        };
        match self {
            Self::Push => (Edit::Push { value: kept }, Some(Edit::Remove { at: len })),
            Self::Insert => (Edit::Insert { at, value: kept }, Some(Edit::Remove { at })),
            Self::Remove => (Edit::Remove { at }, Some(Edit::Insert { at, value: values[at] })),
            Self::Swap => (Edit::Swap(1, len - 2), None),
            Self::PushHidden => (Edit::Push { value: hidden }, Some(Edit::Remove { at: len })),
            Self::FilterEdit => (write(1), None),
            Self::SortEdit => (write(STEP + STEP / 2), None),
            Self::Reverse => (Edit::Reverse, None),
            Self::Shuffle => (Edit::Shuffle { seed: round as u64 }, None),
        }
    }
}

impl Edit {
    /// Makes the edit to plain numbers.
    pub(super) fn apply(self, values: &mut Vec<i64>) {
        match self {
            Self::Push { value } => values.push(value),
            Self::Insert { at, value } => values.insert(at, value),
            Self::Remove { at } => _ = values.remove(at),
            Self::Swap(a, b) => values.swap(a, b),
            Self::Write { at, value } => values[at] = value,
            Self::Reverse => values.reverse(),
            Self::Shuffle { seed } => *values = shuffled(values.clone(), seed),
        }
    }
}
